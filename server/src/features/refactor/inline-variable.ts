import { displayType, type FileAnalysis, type Reference } from "@nectar/analysis";
import {
  commentsIn,
  contains,
  enclosing,
  leafBefore,
  nextSibling,
  type Node,
  type NodeOf,
  spanOf,
} from "@nectar/syntax";
import { ancestorsOf } from "../cursor.js";
import type { Change, Offer } from "./refactoring.js";
import {
  hasEffects,
  isChange,
  isDeclaredIn,
  isMove,
  mayThrow,
  needsItsPlace,
  readsShared,
  referencesIn,
  statementLedBy,
  widthOf,
} from "./support/evaluation.js";
import { ancestorsWithin, nameAt, nodesIn } from "./support/selection.js";
import { removal } from "./support/writing.js";

type Let = NodeOf<"let_declaration">;

export const inlineVariable: Offer = ({ file }, span) => {
  const name = nameAt(file.tree, span);
  const symbol = name && file.symbolOf(name);
  const node = symbol?.kind === "local" && !symbol.isSecret ? symbol.declaration?.node : undefined;
  if (!symbol || node?.kind !== "let_declaration" || node.pattern?.kind !== "identifier") return [];
  const { value } = node;
  const references = file.referencesTo(symbol).filter(({ role }) => role !== "declaration");
  const uses = references.map((each) => each.node);
  if (!value || uses.length === 0 || references.some(isChange)) return [];
  if (!canStandAlone(file, node, value) || !uses.every((use) => fitsAt(file, use, node, value))) {
    return [];
  }
  if (!keepsBehaviour(file, node, value, uses)) return [];
  const draft = (): Change => ({
    edits: [
      removal(file.tree, node),
      ...uses.map((use) => ({ span: spanOf(use), text: written(use, value) })),
    ],
  });
  return [{ title: `Inline \`${symbol.name}\``, kind: "refactor.inline.variable", draft }];
};

function canStandAlone(file: FileAnalysis, node: Let, value: Node): boolean {
  const { tree } = file;
  if (/^(?:closure_expression|reference_expression|element|block)$/.test(value.kind)) return false;
  if (commentsIn(tree, node).length !== commentsIn(tree, value).length) return false;
  if (needsItsPlace(file, value)) return false;
  // A written type may convert the value.
  return !node.type || displayType(file.typeOf(node.type)) === displayType(file.typeOf(value));
}

