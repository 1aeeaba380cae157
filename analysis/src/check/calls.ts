import { enclosing, type Node, type NodeOf, type Span } from "@nectar/syntax";
import { keywordForms, testFunctions } from "../builtins/catalog.js";
import { counted, declaredHere } from "../model/findings.js";
import { fits } from "../model/fit.js";
import { isSingleton, type NectarSymbol } from "../model/symbols.js";
import {
  bounded,
  dereferenced,
  isOpaque,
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
import { AS_CALLEE, resolvePath } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import type { FlowEvent } from "../ownership/flow.js";
import { checkWrittenBorrow, consume, markMutated } from "./assignments.js";
import type { Checker } from "./checker.js";
import { check, infer, visitAll } from "./expressions.js";
import { Instance, mentionsParameter } from "./generics.js";
import { quoted } from "./mismatch.js";
import { checkLogging } from "./secrets.js";
import { methodNamed, readLocal, referToName, stateNamed, undeclared } from "./values.js";

type CallNode = NodeOf<"call_expression">;

/** How a callee was reached. */
export interface Access {
  /** The dereferenced type before the dot. */
  readonly receiver?: Type;
  /** Through the name of its item. */
  readonly isStatic?: boolean;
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
    if (local) return callValue(c, node, readLocal(c, callee, local, "call"), local.symbol);
    found = keyword ? { symbol: keyword } : findCallee(c, callee.text, node);
    if (found) referToName(c, callee, found, "call");
    else undeclared(c, callee, "function");
  }
  if (!found) return callUnknown(c, node);
  return bounded(callSymbol(c, node, found, { isStatic: callee.kind === "path" }, expected));
}

/** A member hides a function of its name only if the call can be meant for the member. */
function findCallee(c: Checker, name: string, node: CallNode): Resolution | undefined {
  const { module, owner } = c.site;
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
  const callee = dereferenced(type);
  if (callee.kind === "function") {
    const parameters = callee.parameters.map((each) => ({ name: "_", type: each }));
    const signature = plainSignature(parameters, callee.returns);
    return applySignature(c, node, symbol, signature, signature);
  }
  if (!isOpaque(callee) && node.callee) {
    const what = symbol ? `\`${symbol.name}\` is` : "this is";
    const message = `${what} of type ${quoted(callee)}, which cannot be called`;
    c.error("type", node.callee, message, () => ({ related: declaredHere(symbol) }));
  }
  return callUnknown(c, node);
}

export function callSymbol(
  c: Checker,
  node: CallNode,
  { symbol, isDoubtful }: Resolution,
  access: Access,
  expected: Type,
): Type {
  let declared = symbol.signature ?? implicitSignature(symbol);
  if (isDoubtful) return callUnknown(c, node);
  if (!declared) return callNonFunction(c, node, symbol, access);
  if (symbol.kind === "method" && symbol.owner && !isSingleton(symbol.owner)) {
    declared = alignedWithReceiver(declared, node, access);
  }
  const instance = new Instance(symbol, access.receiver);
  const signature = instance.signature(declared);
  if (signature.checked) instance.seed(signature.returns, expected);
  const type = applySignature(c, node, symbol, signature, declared);
  instance.close();
  if (symbol.isBuiltin && c.secrets.size > 0) checkLogging(c, node, symbol);
  return type;
}

/** `S::count()` reads a signal or selector, and `E::V()` is `E::V`. */
function implicitSignature({ kind, owner, type }: NectarSymbol): Signature | undefined {
  const isGetter = owner?.kind === "store" && (kind === "selector" || !isCallable(type));
  if (kind === "selector") return { ...plainSignature([], type), checked: false };
  return isGetter || kind === "variant" ? plainSignature([], type) : undefined;
}

