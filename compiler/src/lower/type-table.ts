import { builtinNamed, type NectarSymbol, type Type as SourceType } from "@nectar/analysis";
import {
  DYNAMIC,
  type EnumType,
  type Field,
  type FunctionType,
  NEVER,
  PRIMITIVES,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
  type Variant,
} from "../ir/types.js";

/** What each type parameter stands for, by its name. */
export type TypeArguments = ReadonlyMap<string, Type>;

export const NO_TYPE_ARGUMENTS: TypeArguments = new Map();

/** A generic type or function may use itself with ever larger arguments. */
export const MAX_TYPE_DEPTH = 48;

/** Makes each type once, so that `===` compares types. */
export class TypeTable {
  private readonly ids = new Map<object, number>();
  private readonly interned = new Map<string, Type>();
  private readonly symbols = new Map<Type, NectarSymbol>();
  private readonly depths = new Map<Type, number>();

  constructor(private readonly implementersOf: (trait: NectarSymbol) => NectarSymbol[]) {}

  idOf(thing: object): number {
    let id = this.ids.get(thing);
    if (id === undefined) this.ids.set(thing, (id = this.ids.size));
    return id;
  }

  depthOf(type: Type): number {
    return this.depths.get(type) ?? 0;
  }

  /** The declaration behind a struct, an enum or an opaque type. */
  symbolOf(type: Type): NectarSymbol | undefined {
    return this.symbols.get(type);
  }

  array(element: Type): Type {
    return this.intern("array", [element], () => ({ kind: "array", element }));
  }

  tuple(elements: readonly Type[]): Type {
    if (elements.length === 0) return UNIT;
    return this.intern("tuple", elements, () => ({ kind: "tuple", elements }));
  }

  function(parameters: readonly Type[], returns: Type): FunctionType {
    const make = (): FunctionType => ({ kind: "function", parameters, returns });
    return this.intern("function", [...parameters, returns], make);
  }

  reference(target: Type): Type {
    if (target.kind === "reference") return target;
    return this.intern("reference", [target], () => ({ kind: "reference", target }));
  }

  pending(result: Type): Type {
    if (result.kind === "pending") return result;
    return this.intern("pending", [result], () => ({ kind: "pending", result }));
  }

  /** A type of the catalog, by its name. */
  library(name: string, ...parts: Type[]): Type {
    const symbol = builtinNamed(name, "builtin-type");
    if (symbol) return this.named(symbol, parts);
    return this.intern(name, parts, () => ({ kind: "opaque", name, arguments: parts }));
  }

  named(symbol: NectarSymbol, given: readonly Type[]): Type {
    const { name, isBuiltin, kind } = symbol;
    if (isBuiltin && name === "Iterator") return this.array(given[0] ?? UNKNOWN);
    const parts = symbol.typeParameters.map((_, index) => {
      const part = given[index] ?? UNKNOWN;
      return this.depthOf(part) > MAX_TYPE_DEPTH ? UNKNOWN : part;
    });
    const type = this.intern(String(this.idOf(symbol.declaration?.name ?? symbol)), parts, () => {
      const isEnum = kind === "enum" || (isBuiltin && symbol.members.some(isVariant));
      if (isEnum) return this.enumOf(symbol, parts);
      if (kind === "trait" && !isBuiltin) return this.traitOf(symbol, parts);
      if (kind === "struct" || kind === "contract") return this.structOf(symbol, parts);
      return { kind: "opaque", name, arguments: parts };
    });
    this.symbols.set(type, symbol);
    return type;
  }

  /** The same kind of type, with other parts. */
  withArguments(type: Type, parts: readonly Type[]): Type {
    const [first = UNKNOWN] = parts;
    switch (type.kind) {
      case "array":
        return this.array(first);
      case "tuple":
        return this.tuple(parts);
      case "reference":
        return this.reference(first);
      case "pending":
        return this.pending(first);
      case "function":
        return this.function(parts.slice(0, -1), parts.at(-1) ?? UNIT);
      default: {
        const symbol = this.symbolOf(type);
        if (symbol) return this.named(symbol, parts);
        return type.kind === "opaque" ? this.library(type.name, ...parts) : type;
      }
    }
  }

  withoutReferences(type: Type): Type {
    if (type.kind === "reference") return this.withoutReferences(type.target);
    const parts = type.kind === "function" ? [] : argumentsOf(type);
    const plain = parts.map((part) => this.withoutReferences(part));
    return plain.every((part, at) => part === parts[at]) ? type : this.withArguments(type, plain);
  }

  /** Whether two types differ in their parts at most. */
  haveOneShape(a: Type, b: Type): boolean {
    const parts = argumentsOf(b);
    if (a.kind !== b.kind || argumentsOf(a).length !== parts.length) return false;
    return this.withArguments(a, parts) === b;
  }

