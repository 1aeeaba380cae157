import type { Diagnostic } from "../diagnostic.js";
import type { Node } from "../generated/nodes.js";
import { NodeCache } from "../node-cache.js";
import { memberWord } from "../schema.js";
import type { SyntaxTree } from "../tree.js";
import { holdsUnits } from "../units.js";
import { walk } from "../walk.js";
import { CALL_CHECKS } from "./calls.js";
import type { Reporter } from "./check.js";
import { checkComments } from "./comments.js";
import { EXPRESSION_CHECKS } from "./expressions.js";
import { FUNCTION_CHECKS } from "./functions.js";
import { ITEM_CHECKS } from "./items.js";
import { LITERAL_CHECKS } from "./literals.js";
import { MEMBER_CHECKS } from "./members.js";
import { NAME_CHECKS } from "./names.js";
import { PATTERN_CHECKS } from "./patterns.js";
import { STATEMENT_CHECKS } from "./statements.js";
import { STYLE_CHECKS } from "./styles.js";
import { TEMPLATE_CHECKS } from "./templates.js";
import { TYPE_CHECKS } from "./types.js";

type Check = (node: Node, report: Reporter) => void;

interface Mistake {
  readonly diagnostic: Diagnostic;
  readonly coversLine?: boolean | undefined;
}

const CHECKS = new Map<string, Check>();
for (const table of [
  ...[ITEM_CHECKS, MEMBER_CHECKS, FUNCTION_CHECKS, TYPE_CHECKS, STATEMENT_CHECKS, PATTERN_CHECKS],
  ...[EXPRESSION_CHECKS, CALL_CHECKS, LITERAL_CHECKS, TEMPLATE_CHECKS, STYLE_CHECKS, NAME_CHECKS],
]) {
  for (const [kind, check] of Object.entries(table)) {
    // Each table's type ties its keys to the nodes that its checks take.
    CHECKS.set(kind, both(CHECKS.get(kind), check as Check));
  }
}

function both(first: Check | undefined, second: Check): Check {
  if (!first) return second;
  return (node, report) => {
    first(node, report);
    second(node, report);
  };
}

/** Only "nothing wrong" is remembered, so that no offset is ever cached. */
const clean = new NodeCache<boolean>();

/** The body of an animation inside a component, which may hold anything. */
function isSkippedByCompiler({ parent }: Node): boolean {
  return parent?.kind === "config_item" && parent.parent?.kind === "member_list";
}

/** In UTF-16 units. */
const SHORT_ELEMENT = 2000;

/** A long template is one member, so while it is edited its elements are remembered too. */
function isRememberedIn(unit: Node, node: Node): boolean {
  if (unit.kind === "element") return false;
  return node.tree.revision > 0 && node.end - node.start < SHORT_ELEMENT;
}

function checkUnit(unit: Node, found: Mistake[]): void {
  const report: Reporter = (diagnostic, coversLine) => found.push({ diagnostic, coversLine });
  walk(unit, (node) => {
    const { kind } = node;
    if (kind === "member_list" && isSkippedByCompiler(node)) return false;
    if (kind === "element" && isRememberedIn(unit, node)) {
      checkMember(node, found);
      return false;
    }
    CHECKS.get(kind)?.(node, report);
    if (!holdsUnits(node)) return true;
    for (const member of node.children) if (member.kind !== "token") checkMember(member, found);
    return false;
  });
}

/** All that a check reads of the items around its node: what sort each is. */
function surroundingsOf({ parent }: Node): string {
  let words = "";
  for (let node = parent; node; node = node.parent) {
    if (holdsUnits(node) && node.parent) words += `${memberWord(node.parent) ?? ""} `;
  }
  return words;
}

function checkMember(member: Node, found: Mistake[]): void {
  if (!member.tree.isLive) return checkUnit(member, found);
  const before = found.length;
  const isClean = clean.get(member, surroundingsOf(member), () => {
    checkUnit(member, found);
    return found.length === before;
  });
  if (!isClean && found.length === before) checkUnit(member, found);
}

/** One diagnostic per mistake. Outer nodes are checked first, and know best what was meant. */
function withoutRepeats(tree: SyntaxTree, found: readonly Mistake[]): Diagnostic[] {
  const coveredFrom = new Map<number, number>();
  const errorEnds = new Set<number>();
  for (const { diagnostic, coversLine } of found) {
    const { start, end } = diagnostic.span;
    if (diagnostic.severity === "error" && start < end) errorEnds.add(end);
    const line = tree.lines.lineAt(start);
    if (coversLine) coveredFrom.set(line, Math.min(start, coveredFrom.get(line) ?? start));
  }
  const taken = new Set<string>();
  return found
    .map(({ diagnostic }) => diagnostic)
    .filter(({ code, span: { start, end } }) => {
      if (start > (coveredFrom.get(tree.lines.lineAt(start)) ?? start)) return false;
      // What is unfinished also lacks its `;`.
      if (start === end && errorEnds.has(start)) return false;
      const place = `${code} ${start}`;
      return !taken.has(place) && taken.add(place);
    });
}

/** All that the permissive grammar lets through and the compiler does not. */
export function validate(tree: SyntaxTree): Diagnostic[] {
  const found: Mistake[] = [];
  checkUnit(tree.root, found);
  checkComments(tree, (diagnostic) => found.push({ diagnostic }));
  return withoutRepeats(tree, found);
}