/** `Type::method(x)` passes its receiver first, and `x.f()` may reach `fn f(x: Type)`. */
function alignedWithReceiver(signature: Signature, node: CallNode, access: Access): Signature {
  const { receiver, parameters } = signature;
  const surplus = (node.arguments?.namedChildren.length ?? 0) - parameters.length;
  if (receiver && !access.receiver && surplus === 1) {
    const type: Type = { kind: "reference", mutable: receiver === "&mut self", target: UNKNOWN };
    return {
      ...signature,
      receiver: undefined,
      parameters: [{ name: "self", type }, ...parameters],
    };
  }
  const [first, ...others] = parameters;
  const takesReceiver = access.receiver && first && fits(access.receiver, first.type);
  return !receiver && surplus === -1 && takesReceiver
    ? { ...signature, parameters: others }
    : signature;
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
  if (isCallable(type)) return callValue(c, node, type, symbol);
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

/** From the callee's last name on, so that a long chain is not underlined whole. */
function spanOfCall(node: CallNode): Span {
  const from = node.callee?.kind === "field_expression" ? (node.callee.name ?? node) : node;
  return {
    get start(): number {
      return from.start;
    },
    get end(): number {
      return node.end;
    },
  };
}

/** `declared` is `signature` as it was before its generics were filled in. */
function applySignature(
  c: Checker,
  node: CallNode,
  symbol: NectarSymbol | undefined,
  signature: Signature,
  declared: Signature,
): Type {
  const written: readonly Node[] = node.arguments?.namedChildren ?? [];
  const { parameters, variadic } = signature;
  const isChecked = signature.checked && node !== c.handler;
  const countFits = variadic
    ? written.length >= parameters.length
    : written.length === parameters.length;
  const isUsers = !symbol?.isBuiltin;
  const takesOwnership = isUsers || symbol.kind === "variant" || isStoring(symbol);

  const lent: FlowEvent[] = [];
  let isAsDeclared = true;
  for (const [index, argument] of written.entries()) {
    const expected = parameters[index]?.type ?? UNKNOWN;
    const asDeclared = declared.parameters[index]?.type ?? UNKNOWN;
    const type =
      isChecked && countFits ? check(c, argument, expected) : infer(c, argument, expected);
    if (!isChecked) isAsDeclared = fits(type, expected) && isAsDeclared;
    else if (countFits && isUsers && type.kind !== "unknown")
      checkWrittenBorrow(c, argument, asDeclared);

    if (asDeclared.kind === "reference") {
      if (asDeclared.mutable) markMutated(c, argument);
    } else if (takesOwnership && countFits && (signature.checked || !isUsers)) {
      consume(c, argument);
    }
    const { last } = c.flow;
    if (last?.node === argument && last.kind !== "use") lent.push(last);
  }
  if (lent.length > 1) c.flow.calls.push(lent);
  c.facts.calls.push({ node, call: { symbol, signature } });

  // Any arguments pass, but a result that is inferred from odd ones cannot be trusted.
  if (!isAsDeclared && mentionsParameter(declared.returns)) return UNKNOWN;
  // The count of a keyword form's arguments is a matter of syntax.
  if (!isChecked || countFits || (symbol && keywordForms().get(symbol.name) === symbol)) {
    return signature.returns;
  }
  const name = symbol ? `\`${symbol.name}\`` : "this function";
  const given = `${String(written.length)} ${written.length === 1 ? "was" : "were"} given`;
  const message = `${name} takes ${counted(parameters.length, "argument")}, but ${given}`;
  return c.error("type", spanOfCall(node), message, () => ({ related: declaredHere(symbol) }));
}

function isStoring({ name, owner }: NectarSymbol): boolean {
  return owner?.kind === "builtin-type" && (name === "push" || name === "insert");
}

/** For a call that stands as a statement. */
export function checkDropped(c: Checker, node: CallNode, type: Type): void {
  const latest = c.facts.calls.at(-1);
  const symbol = latest?.node === node ? latest.call.symbol : undefined;
  if (!symbol?.declaration || (symbol.kind !== "function" && symbol.kind !== "method")) return;
  if (symbol.signature && payloadOf(symbol.signature.returns) && payloadOf(type)) {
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
