import { type Node, pointAt, type Span } from "@nectar/syntax";
import { displayType } from "../model/display.js";
import { type Details, error, type DeferredProblem, warning } from "../model/findings.js";
import { unify } from "../model/unify.js";
import {
  dereferenced,
  isBuiltinType,
  isFloat,
  isInteger,
  isString,
  payloadOf,
  type Type,
} from "../model/types.js";
import type { WarningCode } from "../model/warnings.js";

export const quoted = (type: Type): string => `\`${displayType(type)}\``;

export function mismatch(
  node: Node,
  actual: Type,
  expected: Type,
  code?: WarningCode,
): DeferredProblem {
  return () => {
    const found = actual.kind === "unit" ? "no value" : quoted(actual);
    const advice = adviceFor(node, dereferenced(actual), dereferenced(expected));
    const other = code === "namesake-type" ? "another module's " : "";
    const message = `expected ${quoted(expected)}, found ${other}${found}`;
    const at = headOf(node);
    return code ? warning(code, at, message, advice) : error("type", at, message, advice);
  };
}

/** Underlining a whole loop or `if` would hide everything in it. */
function headOf(node: Node): Span {
  const isLong = ["if_expression", "for_expression", "while_expression"].includes(node.kind);
  return isLong ? (node.children[0] ?? node) : node;
}

function adviceFor(node: Node, actual: Type, expected: Type): Details {
  if (node.kind === "if_expression") return { hint: "an `if` without `else` gives no value" };
  if (isInteger(actual) && isFloat(expected)) {
    if (node.kind === "integer") return surrounding(node, "", ".0", `write \`${node.text}.0\``);
    return { hint: "integers and floats do not mix; multiply by `1.0` to get a float" };
  }
  const wanted = payloadOf(expected);
  if (wanted && actual.kind !== "unit" && unify(actual, wanted)) {
    const variant = isBuiltinType(expected, "Result") ? "Ok" : "Some";
    return surrounding(node, `${variant}(`, ")", `wrap it in \`${variant}(…)\``);
  }
  const held = payloadOf(actual);
  if (held && unify(held, expected)) {
    return { hint: "take the value out with `match`, `?` or `.unwrap_or(…)`" };
  }
  if (isString(expected) && actual.kind === "primitive") {
    return { hint: 'turn it into text with `.to_string()` or `f"{…}"`' };
  }
  return {};
}

function surrounding(node: Node, before: string, after: string, hint: string): Details {
  const edits = [
    { span: pointAt(node.start), text: before },
    { span: pointAt(node.end), text: after },
  ].filter(({ text }) => text !== "");
  const title = hint.charAt(0).toUpperCase() + hint.slice(1);
  return { hint, fixes: () => [{ title, safety: "unsafe", edits }] };
}
