import { type Descriptor, propertyOf } from "./descriptor.js";
import { HashMap, HashSet } from "./hash-tables.js";
import { type Fields, isFields, isList, isValueObject, makeVariant, NONE } from "./shapes.js";

export { clone, equals } from "./equality.js";
export { compare, compareStrings } from "./ordering.js";
export { err, NONE, ok, type Option, type Reference, type Result, some } from "./shapes.js";

/** What an absent value becomes in a declared type. */
export function zero(type: Descriptor): unknown {
  switch (type) {
    case "i32":
    case "u32":
    case "f32":
    case "f64":
      return 0;
    case "i64":
    case "u64":
      return 0n;
    case "bool":
      return false;
    case "String":
      return "";
    case "function":
      return () => undefined;
    case "unit":
    case "dynamic":
      return undefined;
  }
  switch (type.kind) {
    case "array":
      return [];
    case "tuple":
      return type.elements.map(zero);
    case "struct":
    case "contract": {
      const value: Fields = {};
      for (const [name, field, choices] of type.fields())
        value[propertyOf(name)] = (field === "String" ? choices?.[0] : undefined) ?? zero(field);
      return value;
    }
    case "option":
      return NONE;
    case "opaque":
      if (type.name === "HashMap") return new HashMap();
      return type.name === "HashSet" ? new HashSet() : undefined;
    default: {
      // A first variant that holds the enum itself has no finite zero.
      const [tag, ...payload] = type.variants().find((each) => !each.includes(type)) ?? [""];
      return makeVariant(type, tag, payload.map(zero));
    }
  }
}

/** Assignment through a `&mut` that is the object itself. */
export function replace<T extends object>(target: T, value: T): void {
  if (target === value) return;
  if (isList(target) && isList(value)) {
    if (target.length > value.length) target.length = value.length;
    for (let index = 0; index < value.length; index++) target[index] = value[index];
  } else if (!isFields(target) && isValueObject(target)) target.assign(value);
  else Object.assign(target, value);
}
