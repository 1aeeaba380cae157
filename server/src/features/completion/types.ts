import type { NectarSymbol } from "@nectar/analysis";
import { enclosing, isCapitalised, type Node, PRIMITIVE_TYPES } from "@nectar/syntax";
import type { Cursor } from "./cursor.js";
import { type Candidate, keyword, keywords, placeholder, Tier } from "./item.js";
import { isWritableName, meaningOf, named } from "./symbols.js";
import { unimportedCandidates } from "./unimported.js";

const EVERYDAY = ["String", "i32", "bool", "f64", "Option", "Vec", "Result"];

function isType(symbol: NectarSymbol): boolean {
  const { kind, isDataType, name } = meaningOf(symbol);
  return isDataType || kind === "type-parameter" || (kind === "import" && isCapitalised(name));
}

export function typeCandidates(cursor: Cursor): Candidate[] {
  const { file, offset, before, rest } = cursor;
  const tierOf = (name: string): Tier => (EVERYDAY.includes(name) ? Tier.usual : Tier.far);
  const hasSelf = enclosing(before, "impl_item", "trait_item") !== undefined;
  const primitives = [...new Set([...EVERYDAY, ...PRIMITIVE_TYPES])]
    .filter((name) => PRIMITIVE_TYPES.has(name) && (hasSelf || name !== "Self"))
    .map((name): Candidate => ({ label: name, kind: "struct", tier: tierOf(name) }));
  const visible = file.namesAt(offset);
  const declared = visible
    .filter((symbol) => isType(symbol) && isWritableName(symbol))
    .map((symbol) => {
      const isBuiltin = symbol.kind === "builtin-type";
      const candidate = named(symbol, isBuiltin ? tierOf(symbol.name) : Tier.near);
      const holes = meaningOf(symbol).typeParameters.map(({ name }, at) =>
        placeholder(at + 1, name),
      );
      if (holes.length === 0 || rest.startsWith("<")) return candidate;
      return { ...candidate, snippet: `${symbol.name}<${holes.join(", ")}>$0` };
    });
  const isContractField =
    before?.text === ":" && before.parent?.parent?.parent?.kind === "contract_item";
  return [
    ...primitives,
    ...declared,
    ...unimportedCandidates(cursor, visible, (symbol) =>
      isType(symbol) ? named(symbol, Tier.far) : undefined,
    ),
    ...(isContractField ? [keyword("enum", "enum { $0 }", Tier.far)] : []),
  ];
}

/** A parameter's name is new, so only the receiver of a method can be offered. */
export function parameterCandidates({ before }: Cursor, list: Node): Candidate[] {
  const owner = list.parent;
  const isMethod = owner?.kind === "function_item" && owner.parent?.kind === "member_list";
  return isMethod && before?.text === "("
    ? keywords({ "&self": "", "&mut self": "", self: "" })
    : [];
}
