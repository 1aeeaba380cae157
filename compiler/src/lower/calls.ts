import { builtinNamed, type NectarSymbol } from "@nectar/analysis";
import type { Node, NodeOf } from "@nectar/syntax";
import { builtin, string } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { displayType, DYNAMIC, NEVER, type Type, UNKNOWN } from "../ir/types.js";
import { implementationOf } from "../library/index.js";
import { accessor } from "./accessors.js";
import {
  type Argument,
  lowerArguments,
  passOperands,
  typeArgumentsAt,
  valueOfArgument,
} from "./arguments.js";
import { callBuiltin } from "./builtins.js";
import type { Context, Want } from "./context.js";
import { afterwards, convert, plain } from "./conversions.js";
import { fieldOf, implementationFor, membersNamed, optional } from "./members.js";
import { instanceOf, lastNameOf, nameValue, symbolValue, unresolved } from "./names.js";
import { own } from "./ownership.js";
import { dereference, forChange, fromGetter, noteChange, placeToChange } from "./places.js";
import { callRoutine } from "./routine-calls.js";
import { callProvider, providedNamespace } from "./services/providers.js";
import { catalogName, isItem, isState } from "./symbols.js";

type CallNode = NodeOf<"call_expression">;

/** `f(…)`, `a::f(…)` and `Item.f(…)`. */
export function callByName(c: Context, node: CallNode, want: Want): Expression {
  const callee = node.callee ?? node;
  const written = node.arguments?.namedChildren ?? [];
  const named = c.symbolOf(lastNameOf(callee));
  if (!named || named.kind === "import") {
    const namespace = providedNamespace(c.symbolOf(callee.namedChildren[0]));
    const name = lastNameOf(callee)?.text ?? "";
    return namespace ? callProvider(c, node, namespace, name, written) : unresolved(c, callee);
  }
  if (named.isLocal) return invoke(c, node, plain(c, callee, nameValue(c, callee, {})), written);
  let symbol = (named.isBuiltin ? c.file.callOf(node)?.symbol : undefined) ?? named;
  if (symbol.owner?.kind === "trait" && callee.kind === "path") {
    // `T::f()` and `Trait::f(x)` mean the function of the type that stands there.
    const self =
      typeArgumentsAt(c, node).get("Self") ??
      c.typeArguments.get(callee.namedChildren[0]?.text ?? "");
    if (self) symbol = implementationFor(c, self, symbol);
  }
  return callSymbol(c, node, symbol, undefined, written, want);
}

/** `value.f(…)`, chosen by the value's actual type. */
export function callMethod(
  c: Context,
  node: CallNode,
  dot: NodeOf<"field_expression">,
  operand: Expression,
  want: Want,
): Expression {
  const target = dereference(operand);
  if (target.type.kind === "pending") {
    return afterwards(c, node, target, (each) => callMethod(c, node, dot, each, {}));
  }
  const written = node.arguments?.namedChildren ?? [];
  const name = dot.name ?? dot;
  const call = (receiver: Expression): Expression => {
    const symbol = methodOf(c, node, name, receiver.type);
    if (receiver.type === DYNAMIC && (!symbol || (symbol.isBuiltin && symbol.owner))) {
      return callDynamic(c, name, receiver, written);
    }
    const held = symbol?.kind === "field" && fieldOf(c, name, receiver, name.text);
    if (held) return invoke(c, node, held, written);
    if (symbol) return callSymbol(c, node, symbol, receiver, written, want);
    if (receiver.type === UNKNOWN) return c.needsAnnotation(dot.value ?? dot);
    return c.unavailable(name, `\`${displayType(receiver.type)}\` has no method \`${name.text}\``);
  };
  return dot.operator?.text === "?." ? optional(c, node, target, call) : call(target);
}

function methodOf(c: Context, node: CallNode, name: Node, type: Type): NectarSymbol | undefined {
  const call = c.file.callOf(node);
  const found = call?.symbol ?? c.symbolOf(name);
  if (found?.owner?.kind === "trait" && !found.isBuiltin) return implementationFor(c, type, found);
  const isSettled = found && call?.receiver?.kind !== "parameter" && found.owner?.kind !== "trait";
  if (isSettled) return found;
  const count = node.arguments?.namedChildren.length;
  const candidates = membersNamed(c, type, name.text);
  const fitting = candidates.find(({ signature }) => signature?.parameters.length === count);
  return fitting ?? candidates[0] ?? (found?.owner ? builtinNamed(name.text, "function") : found);
}

