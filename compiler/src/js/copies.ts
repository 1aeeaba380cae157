import { propertyOf } from "@nectar/runtime/descriptor";
import { isPlainEnum, reachableFrom, type StructType, type Type } from "../ir/types.js";
import type { Module } from "./module.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

/** A copy that shares only the parts which nothing changes in place. */
export function copyOf(module: Module, value: js.Expression, type: Type): js.Expression {
  const changes = (each: Type): boolean => module.linker.program.changesInPlace(each);
  if (!changes(type) || isPlainEnum(type) || type.kind === "function") return value;
  if (type.kind === "array") {
    if (!changes(type.element)) return b.call(b.member(value, "slice"));
    const element = b.id("$each");
    return b.call(
      b.member(value, "map"),
      b.arrow([element], copyOf(module, element, type.element)),
    );
  }
  if (type.kind === "struct" && !isRecursive(type))
    return b.call(structCopier(module, type), value);
  return b.call(module.runtime("values", "clone"), value);
}

/** A long chain of such values would overflow the stack of a recursive copier. */
function isRecursive(type: StructType): boolean {
  return type.fields.some((field) => reachableFrom(field.type).has(type));
}

function structCopier(module: Module, type: StructType): js.Identifier {
  return module.hoist("copy", type, `copy$${type.name}`, (name) => {
    const value = b.id("$value");
    const fields = type.fields.map((field): [string, js.Expression] => {
      const key = propertyOf(field.name);
      return [key, copyOf(module, b.member(value, key), field.type)];
    });
    return b.functionDeclaration(name, [value], [b.returns(b.object(fields))]);
  });
}