function fitsAt(file: FileAnalysis, use: Node, node: Let, value: Node): boolean {
  const { parent, field } = use;
  if (parent?.kind === "placeholder" || (field === "callee" && value.kind !== "path")) return false;
  if (enclosing(use, "format_hole") && /[\\{}\n]/.test(value.text)) return false;
  if (parent?.kind === "reference_expression" && enclosing(use, "let_declaration")) return false;
  // A literal in it would take the width of its new place.
  const width = node.pattern && widthOf(file, node.pattern);
  const wanted = file.expectedTypeOf(use);
  const around = parent?.kind === "binary_expression" ? parent.namedChildren : [];
  const widths = [
    ...around.map((each) => widthOf(file, each)),
    wanted.kind === "primitive" && wanted.name,
  ];
  if (width && value.kind !== "integer" && widths.some((each) => each && each !== width))
    return false;
  // After a statement with no `;`, a bracket or a sign would continue it.
  const startsStatement = enclosing(use, "expression_statement")?.start === use.start;
  const isApart = /^[;{]$/.test(leafBefore(use)?.text ?? "") && !isAfterOpenStatement(node, use);
  return !startsStatement || isApart || !/^[-([{|&]/.test(written(use, value));
}

function isAfterOpenStatement(node: Let, use: Node): boolean {
  return nextSibling(node)?.start === use.start && !/^[;{]$/.test(leafBefore(node)?.text ?? "");
}

function keepsBehaviour(
  file: FileAnalysis,
  node: Let,
  value: Node,
  uses: readonly Node[],
): boolean {
  const [first, last] = [uses[0], uses.at(-1)];
  const unit = file.unitOf(node);
  if (!first || !last || !unit || !node.parent) return false;
  const inputs = referencesIn(file, value).filter(
    ({ symbol }) => !symbol.isLocal || !isDeclaredIn(symbol, value),
  );
  const lifetime = { start: node.end, end: last.start };
  const names = new Set(
    inputs.filter((each) => each.node.field !== "name").map((each) => each.node.text),
  );
  if (unit.locals.some((local) => names.has(local.name) && isDeclaredIn(local, lifetime)))
    return false;

  const next = nextSibling(node);
  const isSpent = (input: Reference): boolean =>
    input.symbol.isLocal &&
    unit
      .referencesTo(input.symbol)
      .some((each) => each.node.start > node.end && isMove(file, each));
  if (inputs.some(isSpent)) return false;
  if (uses.length === 1 && statementLedBy(file, first, value) === next) return true;
  if (hasEffects(file, value) || mayThrow(value)) return false;

  // From here on the value is worked out later, or more than once.
  const rest = { start: node.end, end: node.parent.end };
  const around = uses.flatMap((use) => ancestorsWithin(use, rest));
  const isDeferred = around.some(({ kind }) => /^(?:closure|spawn)_expression$/.test(kind));
  if (inputs.some((each) => isMove(file, each))) return false;
  const isChanged = ({ symbol }: Reference): boolean =>
    symbol.isLocal &&
    unit
      .referencesTo(symbol)
      .filter(isChange)
      .some(({ node: at }) => at.start > node.start || isAliased(at));
  if (inputs.some(isChanged)) return false;
  if (!readsShared(file, value)) return true;
  const crossed = node.parent.namedChildren.filter(
    (each) => each.start >= node.end && each.start <= last.start,
  );
  return !isDeferred && crossed.every((each) => isQuietUntil(file, each, last, value));
}

function isAliased(change: Node): boolean {
  return enclosing(change, "closure_expression", "reference_expression") !== undefined;
}

function isQuietUntil(file: FileAnalysis, statement: Node, last: Node, value: Node): boolean {
  const isLeading = contains(statement, last) && statementLedBy(file, last, value) === statement;
  return isLeading || !hasEffects(file, statement);
}

const LEVELS = ["..", "||", "&&", "== !=", "< > <= >=", "+ -", "* / %"].map((row) =>
  row.split(" "),
);
const PREFIX = LEVELS.length + 1;
const POSTFIX = PREFIX + 1;

/** How tightly an expression holds together. */
function levelOf(node: Node): number {
  switch (node.kind) {
    case "binary_expression":
    case "range_expression":
      return LEVELS.findIndex((row) => row.includes(node.operator?.text ?? ""));
    case "cast_expression":
      return PREFIX - 1;
    case "unary_expression":
    case "reference_expression":
      return PREFIX;
    case "if_expression":
    case "match_expression":
    case "try_expression":
    case "fetch_expression":
    case "assignment_expression":
      return -1;
    default:
      return POSTFIX;
  }
}

function written(use: Node, value: Node): string {
  const { parent, field } = use;
  if (parent?.kind === "initializer" && !parent.value) return `${use.text}: ${value.text}`;
  const isOperand = /^(?:binary|range|cast|unary|reference|field|propagate)_expression$/.test(
    parent?.kind ?? "",
  );
  const isIndexed = parent?.kind === "index_expression" && field === "value";
  const needed =
    parent && (isOperand || isIndexed) ? levelOf(parent) + (field === "right" ? 1 : 0) : -1;
  // Before a block, the brace of a literal would be read as its start.
  const isInHead = [...ancestorsOf(use)].some(
    (each) =>
      each.field === "condition" ||
      (each.field === "value" && /match|for/.test(each.parent?.kind ?? "")),
  );
  const hasBrace = nodesIn([value]).some(({ kind }) => /^(?:struct|object)_expression$/.test(kind));
  return levelOf(value) < needed || (isInHead && hasBrace) ? `(${value.text})` : value.text;
}
