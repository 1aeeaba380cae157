import { changeBetween, movedEnd, movedStart, type Change } from "./change.js";
import { copyTree, TooDeep, type Reusable } from "./copy.js";
import { byPosition, type Diagnostic } from "./diagnostic.js";
import type { Node, SourceFile } from "./generated/nodes.js";
import { LineIndex } from "./lines.js";
import { NO_CHILDREN, RawNode, typed } from "./node.js";
import { parseIfSound, type Parsed } from "./parser.js";
import { Recovery, type Recovered } from "./recovery/index.js";
import { Patches } from "./recovery/patches.js";
import { isBody } from "./shapes.js";
import { firstIndexWhere, pointAt, type Span } from "./span.js";
import type { Comment, SyntaxTree } from "./tree.js";
import { validate } from "./validate/index.js";
import { coveringNode } from "./walk.js";

/** In UTF-16 units. */
export const LARGEST_SOURCE = 8 * 1024 * 1024;

const UNBROKEN: Recovered = { patches: Patches.NONE, diagnostics: [] };
const NOTHING_REUSABLE: Reusable = { comments: [], dirty: [] };

class Tree implements SyntaxTree {
  text = "";
  comments: readonly Comment[] = [];
  recovered = UNBROKEN;
  revision = 0;
  outlineRevision = 0;
  readonly rawRoot = new RawNode(this, "source_file", undefined, 0, 0, undefined);
  readonly root = typed(this.rawRoot) as SourceFile;
  private derived: {
    lines?: LineIndex;
    diagnostics?: Diagnostic[];
    errors?: Span[];
    skipped?: Span[];
  } = {};

  setText(text: string): void {
    this.text = text;
    this.rawRoot.start = 0;
    this.rawRoot.end = text.length;
    this.derived = {};
  }

  get lines(): LineIndex {
    return (this.derived.lines ??= new LineIndex(this.text));
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.derived.diagnostics ??= [
      ...this.recovered.diagnostics,
      ...this.withoutEchoes(validate(this)),
    ].sort(byPosition));
  }

  /** A repair is a guess, so what validation finds on its lines may be its own doing. */
  private withoutEchoes(found: Diagnostic[]): Diagnostic[] {
    const { patches, diagnostics } = this.recovered;
    if (diagnostics.length === 0) return found;
    const { lines } = this;
    const repaired = new Set<number>();
    for (const { span } of [...patches.edits, ...diagnostics]) {
      repaired.add(lines.lineAt(span.start)).add(lines.lineAt(span.end));
    }
    const isRepaired = ({ span }: { span: Span }): boolean =>
      repaired.has(lines.lineAt(span.start));
    return found.filter(
      (diagnostic) => !isRepaired(diagnostic) && !diagnostic.related?.some(isRepaired),
    );
  }

  get skipped(): readonly Span[] {
    return (this.derived.skipped ??= this.recovered.patches.edits
      .filter(({ span, text }) => span.start < span.end && text.trim() === "")
      .map(({ span }) => span));
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  hasErrorIn(span: Span): boolean {
    const errors = (this.derived.errors ??= this.errorReaches());
    const error = errors[firstIndexWhere(errors, ({ end }) => end >= span.start)];
    return error !== undefined && error.start <= span.end;
  }

  /** The broken spans by start, each end raised to the furthest so far so that ends sort too. */
  private errorReaches(): Span[] {
    const errors = this.diagnostics.filter(({ severity }) => severity === "error");
    const spans = [...errors, ...this.recovered.patches.edits].map(({ span }) => span);
    let reach = 0;
    return spans
      .sort((a, b) => a.start - b.start)
      .map(({ start, end }) => ({ start, end: (reach = Math.max(reach, end)) }));
  }
}

function moveNodes(root: RawNode, change: Change): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.end < change.start) continue;
    node.start = movedStart(node.start, change);
    node.end = Math.max(node.start, movedEnd(node.end, change));
    for (const child of node.children) pending.push(child);
  }
}

