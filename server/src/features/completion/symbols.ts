import {
  displaySignature,
  displaySymbol,
  displayType,
  documentationOf,
  type Member,
  type NectarSymbol,
  type Signature,
  type SymbolKind,
} from "@nectar/analysis";
import { EXPRESSION_KEYWORDS, isWord, RESERVED_WORDS } from "@nectar/syntax";
import { type Candidate, type CompletionKind, placeholder, type Tier } from "./item.js";

const KINDS: Partial<Record<SymbolKind, CompletionKind>> = {
  module: "module",
  namespace: "module",
  import: "reference",
  function: "function",
  method: "method",
  action: "method",
  computed: "method",
  effect: "method",
  tool: "method",
  query: "method",
  struct: "struct",
  contract: "struct",
  "builtin-type": "struct",
  enum: "enum",
  variant: "enumMember",
  trait: "interface",
  field: "field",
  state: "field",
  signal: "field",
  selector: "field",
  prop: "property",
  local: "variable",
  "local-signal": "variable",
  parameter: "variable",
  binding: "variable",
  "type-parameter": "typeParameter",
};

/** What an import stands for, or the symbol itself. */
export function meaningOf(symbol: NectarSymbol): NectarSymbol {
  return (symbol.kind === "import" && symbol.target) || symbol;
}

export function asMember(symbol: NectarSymbol): Member {
  const { type, signature } = meaningOf(symbol);
  return { symbol, type, signature };
}

/** Whether it is read for its value, rather than called or used as a prefix. */
export function holdsValue({ kind }: NectarSymbol): boolean {
  return KINDS[kind] === "variable" || KINDS[kind] === "field" || kind === "prop";
}

export function isWritableName({ name }: NectarSymbol): boolean {
  return isWord(name) && name !== "_" && !RESERVED_WORDS.has(name);
}

/** The name alone. */
export function named(
  symbol: NectarSymbol,
  tier: Tier,
  detail?: string,
  snippet?: string,
): Candidate {
  const meaning = meaningOf(symbol);
  return {
    label: symbol.name,
    kind: KINDS[meaning.kind] ?? "class",
    detail: detail ?? displaySymbol(meaning),
    documentation: documentationOf(meaning),
    snippet,
    tier,
  };
}

/** The name, and with `isCalled` the arguments of whatever takes some. */
export function used(
  { symbol, type, signature }: Member,
  tier: Tier,
  isCalled: boolean,
): Candidate {
  const meaning = meaningOf(symbol);
  if (!signature) return named(symbol, tier, holdsValue(meaning) ? displayType(type) : undefined);
  const detail = meaning.kind === "variant" ? undefined : `fn${displaySignature(signature)}`;
  const snippet = isCalled ? `${symbol.name}(${argumentsFor(signature)})$0` : undefined;
  return named(symbol, tier, detail, snippet);
}

function argumentsFor({ parameters, variadic }: Signature): string {
  if (parameters.length === 0) return variadic ? "$1" : "";
  const isReadable = (name: string): boolean =>
    /^[A-Za-z]\w*$/.test(name) && !RESERVED_WORDS.has(name) && !EXPRESSION_KEYWORDS.has(name);
  return parameters
    .map(({ name }, index) => placeholder(index + 1, isReadable(name) ? name : "value"))
    .join(", ");
}

/** The candidate with `self.` or `Enum::` before it. */
export function qualified(prefix: string, candidate: Candidate): Candidate {
  const { label, snippet } = candidate;
  return { ...candidate, label: prefix + label, snippet: snippet && prefix + snippet };
}
