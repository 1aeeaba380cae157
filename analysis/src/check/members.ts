import type { Node, NodeOf } from "@nectar/syntax";
import { universalMethods } from "../builtins/catalog.js";
import { unify } from "../model/unify.js";
import { isFunctionLike, type NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  DYNAMIC,
  elementOf,
  isOpaque,
  partOfOpaque,
  payloadOf,
  substitute,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { lookUp, lookUpType } from "../names/lookup.js";
import {
  findMember,
  isClosed,
  isMostlyClosed,
  type MemberUse,
  noSuchMember,
  ownerOf,
  typeOfMember,
} from "../names/members.js";
import type { Resolution } from "../names/site.js";
import { FUNCTION } from "../names/wanted.js";
import { argumentsOf, type CallNode } from "./arguments.js";
import { markMutated } from "./assignments.js";
import { callSymbol, callUnknown, overloadFor } from "./calls.js";
import type { Checker } from "./checker.js";
import { resultOf } from "./leniency.js";
import { quoted } from "./mismatch.js";
import { declaredParameter, reportUnbounded } from "./mistakes/generics.js";
import { reportUncalled, reportUnlisted } from "./mistakes/members.js";
import { checkChange } from "./mistakes/statements.js";
import { valueOf } from "./values.js";

export type Dot = NodeOf<"field_expression">;

const isOptional = (dot: Dot): boolean => dot.operator?.text === "?.";

function receiverAt(c: Checker, dot: Dot, operand: Type): Type {
  const type = c.lessons.needed(operand);
  return isOptional(dot) ? c.lessons.needed(payloadOf(type) ?? type) : type;
}

/** `x.f`, `x?.f` and `x.0`. */
export function field(c: Checker, dot: Dot, operand: Type): Type {
  const { name } = dot;
  const receiver = receiverAt(c, dot, operand);
  if (!name?.text) return UNKNOWN;
  const element = receiver.kind === "tuple" && receiver.elements[Number(name.text)];
  if (element) return element;
  const owner = ownerOf(receiver);
  if (name.kind === "integer" && receiver.kind !== "tuple") return partOfOpaque(receiver);
  const found = owner && findMember(owner, name.text, false, c.program);
  if (receiver.kind === "primitive" && !isOptional(dot) && dot !== c.handler) {
    const hint = found && `it is a method: write \`${name.text}()\``;
    return c.error("type", name, `${quoted(receiver)} has no field \`${name.text}\``, () => ({
      hint,
    }));
  }
  if (!found) return lacking(c, receiver, name, { isCall: false, isHandler: dot === c.handler });
  const { symbol } = found;
  c.refer(name, found, "read");
  if (symbol.isSecret && dot.value?.kind === "self") c.secrets.set(dot, symbol);
  if (found.isDoubtful) return UNKNOWN;
  const isCallback =
    dot === c.handler ||
    (dot.parent?.kind === "arguments" &&
      symbol.isBuiltin &&
      symbol.signature?.returns.kind === "unit");
  if (symbol.isBuiltin && symbol.signature?.receiver && !isCallback) {
    reportUncalled(c, name, symbol);
    return UNKNOWN;
  }
  if (isOptional(dot)) return DYNAMIC;
  return symbol.signature
    ? valueOf(c, dot, found, receiver)
    : resultOf(c, symbol, typeOfMember(symbol, receiver));
}

/** Reports a member that the type lacks, and gives the type to go on with. */
function lacking(c: Checker, receiver: Type, name: Node, use: MemberUse): Type {
  const owner = ownerOf(receiver);
  const parameter = declaredParameter(receiver);
  if (parameter) {
    reportUnbounded(c, parameter, name, use.isCall);
  } else if (owner?.kind === "builtin-type" || receiver.kind === "tuple") {
    reportUnlisted(c, receiver, name, use.isCall);
    // The browser's own objects have more than we list.
    if (isOpaque(receiver)) return DYNAMIC;
  } else if (owner && (isClosed(owner, c.program) || isMostlyClosed(owner))) {
    c.report(noSuchMember(owner, name, use));
  }
  return partOfOpaque(receiver);
}

/** `x.f(…)` and `x?.f(…)`. */
export function methodCall(
  c: Checker,
  call: CallNode,
  dot: Dot,
  operand: Type,
  expected: Type,
): Type {
  const { name } = dot;
  const receiver = receiverAt(c, dot, operand);
  const owner = ownerOf(receiver);
  const text = name?.text ?? "";
  const listed = findMethod(c, receiver, text);
  const found = listed && appendsOne(c, listed, call) ? undefined : listed;
  const { receiver: takes } = found?.symbol.signature ?? {};
  if (takes !== "&self" && takes !== "self") markMutated(c, dot.value);
  if (!name || text === "") return callUnknown(c, call);

  // Methods and functions share one space in the generated code.
  const mayBeFree = (owner ?? receiver.kind === "tuple") && !(found && suitsCall(found, call));
  const named = mayBeFree ? lookUp(text, c.site.module, FUNCTION) : undefined;
  const free = named?.symbol.isBuiltin && receiver.kind !== "primitive" ? undefined : named;
  const reached = free && takesReceiver(free.symbol, call, receiver) ? free : undefined;
  const target = reached ?? (free && found?.symbol.kind === "field" ? undefined : found);
  if (!target) {
    const isOwn = free && !free.symbol.isBuiltin;
    if (isOwn && receiver.kind !== "parameter") c.refer(name, free, "call");
    const use = { isCall: true, isHandler: call === c.handler };
    const type = isOwn ? UNKNOWN : lacking(c, receiver, name, use);
    callUnknown(c, call);
    return type;
  }
  c.refer(name, target, "call");
  if (takes === "&mut self" && !reached && owner?.isDataType) checkChange(c, dot.value, false);
  const type = callSymbol(c, call, target, { receiver }, isOptional(dot) ? UNKNOWN : expected);
  return isOptional(dot) ? DYNAMIC : type;
}

function findMethod(c: Checker, receiver: Type, name: string): Resolution | undefined {
  const owner = ownerOf(receiver);
  const member = owner && (addedMethod(c, owner, name) ?? findMember(owner, name, true, c.program));
  const isMethod = member && (isFunctionLike(member.symbol) || member.symbol.kind === "variant");
  const universal = isMethod ? undefined : universalMethods().get(name);
  return universal ? { symbol: universal } : member;
}

/** Rust's `append` takes a whole array. Python's takes one element, and is our `push`. */
function appendsOne(c: Checker, { symbol }: Resolution, call: CallNode): boolean {
  if (symbol.name !== "append" || !symbol.owner?.isBuiltin || !elementOf(symbol.owner.type))
    return false;
  const [argument] = argumentsOf(call);
  const local = argument?.kind === "identifier" ? c.localNamed(argument.text) : undefined;
  if (local) return !elementOf(dereferenced(local.type));
  return argument?.kind !== "reference_expression" && argument?.kind !== "array_expression";
}

/** What the program adds to a built-in type hides the built-in method of that name. */
function addedMethod(c: Checker, owner: NectarSymbol, name: string): Resolution | undefined {
  if (owner.kind !== "builtin-type") return undefined;
  // The program may have declared `Option` or `Result` anew, with methods.
  const twin = payloadOf(owner.type) && lookUpType(owner.name, c.site.module)?.symbol;
  for (const impl of c.program.implsOf(twin ?? owner)) {
    const symbol = impl.methods().find((method) => method.name === name);
    if (symbol) return { symbol };
  }
  return undefined;
}

/** A field, or a built-in method with other parameters, gives way to a function of its name. */
function suitsCall({ symbol }: Resolution, call: CallNode): boolean {
  const { signature, kind, owner } = symbol;
  if (!signature || owner?.kind !== "builtin-type" || !symbol.isBuiltin) return kind !== "field";
  return overloadFor(signature, call).parameters.length === argumentsOf(call).length;
}

function takesReceiver({ signature, kind }: NectarSymbol, call: CallNode, receiver: Type): boolean {
  const [first, ...others] = signature?.parameters ?? [];
  if (!first || kind !== "function" || others.length !== argumentsOf(call).length) return false;
  return unify(
    receiver,
    substitute(dereferenced(first.type), () => UNKNOWN),
  );
}
