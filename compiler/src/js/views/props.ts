import { reachableFrom, type Type } from "../../ir/types.js";
import type { View } from "../../ir/views.js";
import { descriptorOf } from "../descriptors.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";

/** Whether JSON can hold a value of this type. */
export function isData(type: Type): boolean {
  return [...reachableFrom(type)].every((each) =>
    each.kind === "opaque"
      ? each.name === "HashMap" || each.name === "HashSet"
      : each.kind !== "function" && each.kind !== "pending" && each.kind !== "reference",
  );
}

/** The descriptors of the props that a server can be given. */
export function propTypesOf(module: Module, { item }: View): js.ObjectExpression {
  const props = (item?.props ?? []).filter(({ type }) => isData(type));
  return b.object(props.map(({ name, type }) => [name, descriptorOf(module, type)]));
}
