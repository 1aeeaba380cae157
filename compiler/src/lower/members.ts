import { builtinNamed, type NectarSymbol, sameSymbol } from "@nectar/analysis";
import type { Node, NodeOf } from "@nectar/syntax";
import { ABSENT, block, builtin, conditional, isVariant, not, string } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import {
  BOOL,
  displayType,
  DYNAMIC,
  I32,
  isInteger,
  isOption,
  isWide,
  NEVER,
  STRING,
  type Type,
  UNKNOWN,
} from "../ir/types.js";
import type { Context, Want } from "./context.js";
import { afterwards, convert, plain } from "./conversions.js";
import { read } from "./expressions.js";
import { symbolValue } from "./names.js";
import { own, temporary } from "./ownership.js";
import { dereference } from "./places.js";
import { isItem } from "./symbols.js";

/** Whether the name before the dot is an item or a namespace, and no value. */
export function isQualifier(c: Context, { value, name }: NodeOf<"field_expression">): boolean {
  if (value?.kind !== "identifier") return false;
  const symbol = c.symbolOf(value);
  if (!symbol) return c.symbolOf(name) !== undefined;
  if (isItem(symbol)) return c.symbolOf(name)?.owner !== undefined;
  const { kind, isDataType } = symbol;
  return (
    isDataType ||
    kind === "namespace" ||
    kind === "module" ||
    kind === "import" ||
    kind === "router"
  );
}

/** The members of this name that a value of a type has, once its type parameters are filled in. */
export function membersNamed(c: Context, type: Type, name: string): NectarSymbol[] {
  const names =
    type.kind === "array" ? ["Vec", "Iterator"] : type.kind === "primitive" ? [type.name] : [];
  const owners = [
    c.types.symbolOf(type),
    ...names.map((each) => builtinNamed(each, "builtin-type")),
  ];
  return owners.flatMap((owner) => (owner ? c.lowering.membersNamed(c.file, owner, name) : []));
}

/** The method that a type has for a trait's: its own, or else the trait's default. */
export function implementationFor(c: Context, type: Type, required: NectarSymbol): NectarSymbol {
  const candidates = membersNamed(c, type, required.name).filter(({ kind }) => kind === "method");
  const own = candidates.find(({ target }) => target && sameSymbol(target, required));
  const declaration = required.declaration?.node;
  const hasDefault = declaration?.kind === "function_item" && declaration.body !== undefined;
  return own ?? (hasDefault ? required : (candidates[0] ?? required));
}

/** A field of a struct, a tuple or a dynamic value. */
export function fieldOf(
  c: Context,
  node: Node,
  target: Expression,
  name: string,
): Expression | undefined {
  const { type } = target;
  const at = c.at(node);
  if (type === NEVER) return target;
  if (type === DYNAMIC) return { kind: "member", target, key: string(name), type, at };
  if (type.kind === "tuple") {
    const element = type.elements[Number(name)];
    return element && { kind: "element", target, position: Number(name), type: element, at };
  }
  if (type.kind === "struct") {
    const found = type.fields.find((each) => each.name === name);
    return found && { kind: "field", target, name, type: found.type, at };
  }
  const member = membersNamed(c, type, name).find(
    ({ kind, isBuiltin }) => kind === "field" && isBuiltin,
  );
  if (!member || isItem(member.owner)) return undefined;
  return {
    kind: "field",
    target,
    name,
    type: c.types.from(member.type, c.types.typeArgumentsOf(type)),
    at,
  };
}

export function field(
  c: Context,
  node: NodeOf<"field_expression">,
  operand: Expression,
  want: Want,
): Expression {
  const target = dereference(operand);
  if (target.type.kind === "pending")
    return afterwards(c, node, target, (each) => field(c, node, each, {}));
  const name = node.name ?? node;
  const get = (from: Expression): Expression => {
    const found = fieldOf(c, name, from, name.text);
    if (found) return found;
    const written = c.symbolOf(name);
    const symbol = written?.isLocal === false ? written : membersNamed(c, from.type, name.text)[0];
    if (symbol) return symbolValue(c, node, symbol, from, want);
    if (from.type === UNKNOWN) return c.needsAnnotation(node.value ?? node);
    return c.unavailable(name, `\`${displayType(from.type)}\` has no field \`${name.text}\``);
  };
  return node.operator?.text === "?." ? optional(c, node, target, get) : get(target);
}

/** `a?.f`: a dynamic value, which is absent if `a` is `None` or absent. */
export function optional(
  c: Context,
  node: Node,
  target: Expression,
  get: (from: Expression) => Expression,
): Expression {
  const { type } = target;
  if (!isOption(type) && type !== DYNAMIC) return convert(c, node, get(target), DYNAMIC);
  const statements: Expression[] = [];
  const held = temporary(c, target, statements);
  const isPresent = isOption(type)
    ? isVariant(held, "Some")
    : not(builtin("dynamic.isAbsent", [held], BOOL));
  const present: Expression = isOption(type)
    ? { kind: "payload", target: held, position: 0, type: type.arguments[0] ?? UNKNOWN }
    : held;
  const value = own(c, convert(c, node, get(present), DYNAMIC));
  return block(statements, conditional(isPresent, value, ABSENT));
}

/** Whether the value is lent with `&mut`, assigned to, or the receiver of a method that changes it. */
function isChanged(c: Context, node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "reference_expression":
      return parent.token("mut") !== undefined;
    case "assignment_expression":
      return parent.left === node;
    case "index_expression":
    case "parenthesized_expression":
      return parent.value === node && isChanged(c, parent);
    case "field_expression":
      return c.symbolOf(parent.name)?.signature?.receiver === "&mut self" || isChanged(c, parent);
    default:
      return false;
  }
}

function indexFrom(c: Context, node: Node, given: Expression): Expression {
  // A wide index must not wrap into the bounds.
  if (isWide(given.type)) return builtin("language.index", [given], I32);
  return isInteger(given.type) ? given : convert(c, node, given, I32);
}

export function index(
  c: Context,
  node: NodeOf<"index_expression">,
  operand: Expression,
): Expression {
  const target = plain(c, node, operand);
  const { type } = target;
  const at = c.at(node.token("[") ?? node);
  if (node.index?.kind === "range_expression" && (type === STRING || type.kind === "array")) {
    if (isChanged(c, node)) {
      const hint = "pass the whole array and the two indexes";
      return c.refuse(node, "a range of an array is a copy, so this would change nothing", hint);
    }
    const bounds = [node.index.left, node.index.right].map((each) =>
      indexFrom(c, node, read(c, each)),
    );
    const name = type === STRING ? "language.textBetween" : "language.between";
    return { kind: "builtin", name, arguments: [target, ...bounds], type, isShared: true, at };
  }
  const given = read(c, node.index);
  if (type === DYNAMIC)
    return { kind: "member", target, key: convert(c, node, given, DYNAMIC), type, at };
  if (type.kind === "array") {
    if (given.type.kind === "array")
      return c.refuse(node, "a range in an index must be written in place, as `a..b`");
    return { kind: "index", target, index: indexFrom(c, node, given), type: type.element, at };
  }
  if (type.kind === "opaque" && type.name === "HashMap") {
    const [key = UNKNOWN, value = UNKNOWN] = type.arguments;
    return { kind: "entry", target, key: convert(c, node, given, key), type: value, at };
  }
  if (type === UNKNOWN) return c.needsAnnotation(node.value ?? node);
  return c.refuse(node, `a value of type \`${displayType(type)}\` cannot be indexed`);
}
