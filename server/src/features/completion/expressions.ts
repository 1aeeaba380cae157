import { dereferenced, type NectarSymbol, type Type } from "@nectar/analysis";
import {
  contains,
  enclosing,
  EXPRESSION_KEYWORDS,
  isMissing,
  lastLeaf,
  type Node,
} from "@nectar/syntax";
import type { Cursor } from "./cursor.js";
import { type Expectation, expectationAfter, weighed } from "./expectation.js";
import { BODY, type Candidate, keyword, keywords, Tier } from "./item.js";
import { asMember, holdsValue, isWritableName, meaningOf, qualified, used } from "./symbols.js";
import { unimportedCandidates } from "./unimported.js";

const BRANCHES = {
  if: `if \${1:condition} ${BODY}`,
  for: `for \${1:item} in \${2:items} ${BODY}`,
  match: `match \${1:value} ${BODY}`,
};

const COMMON_FORMS = {
  while: `while \${1:condition} ${BODY}`,
  await: "",
  "vec!": "vec![$1]$0",
};

const RARE_FORMS = {
  try: "try {\n\t$1\n} catch ${2:error} {\n\t$0\n}",
  spawn: `spawn ${BODY}`,
  parallel: `parallel ${BODY}`,
  select: `select ${BODY}`,
  suspend: "suspend(${1:placeholder}) {\n\t${2:content}\n}",
  stream: "",
  prompt: 'prompt "$1"',
  virtual:
    "virtual list=${1:items} item_height=${2:40} {\n\t|${3:item}, ${4:index}| {\n\t\t$0\n\t}\n}",
};

/** Built-in forms that look like calls, and take something that a call would not. */
const CALL_FORMS = new Map([
  ["navigate", 'navigate("$1")$0'],
  ["env", 'env("$1")$0'],
  ["flag", 'flag("$1")$0'],
  ["animate", 'animate(${1:target}, "$2")$0'],
  ["trace", `trace("$1") ${BODY}`],
]);

/** The built-ins that most programs use. */
const EVERYDAY = new Set(
  "Some None Ok Err format println navigate fetch assert assert_eq".split(" "),
);

/** Items that are named in templates, routes and `use` lines far more than in expressions. */
const SELDOM_IN_CODE = new Set(["component", "page", "router", "app", "module"]);

/** Wherever a value can begin. */
export function expressionCandidates(cursor: Cursor): Candidate[] {
  const { before } = cursor;
  const holder = before?.text === "{" ? before.parent : undefined;
  const isChild =
    holder?.kind === "interpolation"
      ? holder.parent?.kind !== "attribute"
      : holder?.kind.startsWith("template_");
  if (!isChild) return values(cursor, []);
  return [...values(cursor, ["lazy"]), keyword("lazy for", `lazy ${BRANCHES.for}`, Tier.far)];
}

export function statementCandidates(cursor: Cursor, previous: Node | undefined): Candidate[] {
  const block = (previous ?? cursor.before)?.parent;
  const loop = enclosing(block, "for_expression", "while_expression", "closure_expression");
  const isInLoop = loop !== undefined && loop.kind !== "closure_expression";
  const lacksElse = previous !== undefined && cursor.before?.parent?.field === "consequence";
  return [
    ...(lacksElse
      ? [keyword("else", `else ${BODY}`, cursor.startsLine ? Tier.usual : Tier.exact)]
      : []),
    ...values(cursor, ["signal", "yield"]),
    ...keywords({ let: "let ${1:name} = $0;", "let mut": "let mut ${1:name} = $0;", return: "" }),
    ...(isInLoop ? keywords({ break: "break;", continue: "continue;" }) : []),
    ...keywords({ signal: "signal ${1:name} = $0;", yield: "" }, Tier.far),
  ];
}

