// Where the catalog's one signature does not say all that a built-in takes.
import type { NectarSymbol, Signature, Type as SourceType } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import type { Expression } from "../ir/expressions.js";
import { displayType, isOption, type Type, UNKNOWN } from "../ir/types.js";
import type { Context } from "./context.js";
import { plain } from "./conversions.js";
import { elementsOf } from "./loops.js";

const NO_SIGNATURE: Signature = {
  receiver: undefined,
  parameters: [],
  returns: { kind: "dynamic" },
  checked: false,
  variadic: true,
};

/** The runtime has a default for the last argument of these. */
export const mayOmit = ({ name }: NectarSymbol): boolean =>
  name === "join" || name.startsWith("sort_str");

/** Of a built-in's forms, the one that this call means. */
export function formOf(
  c: Context,
  node: Node,
  { signature: declared = NO_SIGNATURE, owner, name: method }: NectarSymbol,
  count: number,
  name: string,
): { signature: Signature; name: string } {
  const signature =
    declared.overloads?.find(({ parameters }) => parameters.length === count) ?? declared;
  const [usual, ...others] = signature.parameters;
  if (owner?.name === "HashMap" && method === "retain" && usual?.type.kind === "function") {
    // As in Rust, the test may change the value that it keeps.
    const parameters = usual.type.parameters.map((target, at): SourceType =>
      at === 1 ? { kind: "reference", target, mutable: true } : target,
    );
    const keep = { ...usual, type: { ...usual.type, parameters } };
    return { signature: { ...signature, parameters: [keep] }, name };
  }
  const [taken] = c.file.callOf(node)?.signature.parameters ?? [];
  if (!usual || !taken) return { signature, name };
  const taking = (type: SourceType): Signature => ({
    ...signature,
    parameters: [{ ...usual, type }, ...others],
  });
  if (method === "flat_map" && usual.type.kind === "function")
    return { signature: taking({ ...usual.type, returns: { kind: "unknown" } }), name };
  const isPattern = owner?.name === "String" && taken.type.kind !== usual.type.kind;
  return isPattern
    ? { signature: taking(taken.type), name: `pattern.${method}` }
    : { signature, name };
}

/** The kinds of type that no conversion turns into each other. */
const DISTINCT: ReadonlySet<Type["kind"]> = new Set(["primitive", "array", "function", "struct"]);

/** An argument of a core type's method. Where it takes an array, it takes whatever has elements. */
export function fitted(c: Context, node: Node, given: Expression, declared: Type): Expression {
  const wanted = declared.kind === "reference" ? declared.target : declared;
  const type = given.type.kind === "reference" ? given.type.target : given.type;
  if (wanted.kind === "array" && isOption(type)) {
    const array = c.types.array(type.arguments[0] ?? UNKNOWN);
    return {
      kind: "builtin",
      name: "Option.iter",
      arguments: [plain(c, node, given)],
      type: array,
      isShared: true,
    };
  }
  if (wanted.kind === "array" && type.kind === "opaque" && /^Hash(Map|Set)$/.test(type.name))
    return elementsOf(c, node, plain(c, node, given));
  if (wanted.kind === type.kind || !DISTINCT.has(wanted.kind) || !DISTINCT.has(type.kind))
    return given;
  return c.unavailable(node, `expected \`${displayType(wanted)}\`, found \`${displayType(type)}\``);
}
