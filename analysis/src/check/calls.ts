import { enclosing } from "@nectar/syntax";
import { keywordForms, testFunctions } from "../builtins/catalog.js";
import { declaredHere } from "../model/findings.js";
import { unify } from "../model/unify.js";
import type { Call } from "../model/queries.js";
import { isSingleton, type NectarSymbol } from "../model/symbols.js";
import {
  bounded,
  dereferenced,
  isOpaque,
  partOfOpaque,
  payloadOf,
  plainSignature,
  type Signature,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { lookUp } from "../names/lookup.js";
import { FUNCTION, VALUE } from "../names/wanted.js";
import { typeOfMember } from "../names/members.js";
import { segmentsOf } from "../names/nodes.js";
import { AS_CALLEE, qualifierNamed, resolvePath } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import { applySignature, argumentsOf, type CallNode, spanOfCall } from "./arguments.js";
import { adapted, commonType, mixesNumbers, refine } from "./builtin-calls.js";
import { applyCallShapes, callParameter } from "./callables.js";
import type { Checker } from "./checker.js";
import { visitAll } from "./expressions.js";
import { Instance, isGeneric } from "./generics.js";
import { resultOf } from "./leniency.js";
import { quoted } from "./mismatch.js";
import { checkAwaited } from "./mistakes/awaits.js";
import { checkBounds } from "./mistakes/generics.js";
import { checkReceiver, reportCalledField } from "./mistakes/members.js";
import { checkDroppedCopy } from "./mistakes/statements.js";
import { reportsNoValue } from "./mistakes/values.js";
import { checkLogging } from "./secrets.js";
import {
  localFunction,
  methodNamed,
  readLocal,
  referToName,
  stateNamed,
  undeclared,
} from "./values.js";

/** How a callee was reached. */
export interface Access {
  /** The dereferenced type before the dot. */
  readonly receiver?: Type;
  /** What `Self` is in a call without a receiver: `T` in `T::f()`. */
  readonly self?: Type;
}

const NO_TYPE_ARGUMENTS: ReadonlyMap<NectarSymbol, Type> = new Map();

export function callTo(
  symbol: NectarSymbol | undefined,
  signature: Signature,
  instance?: Instance,
): Call {
  const typeArguments =
    (symbol && isGeneric(symbol) && instance?.typeArguments()) || NO_TYPE_ARGUMENTS;
  return { symbol, signature, typeArguments, receiver: undefined, receiverParameter: undefined };
}

export function callUnknown(c: Checker, node: CallNode): Type {
  return visitAll(c, node.arguments);
}

/** `f(…)` and `a::f(…)`. */
export function callByName(c: Checker, node: CallNode, expected: Type): Type {
  const { callee } = node;
  if (!callee) return callUnknown(c, node);
  let found: Resolution | undefined;
  if (callee.kind === "path") {
    const use = node === c.handler ? { ...AS_CALLEE, isHandler: true } : AS_CALLEE;
    found = resolvePath(segmentsOf(callee), c.site, c, use);
  } else {
    const keyword = keywordForms().get(callee.text);
    const local = keyword ? undefined : c.localNamed(callee.text);
    if (local) {
      c.record(callee, readLocal(c, callee, local, "call"));
      return callValue(c, node, local.type, local.symbol);
    }
    found = keyword ? { symbol: keyword } : findCallee(c, callee.text, node);
    if (found) referToName(c, callee, found, "call");
    else undeclared(c, callee, "function");
  }
  if (!found) return callUnknown(c, node);
  return callSymbol(c, node, found, { self: selfOf(c, node, found.symbol) }, expected);
}

/** The type that a function is called on without a dot, where its owner alone does not say. */
function selfOf(c: Checker, { callee }: CallNode, { owner }: NectarSymbol): Type | undefined {
  const { site } = c;
  if (!owner || (owner.kind !== "trait" && owner !== site.owner)) return undefined;
  const qualifier = segmentsOf(callee).at(-2)?.text ?? "Self";
  if (qualifier === "Self") return site.selfType;
  const named = owner.kind === "trait" ? qualifierNamed(qualifier, site)?.symbol : undefined;
  if (!named || named.kind === "trait") return undefined;
  return named.kind === "type-parameter" ? named.type : new Instance(named).type(named.type);
}

/** A member hides a function of its name only if the call can be meant for the member. */
function findCallee(c: Checker, name: string, node: CallNode): Resolution | undefined {
  const { module, owner } = c.site;
  const nested = localFunction(c, name);
  if (nested) return nested;
  const state = stateNamed(c, name);
  const method = methodNamed(c, name);
  if (state && !method && isCallable(state.symbol.type)) return state;
  const count = node.arguments?.namedChildren.length;
  const isOwn = method && !method.symbol.isBuiltin && owner && isSingleton(owner);
  if (isOwn && method.symbol.signature?.parameters.length === count) return method;
  const free = lookUp(name, module, FUNCTION);
  return free ?? method ?? state ?? lookUp(name, module, VALUE) ?? testFunction(name, node);
}

function testFunction(name: string, node: CallNode): Resolution | undefined {
  const symbol = testFunctions().get(name);
  const takesElement = node.arguments?.namedChildren[0]?.kind === "element";
  return symbol && (takesElement || enclosing(node, "test_item")) ? { symbol } : undefined;
}

function isCallable(type: Type): boolean {
  const value = dereferenced(type);
  return value.kind === "function" || isOpaque(value);
}

export function callValue(c: Checker, node: CallNode, type: Type, symbol?: NectarSymbol): Type {
  const callee = c.lessons.needed(type);
  if (callee.kind === "function") {
    const parameters = callee.parameters.map((each) => ({ name: "_", type: each }));
    const signature = plainSignature(parameters, callee.returns);
    const result = applySignature(c, node, symbol, signature, signature);
    c.facts.calls.push({ node, call: callTo(symbol, signature) });
    return result;
  }
  if (callee.kind === "parameter" && callee.symbol) {
    const signature = callParameter(c, node, callee.symbol);
    c.facts.calls.push({ node, call: callTo(symbol, signature) });
    return signature.returns;
  }
  if (!isOpaque(callee) && node.callee) {
    const what = symbol ? `\`${symbol.name}\` is` : "this is";
    const message = `${what} of type ${quoted(callee)}, which cannot be called`;
    c.error("type", node.callee, message, () => ({ related: declaredHere(symbol) }));
  }
  callUnknown(c, node);
  return partOfOpaque(callee);
}

/** Of a built-in's forms, the one with as many parameters as the call has arguments. */
export function overloadFor(signature: Signature, node: CallNode): Signature {
  const { overloads } = signature;
  return (
    overloads?.find(({ parameters }) => parameters.length === argumentsOf(node).length) ?? signature
  );
}

export function callSymbol(
  c: Checker,
  node: CallNode,
  { symbol, isDoubtful }: Resolution,
  access: Access,
  expected: Type,
): Type {
  const own = symbol.signature ?? implicitSignature(symbol);
  if (isDoubtful) return callUnknown(c, node);
  if (!own) return callNonFunction(c, node, symbol, access);
  const { receiver } = access;
  const isDropped = node === c.dropped;
  const whole = overloadFor(isDropped ? withDeferredResult(symbol, own) : own, node);
  const declared = alignedWithReceiver(symbol, whole, node, receiver);
  const isFree = symbol.kind === "function";
  const instance = new Instance(symbol, isFree ? access.self : (receiver ?? access.self));
  let signature = instance.signature(declared);
  const [first] = declared.parameters.length < whole.parameters.length ? whole.parameters : [];
  const receiverParameter = first && { name: first.name, type: instance.type(first.type) };
  if (receiver && receiverParameter) unify(receiver, receiverParameter.type);

  let type: Type;
  if (mixesNumbers(symbol) && argumentsOf(node).length === signature.parameters.length) {
    type = commonType(c, node, receiver);
    unify(type, signature.returns);
  } else {
    if (symbol.isBuiltin) signature = adapted(c, node, symbol, signature, expected);
    if (signature.checked && !signature.tolerant) instance.seed(signature.returns, expected);
    type = applySignature(c, node, symbol, signature, declared);
    if (symbol.isBuiltin) refine(c, node, symbol.name, signature, receiver);
  }
  if (own.callShapes) applyCallShapes(c, symbol, instance);
  const call = callTo(symbol, signature, instance);
  c.facts.calls.push({ node, call: receiver ? { ...call, receiver, receiverParameter } : call });
  if (symbol.isBuiltin && c.secrets.size > 0) checkLogging(c, node, symbol);
  if (call.typeArguments.size > 0) checkBounds(c, spanOfCall(node), call.typeArguments);
  if (!receiver) checkReceiver(c, node, symbol);
  if (isDropped) return type;
  checkAwaited(c, node, symbol);
  return type.kind === "unit" && reportsNoValue(c, node, symbol, expected)
    ? UNKNOWN
    : resultOf(c, symbol, bounded(type));
}

class DeferredResult {
  readonly kind = "variable";

  constructor(private readonly signature: Signature) {}

  get bound(): Type {
    return this.signature.returns;
  }
}

/** A call whose value is dropped need not wait for the callee's body to be read. */
function withDeferredResult(symbol: NectarSymbol, signature: Signature): Signature {
  const declaration = symbol.declaration?.node;
  if (declaration?.kind !== "function_item" || declaration.return_type || isGeneric(symbol)) {
    return signature;
  }
  const { receiver, parameters, checked, variadic } = signature;
  return { receiver, parameters, returns: new DeferredResult(signature), checked, variadic };
}

/** `S::count()` reads a signal or selector, and `E::V()` is `E::V`. */
function implicitSignature({ kind, owner, type }: NectarSymbol): Signature | undefined {
  const isGetter = owner?.kind === "store" && (kind === "selector" || !isCallable(type));
  if (kind === "selector") return { ...plainSignature([], type), checked: false };
  return isGetter || kind === "variant" ? plainSignature([], type) : undefined;
}

/** `Type::method(x)` passes its receiver first, and `x.f()` may reach `fn f(x: Type)`. */
function alignedWithReceiver(
  { kind, owner, isBuiltin }: NectarSymbol,
  signature: Signature,
  node: CallNode,
  given: Type | undefined,
): Signature {
  const { receiver, parameters } = signature;
  const [first, ...others] = parameters;
  if (kind === "function" && given && first && !owner?.isDataType) {
    return {
      ...signature,
      parameters: others,
      checked: isBuiltin && signature.checked,
      tolerant: true,
    };
  }
  if (kind !== "method" || !owner || isSingleton(owner)) return signature;
  const surplus = argumentsOf(node).length - parameters.length;
  if (receiver && !given && surplus === 1) {
    const target: Type = owner.kind === "trait" ? { kind: "parameter", name: "Self" } : owner.type;
    const type: Type = { kind: "reference", mutable: receiver === "&mut self", target };
    return {
      ...signature,
      receiver: undefined,
      parameters: [{ name: "self", type }, ...parameters],
    };
  }
  const takesReceiver = !receiver && surplus === -1 && given && first && unify(given, first.type);
  return takesReceiver ? { ...signature, parameters: others } : signature;
}

function callNonFunction(c: Checker, node: CallNode, symbol: NectarSymbol, access: Access): Type {
  const { kind, name, owner } = symbol;
  const type = typeOfMember(symbol, access.receiver ?? UNKNOWN);
  const { callee } = node;
  if (callee && (kind === "struct" || kind === "contract")) {
    const hint = `write \`${name} { field: value }\``;
    c.error("type", callee, `\`${name}\` is a ${kind}, not a function`, () => ({ hint }));
    return callUnknown(c, node);
  }
  if (callee) c.record(callee, type);
  if (isCallable(type)) return callValue(c, node, type, symbol);
  if (kind === "field" && symbol.isBuiltin && callee?.kind === "field_expression" && callee.name) {
    reportCalledField(c, node, callee.name);
  }
  // No type can be written for a function, so a prop that holds one may be declared as anything.
  const isSure = kind !== "prop" && owner?.declaration && owner.kind !== "form";
  if (isSure && callee?.kind === "field_expression" && callee.name && owner.kind !== "agent") {
    c.error(
      "name",
      callee.name,
      `\`${name}\` is a field of \`${owner.name}\`, not a method`,
      () => ({
        hint: "remove the parentheses",
        related: declaredHere(symbol),
      }),
    );
  } else if (isSure && kind !== "field" && owner.kind !== "module") {
    return callValue(c, node, type, symbol);
  }
  return callUnknown(c, node);
}

/** For a call that stands as a statement. */
export function checkDropped(c: Checker, node: CallNode, type: Type): void {
  const latest = c.facts.calls.at(-1);
  const symbol = latest?.node === node ? latest.call.symbol : undefined;
  if (symbol?.isBuiltin) checkDroppedCopy(c, node, symbol);
  if (!symbol?.declaration || (symbol.kind !== "function" && symbol.kind !== "method")) return;
  const { node: declaration } = symbol.declaration;
  const written = "return_type" in declaration && declaration.return_type && symbol.signature;
  if (written && payloadOf(written.returns) && payloadOf(type)) {
    const message = `the ${quoted(type)} that \`${symbol.name}\` returns is not used`;
    const hint = "handle it with `match` or `?`, or write `let _ = …` to ignore it";
    c.error("type", spanOfCall(node), message, () => ({ hint }));
  } else if (symbol.declaration.node.token("must_use")) {
    c.warn(
      "unused-must-use",
      spanOfCall(node),
      `the result of \`${symbol.name}\` must be used`,
      () => ({
        related: declaredHere(symbol),
      }),
    );
  }
}
