// A fragment is cloned from its static markup. Its changing nodes are found first, and then bound.
import { string } from "../../ir/build.js";
import { relativeTo } from "../../ir/identity.js";
import { type ElementNode, literalOf, type ViewNode } from "../../ir/views.js";
import type { Emitter } from "../emitter.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { bindBlock, directValue } from "./blocks.js";
import { bindAttributes, bindEvents, fixedAttributes, hasBindings } from "./elements.js";

/** A sibling further away than this is found by its index. */
const MAX_STEPS = 3;

const MARKER: ViewNode = { kind: "text", value: string("") };

function markupOf(e: Emitter, node: ViewNode): js.Expression {
  if (node.kind !== "element") return b.literal(literalOf(node) ?? "");
  const tag = b.literal(node.isSvg ? `svg:${node.tag}` : node.tag);
  const attributes = fixedAttributes(e, node).map(
    ([name, text]) => [name, b.literal(text)] as const,
  );
  if (attributes.length + node.children.length === 0) return b.array([tag]);
  return b.array([tag, b.object(attributes), ...node.children.map((child) => markupOf(e, child))]);
}

/** The nodes that change, or hold one that does. */
function findChanging(e: Emitter, nodes: readonly ViewNode[], changing: Set<ViewNode>): boolean {
  for (const node of nodes) {
    const isChanging =
      node.kind === "element"
        ? findChanging(e, node.children, changing) || hasBindings(e, node)
        : literalOf(node) === undefined;
    if (isChanging) changing.add(node);
  }
  return nodes.some((node) => changing.has(node));
}

function nameFor(node: ViewNode): string {
  if (node.kind === "element") return `_${node.tag.replaceAll("-", "_")}`;
  return node.kind === "text" ? "_text" : "_anchor";
}

class Fragment {
  private readonly changing = new Set<ViewNode>();
  private readonly names = new Map<ViewNode, js.Expression>();

  constructor(
    private readonly e: Emitter,
    private readonly roots: readonly ViewNode[],
  ) {
    findChanging(e, roots, this.changing);
  }

  emit(): js.Expression {
    const { e, roots } = this;
    const markup = e.runtime("dom", "template", ...roots.map((node) => markupOf(e, node)));
    const template = e.module.hoist("template", this, "markup", (name) =>
      b.declaration("const", name, b.pure(markup)),
    );
    const [only] = roots.length === 1 ? roots : [];
    const isReported = e.module.linker.reportsMismatches;
    if (this.changing.size === 0 && !isReported) return b.call(template);
    const root = e.hold(b.call(template), only ? nameFor(only) : "_fragment");
    if (isReported) this.notePlaces(root);
    if (only) this.name(only, root);
    else this.findChildren(root, roots);
    this.bind(roots);
    return root;
  }

  private notePlaces(root: js.Expression): void {
    const { linker } = this.e.module;
    const elementsIn = (nodes: readonly ViewNode[]): ElementNode[] =>
      nodes.flatMap((node) =>
        node.kind === "element" ? [node, ...elementsIn(node.children)] : [],
      );
    const elements = elementsIn(this.roots);
    if (!elements[0]) return;
    const file = b.literal(relativeTo(linker.program.root, elements[0].at.path));
    const lines = b.array(elements.map(({ at }) => b.literal(linker.locationOf(at).start.line)));
    this.e.push(b.statement(this.e.runtime("hydration", "written", root, file, lines)));
  }

  private name(node: ViewNode, name: js.Expression): void {
    this.names.set(node, name);
    if (node.kind === "element") this.findChildren(name, node.children);
  }

  private findChildren(parent: js.Expression, children: readonly ViewNode[]): void {
    let last: js.Expression = b.member(parent, "firstChild");
    let position = 0;
    for (const [index, child] of children.entries()) {
      if (!this.changing.has(child)) continue;
      if (index - position > MAX_STEPS)
        last = b.member(b.member(parent, "childNodes"), b.literal(index));
      else for (; position < index; position++) last = b.member(last, "nextSibling");
      position = index;
      last = this.e.hold(last, nameFor(child));
      this.name(child, last);
    }
  }

  private bind(nodes: readonly ViewNode[]): void {
    const { e } = this;
    for (const node of nodes) {
      const name = this.changing.has(node) ? this.names.get(node) : undefined;
      if (!name) continue;
      if (node.kind === "element") {
        bindAttributes(e, node, name);
        this.bind(node.children);
        // A select takes its value once it has its options.
        bindEvents(e, node, name);
      } else if (node.kind === "text") {
        e.push(
          e.located(
            b.statement(e.runtime("dom", "text", name, e.thunk(node.value))),
            node.value.at,
          ),
        );
      } else bindBlock(e, node, name);
    }
  }
}

const BLOCKS: ReadonlySet<ViewNode["kind"]> = new Set([
  "choice",
  "list",
  "embed",
  "suspense",
  "skeleton",
  "boundary",
]);

/** The nodes as one DOM node, which may be a fragment. */
export function emitFragment(e: Emitter, nodes: readonly ViewNode[]): js.Expression {
  const [first, second] = nodes;
  if (!first) return e.runtime("dom", "anchor");
  const direct = second ? undefined : directValue(e, first);
  // A block grows before its anchor, and a fragment's first node must stay first.
  return direct ?? new Fragment(e, BLOCKS.has(first.kind) ? [MARKER, ...nodes] : nodes).emit();
}
