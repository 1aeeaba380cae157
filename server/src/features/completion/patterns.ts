import { dereferenced, type NectarSymbol, type Type } from "@nectar/analysis";
import { type Node, RESERVED_WORDS, SOFT_KEYWORDS, touches } from "@nectar/syntax";
import { type Cursor, endsLine, indexInList } from "./cursor.js";
import { type Candidate, keyword, placeholder, Tier } from "./item.js";
import { meaningOf, named, qualified } from "./symbols.js";

const variantsOf = ({ members }: NectarSymbol): NectarSymbol[] =>
  members.filter(({ kind }) => kind === "variant");

/** At the start of a match arm, or of a pattern in a variant's payload. */
export function patternCandidates(cursor: Cursor, list: Node): Candidate[] {
  const type = typeMatchedIn(cursor, list, cursor.offset);
  const wildcard = asArm(cursor, list, keyword("_", undefined, Tier.far));
  if (type?.kind === "primitive") {
    const covered = coveredCases(cursor, list);
    const cases =
      type.name === "bool" ? ["true", "false"].filter((word) => !covered.has(word)) : [];
    return [...cases.map((word) => asArm(cursor, list, keyword(word))), wildcard];
  }
  if (type?.kind === "named") {
    const { symbol } = type;
    const prefix = symbol.isBuiltin ? "" : `${symbol.name}::`;
    const cases = variantPatterns(cursor, list, symbol).map((each) => qualified(prefix, each));
    return [...cases, ...allArms(cursor, list), wildcard];
  }
  const enums = cursor.file.namesAt(cursor.offset).filter(({ name }) => !SOFT_KEYWORDS.has(name));
  return [
    ...enums
      .filter((each) => meaningOf(each).kind === "enum")
      .map((each) => named(each, Tier.usual)),
    ...enums
      .filter(({ kind }) => kind === "variant")
      .map((each) => patternOf(cursor, list, each, Tier.usual)),
    wildcard,
  ];
}

/** The variants of an enum without their prefix, those that no other arm covers first. */
export function variantPatterns(cursor: Cursor, list: Node, owner: NectarSymbol): Candidate[] {
  const covered = coveredCases(cursor, list);
  return variantsOf(owner).map((variant) =>
    patternOf(cursor, list, variant, covered.has(variant.name) ? Tier.rare : Tier.expected),
  );
}

function patternOf(cursor: Cursor, list: Node, variant: NectarSymbol, tier: Tier): Candidate {
  const payload = variant.signature?.parameters ?? [];
  const bindings = payload.map(({ type }, index) =>
    placeholder(index + 1, payload.length === 1 ? bindingFor(variant, type) : "_"),
  );
  const needsPayload = payload.length > 0 && !cursor.rest.startsWith("(");
  const snippet = needsPayload ? `${variant.name}(${bindings.join(", ")})` : undefined;
  return asArm(cursor, list, { ...named(variant, tier), snippet });
}

function bindingFor(variant: NectarSymbol, type: Type): string {
  if (variant.name === "Err") return "error";
  const name = type.kind === "named" && !type.symbol.isBuiltin ? type.symbol.name : "value";
  const binding = name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, "_").toLowerCase();
  return RESERVED_WORDS.has(binding) || SOFT_KEYWORDS.has(binding) ? "value" : binding;
}

function asArm(cursor: Cursor, list: Node, pattern: Candidate): Candidate {
  if (list.kind === "pattern_list" || !endsLine(cursor)) return pattern;
  return { ...pattern, snippet: `${pattern.snippet ?? pattern.label} => $0,` };
}

/** One item that writes every arm which the match lacks. */
function allArms(cursor: Cursor, list: Node): Candidate[] {
  if (list.kind === "pattern_list" || !list.parent || !endsLine(cursor)) return [];
  const missing = cursor.file.missingPatternsOf(list.parent);
  if (missing.length < 2) return [];
  const body = list.kind === "match_block" ? "{}" : '""';
  const arms = missing.map((pattern, index) => `${pattern} => ${placeholder(index + 1, body)},`);
  const text = missing.map((pattern) => `${pattern} => ${body},`).join(" ");
  return [
    {
      label: "all missing arms",
      kind: "snippet",
      text,
      snippet: arms.join("\n"),
      tier: Tier.usual,
    },
  ];
}

function lastNameOf(pattern: Node | undefined): string | undefined {
  const name = pattern?.kind === "variant_pattern" ? pattern.name : pattern;
  return (name?.kind === "path" ? name.children.at(-1) : name)?.text;
}

/** The variants and booleans that another arm takes, whatever their payload. */
function coveredCases({ offset }: Cursor, list: Node): Set<string | undefined> {
  const covered = new Set<string | undefined>();
  for (const arm of list.children) {
    if (arm.kind !== "match_arm" && arm.kind !== "template_match_arm") continue;
    const { pattern, guard } = arm;
    if (!pattern || guard || touches(pattern, offset)) continue;
    const payload = pattern.kind === "variant_pattern" ? pattern.payload?.namedChildren : [];
    if (payload?.every(({ kind, text }) => kind === "identifier" && text !== "None")) {
      covered.add(lastNameOf(pattern));
    }
  }
  return covered;
}

/** The type that the pattern at `offset` in a list of arms or a payload is matched against. */
function typeMatchedIn(cursor: Cursor, list: Node, offset: number): Type | undefined {
  const owner = list.parent;
  if (owner?.kind === "match_expression" || owner?.kind === "template_match") {
    return owner.value && dereferenced(cursor.file.typeOf(owner.value));
  }
  const outerList = owner?.parent?.kind === "pattern_list" ? owner.parent : owner?.parent?.parent;
  const outer =
    owner && outerList && list.kind === "pattern_list"
      ? typeMatchedIn(cursor, outerList, owner.start)
      : undefined;
  if (outer?.kind !== "named") return undefined;
  const variant = variantsOf(outer.symbol).find(({ name }) => name === lastNameOf(owner));
  const part = variant?.signature?.parameters[indexInList(list, offset)]?.type;
  if (part?.kind !== "parameter") return part && dereferenced(part);
  return outer.arguments[outer.symbol.typeParameters.findIndex(({ name }) => name === part.name)];
}
