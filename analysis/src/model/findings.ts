import {
  type ErrorKind,
  type Node,
  type NodeOf,
  nearestName,
  pointAt,
  type RelatedPlace,
  type Span,
  spanOf,
} from "@nectar/syntax";
import { memo } from "./memo.js";
import type { Missing, Problem } from "./problems.js";
import type { NectarSymbol } from "./symbols.js";
import type { WarningCode } from "./warnings.js";

export interface RouteEntry {
  readonly node: NodeOf<"route">;
  /** Such as `/user/:id` or `/admin/*`. */
  readonly pattern: string;
  readonly target: () => NectarSymbol | undefined;
}

/** What holds at the time that diagnostics are asked for. */
export interface Reporting {
  /**
   * Whether code that does not parse may declare this name, in the program or in `owner`, or
   * another program that shares the file does.
   */
  mayBeHidden(name: string, owner?: NectarSymbol): boolean;
  /** False once many near names were searched for, since each search reads all names. */
  maySuggest(): boolean;
  /** Advice for a name that is declared in a file which is out of reach. */
  outOfReach(name: string, isView: boolean): Details | undefined;
  /** Those of every program that loads the file. Nothing if some may be unseen. */
  routes(): readonly RouteEntry[] | undefined;
}

/** A diagnostic not yet put into words. It outlives edits elsewhere, which move its offsets. */
export type DeferredProblem = (reporting: Reporting) => Problem | undefined;

export type Details = Pick<Problem, "hint" | "related" | "fixes" | "missing" | "unnecessary">;

export function error(code: ErrorKind, at: Span, message: string, details?: Details): Problem {
  return { code, severity: "error", span: spanOf(at), message, ...details };
}

export function warning(code: WarningCode, at: Span, message: string, details?: Details): Problem {
  return { code, severity: "warning", span: spanOf(at), message, ...details };
}

export function declaredHere(symbol: NectarSymbol | undefined, what?: string): RelatedPlace[] {
  const { path, name } = (symbol?.origin ?? symbol)?.declaration ?? {};
  if (!symbol || !name) return [];
  return [{ path, span: spanOf(name), message: what ?? `\`${symbol.name}\` is declared here` }];
}

/** For a private item that is named from outside its module. */
export function privacyOf(symbol: NectarSymbol): { message: string; details: Details } {
  const { name, owner, declaration } = symbol;
  const edits = declaration
    ? [{ path: declaration.path, span: pointAt(declaration.node.start), text: "pub " }]
    : [];
  return {
    message: `\`${name}\` is private to module \`${owner?.name ?? ""}\``,
    details: {
      hint: "declare it with `pub`",
      related: declaredHere(symbol),
      fixes: () => [{ title: `Declare \`${name}\` as \`pub\``, safety: "unsafe", edits }],
    },
  };
}

export function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "`a`, `b` and `c`", cut short when there are many. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, names.length > 4 ? 3 : 4).map((name) => `\`${name}\``);
  const last = names.length > 4 ? `${String(names.length - 3)} more` : shown.pop();
  return shown.length === 0 ? (last ?? "") : `${shown.join(", ")} and ${last ?? ""}`;
}

export interface NotFound {
  readonly message: string;
  readonly candidates: () => Iterable<string>;
  /** Better than any near name. */
  readonly meant?: () => string | undefined;
  readonly owner?: NectarSymbol;
  readonly missing?: Missing;
  readonly hint?: string;
  /** Makes it a warning. */
  readonly code?: WarningCode;
}

/** A name that resolves to nothing, with the nearest one that would as a fix. */
export function notFound(name: Node, facts: NotFound): DeferredProblem {
  const nearest = memo(() => facts.meant?.() ?? nearestName(name.text, facts.candidates()));
  return (reporting) => {
    if (reporting.mayBeHidden(name.text, facts.owner)) return undefined;
    const { code, hint, missing, owner } = facts;
    const maySuggest = reporting.maySuggest();
    const isView = code === "unknown-component";
    const advice = maySuggest && !owner ? reporting.outOfReach(name.text, isView) : undefined;
    const meant = maySuggest && !advice ? nearest() : undefined;
    const related = declaredHere(facts.owner);
    const details: Details = {
      ...(hint !== undefined && { hint }),
      ...(missing && { missing }),
      ...(related.length > 0 && { related }),
      ...(meant !== undefined && replacing(name, meant)),
      ...advice,
    };
    const message = facts.message + (meant === undefined ? "" : `; did you mean \`${meant}\`?`);
    return code ? warning(code, name, message, details) : error("name", name, message, details);
  };
}

export function replacing(name: Node, text: string): Details {
  // In `T { f }` the name also declares a local, which must stay.
  const { parent } = name;
  const isShorthand = parent?.kind === "field_pattern" && !parent.pattern;
  const edits = [{ span: spanOf(name), text: isShorthand ? `${text}: ${name.text}` : text }];
  return { fixes: () => [{ title: `Change to \`${text}\``, safety: "unsafe", edits }] };
}

export function namesOf(symbols: Iterable<NectarSymbol>): string[] {
  return Array.from(symbols, ({ name }) => name);
}
