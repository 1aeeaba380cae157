import { propertyOf } from "@nectar/runtime/descriptor";
import type { TypeName } from "../compiled.js";
import { isPlainEnum, reachableFrom, type Type } from "../ir/types.js";

/** The structs and variants that values of these types can hold. */
export function typeNamesOf(types: Iterable<Type>): TypeName[] {
  const reached = new Set([...types].flatMap((type) => [...reachableFrom(targetOf(type))]));
  const names = [...reached].flatMap((type): TypeName[] => {
    if (type.kind === "struct")
      return [{ name: type.name, properties: type.fields.map(({ name }) => propertyOf(name)) }];
    if (type.kind !== "enum" || isPlainEnum(type)) return [];
    return type.variants.map(({ name, payload }) => ({
      name: type.isBuiltin ? name : `${type.name}::${name}`,
      tag: name,
      properties: ["tag", ...payload.map((_, index) => `_${String(index)}`)],
    }));
  });
  return [...new Map(names.map((each) => [JSON.stringify(each), each])).values()];
}

const targetOf = (type: Type): Type => (type.kind === "reference" ? type.target : type);
