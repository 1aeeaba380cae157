import type { FileAnalysis, NectarSymbol, Project } from "@nectar/analysis";
import type { Fix, NodeKind, NodeOf, Severity, Span } from "@nectar/syntax";

export interface RuleSummary {
  readonly name: string;
  /** One sentence of Markdown. */
  readonly summary: string;
  /** The level that it has unless `[lint]` sets one. */
  readonly severity: Severity;
  /** Off until `[lint]` gives it a level. */
  readonly isOptIn: boolean;
}

export interface Rule extends RuleSummary {
  /** Markdown: why it matters, and what is left alone. */
  readonly details: string;
  /** Markdown. Missing for a rule that has no fix. */
  readonly fixing?: string;
  /** Whole files, which the tests lint. The rule's fix, if it has one, turns `bad` into `good`. */
  readonly example: { readonly bad: string; readonly good: string };
  readonly visit: { readonly [K in NodeKind]?: (node: NodeOf<K>, context: Context) => void };
}

/** What a visitor is given. Its reports are kept until its unit, or what it asked the analysis, changes. */
export interface Context {
  readonly analysis: FileAnalysis;
  readonly report: (finding: DeferredViolation) => void;
}

/**
 * Runs each time that the file is linted. So this is the place to read offsets, and to look at
 * anything outside the visited member.
 */
export type DeferredViolation = (file: LintedFile) => Violation | undefined;

export interface LintedFile {
  readonly project: Project;
  readonly analysis: FileAnalysis;
  /** False when only safe fixes are applied, so that a costly unsafe one can be left unmade. */
  readonly takesUnsafeFixes: boolean;
  /** For an import or a private function of this file. Its own declaration does not count. */
  mayBeUsedHere(symbol: NectarSymbol): boolean;
}

export interface Violation {
  readonly at: Span;
  readonly message: string;
  readonly hint?: string;
  readonly unnecessary?: boolean;
  readonly fix?: () => LintFix | undefined;
}

export interface LintFix extends Fix {
  /** The name that a rename takes, which no other fix of the same round may take as well. */
  readonly claim?: Claim;
  /** Right for finished code, but it would undo what someone is in the middle of writing. */
  readonly spoilsDraft?: boolean;
  /** The rule has made sure that it does no harm, so an editor can offer it without a trial. */
  readonly isProven?: boolean;
}

export interface Claim {
  readonly name: string;
  /** The item whose member gets the name. Missing if it is seen throughout the program. */
  readonly owner: string | undefined;
}
