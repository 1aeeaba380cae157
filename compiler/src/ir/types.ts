import type { Routine } from "./program.js";

export type IntegerName = "i32" | "u32" | "i64" | "u64";
export type NumberName = IntegerName | "f32" | "f64";
export type PrimitiveName = NumberName | "bool" | "String";

/** A type with no parameter left in it. Types are interned, so `===` compares them. */
export type Type =
  | PrimitiveType
  | { readonly kind: "unit" }
  /** Has no value: the type of `return`, and the payload of a `None` that nothing constrains. */
  | { readonly kind: "never" }
  /** JSON, an object literal, or anything else whose shape is known only when the program runs. */
  | { readonly kind: "dynamic" }
  /** The analysis could not tell. Such a value may be passed on, but nothing may depend on it. */
  | { readonly kind: "unknown" }
  | { readonly kind: "array"; readonly element: Type }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | StructType
  | EnumType
  | FunctionType
  /** `&mut T`. A shared reference has its target's type. */
  | { readonly kind: "reference"; readonly target: Type }
  /** The result of asynchronous code that nobody has waited for yet. */
  | { readonly kind: "pending"; readonly result: Type }
  /** A type of the library, such as `HashMap`, or the instance of a component or store. */
  | { readonly kind: "opaque"; readonly name: string; readonly arguments: readonly Type[] };

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly returns: Type;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** The names of a contract's inline `enum`. Such a field holds one of them as text. */
  readonly choices?: readonly string[];
}

export interface StructType {
  readonly kind: "struct";
  readonly name: string;
  readonly arguments: readonly Type[];
  readonly isContract: boolean;
  readonly fields: readonly Field[];
  /** The type's own `to_string`, once anything shows a value of it. */
  toText?: Routine;
}

export interface Variant {
  readonly name: string;
  readonly payload: readonly Type[];
}

export interface EnumType {
  readonly kind: "enum";
  readonly name: string;
  readonly arguments: readonly Type[];
  /** `Option` or `Result`. */
  readonly isBuiltin: boolean;
  /** A trait as a type. Each variant holds one of the types that implement it. */
  readonly isTrait?: boolean;
  readonly variants: readonly Variant[];
  toText?: Routine;
}

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  i32: primitive("i32"),
  u32: primitive("u32"),
  i64: primitive("i64"),
  u64: primitive("u64"),
  f32: primitive("f32"),
  f64: primitive("f64"),
  bool: primitive("bool"),
  String: primitive("String"),
};

export const { i32: I32, i64: I64, f64: F64, bool: BOOL, String: STRING } = PRIMITIVES;
export const UNIT: Type = { kind: "unit" };
export const NEVER: Type = { kind: "never" };
export const DYNAMIC: Type = { kind: "dynamic" };
export const UNKNOWN: Type = { kind: "unknown" };

export type NumberType = PrimitiveType & { readonly name: NumberName };

export function isNumber(type: Type): type is NumberType {
  return type.kind === "primitive" && type !== BOOL && type !== STRING;
}

export function isFloat(type: Type): boolean {
  return type === F64 || type === PRIMITIVES.f32;
}

export function isInteger(type: Type): boolean {
  return isNumber(type) && !isFloat(type);
}

/** An integer of 64 bits. */
export function isWide(type: Type): boolean {
  return type === I64 || type === PRIMITIVES.u64;
}

export function isOption(type: Type): type is EnumType & { readonly name: "Option" } {
  return type.kind === "enum" && type.isBuiltin && type.name === "Option";
}

/** An enum none of whose variants has a payload. */
export function isPlainEnum(type: Type): boolean {
  return type.kind === "enum" && type.variants.every(({ payload }) => payload.length === 0);
}

/** Whether a reference to such a value can be the value itself, which is then overwritten in place. */
export function hasIdentity({ kind }: Type): boolean {
  return kind === "struct" || kind === "array" || kind === "tuple" || kind === "opaque";
}

/** The types of the values that a value of this type holds. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "array":
      return [type.element];
    case "tuple":
      return type.elements;
    case "struct":
      return type.fields.map((field) => field.type);
    case "enum":
      return type.variants.flatMap(({ payload }) => payload);
    case "opaque":
      return type.arguments;
    default:
      return [];
  }
}

/** The type itself, and those of all that it holds at any depth. */
export function reachableFrom(type: Type): Set<Type> {
  const found = new Set([type]);
  for (const each of found) for (const part of partsOf(each)) found.add(part);
  return found;
}

/** As it is written in Nectar. */
export function displayType(type: Type): string {
  const list = (types: readonly Type[]): string => types.map(displayType).join(", ");
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "unit":
      return "()";
    case "array":
      return `[${displayType(type.element)}]`;
    case "tuple":
      return `(${list(type.elements)})`;
    case "function":
      return `fn(${list(type.parameters)}) -> ${displayType(type.returns)}`;
    case "reference":
      return `&mut ${displayType(type.target)}`;
    case "pending":
      return displayType(type.result);
    case "struct":
    case "enum":
    case "opaque":
      return type.arguments.length > 0 ? `${type.name}<${list(type.arguments)}>` : type.name;
    default:
      return type.kind;
  }
}
