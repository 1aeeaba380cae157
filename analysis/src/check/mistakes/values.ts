import { type Node, type NodeOf, type Span } from "@nectar/syntax";
import { declaredHere, warning } from "../../model/findings.js";
import { unify } from "../../model/unify.js";
import { typesHolding } from "../../model/numbers.js";
import type { NectarSymbol } from "../../model/symbols.js";
import {
  dereferenced,
  isBuiltinType,
  isInteger,
  isOpaque,
  partsOf,
  payloadOf,
  resolveFully,
  type Type,
  UNKNOWN,
} from "../../model/types.js";
import { withoutParentheses } from "../../names/nodes.js";
import { type CallNode, spanOfCall } from "../arguments.js";
import type { Checker } from "../checker.js";
import { quoted } from "../mismatch.js";
import { isAsynchronous } from "./awaits.js";
import { rewriting } from "./wording.js";

/** One `?`, whose failure leaves the function. */
export interface Propagation {
  readonly node: NodeOf<"propagate_expression">;
  readonly type: Type;
}

export function checkPropagation(c: Checker, { node, type }: Propagation, result: Type): void {
  const returns = dereferenced(result);
  if (isOpaque(returns)) return;
  const at = node.children.at(-1) ?? node;
  const isOption = isBuiltinType(type, "Option");
  const warn = (message: string, hint: string): void => {
    c.warn("propagation-type", at, message, () => ({ hint }));
  };
  if (!payloadOf(returns) || isBuiltinType(returns, "Option") !== isOption) {
    const gives = returns.kind === "unit" ? "nothing" : quoted(resolveFully(returns));
    const converted = isOption ? "convert it with `.ok_or(…)?`" : "convert it with `.ok()?`";
    warn(
      `\`?\` may return ${isOption ? "`None`" : "an `Err`"}, but the function returns ${gives}`,
      payloadOf(returns) ? converted : "handle it with `match`, or put it in a `try` block",
    );
    return;
  }
  const [given = UNKNOWN, wanted = UNKNOWN] = [partsOf(type)[1], partsOf(returns)[1]];
  if (unify(given, wanted, true)) return;
  warn(
    `\`?\` may return an error of type ${quoted(resolveFully(given))}, but the function's errors are ${quoted(resolveFully(wanted))}`,
    "convert it with `.map_err(…)?`",
  );
}

/** A function whose body holds markup may be there to show it, and so may a built-in. */
function checkShownCall(c: Checker, call: CallNode, symbol: NectarSymbol): void {
  c.report(() => {
    const body = symbol.declaration?.node.text;
    if (body === undefined || /<\/|\/>/.test(body)) return undefined;
    const message = `\`${symbol.name}\` returns nothing, so nothing is shown`;
    return warning("no-value", spanOfCall(call), message, {
      hint: "a template calls it again at each update; call it from `init` or a handler",
      related: declaredHere(symbol),
    });
  });
}

/** Whether it reported a call that gives nothing where a value is wanted. */
export function reportsNoValue(
  c: Checker,
  call: CallNode,
  symbol: NectarSymbol,
  expected: Type,
): boolean {
  let node: Node = call;
  while (node.parent?.kind === "unary_expression" && node.parent.operator?.text === "await")
    node = node.parent;
  const { parent } = node;
  if (parent?.kind === "interpolation" && parent.parent?.kind !== "attribute")
    checkShownCall(c, call, symbol);
  // A pending value is kept to be waited for, even if it has no result.
  if (
    node === call &&
    parent?.kind === "let_declaration" &&
    isAsynchronous(symbol.declaration?.node)
  )
    return false;
  const wanted = dereferenced(expected);
  // Storing nothing is an error, but the reference compiler lets `sort` and the like be chained.
  const isStored = wanted.kind !== "unit" && !isOpaque(wanted);
  const isUsed = isStored
    ? symbol.signature?.tolerant === true
    : (parent?.kind === "let_declaration" &&
        !parent.type &&
        !parent.pattern?.text.startsWith("_")) ||
      parent?.kind === "format_hole" ||
      parent?.kind === "field_expression" ||
      parent?.kind === "for_expression" ||
      parent?.kind === "template_for" ||
      (parent?.kind === "arguments" &&
        /^(format|print|println)$/.test(parent.parent?.children[0]?.text ?? ""));
  if (!isUsed) return false;
  const isInPlace = symbol.isBuiltin && symbol.signature?.receiver === "&mut self";
  c.warn(
    "no-value",
    spanOfCall(call),
    `\`${symbol.name}\` returns nothing, but its result is used`,
    () => ({
      ...(isInPlace && {
        hint: "it changes the value in place; call it in a statement of its own",
      }),
      related: declaredHere(symbol),
    }),
  );
  return true;
}

/** For `5` or `-5`, just after it was recorded. Its width may be decided later. */
export function checkRange(c: Checker, node: Node): void {
  const digits =
    node.kind === "unary_expression" && node.operator?.text === "-" ? node.value : node;
  if (digits?.kind !== "integer" || (digits === node && node.text.length < 10)) return;
  const text = (digits === node ? "" : "-") + digits.text;
  const { types, expectedTypes } = c.facts;
  const index = types.length - 1;
  c.report(() => {
    const holding = typesHolding(text);
    const type = [expectedTypes[index], types[index]]
      .map((each) => dereferenced(each ?? UNKNOWN))
      .find((each) => each.kind === "primitive" && isInteger(each) && !holding.includes(each.name));
    if (!type) return undefined;
    return warning(
      "literal-range",
      node,
      `\`${text}\` does not fit in ${quoted(type)}, and wraps around`,
      {
        ...(holding[0] && { hint: `\`${holding[0]}\` can hold it` }),
      },
    );
  });
}

export function checkDivisor(
  c: Checker,
  operator: string,
  given: Node | undefined,
  type: Type,
): void {
  if ((operator !== "/" && operator !== "%") || !isInteger(type)) return;
  const divisor = withoutParentheses(given);
  if (divisor?.kind !== "integer" || !/^[0_]+$/.test(divisor.text)) return;
  c.warn("always-throws", divisor, "dividing by zero always throws");
}

export function checkIndex(c: Checker, node: NodeOf<"index_expression">): void {
  const index = withoutParentheses(node.index);
  const list = node.value?.text ?? "";
  const isNamed = /^[\w.]+$/.test(list);
  if (!index || index.kind === "integer" || index.kind === "identifier") return;
  // The reference compiler's users also write a negative number as `0 - 1`.
  const [, back] = /^(?:0\s*)?-\s*([1-9]\d*)$/.exec(index.text) ?? [];
  if (back === undefined && !(isNamed && index.text === `${list}.len()`)) return;
  const what = back === undefined ? "an index equal to the length" : "a negative index";
  c.warn("always-throws", index, `${what} always throws`, () =>
    isNamed ? rewriting("Count from the end", index, `${list}.len() - ${back ?? "1"}`) : {},
  );
}

/** For values that an operator, or a method such as `sort`, puts in order. */
export function checkOrdering(c: Checker, at: Span, given: Type, advice?: string): void {
  const type = dereferenced(given);
  if (type.kind !== "named") return;
  const { symbol } = type;
  if (symbol.isBuiltin ? !symbol.name.startsWith("Hash") : !symbol.isDataType) return;
  c.warn(
    "unordered-type",
    at,
    `values of type ${quoted(resolveFully(type))} have no order`,
    () => ({
      hint:
        advice ??
        (symbol.kind === "enum"
          ? "map each variant to a number with `match`"
          : "compare one of their fields"),
    }),
  );
}
