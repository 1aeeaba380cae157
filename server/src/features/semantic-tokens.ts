import type { NectarSymbol, Reference, Unit } from "@nectar/analysis";
import { isMissing, type Span } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";

export const TOKEN_TYPES = [
  "namespace",
  "type",
  "class",
  "enum",
  "interface",
  "struct",
  "typeParameter",
  "parameter",
  "variable",
  "property",
  "enumMember",
  "function",
  "method",
] as const;
export const TOKEN_MODIFIERS = ["declaration", "defaultLibrary", "modification"] as const;

type TokenType = (typeof TOKEN_TYPES)[number];

export interface SemanticToken {
  /** A node, whose offsets follow edits elsewhere. */
  readonly span: Span;
  readonly type: TokenType;
  /** A bit for each of `TOKEN_MODIFIERS`. */
  readonly modifiers: number;
}

/** Any other kind of item is a class. */
const TYPES_BY_KIND: Partial<Record<NectarSymbol["kind"], TokenType>> = {
  module: "namespace",
  namespace: "namespace",
  "builtin-type": "type",
  enum: "enum",
  trait: "interface",
  struct: "struct",
  contract: "struct",
  "type-parameter": "typeParameter",
  parameter: "parameter",
  local: "variable",
  "local-signal": "variable",
  binding: "variable",
  field: "property",
  prop: "property",
  state: "property",
  signal: "property",
  selector: "property",
  variant: "enumMember",
  function: "function",
  method: "method",
  action: "method",
  computed: "method",
  effect: "method",
  tool: "method",
  query: "method",
};

const tokensByUnit = new WeakMap<Unit, readonly SemanticToken[]>();

/** Only names, in order: keywords, literals, HTML and CSS are left to the editor's grammar. */
export function semanticTokens({ file }: FeatureContext, range?: Span): SemanticToken[] {
  const isWanted = ({ start, end }: Span): boolean =>
    !range || (start < range.end && end > range.start);
  return file
    .units()
    .filter(({ node }) => isWanted(node))
    .flatMap(tokensOf)
    .filter(({ span }) => isWanted(span))
    .sort((a, b) => a.span.start - b.span.start);
}

function tokensOf(unit: Unit): readonly SemanticToken[] {
  let tokens = tokensByUnit.get(unit);
  if (!tokens) tokensByUnit.set(unit, (tokens = unit.references.filter(isColoured).map(tokenOf)));
  return tokens;
}

function isColoured({ node, symbol, isShorthand }: Reference): boolean {
  if (node.kind !== "identifier" || isMissing(node) || symbol.kind === "import") return false;
  return node.text !== "Self" && (!isShorthand || symbol.isLocal);
}

function tokenOf({ node, symbol, via, role }: Reference): SemanticToken {
  const applies = [
    role === "declaration",
    symbol.isBuiltin,
    role === "write" || role === "mutate",
  ] as const;
  return {
    span: node,
    type: via?.origin ? "method" : (TYPES_BY_KIND[symbol.kind] ?? "class"),
    modifiers: applies.reduce((bits, holds, index) => bits | (Number(holds) << index), 0),
  };
}
