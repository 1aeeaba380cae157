import type { Node, NodeOf } from "@nectar/syntax";
import { qualifiedBuiltin, universalMethods } from "../builtins/catalog.js";
import {
  bounded,
  dereferenced,
  elementOf,
  payloadOf,
  shallow,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { isFunctionLike, isSingleton } from "../model/symbols.js";
import { lookUp } from "../names/lookup.js";
import { FUNCTION } from "../names/wanted.js";
import { findMember, isClosed, noSuchMember, ownerOf, typeOfMember } from "../names/members.js";
import { AS_CALLEE, AS_VALUE, memberNamed, resolveMember } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import { typeNamed } from "../names/written-types.js";
import { markMutated } from "./assignments.js";
import { callSymbol, callUnknown, callValue } from "./calls.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { binary, indexed, propagated, range } from "./operators.js";
import { qualifierBeforeDot, valueOf } from "./values.js";

type Dot = NodeOf<"field_expression">;
type CallNode = NodeOf<"call_expression">;

/** A form that starts with an operand. Thousands can follow each other, so they run in a loop. */
export function isLink(node: Node): boolean {
  switch (node.kind) {
    case "call_expression":
      return node.callee?.kind !== "identifier" && node.callee?.kind !== "path";
    case "field_expression":
    case "binary_expression":
    case "index_expression":
    case "range_expression":
    case "propagate_expression":
    case "cast_expression":
      return true;
    default:
      return false;
  }
}

/** A method call is one link, together with its dot. */
function dotOf(link: Node): Dot | undefined {
  const dot = link.kind === "call_expression" ? link.children[0] : link;
  return dot?.kind === "field_expression" ? dot : undefined;
}

export function chain(c: Checker, outermost: Node, expected: Type): Type {
  const links: Node[] = [];
  let head: Node | undefined = outermost;
  while (head && isLink(head)) {
    links.push(head);
    head = (dotOf(head) ?? head).children[0];
  }

  const first = links.at(-1);
  const dot = first && dotOf(first);
  const item = dot && head && (qualifierBeforeDot(c, head) ?? unlistedNamespace(c, head, dot));
  let type = UNKNOWN;
  if (!item) type = infer(c, head);
  else if (head && isSingleton(item.symbol)) c.record(head, item.symbol.type);

  for (let link = links.pop(); link; link = links.pop()) {
    const hint = link === outermost ? expected : UNKNOWN;
    type =
      link === first && dot && item ? ofItem(c, link, dot, item, hint) : step(c, link, type, hint);
    if (link !== outermost) c.record(link, type);
  }
  return type;
}

/** `localStorage.get` is the function `localStorage_get`, though no such namespace is listed. */
function unlistedNamespace(c: Checker, head: Node, dot: Dot): Resolution | undefined {
  if (head.kind !== "identifier" || c.localNamed(head.text)) return undefined;
  if (c.site.owner?.membersNamed(head.text).length) return undefined;
  const symbol = qualifiedBuiltin(head.text, dot.name?.text ?? "");
  return symbol && { symbol };
}

function step(c: Checker, link: Node, operand: Type, expected: Type): Type {
  switch (link.kind) {
    case "field_expression":
      return field(c, link, dereferenced(operand));
    case "call_expression": {
      const dot = dotOf(link);
      if (dot) return bounded(methodCall(c, link, dot, dereferenced(operand), expected));
      return callValue(c, link, operand);
    }
    case "binary_expression":
      return binary(c, link, operand);
    case "index_expression":
      return indexed(c, link, operand);
    case "range_expression":
      return range(c, link, operand);
    case "propagate_expression":
      return propagated(c, link, operand);
    case "cast_expression":
      return typeNamed(link.target, c.site, c);
    default:
      return UNKNOWN;
  }
}

/** `Item.member` and `namespace.function`, called or not. */
function ofItem(c: Checker, link: Node, dot: Dot, item: Resolution, expected: Type): Type {
  const { name } = dot;
  const { module } = c.site;
  const call = link.kind === "call_expression" ? link : undefined;
  const use = { ...(call ? AS_CALLEE : AS_VALUE), isHandler: link === c.handler };
  let found: Resolution | undefined;
  if (name && item.symbol.kind === "function") {
    c.refer(name, (found = item), use.role);
  } else if (name && call && isSingleton(item.symbol)) {
    if (memberNamed(item.symbol, name.text, module, use) ?? item.isDoubtful) {
      found = resolveMember(item, name, module, c, use);
    } else {
      return methodCall(c, call, dot, item.symbol.type, expected);
    }
  } else if (name) {
    found = resolveMember(item, name, module, c, use);
  }
  if (call)
    return found ? callSymbol(c, call, found, { isStatic: true }, expected) : callUnknown(c, call);
  return found ? valueOf(found) : UNKNOWN;
}

function field(c: Checker, dot: Dot, given: Type): Type {
  const { name } = dot;
  if (!name?.text) return UNKNOWN;
  if (name.kind === "integer") {
    return (given.kind === "tuple" ? given.elements[Number(name.text)] : undefined) ?? UNKNOWN;
  }
  const isOptional = dot.operator?.text === "?.";
  const receiver = isOptional ? dereferenced(payloadOf(given) ?? given) : given;
  const owner = ownerOf(receiver);
  const found = owner && findMember(owner, name.text, false, c.program);
  if (receiver.kind === "primitive" && !isOptional && dot !== c.handler) {
    const hint = found && `it is a method: write \`${name.text}()\``;
    return c.error("type", name, `${quoted(receiver)} has no field \`${name.text}\``, () => ({
      hint,
    }));
  }
  if (!found) {
    const use = { isCall: false, isHandler: dot === c.handler };
    if (owner && isClosed(owner, c.program)) c.report(noSuchMember(owner, name, use));
    return UNKNOWN;
  }
  const { symbol } = found;
  c.refer(name, found, "read");
  if (symbol.isSecret && dot.value?.kind === "self") c.secrets.set(dot, symbol);
  if (isOptional || found.isDoubtful) return UNKNOWN;
  return symbol.signature ? valueOf(found) : typeOfMember(symbol, receiver);
}

function methodCall(c: Checker, call: CallNode, dot: Dot, given: Type, expected: Type): Type {
  const { name } = dot;
  const isOptional = dot.operator?.text === "?.";
  const receiver = isOptional ? dereferenced(payloadOf(given) ?? given) : given;
  const owner = ownerOf(receiver);
  const text = name?.text ?? "";
  const member = owner && findMember(owner, text, true, c.program);
  const isMethod = member && (isFunctionLike(member.symbol) || member.symbol.kind === "variant");
  const universal = isMethod ? undefined : universalMethods().get(text);
  const found = universal ? { symbol: universal } : member;
  const { receiver: takes } = found?.symbol.signature ?? {};
  if (takes !== "&self" && takes !== "self") markMutated(c, dot.value);
  if (!name || text === "") return callUnknown(c, call);

  // Methods and functions share one space in the generated code.
  const mayBeFree = owner && (!found || found.symbol.kind === "field");
  const free = mayBeFree ? lookUp(text, c.site.module, FUNCTION) : undefined;
  if (free || !found) {
    if (free && !free.symbol.isBuiltin && receiver.kind !== "parameter")
      c.refer(name, free, "call");
    if (!free && owner && isClosed(owner, c.program)) {
      c.report(noSuchMember(owner, name, { isCall: true, isHandler: call === c.handler }));
    }
    return callUnknown(c, call);
  }
  c.refer(name, found, "call");
  const type = callSymbol(c, call, found, { receiver }, expected);
  return isOptional || mayCollectText(text, receiver) ? UNKNOWN : type;
}

/** As in Rust, which canvas builds pass through, characters can be collected into a string. */
function mayCollectText(method: string, receiver: Type): boolean {
  return method === "collect" && shallow(elementOf(receiver) ?? receiver).kind === "unknown";
}
