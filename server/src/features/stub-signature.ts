import {
  displayType,
  type FileAnalysis,
  isCopy,
  type NectarSymbol,
  placeholderFor,
  type Type,
} from "@nectar/analysis";
import { enclosing, type Node, SOFT_KEYWORDS } from "@nectar/syntax";

/** What a call says of the function that it needs, as source text. */
export interface StubSignature {
  readonly typeParameters: readonly string[];
  readonly parameters: readonly string[];
  /** With a value to return until the body is written. */
  readonly result: { readonly type: string; readonly placeholder: string } | undefined;
}

export interface StubOptions {
  /** Takes references, for a caller that goes on using its arguments. */
  readonly borrows: boolean;
  /** The item that will hold the function, whose type parameters need no declaring. */
  readonly owner?: NectarSymbol;
}

/** A type that is not known becomes a type parameter. */
export function signatureFor(
  file: FileAnalysis,
  callee: Node,
  { borrows, owner }: StubOptions,
): StubSignature {
  const call = callee.field === "callee" ? enclosing(callee, "call_expression") : undefined;
  const values = call?.arguments?.namedChildren ?? [];
  const expected = call && file.hintedTypeOf(call);
  const result =
    expected && expected.kind !== "unit" && isWritable(expected) ? expected : undefined;

  const types = [...values.map((value) => file.typeOf(value)), ...(result ? [result] : [])];
  const declared = new Set(["Self", ...(owner?.typeParameters ?? []).map(({ name }) => name)]);
  const used = types.filter(isWritable).flatMap(parametersIn);
  const typeParameters = new Set(used.filter((name) => !declared.has(name)));
  const freshParameter = (): string => {
    for (let index = 0; ; index++) {
      const name = "TUV"[index] ?? `T${index + 1}`;
      const isTaken = typeParameters.has(name) || declared.has(name);
      if (isTaken || file.resolvePath([name], callee.start)) continue;
      typeParameters.add(name);
      return name;
    }
  };

  const taken = new Set<string>();
  const parameters = values.map((value, index) => {
    const suggested = parameterName(value);
    const name = suggested && !taken.has(suggested) ? suggested : `value${index + 1}`;
    taken.add(name);
    const type = file.typeOf(value);
    const isLent = borrows && value.kind === "identifier" && !isCopy(type);
    return `${name}: ${isLent ? "&" : ""}${isWritable(type) ? displayType(type) : freshParameter()}`;
  });
  return {
    typeParameters: [...typeParameters],
    parameters,
    result: result && { type: displayType(result), placeholder: placeholderFor(result) },
  };
}

function parameterName(value: Node): string | undefined {
  const target = value.kind === "reference_expression" ? value.value : value;
  const name = target?.kind === "field_expression" ? target.name : target;
  const isUsable = name?.kind === "identifier" && /^[a-z]/.test(name.text);
  return isUsable && !SOFT_KEYWORDS.has(name.text) ? name.text : undefined;
}

function isWritable(type: Type): boolean {
  return !/\b(_|dynamic)\b|!|::/.test(displayType(type));
}

function parametersIn(type: Type): string[] {
  switch (type.kind) {
    case "parameter":
      return [type.name];
    case "array":
      return parametersIn(type.element);
    case "reference":
      return parametersIn(type.target);
    case "tuple":
      return type.elements.flatMap(parametersIn);
    case "function":
      return [...type.parameters, type.returns].flatMap(parametersIn);
    case "named":
      return type.arguments.flatMap(parametersIn);
    default:
      return [];
  }
}
