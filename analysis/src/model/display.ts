import type { NectarSymbol } from "./symbols.js";
import { type Parameter, shallow, type Signature, type Type } from "./types.js";

const list = (types: readonly Type[]): string => types.map(displayType).join(", ");
const angled = (inside: string): string => (inside === "" ? "" : `<${inside}>`);

/** As it would be written. What is unknown shows as `_`. */
export function displayType(given: Type): string {
  const type = shallow(given);
  switch (type.kind) {
    case "unknown":
    case "variable":
      return "_";
    case "dynamic":
      return "dynamic";
    case "never":
      return "!";
    case "unit":
      return "()";
    case "primitive":
    case "parameter":
      return type.name;
    case "array":
      return `[${displayType(type.element)}]`;
    case "reference":
      return `&${type.mutable ? "mut " : ""}${displayType(type.target)}`;
    case "tuple":
      return `(${list(type.elements)})`;
    case "function":
      return `fn(${list(type.parameters)})${displayResult(type.returns)}`;
    case "named":
      return type.symbol.name + angled(list(type.arguments));
  }
}

function displayResult(type: Type): string {
  const { kind } = shallow(type);
  return kind === "unit" || kind === "unknown" ? "" : ` -> ${displayType(type)}`;
}

export function displayParameter({ name, type }: Parameter): string {
  if (name === "_") return displayType(type);
  return type.kind === "unknown" ? name : `${name}: ${displayType(type)}`;
}

/** Such as `(&self, index: i32) -> String`, to follow a name. */
export function displaySignature(signature: Signature): string {
  const parameters = signature.parameters.map(displayParameter);
  if (signature.receiver) parameters.unshift(signature.receiver);
  if (signature.variadic) parameters.push("..");
  return `(${parameters.join(", ")})${displayResult(signature.returns)}`;
}

function displayDefault({ declaration }: NectarSymbol): string {
  const value = declaration?.node.kind === "parameter" ? declaration.node.value?.text : undefined;
  if (!value) return "";
  return value.length > 40 || value.includes("\n") ? " = …" : ` = ${value}`;
}

/** One line that reads like the declaration, such as `let mut count: i32`. */
export function displaySymbol(symbol: NectarSymbol): string {
  const { kind, signature } = symbol;
  const name = symbol.name + angled(symbol.typeParameters.map((each) => each.name).join(", "));
  const secret = symbol.isSecret ? "secret " : "";
  const typed = (): string => `${secret}${name}: ${displayType(symbol.type)}`;
  const called = signature ? name + displaySignature(signature) : name;
  switch (kind) {
    case "local":
    case "state":
      return `let ${symbol.isMutable ? "mut " : ""}${typed()}`;
    case "signal":
    case "local-signal":
      return `signal ${typed()}`;
    case "parameter":
    case "binding":
    case "field":
      return typed();
    case "prop":
      return typed() + displayDefault(symbol);
    case "variant": {
      const payload = signature && `(${list(signature.parameters.map(({ type }) => type))})`;
      return `${symbol.owner?.name ?? ""}::${name}${payload ?? ""}`;
    }
    case "function":
    case "method":
      return `${symbol.declaration?.node.token("async") ? "async " : ""}fn ${called}`;
    case "component":
    case "page": {
      const props = symbol.members.filter((member) => member.kind === "prop");
      return `${kind} ${name}(${props.map(displaySymbol).join(", ")})`;
    }
    case "module":
      return `mod ${name}`;
    case "import":
      return symbol.target ? displaySymbol(symbol.target) : `use ${name}`;
    case "builtin-tag":
      return `<${name}>`;
    case "builtin-type":
      return `type ${name}`;
    case "type-parameter":
      return name;
    default:
      return `${kind} ${called}`;
  }
}