function moved(span: Span, change: Change): Span {
  const start = movedStart(span.start, change);
  return { start, end: Math.max(start, movedEnd(span.end, change)) };
}

/** The spans of the patches that only one of the two versions has. */
function patchDifferences(old: Patches, current: Patches, change: Change): Span[] {
  const differences = new Map<string, Span>();
  const before = old.edits.map(({ span, text }) => ({ span: moved(span, change), text }));
  for (const { span, text } of [...before, ...current.edits]) {
    const key = `${span.start} ${span.end} ${text}`;
    if (!differences.delete(key)) differences.set(key, span);
  }
  return [...differences.values()];
}

function bodyAround(node: Node | undefined): Node | undefined {
  while (node && !isBody(node)) node = node.parent;
  return node;
}

/** A text that is being edited. It owns a tree in wasm memory, so it must be disposed of. */
export class LiveDocument {
  private readonly state = new Tree();
  private readonly recovery = new Recovery();
  private parsed: Parsed | undefined;

  constructor(text: string) {
    this.state.setText(text);
    this.rebuild(() => NOTHING_REUSABLE);
  }

  /** The same object for the document's whole life: `update` changes it in place. */
  get tree(): SyntaxTree {
    return this.state;
  }

  update(text: string): void {
    const { state } = this;
    if (text === state.text) return;
    const change = changeBetween(state.text, text);
    const oldPatches = state.recovered.patches;
    let dirty: Span[] = [];
    moveNodes(state.rawRoot, change);
    state.setText(text);
    state.revision++;
    state.rawRoot.revision++;

    const reshaped = this.rebuild((patches) => {
      dirty = patchDifferences(oldPatches, patches, change);
      dirty.push({ start: change.start, end: change.newEnd });
      const comments = state.comments.map((comment) => ({ ...comment, ...moved(comment, change) }));
      return { comments, dirty };
    });
    const insideBody = (span: Span): boolean => {
      const body = bodyAround(coveringNode(state.root, span));
      return body !== undefined && body.start < span.start;
    };
    if (!dirty.every(insideBody) || !reshaped.every(bodyAround)) state.outlineRevision++;
  }

  /** The tree stays readable, and a later `update` parses afresh. */
  dispose(): void {
    this.parsed?.wasm.delete();
    this.parsed = undefined;
  }

  /** Returns the nodes that gained or lost a child. */
  private rebuild(reusable: (patches: Patches) => Reusable): Node[] {
    const { state } = this;
    if (state.text.length > LARGEST_SOURCE) {
      return this.refuse(0, "this file is larger than 8 MB, the most that can be analysed");
    }
    const { parsed, recovered } = this.parse(state.text);
    const { patches } = recovered;
    this.dispose();
    this.parsed = parsed;
    state.recovered = recovered;
    try {
      const copied = copyTree(parsed.wasm, state, state.rawRoot, patches, reusable(patches));
      state.comments = copied.comments;
      return copied.reshaped.map(typed);
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      return this.refuse(error.offset, "this is nested too deeply to be analysed");
    }
  }

  private parse(text: string): { parsed: Parsed; recovered: Recovered } {
    const parsed = parseIfSound(text, this.parsed);
    if (parsed) return { parsed, recovered: UNBROKEN };
    for (const recovered of this.recovery.attempts(text)) {
      const repaired = parseIfSound(recovered.patches.apply(text), this.parsed);
      if (repaired) return { parsed: repaired, recovered };
    }
    throw new Error("an empty text failed to parse");
  }

  private refuse(offset: number, message: string): Node[] {
    const { state } = this;
    this.dispose();
    state.rawRoot.children = NO_CHILDREN;
    state.comments = [];
    state.recovered = {
      patches: new Patches([{ span: { start: 0, end: state.text.length }, text: "" }]),
      diagnostics: [{ code: "syntax", severity: "error", span: pointAt(offset), message }],
    };
    return [state.root];
  }
}

/** The tree of a text that will not change. `loadParser` must have finished. */
export function parse(text: string): SyntaxTree {
  const document = new LiveDocument(text);
  document.dispose();
  return document.tree;
}
