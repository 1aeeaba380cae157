import type { Node } from "@nectar/syntax";
import { qualifiedBuiltin } from "../builtins/catalog.js";
import { isSingleton } from "../model/symbols.js";
import { type Type, UNKNOWN } from "../model/types.js";
import { AS_CALLEE, AS_VALUE, memberNamed, resolveMember } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import { typeNamed } from "../names/written-types.js";
import { callSymbol, callUnknown, callValue } from "./calls.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";
import { type Dot, field, methodCall } from "./members.js";
import { binary, indexed, propagated, range } from "./operators.js";
import { qualifierBeforeDot, valueOf } from "./values.js";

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
      return field(c, link, operand);
    case "call_expression": {
      const dot = dotOf(link);
      if (dot) return methodCall(c, link, dot, operand, expected);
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
  if (call) return found ? callSymbol(c, call, found, {}, expected) : callUnknown(c, call);
  return found ? valueOf(c, link, found) : UNKNOWN;
}
