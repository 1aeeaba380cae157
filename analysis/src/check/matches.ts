import { type Node, type NodeOf, spanOf } from "@nectar/syntax";
import { type Arm, coverageOf } from "../matches/coverage.js";
import { BOOLEANS, enumFamily, enumOf } from "../matches/families.js";
import { error, listed } from "../model/findings.js";
import { appendedToList } from "../model/list-edits.js";
import { BOOL, dereferenced, isOpaque, type Type } from "../model/types.js";
import type { Block } from "../ownership/flow.js";
import type { Checker } from "./checker.js";
import { check, infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { bindPattern } from "./patterns.js";

type Match = NodeOf<"match_expression" | "template_match">;
type MatchArm = NodeOf<"match_arm" | "template_match_arm">;

/** Checks a `match` in code or in a template, leaving each arm's body to `checkBody`. */
export function checkArms(
  c: Checker,
  node: Match,
  checkBody: (body: Node | undefined) => void,
): void {
  const { flow } = c;
  const subject = infer(c, node.value);
  const written: readonly MatchArm[] = node.body?.namedChildren ?? [];
  const fork = flow.current;
  const ends: Block[] = written.length === 0 ? [fork] : [];
  const arms: Arm[] = [];
  for (const arm of written) {
    flow.follow([fork]);
    c.scoped(arm, () => {
      const { pattern, guard } = arm;
      const binding = {
        kind: "binding",
        declaration: pattern ?? arm,
        after: pattern ?? arm,
      } as const;
      const shape = bindPattern(c, pattern, subject, binding, "match");
      if (shape) arms.push({ shape, isGuarded: guard !== undefined });
      check(c, guard, BOOL);
      checkBody(arm.body);
    });
    ends.push(flow.current);
  }
  flow.follow(ends);

  const type = dereferenced(subject);
  const coverage = coverageOf(arms);
  if (!coverage) return;
  const missing = namedCases(coverage.missing, type);
  c.facts.matches.push({ node, missing });
  if (arms.length < written.length) return;
  const knowsCases = !isOpaque(type) || arms.some(({ shape }) => shape.kind === "case");
  if (missing.length > 0 && knowsCases) reportMissing(c, node, type, missing);
  const catchAllAt = arms.findIndex(({ shape, isGuarded }) => shape.kind === "any" && !isGuarded);
  for (const index of coverage.dead) {
    const catchAll = catchAllAt < index ? written[catchAllAt]?.pattern : undefined;
    reportDead(c, written[index]?.pattern, catchAll);
  }
}

/** Where no arm names a case the algorithm says `_`, but the cases themselves help more. */
function namedCases(missing: readonly string[], type: Type): readonly string[] {
  const symbol = enumOf(type);
  const isBool = type.kind === "primitive" && type.name === "bool";
  if (missing[0] !== "_" || (!symbol && !isBool)) return missing;
  const { cases } = symbol ? enumFamily(symbol) : BOOLEANS;
  return cases().map(({ arity, write }) => write(Array<string>(arity).fill("_")));
}

function reportMissing(c: Checker, node: Match, type: Type, missing: readonly string[]): void {
  const declaration = enumOf(type)?.declaration?.node;
  c.report(() => {
    const { body } = node;
    if (!body || declaration?.tree.hasErrorIn(declaration)) return undefined;
    const isOpenEnded = missing[0] === "_";
    const message = isOpenEnded
      ? `not every ${quoted(type)} is covered`
      : `${listed(missing)} ${missing.length === 1 ? "is" : "are"} not covered`;
    const nothing = node.kind === "template_match" ? '""' : "{}";
    const added = missing.map((pattern) => `${pattern} => ${nothing}`);
    const title = `Add the missing ${missing.length === 1 ? "arm" : "arms"}`;
    return error("match", node.token("match") ?? node, message, {
      hint: isOpenEnded ? "add a `_` arm" : "add an arm for each, or a `_` arm for the rest",
      fixes: () => [{ title, safety: "unsafe", edits: appendedToList(body, added) }],
    });
  });
}

function reportDead(c: Checker, pattern: Node | undefined, catchAll: Node | undefined): void {
  if (!pattern) return;
  const reason = catchAll
    ? `\`${catchAll.text}\` above matches everything`
    : "earlier arms cover it";
  c.error("match", pattern, `this arm is never reached: ${reason}`, () => ({
    related: catchAll ? [{ span: spanOf(catchAll), message: "this matches everything" }] : [],
  }));
}
