import { displayType, type EnumType, type StructType, type Type } from "../ir/types.js";
import type { Module } from "./module.js";
import { joinedName } from "./names.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

/** A type as the runtime's `Descriptor`. */
export function descriptorOf(module: Module, type: Type): js.Expression {
  const list = (types: readonly Type[]): js.Expression =>
    b.array(types.map((each) => descriptorOf(module, each)));
  const hoisted = (fields: () => [string, js.Expression][]): js.Expression =>
    module.hoist("descriptor", type, `type$${joinedName([displayType(type)])}`, (name) =>
      b.declaration("const", name, b.object(fields())),
    );
  const kind = (name: string): [string, js.Expression] => ["kind", b.literal(name)];
  switch (type.kind) {
    case "primitive":
      return b.literal(type.name);
    case "unit":
    case "function":
      return b.literal(type.kind);
    case "reference":
      return descriptorOf(module, type.target);
    case "array":
      return b.object([kind("array"), ["element", descriptorOf(module, type.element)]]);
    case "tuple":
      return b.object([kind("tuple"), ["elements", list(type.elements)]]);
    case "opaque":
      return b.object([
        kind("opaque"),
        ["name", b.literal(type.name)],
        ["arguments", list(type.arguments)],
      ]);
    case "struct":
      return hoisted(() => {
        const fields = type.fields.map(({ name, type, choices }) =>
          b.array([
            b.literal(name),
            descriptorOf(module, type),
            ...(choices ? [b.array(choices.map(b.literal))] : []),
          ]),
        );
        return [
          kind(type.isContract ? "contract" : "struct"),
          ...named(module, type),
          ["fields", b.arrow([], b.array(fields))],
        ];
      });
    case "enum":
      return hoisted(() => {
        const variants = type.variants.map(({ name, payload }) =>
          b.array([b.literal(name), ...payload.map((each) => descriptorOf(module, each))]),
        );
        return [
          kind(type.isBuiltin ? type.name.toLowerCase() : type.isTrait ? "trait" : "enum"),
          ...named(module, type),
          ["variants", b.arrow([], b.array(variants))],
        ];
      });
    default:
      return b.literal("dynamic");
  }
}

function named(module: Module, { name, toText }: StructType | EnumType): [string, js.Expression][] {
  if (!toText) return [["name", b.literal(name)]];
  const value = b.id("$value");
  const receiver = toText.parameters[0]?.type;
  const isCell = receiver?.kind === "reference" && receiver.target.kind === "enum";
  const call = b.call(module.refer(toText), isCell ? b.object([["value", value]]) : value);
  return [
    ["name", b.literal(name)],
    ["toText", b.arrow([value], call)],
  ];
}
