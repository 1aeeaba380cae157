// The language leaves some types open that we infer, so a program that disagrees with one may well
// work. An error stands only if a lenient walk, which knows none of these types, finds it too.
import type { Node, Span } from "@nectar/syntax";
import { declaresResult } from "../builtins/declared-results.js";
import type { DeferredProblem, Reporting } from "../model/findings.js";
import { memo } from "../model/memo.js";
import type { NectarSymbol } from "../model/symbols.js";
import { mapParts, shallow, type Type, UNKNOWN } from "../model/types.js";
import type { Checker } from "./checker.js";

/** What reading or calling a symbol gives, as far as this walk may know it. */
export function resultOf(c: Checker, symbol: NectarSymbol, type: Type): Type {
  if (!c.isLenient) return type;
  if (symbol.isBuiltin && !declaresResult(symbol)) return UNKNOWN;
  const node = (symbol.origin ?? symbol).declaration?.node;
  switch (node?.kind) {
    case "function_item":
      return node.return_type ? type : UNKNOWN;
    case "selector_declaration":
      return UNKNOWN;
    case "let_declaration":
    case "signal_declaration":
      return !node.type && isEmpty(node.value) ? mapParts(shallow(type), () => UNKNOWN) : type;
    default:
      return type;
  }
}

/** A value that leaves the type of its contents to later code. */
const isEmpty = (value: Node | undefined): boolean =>
  /^(?:None|(?:vec!)?\[\s*\]|\w+::new\(\))$/.test(value?.text ?? "");

const settled = new WeakSet<DeferredProblem>();

/** For the findings of a part that had a lenient walk of its own, so that the whole needs none. */
export function markSoftened(findings: readonly DeferredProblem[]): void {
  for (const finding of findings) settled.add(finding);
}

/** Turns into warnings the errors that `walkLeniently` does not confirm. It runs only if needed. */
export function softened(
  findings: readonly DeferredProblem[],
  walkLeniently: () => readonly DeferredProblem[],
): DeferredProblem[] {
  const lenient = memo(walkLeniently);
  const errors = new WeakMap<Reporting, Span[]>();
  const confirms = (reporting: Reporting, { start, end }: Span): boolean => {
    let spans = errors.get(reporting);
    if (!spans) {
      const quiet = { ...reporting, maySuggest: () => false };
      const found = lenient().flatMap((finding) => finding(quiet) ?? []);
      spans = found.filter(({ severity }) => severity === "error").map(({ span }) => span);
      errors.set(reporting, spans);
    }
    return spans.some((span) => span.start <= end && start <= span.end);
  };
  return findings.map((finding) => (reporting) => {
    const problem = finding(reporting);
    // No compiler can find what is not declared.
    if (problem?.severity !== "error" || problem.code === "name") return problem;
    if (settled.has(finding) || confirms(reporting, problem.span)) return problem;
    return { ...problem, code: "inferred-type", severity: "warning" };
  });
}
