import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Project } from "@nectar/analysis";
import type { CompiledTest, Output } from "@nectar/compiler";
import { enclosing, LineIndex, type Node, nodeAt, type Span } from "@nectar/syntax";
import type { Site } from "./protocol.js";
import type { Frame, Location } from "./results.js";

/** What can throw, and is worth marking as a whole. */
const OPERATION =
  /^(call|index|binary|unary|propagate|fetch|match|assignment)_expression|^throw|^macro/;

/** From places in a generated script to places in Nectar, as long as no file changes. */
export class Locator {
  private readonly indexes = new Map<string, LineIndex>();
  private traced: TraceMap | undefined;

  constructor(
    private readonly project: Project,
    private readonly script?: Output,
  ) {}

  ofTest({ path, span }: CompiledTest): Location {
    const root = this.project.treeOf(path)?.root;
    const title = root && enclosing(nodeAt(root, span.start), "test_item")?.title;
    return this.locationOf(path, title ?? span);
  }

  frameAt([line, column]: Site): Frame | undefined {
    if (!this.script) return undefined;
    const { map } = this.script;
    this.traced ??= new TraceMap({ ...map, sources: map.sources.map((_, index) => `${index}`) });
    const found = originalPositionFor(this.traced, { line, column });
    const path = found.source === null ? undefined : map.sources[Number(found.source)];
    const root = path && this.project.treeOf(path)?.root;
    if (!path || !root || found.line === null) return undefined;
    const offset = this.linesOf(path).offsetAt({ line: found.line - 1, column: found.column });
    const node = nodeAt(root, offset);
    return { ...this.locationOf(path, operationAround(node)), name: ownerOf(node) };
  }

  private linesOf(path: string): LineIndex {
    const lines = this.indexes.get(path) ?? new LineIndex(this.project.textOf(path) ?? "");
    this.indexes.set(path, lines);
    return lines;
  }

  private locationOf(path: string, { start, end }: Span): Location {
    const { line, column } = this.linesOf(path).positionAt(start);
    return { path, span: { start, end }, line: line + 1, column: column + 1 };
  }
}

/** In a chain over several lines, only the link that `node` is in. */
function operationAround(node: Node): Span {
  for (let each: Node | undefined = node; each && each.kind !== "block"; each = each.parent) {
    if (!OPERATION.test(each.kind)) continue;
    const startsAbove = each.text.slice(0, node.start - each.start).includes("\n");
    return { start: startsAbove ? node.start : each.start, end: each.end };
  }
  return node;
}

function ownerOf(node: Node): string {
  const names: string[] = [];
  for (let each = node.parent; each; each = each.parent) {
    if (each.kind === "test_item") return names.join("::") || `test ${each.title?.text}`;
    if (each.kind.endsWith("_item") && "name" in each && each.name) names.unshift(each.name.text);
  }
  return names.join("::");
}