/** `unreadable` are the names that would begin something else here. */
function values(cursor: Cursor, unreadable: readonly string[]): Candidate[] {
  const { file, offset } = cursor;
  const expected = expectationAfter(cursor, cursor.before);
  const visible = file.namesAt(offset);
  const names = visible
    .filter((symbol) => canBeginExpression(symbol) && !unreadable.includes(symbol.name))
    .filter((symbol) => !awaitsValue(cursor, symbol));
  const wanted = expected.type && dereferenced(expected.type);
  const wantsBool = wanted?.kind === "primitive" && wanted.name === "bool";
  const selfType = file.selfTypeAt(offset);
  return [
    ...(selfType && expected.wantsFunction ? throughSelf(cursor, selfType, expected, []) : []),
    ...expectedVariants(cursor, wanted),
    ...names.map((symbol) => nameCandidate(cursor, symbol, expected)),
    ...(selfType ? [keyword("self", undefined, Tier.near)] : []),
    ...(selfType ? throughSelf(cursor, selfType, expected, names) : []),
    ...keywords({ true: "", false: "" }, wantsBool ? Tier.expected : Tier.usual),
    ...keywords({ ...BRANCHES, ...COMMON_FORMS }),
    ...keywords(RARE_FORMS, Tier.far),
    ...unimportedCandidates(cursor, visible, (symbol) =>
      canBeginExpression(symbol)
        ? weighed(cursor, asMember(symbol), expected, Tier.far)
        : undefined,
    ),
  ];
}

/** A `let` whose value is missing ends before the cursor, yet is not in scope there. */
function awaitsValue({ before }: Cursor, { kind, declaration }: NectarSymbol): boolean {
  if (kind !== "local" || !declaration || before?.kind !== "token") return false;
  return contains(declaration.node, before) && isMissing(lastValueLeaf(declaration.node));
}

function lastValueLeaf(declaration: Node): Node {
  return lastLeaf(declaration.children.find(({ field }) => field === "value") ?? declaration);
}

function canBeginExpression(symbol: NectarSymbol): boolean {
  const { kind, isBuiltin, signature } = meaningOf(symbol);
  if (!isWritableName(symbol)) return false;
  if (EXPRESSION_KEYWORDS.has(symbol.name)) return isBuiltin && signature !== undefined;
  if (kind === "builtin-type")
    return symbol.members.some((member) => member.kind !== "method" && member.kind !== "field");
  if (kind === "namespace" || kind === "module") return symbol.name !== "vec";
  return kind !== "type-parameter" && kind !== "trait" && kind !== "builtin-tag";
}

function tierOfName(symbol: NectarSymbol): Tier {
  if (symbol.isBuiltin) return EVERYDAY.has(symbol.name) ? Tier.far : Tier.rare;
  if (holdsValue(symbol)) return Tier.near;
  return SELDOM_IN_CODE.has(meaningOf(symbol).kind) ? Tier.far : Tier.usual;
}

function nameCandidate(cursor: Cursor, symbol: NectarSymbol, expected: Expectation): Candidate {
  const { isBuiltin, name } = symbol;
  const candidate = weighed(cursor, asMember(symbol), expected, tierOfName(symbol));
  const form = isBuiltin && candidate.snippet ? CALL_FORMS.get(name) : undefined;
  return form ? { ...candidate, snippet: form, suggestsMore: name === "navigate" } : candidate;
}

/** The members of `self` that no bare name reaches, such as the fields of a struct. */
function throughSelf(
  cursor: Cursor,
  selfType: Type,
  expected: Expectation,
  bare: readonly NectarSymbol[],
): Candidate[] {
  const reached = new Set(bare);
  const isUnreached = (symbol: NectarSymbol): boolean =>
    !symbol.isBuiltin && !reached.has(symbol) && isWritableName(symbol);
  if (selfType.kind === "named" && !selfType.symbol.members.some(isUnreached)) return [];
  return cursor.file
    .membersOf(selfType)
    .filter(({ symbol }) => isUnreached(symbol))
    .map((member) => qualified("self.", weighed(cursor, member, expected, Tier.usual)));
}

function expectedVariants(cursor: Cursor, wanted: Type | undefined): Candidate[] {
  if (wanted?.kind !== "named") return [];
  const { name, members, isBuiltin } = wanted.symbol;
  const isHead = isInHead(cursor.before);
  return members
    .filter(({ kind }) => kind === "variant")
    .map((variant) => {
      const bare = used(asMember(variant), Tier.expected, !cursor.rest.startsWith("("));
      const candidate = isBuiltin ? bare : qualified(`${name}::`, bare);
      // Without parentheses, the `{` of the body would begin a struct literal.
      return isHead && !variant.signature
        ? { ...candidate, text: `(${candidate.label})` }
        : candidate;
    });
}

function isInHead(operator: Node | undefined): boolean {
  let node = operator?.parent;
  while (node?.kind === "binary_expression" && node.parent?.kind === "binary_expression")
    node = node.parent;
  return (
    node?.kind === "binary_expression" &&
    node.field === "condition" &&
    node.parent?.kind !== "route_guard"
  );
}
