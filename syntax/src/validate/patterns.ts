import type {
  MatchArm,
  MatchBlock,
  Node,
  TemplateMatchArm,
  TemplateMatchBlock,
} from "../generated/nodes.js";
import {
  insert,
  missingSeparator,
  needless,
  quoted,
  rewrite,
  syntaxError,
  unsupported,
} from "../report.js";
import { firstLeaf } from "../walk.js";
import { SOFT_KEYWORDS } from "../words.js";
import { eachWithoutComma, trailingComma, type Checks, type Reporter } from "./check.js";

function checkNotKeyword(name: Node, report: Reporter): void {
  if (!SOFT_KEYWORDS.has(name.text)) return;
  report(syntaxError(name, `${quoted(name.text)} is a keyword in patterns; choose another name`));
}

const NOT_IN_MATCH = new Map([
  ["or_pattern", "Nectar has no `|` patterns; write an arm for each, or `n if n == a || n == b`"],
  ["negative_pattern", "a pattern cannot be negative; write a guard, as in `n if n == -1`"],
  ["float", "a pattern cannot be a float; write a guard, as in `x if x == 1.5`"],
  ["rest_pattern", "a `match` pattern has no `..`; write a `_` for each value"],
]);

function checkMatchPattern(pattern: Node, report: Reporter): void {
  const mistake = NOT_IN_MATCH.get(pattern.kind);
  if (mistake) return report(syntaxError(pattern, mistake));
  switch (pattern.kind) {
    case "identifier":
      return checkNotKeyword(pattern, report);
    case "path":
      if (pattern.children.length <= 3) return checkNotKeyword(firstLeaf(pattern), report);
      return report(
        syntaxError(pattern, "a pattern has at most two segments; write `Enum::Variant`"),
      );
    case "variant_pattern":
      for (const part of [pattern.name, ...(pattern.payload?.namedChildren ?? [])]) {
        if (part) checkMatchPattern(part, report);
      }
      return;
    case "tuple_pattern":
    case "array_pattern":
    case "struct_pattern":
      return report(
        unsupported(
          pattern,
          "the compiler's `match` takes no tuple, array or struct patterns; bind a name and take it apart with `let`",
        ),
      );
    default:
  }
}

function checkParts(list: Node, report: Reporter): void {
  const parts: readonly Node[] = list.namedChildren;
  for (const part of parts) {
    if (part.kind === "field_pattern") {
      if (part.pattern) checkLetPart(part.pattern, report);
    } else if (part.kind !== "rest_pattern") {
      checkLetPart(part, report);
    } else if (list.kind === "tuple_pattern" || part !== parts.at(-1)) {
      report(syntaxError(part, "`..` may only end an array or struct pattern"));
    } else if (list.kind === "array_pattern") {
      const comma = trailingComma(list);
      if (comma) report(needless(comma, ",", "no comma may follow the `..` of an array pattern"));
    }
  }
}

function checkLetPart(pattern: Node, report: Reporter): void {
  if (pattern.kind === "identifier") checkNotKeyword(pattern, report);
  else if (pattern.kind === "tuple_pattern" || pattern.kind === "array_pattern")
    checkParts(pattern, report);
  else if (pattern.kind === "struct_pattern")
    report(
      syntaxError(
        pattern,
        "a struct pattern cannot be nested or named by a path; use a `let` of its own",
      ),
    );
  else
    report(
      syntaxError(
        pattern,
        "`let` takes a name, or a tuple, array or struct pattern; use `match` for variants and literals",
      ),
    );
}

function checkArm({ pattern }: MatchArm | TemplateMatchArm, report: Reporter): void {
  if (pattern) checkMatchPattern(pattern, report);
}

function checkArmCommas(list: MatchBlock | TemplateMatchBlock, report: Reporter): void {
  eachWithoutComma(list, (arm) => {
    const body = arm.children.at(-1)?.kind;
    if (body !== "block" && body !== "template_block")
      return report(missingSeparator(arm, ",", "match arm"));
    const fix = rewrite("Add `,`", insert(arm.end, ","));
    const brace = { start: arm.end - 1, end: arm.end };
    report(
      unsupported(
        brace,
        "the compiler needs a `,` after every match arm, a block too; write `},`",
        { fix },
      ),
    );
  });
}

export const PATTERN_CHECKS: Checks = {
  match_arm: checkArm,
  template_match_arm: checkArm,
  match_block: checkArmCommas,
  template_match_block: checkArmCommas,
  let_declaration(node, report) {
    const { pattern } = node;
    // The compiler takes `true` and `false` as declared names.
    if (!pattern || pattern.kind === "boolean") return;
    if (pattern.kind === "identifier") {
      if (pattern.text === "secret" && !node.token("secret")) {
        report(syntaxError(pattern, "`secret` after `let` is a modifier; choose another name"));
      }
      return;
    }
    const own = node.token("own");
    if (node.parent?.kind === "member_list")
      report(syntaxError(pattern, "state takes a single name, not a pattern"));
    else if (own) report(needless(own, "own", "`own` cannot follow a pattern"));
    else if (pattern.kind === "struct_pattern" && pattern.body && pattern.name?.kind !== "path")
      checkParts(pattern.body, report);
    else checkLetPart(pattern, report);
  },
  for_expression({ pattern }, report) {
    const nested = pattern?.namedChildren.find(({ kind }) => kind !== "identifier");
    if (nested)
      report(
        syntaxError(nested, "`for (…)` takes plain names; take this apart with `let` in the loop"),
      );
  },
};
