/** A type as data, for the functions whose meaning depends on one. The compiler writes these. */
export type Descriptor =
  | "i32"
  | "u32"
  | "i64"
  | "u64"
  | "f32"
  | "f64"
  | "bool"
  | "String"
  | "unit"
  | "dynamic"
  | "function"
  | { readonly kind: "array"; readonly element: Descriptor }
  | { readonly kind: "tuple"; readonly elements: readonly Descriptor[] }
  | StructDescriptor
  | EnumDescriptor
  /** A type of the library, such as `HashMap`. */
  | { readonly kind: "opaque"; readonly name: string; readonly arguments: readonly Descriptor[] };

/** `choices` are the names of a contract's inline `enum`. */
export type FieldDescriptor = readonly [name: string, type: Descriptor, choices?: string[]];
export type VariantDescriptor = readonly [name: string, ...payload: Descriptor[]];

/** Members are given by a function, since a type may hold itself. */
export interface StructDescriptor {
  readonly kind: "struct" | "contract";
  readonly name: string;
  readonly fields: () => readonly FieldDescriptor[];
  /** The type's own `to_string`. */
  readonly toText?: (value: never) => string;
}

export interface EnumDescriptor {
  /** A variant of a `trait` only wraps a value whose type implements it, and is never shown. */
  readonly kind: "enum" | "option" | "result" | "trait";
  readonly name: string;
  readonly variants: () => readonly VariantDescriptor[];
  readonly toText?: (value: never) => string;
}

/** The property that holds a field. Two names mean something to JavaScript itself. */
export function propertyOf(field: string): string {
  return field === "__proto__" || field === "then" ? `${field}$` : field;
}
