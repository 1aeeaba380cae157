import { LiteralType } from "./numbers.js";
import type { NectarSymbol } from "./symbols.js";

export type PrimitiveName = "i32" | "i64" | "u32" | "u64" | "f32" | "f64" | "bool" | "String";

export type Type =
  /** What the analysis cannot determine. It fits everything. */
  | { readonly kind: "unknown" }
  /** JSON, an object literal or a host's value, whose shape is known only when the program runs. */
  | { readonly kind: "dynamic" }
  /** Of code that does not finish, such as a block that returns. */
  | { readonly kind: "never" }
  | { readonly kind: "unit" }
  | PrimitiveType
  | { readonly kind: "array"; readonly element: Type }
  | { readonly kind: "reference"; readonly mutable: boolean; readonly target: Type }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | FunctionType
  | NamedType
  /** A type parameter, or `Self` in a trait. */
  | { readonly kind: "parameter"; readonly name: string; readonly symbol?: NectarSymbol }
  | TypeVariable;

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
  /** A literal or the result of arithmetic, which fits any integer type. */
  readonly flexible: boolean;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly returns: Type;
}

/** A struct, enum, contract or built-in type, or `self` in a component, store and the like. */
export interface NamedType {
  readonly kind: "named";
  readonly symbol: NectarSymbol;
  readonly arguments: readonly Type[];
}

/** A type still being inferred. No query returns one. */
export interface TypeVariable {
  readonly kind: "variable";
  bound: Type | undefined;
  /** Code needed it before it was bound, so an unknown value may stem from it, and says nothing. */
  isAwaited?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
}

export type Receiver = "self" | "mut self" | "&self" | "&mut self";

export interface Signature {
  readonly receiver: Receiver | undefined;
  /** Without the receiver. A built-in's parameter is named `_` when only its type is known. */
  readonly parameters: readonly Parameter[];
  /** Inferred from the body, when first read, if the function declares none. */
  readonly returns: Type;
  /** Whether arguments are compared with the parameters. If not, these are for display only. */
  readonly checked: boolean;
  /** More arguments may follow. */
  readonly variadic: boolean;
  /** Arguments that do not fit draw a warning, not an error. */
  readonly tolerant?: boolean;
  /** Other forms of a built-in, told apart by their number of parameters. */
  readonly overloads?: readonly Signature[];
  /** A tuple with, for each type parameter whose values the body calls, the type of that call. */
  readonly callShapes?: () => Type;
}

export const UNKNOWN: Type = { kind: "unknown" };
export const DYNAMIC: Type = { kind: "dynamic" };
export const NEVER: Type = { kind: "never" };
export const UNIT: Type = { kind: "unit" };
export const BOOL: Type = { kind: "primitive", name: "bool", flexible: false };
export const STRING: Type = { kind: "primitive", name: "String", flexible: false };
export const FLOAT: Type = { kind: "primitive", name: "f64", flexible: false };
export const INTEGER: Type = { kind: "primitive", name: "i32", flexible: true };

export function primitiveNamed(name: string): Type | undefined {
  switch (name) {
    case "i32":
    case "i64":
    case "u32":
    case "u64":
    case "f32":
    case "f64":
    case "bool":
    case "String":
      return { kind: "primitive", name, flexible: false };
    default:
      return undefined;
  }
}

export function arrayOf(element: Type): Type {
  return { kind: "array", element };
}

export function freshVariable(): TypeVariable {
  return { kind: "variable", bound: undefined };
}

/** Looks through variables that inference has bound. */
export function shallow(type: Type): Type {
  while (type.kind === "variable" && type.bound) type = type.bound;
  return type;
}

/** The type behind any references. */
export function dereferenced(type: Type): Type {
  let inner = shallow(type);
  while (inner.kind === "reference") inner = shallow(inner.target);
  return inner;
}

export function isInteger(type: Type): boolean {
  return type.kind === "primitive" && (type.name[0] === "i" || type.name[0] === "u");
}

export function isFloat(type: Type): boolean {
  return type.kind === "primitive" && type.name[0] === "f";
}

export function isNumber(type: Type): boolean {
  return isInteger(type) || isFloat(type);
}

export function isString(type: Type): boolean {
  return type.kind === "primitive" && type.name === "String";
}

/** Whether this is the built-in type of that name, such as `Option`. */
export function isBuiltinType(type: Type, name: string): boolean {
  return type.kind === "named" && type.symbol.name === name && type.symbol.isBuiltin;
}

/** The payload of an `Option` or `Result`. */
export function payloadOf(type: Type): Type | undefined {
  if (type.kind !== "named" || (type.symbol.name !== "Option" && type.symbol.name !== "Result")) {
    return undefined;
  }
  return type.arguments[0] ?? UNKNOWN;
}

