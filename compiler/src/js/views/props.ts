import { propertyOf } from "@nectar/runtime/descriptor";
import { BOOL, displayType, F64, I32, reachableFrom, STRING, type Type } from "../../ir/types.js";
import type { View } from "../../ir/views.js";
import { descriptorOf } from "../descriptors.js";
import type { Module } from "../module.js";
import { joinedName } from "../names.js";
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

const isTypeOf = (value: js.Expression, name: string): js.Expression =>
  b.binary(b.unary("typeof", value), "===", b.literal(name));

/** What `fromDynamic` gives, with a shortcut for the usual values. `value` is cheap to repeat. */
function converted(module: Module, value: js.Expression, type: Type): js.Expression {
  const general = b.call(
    module.runtime("dynamic", "fromDynamic"),
    descriptorOf(module, type),
    value,
  );
  if (type === STRING) return b.conditional(isTypeOf(value, "string"), value, general);
  if (type === F64 || type === BOOL)
    return b.conditional(isTypeOf(value, type === F64 ? "number" : "boolean"), value, general);
  if (type === I32) {
    const whole = b.binary(value, "|", b.literal(0));
    return b.conditional(
      b.logical(isTypeOf(value, "number"), "&&", b.binary(whole, "===", value)),
      whole,
      general,
    );
  }
  if (type.kind === "array") {
    const elements = b.call(b.member(value, "map"), converterOf(module, type.element));
    return b.conditional(b.call(module.runtime("shapes", "isList"), value), elements, general);
  }
  if (type.kind !== "struct" || type.fields.some(({ name }) => name in Object.prototype))
    return general;
  const fields = type.fields.map(
    ({ name, type: part }) =>
      [propertyOf(name), b.call(converterOf(module, part), b.member(value, name))] as const,
  );
  return b.conditional(
    b.logical(isTypeOf(value, "object"), "&&", value),
    b.object(fields),
    general,
  );
}

function converterOf(module: Module, type: Type): js.Identifier {
  const value = b.id("_value");
  return module.hoist("converter", type, joinedName(["to", displayType(type)]), (name) =>
    b.functionDeclaration(name, [value], [b.returns(converted(module, value, type))]),
  );
}

/** The props that a server can be given, as the runtime's `PropTypes`. */
export function propTypesOf(module: Module, { item }: View): js.ObjectExpression {
  const props = (item?.props ?? []).filter(({ type }) => isData(type));
  return b.object(
    props.map(({ name, type }) => [
      name,
      b.array([descriptorOf(module, type), converterOf(module, type)]),
    ]),
  );
}
