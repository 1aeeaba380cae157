import { type Node, stringValue } from "@nectar/syntax";
import { block, constant, NOTHING, string } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { BOOL, NEVER, type Type } from "../ir/types.js";
import { callByName, callMethod, invoke } from "./calls.js";
import { closure } from "./closures.js";
import type { Context, Want } from "./context.js";
import { ifElse, match, propagate, tryCatch } from "./control.js";
import { convert, plain } from "./conversions.js";
import {
  arrayLiteral,
  numberLiteral,
  objectLiteral,
  structLiteral,
  tupleLiteral,
} from "./literals.js";
import { forLoop, whileLoop } from "./loops.js";
import { field, index, isQualifier } from "./members.js";
import { nameValue } from "./names.js";
import { assignment, binary, range, unary } from "./operators.js";
import { moved, own, temporary } from "./ownership.js";
import { borrow, dereference } from "./places.js";
import { fetch } from "./services/requests.js";
import { statements } from "./statements.js";
import { channel, parallel, spawn } from "./tasks.js";
import { formatString } from "./text.js";
import { viewValue } from "./views/index.js";

/** The expression as it stands: perhaps a place, a reference or a pending value. */
export function lower(c: Context, node: Node | undefined, want: Want = {}): Expression {
  if (!node) return NOTHING;
  if (operandOf(c, node)) return chain(c, node, want);
  switch (node.kind) {
    case "integer":
    case "float":
      return numberLiteral(c, node, want);
    case "string":
      return string(stringValue(node));
    case "boolean":
      return constant(node.text === "true", BOOL);
    case "format_string":
      return formatString(c, node);
    case "prompt_expression":
      return formatString(c, node.value);
    case "self":
    case "identifier":
    case "path": {
      const value = nameValue(c, node, want);
      return want.isTail || c.file.movesAt(node) ? moved(c, value) : value;
    }
    case "field_expression":
      return nameValue(c, node, want);
    case "call_expression":
      return callByName(c, node, want);
    case "parenthesized_expression":
      return lower(c, node.value, want);
    case "tuple_expression":
      return tupleLiteral(c, node, want);
    case "array_expression":
      return arrayLiteral(c, node, node, want);
    case "macro_call":
      return arrayLiteral(c, node, node.arguments, want);
    case "object_expression":
      return objectLiteral(c, node);
    case "struct_expression":
      return structLiteral(c, node, want);
    case "block":
      return statements(c, node, want);
    case "select_expression":
    case "trace_expression":
    case "suspend_expression":
      return lower(c, node.body, want);
    case "unary_expression":
      return unary(c, node, want);
    case "reference_expression": {
      const value = lower(c, node.value, { type: targetOf(want.type) });
      return node.token("mut") ? borrow(c, value) : dereference(value);
    }
    case "assignment_expression":
      return assignment(c, node);
    case "if_expression":
      return ifElse(c, node, want);
    case "match_expression":
      return match(c, node, want);
    case "try_expression":
      return tryCatch(c, node, want);
    case "for_expression":
      return forLoop(c, node);
    case "while_expression":
      return whileLoop(c, node);
    case "closure_expression":
      return closure(c, node, want.type);
    case "spawn_expression":
      return spawn(c, node);
    case "parallel_expression":
      return parallel(c, node);
    case "channel_expression":
      return channel(c, node);
    case "element":
    case "virtual_expression":
      return viewValue(c, node);
    case "fetch_expression":
      return fetch(c, node);
    default:
      return c.refuse(node, "this cannot be used as a value here");
  }
}

const targetOf = (type: Type | undefined): Type | undefined =>
  type?.kind === "reference" ? type.target : type;

/** The value, to be looked at and not kept. */
export function read(c: Context, node: Node | undefined, hint?: Type): Expression {
  return node ? plain(c, node, lower(c, node, { type: hint })) : NOTHING;
}

/** The value as one of this type, to be looked at and not kept. */
export function readAs(c: Context, node: Node | undefined, type: Type): Expression {
  return node ? convert(c, node, lower(c, node, { type }), type) : NOTHING;
}

/** The value as one of this type, for a new owner. */
export function owned(c: Context, node: Node | undefined, type: Type): Expression {
  return own(c, readAs(c, node, type));
}

/** The operand that a form starts with, for the forms that can follow each other without end. */
function operandOf(c: Context, node: Node): Node | undefined {
  switch (node.kind) {
    case "call_expression": {
      const { callee } = node;
      if (callee?.kind === "field_expression") return operandOf(c, callee);
      return callee?.kind === "identifier" || callee?.kind === "path" ? undefined : callee;
    }
    case "field_expression":
      return isQualifier(c, node) ? undefined : node.value;
    case "index_expression":
    case "propagate_expression":
      return node.value;
    case "binary_expression":
    case "range_expression":
      return node.left;
    default:
      return undefined;
  }
}

/** After this many links the value goes into a temporary, so that nothing later nests deeply. */
const LINKS_PER_STATEMENT = 48;

function chain(c: Context, outermost: Node, want: Want): Expression {
  const links: Node[] = [];
  let head = outermost;
  for (let next = operandOf(c, head); next; next = operandOf(c, head)) {
    links.push(head);
    head = next;
  }
  const earlier: Expression[] = [];
  let value = lower(c, head);
  for (const [count, link] of links.reverse().entries()) {
    if (value.type === NEVER) break;
    if (count > 0 && count % LINKS_PER_STATEMENT === 0) value = temporary(c, value, earlier);
    value = step(c, link, value, link === outermost ? want : {});
  }
  return block(earlier, value);
}

function step(c: Context, link: Node, operand: Expression, want: Want): Expression {
  switch (link.kind) {
    case "field_expression":
      return field(c, link, operand, want);
    case "index_expression":
      return index(c, link, operand);
    case "call_expression":
      if (link.callee?.kind === "field_expression") {
        return callMethod(c, link, link.callee, operand, want);
      }
      return invoke(c, link, plain(c, link, operand), link.arguments?.namedChildren ?? []);
    case "propagate_expression":
      return propagate(c, link, plain(c, link, operand));
    case "binary_expression":
      return binary(c, link, plain(c, link, operand));
    case "range_expression":
      return range(c, link, plain(c, link, operand));
    default:
      return operand;
  }
}