/** The element of an array or iterator. */
export function elementOf(type: Type): Type | undefined {
  if (type.kind === "array") return type.element;
  if (type.kind === "named" && isBuiltinType(type, "Iterator")) return type.arguments[0] ?? UNKNOWN;
  return undefined;
}

/** Whether too little is known about a value of this type to find fault with any use of it. */
export function isOpaque(type: Type): boolean {
  switch (type.kind) {
    case "unknown":
    case "dynamic":
    case "never":
    case "variable":
    case "parameter":
      return true;
    case "named":
      return type.symbol.isBuiltin ? HOST_TYPES.has(type.symbol.name) : !type.symbol.isDataType;
    default:
      return false;
  }
}

/** Their members are known, but programs also use them as results, numbers or text. */
const HOST_TYPES: ReadonlySet<string> = new Set(["Response", "Event", "View", "Channel"]);

/** The type of any field, element or result of a value whose type lists none. */
export function partOfOpaque(type: Type): Type {
  return type.kind === "dynamic" || type.kind === "never" ? type : UNKNOWN;
}

/** Whether inference has yet to decide some part of it. */
export function hasVariable(given: Type): boolean {
  const type = shallow(given);
  return type.kind !== "primitive" && (type.kind === "variable" || partsOf(type).some(hasVariable));
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "array":
      return [type.element];
    case "reference":
      return [type.target];
    case "tuple":
      return type.elements;
    case "function":
      return [...type.parameters, type.returns];
    case "named":
      return type.arguments;
    default:
      return [];
  }
}

/** A copy with `change` applied to each direct part. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  switch (type.kind) {
    case "array":
      return arrayOf(change(type.element));
    case "reference":
      return { kind: "reference", mutable: type.mutable, target: change(type.target) };
    case "tuple":
      return { kind: "tuple", elements: type.elements.map(change) };
    case "function":
      return {
        kind: "function",
        parameters: type.parameters.map(change),
        returns: change(type.returns),
      };
    case "named":
      if (type.arguments.length === 0) return type;
      return { kind: "named", symbol: type.symbol, arguments: type.arguments.map(change) };
    default:
      return type;
  }
}

/** The type with no variables left in it: what stayed open is `unknown`. */
export function resolveFully(type: Type): Type {
  const outer = shallow(type);
  if (outer instanceof LiteralType) return { kind: "primitive", name: outer.name, flexible: true };
  return outer.kind === "variable" ? UNKNOWN : mapParts(outer, resolveFully);
}

const MAX_TYPE_PARTS = 300;

/** Statements can build on each other's types without end, so a huge type counts as `unknown`. */
export function bounded(type: Type): Type {
  if (type.kind === "primitive" || type.kind === "unknown") return type;
  const pending: Type[] = [type];
  for (const part of pending) {
    if (pending.length > MAX_TYPE_PARTS) return UNKNOWN;
    for (const inner of partsOf(shallow(part))) pending.push(inner);
  }
  return type;
}

/** Replaces each type parameter by what `argumentFor` gives for its name. */
export function substitute(type: Type, argumentFor: (name: string) => Type): Type {
  if (type.kind === "primitive") return type;
  if (type.kind === "parameter") return argumentFor(type.name);
  return mapParts(type, (part) => substitute(part, argumentFor));
}

export function mapSignature(signature: Signature, change: (type: Type) => Type): Signature {
  return {
    ...signature,
    parameters: signature.parameters.map(({ name, type }) => ({ name, type: change(type) })),
    returns: change(signature.returns),
  };
}

/** The type that an item defines, as seen from inside it. */
export function declaredTypeOf(symbol: NectarSymbol): Type {
  return { kind: "named", symbol, arguments: symbol.typeParameters.map(parameterType) };
}

export function parameterType(symbol: NectarSymbol): Type {
  return { kind: "parameter", name: symbol.name, symbol };
}

/** Fills in the type parameters of `generic` within `type`. Missing arguments are `unknown`. */
export function applied(
  generic: NectarSymbol,
  typeArguments: readonly Type[],
  type: Type = generic.type,
): Type {
  const { typeParameters } = generic;
  if (typeParameters.length === 0) return type;
  return substitute(
    type,
    (name) => typeArguments[typeParameters.findIndex((each) => each.name === name)] ?? UNKNOWN,
  );
}

/** A signature with no receiver, whose arguments are checked. */
export function plainSignature(parameters: readonly Parameter[], returns: Type): Signature {
  return { receiver: undefined, parameters, returns, checked: true, variadic: false };
}