  from(source: SourceType, bound: TypeArguments): Type {
    const each = (parts: readonly SourceType[]): Type[] =>
      parts.map((part) => this.from(part, bound));
    switch (source.kind) {
      case "primitive":
        return PRIMITIVES[source.name];
      case "unit":
        return UNIT;
      case "never":
        return NEVER;
      case "dynamic":
        return DYNAMIC;
      case "array":
        return this.array(this.from(source.element, bound));
      case "tuple":
        return this.tuple(each(source.elements));
      case "function":
        return this.function(each(source.parameters), this.from(source.returns, bound));
      case "reference": {
        const target = this.from(source.target, bound);
        return source.mutable ? this.reference(target) : target;
      }
      case "named":
        return this.named(source.symbol, each(source.arguments));
      case "parameter": {
        // `F::Output` is what a call of a value of type `F` gives.
        const callee = bound.get(source.name.replace(/::Output$/, ""));
        const isOutput = source.name.endsWith("::Output") && callee?.kind === "function";
        return isOutput ? callee.returns : (bound.get(source.name) ?? UNKNOWN);
      }
      default:
        return UNKNOWN;
    }
  }

  /** What the type parameters of a named type or an array stand for. */
  typeArgumentsOf(type: Type): Map<string, Type> {
    const symbol =
      type.kind === "array" ? builtinNamed("Vec", "builtin-type") : this.symbolOf(type);
    return boundTo(symbol, argumentsOf(type));
  }

  private structOf(symbol: NectarSymbol, parts: readonly Type[]): Type {
    let fields: readonly Field[] | undefined;
    const list = (): Field[] =>
      symbol.members
        .filter(({ kind }) => kind === "field")
        .map((member) => this.fieldOf(member, boundTo(symbol, parts)));
    return {
      kind: "struct",
      name: symbol.name,
      arguments: parts,
      isContract: symbol.kind === "contract",
      get fields(): readonly Field[] {
        return (fields ??= list());
      },
    };
  }

  private fieldOf({ name, type, declaration }: NectarSymbol, bound: TypeArguments): Field {
    const node = declaration?.node;
    const written = node?.kind === "field_declaration" ? node.type : undefined;
    if (written?.kind !== "inline_enum") return { name, type: this.from(type, bound) };
    const choices = (written.body?.namedChildren ?? []).map((variant) => variant.name?.text ?? "");
    return { name, type: node?.token("?") ? this.library("Option", STRING) : STRING, choices };
  }

  private enumOf(symbol: NectarSymbol, parts: readonly Type[]): EnumType {
    let variants: readonly Variant[] | undefined;
    const list = (): Variant[] =>
      symbol.members.filter(isVariant).map(({ name, signature }) => ({
        name,
        payload: (signature?.parameters ?? []).map(({ type }) =>
          this.from(type, boundTo(symbol, parts)),
        ),
      }));
    return {
      kind: "enum",
      name: symbol.name,
      arguments: parts,
      isBuiltin: symbol.isBuiltin,
      get variants(): readonly Variant[] {
        return (variants ??= list());
      },
    };
  }

  private traitOf(symbol: NectarSymbol, parts: readonly Type[]): EnumType {
    let variants: readonly Variant[] | undefined;
    // Types of two modules may share a name.
    const list = (): Variant[] =>
      this.implementersOf(symbol).map((each, at) => ({
        name: `${each.name}$${String(at)}`,
        payload: [this.named(each, [])],
      }));
    return {
      kind: "enum",
      name: symbol.name,
      arguments: parts,
      isBuiltin: false,
      isTrait: true,
      get variants(): readonly Variant[] {
        return (variants ??= list());
      },
    };
  }

  private intern<T extends Type>(shape: string, parts: readonly Type[], make: () => T): T {
    let key = shape;
    for (const part of parts) key += ` ${String(this.idOf(part))}`;
    const known = this.interned.get(key);
    if (known) return known as T;
    const type = make();
    this.interned.set(key, type);
    this.depths.set(type, 1 + parts.reduce((most, part) => Math.max(most, this.depthOf(part)), 0));
    return type;
  }
}

const isVariant = ({ kind }: NectarSymbol): boolean => kind === "variant";

function boundTo(generic: NectarSymbol | undefined, parts: readonly Type[]): Map<string, Type> {
  return new Map(generic?.typeParameters.map(({ name }, index) => [name, parts[index] ?? UNKNOWN]));
}

/** The types that this one is made from, as `withArguments` takes them. */
export function argumentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "array":
      return [type.element];
    case "tuple":
      return type.elements;
    case "reference":
      return [type.target];
    case "pending":
      return [type.result];
    case "function":
      return [...type.parameters, type.returns];
    case "struct":
    case "enum":
    case "opaque":
      return type.arguments;
    default:
      return [];
  }
}