const CHANGING_METHODS = new Set(["push", "pop", "insert", "remove", "clear", "sort", "reverse"]);

function callDynamic(
  c: Context,
  name: Node,
  given: Expression,
  written: readonly Node[],
): Expression {
  const elements = written.map((each) =>
    own(c, convert(c, each, valueOfArgument(c, each, DYNAMIC), DYNAMIC)),
  );
  const marks: Expression[] = [];
  let receiver = given;
  if (CHANGING_METHODS.has(name.text)) {
    const place = placeToChange(c, given, marks);
    noteChange(c, place);
    receiver = forChange(c, place, marks);
  }
  c.frame.effects.push({ kind: "anything" });
  const list: Expression = { kind: "list", elements, type: c.types.array(DYNAMIC) };
  const call = builtin("dynamic.call", [receiver, string(name.text), list], DYNAMIC);
  const shared = { ...call, isShared: true, at: c.at(name) };
  return marks.length > 0
    ? { kind: "block", statements: marks, value: shared, type: DYNAMIC }
    : shared;
}

/** Calls whatever a declaration is. The receiver is missing where none is written. */
export function callSymbol(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  receiver: Expression | undefined,
  written: readonly Argument[],
  want: Want,
): Expression {
  const { kind, owner, origin } = symbol;
  const self = owner && isItem(owner) ? (receiver ?? instanceOf(c, node, owner)) : receiver;
  if (origin && self) return accessor(c, node, symbol, origin, self, written);
  if (isState(symbol)) {
    const value = symbolValue(c, node, symbol, self, {});
    // `Store::count()` reads the signal.
    const isGetter = written.length === 0 && value.type.kind !== "function" && kind !== "prop";
    return isGetter ? fromGetter(value) : invoke(c, node, value, written);
  }
  if (kind === "variant") return variant(c, node, symbol, written, want);
  const namespace = implementationOf(catalogName(symbol)) ? undefined : providedNamespace(owner);
  if (namespace) return callProvider(c, node, namespace, symbol.name, written, symbol);
  if (kind === "query") return c.unavailable(node, "the queries of a `cache` are not supported");
  if (symbol.isBuiltin) return callBuiltin(c, node, symbol, self, written, want);
  if (!symbol.signature && kind !== "selector")
    return c.unavailable(node, `\`${symbol.name}\` cannot be called`);
  return callRoutine(c, node, symbol, self, written);
}

function variant(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  written: readonly Argument[],
  want: Want,
): Expression {
  const { owner, name, signature } = symbol;
  if (!owner || !signature) return symbolValue(c, node, symbol, undefined, want);
  const known = c.typeOf(node);
  const made = known.kind === "function" ? known.returns : known;
  const hint =
    want.type?.kind === "enum" && c.types.haveOneShape(want.type, made) ? want.type : made;
  // A program's own `Option` or `Result` is the built-in one.
  const open = hint.kind === "enum" ? hint : c.types.from(signature.returns, new Map());
  const { typeParameters } = owner;
  const parts = open.kind === "enum" ? open.arguments : [];
  const bound = new Map(typeParameters.map((each, at) => [each.name, parts[at] ?? UNKNOWN]));
  const operands = lowerArguments(c, signature.parameters, written, bound);
  const type = c.types.withArguments(
    open,
    typeParameters.map((each) => bound.get(each.name) ?? UNKNOWN),
  );
  const declared =
    type.kind === "enum" ? type.variants.find((each) => each.name === name) : undefined;
  const payload = operands.map((each, at) =>
    own(c, convert(c, node, each, declared?.payload[at] ?? UNKNOWN)),
  );
  return { kind: "variant", name, payload, type };
}

/** Calls a function value, which is lent its arguments. */
export function invoke(
  c: Context,
  node: Node,
  callee: Expression,
  written: readonly Argument[],
): Expression {
  const { type } = callee;
  if (type === NEVER) return callee;
  const known = type.kind === "function" ? type : undefined;
  const operands = written.map((each, at) => {
    const parameter = known?.parameters[at] ?? (type === DYNAMIC ? DYNAMIC : UNKNOWN);
    return convert(c, node, valueOfArgument(c, each, parameter), parameter);
  });
  c.frame.effects.push({ kind: "anything" });
  const returns = known?.returns ?? (type === UNKNOWN ? UNKNOWN : DYNAMIC);
  return passOperands(c, node, operands, true, (passed) => ({
    kind: "invoke",
    callee,
    arguments: passed,
    type: returns,
    at: c.at(node),
  }));
}
