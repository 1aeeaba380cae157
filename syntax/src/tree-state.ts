import { byPosition, type Diagnostic } from "./diagnostic.js";
import { withForeignWordFix } from "./fixes/foreign-words.js";
import type { SourceFile } from "./generated/nodes.js";
import type { PastLimit } from "./limits.js";
import { LineIndex } from "./lines.js";
import { NO_CHILDREN, RawNode, typed } from "./node.js";
import { UNBROKEN } from "./recovery/index.js";
import { Patches } from "./recovery/patches.js";
import type { Keeper } from "./side-table.js";
import { firstIndexWhere, pointAt, type Span } from "./span.js";
import type { Comment, SyntaxTree } from "./tree.js";
import { validate } from "./validate/index.js";

/** A `SyntaxTree` as those who build it see it. */
export class TreeState implements SyntaxTree {
  text = "";
  comments: readonly Comment[] = [];
  recovered = UNBROKEN;
  revision = 0;
  outlineRevision = 0;
  kept: Keeper["kept"] = undefined;
  readonly rawRoot = new RawNode(this, "source_file", undefined, 0, 0, undefined);
  readonly root = typed(this.rawRoot) as SourceFile;
  private derived: {
    lines?: LineIndex;
    diagnostics?: Diagnostic[];
    errors?: Span[];
    skipped?: Span[];
  } = {};

  constructor(readonly isLive = false) {}

  setText(text: string): void {
    this.text = text;
    this.rawRoot.start = 0;
    this.rawRoot.end = text.length;
    this.derived = {};
  }

  /** Leaves an empty tree, whose one diagnostic says why. */
  refuse({ offset, message }: PastLimit): void {
    this.rawRoot.children = NO_CHILDREN;
    this.comments = [];
    this.recovered = {
      patches: new Patches([{ span: { start: 0, end: this.text.length }, text: "" }]),
      diagnostics: [{ code: "syntax", severity: "error", span: pointAt(offset), message }],
    };
  }

  get lines(): LineIndex {
    return (this.derived.lines ??= new LineIndex(this.text));
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.derived.diagnostics ??= [
      ...this.recovered.diagnostics,
      ...this.withoutCascades(validate(this)),
    ]
      .map((diagnostic) => withForeignWordFix(diagnostic, this))
      .sort(byPosition));
  }

  /** Drops what validation finds on repaired lines, since the repair may have caused it. */
  private withoutCascades(found: Diagnostic[]): Diagnostic[] {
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
