import { type Node, pointAt } from "@nectar/syntax";
import { declaredHere } from "../../model/findings.js";
import { isFunctionLike, type NectarSymbol } from "../../model/symbols.js";
import { dereferenced, isOpaque, isString, shallow, type Type } from "../../model/types.js";
import { withoutParentheses } from "../../names/nodes.js";
import { declaringMut, placeOf } from "../assignments.js";
import type { Checker } from "../checker.js";
import { stateNamed } from "../values.js";
import { checkLostChange } from "./loops.js";
import { rewriting } from "./wording.js";

const COMPARISON = /^([=!<>]=|[<>])$/;
const ARITHMETIC = /^[-+*/%]$/;

/**
 * For a statement whose value nothing takes, just after it was checked. With `mayBeResult`, it ends
 * a function that does not say what it gives.
 */
export function checkEffect(c: Checker, node: Node, type: Type, mayBeResult = false): void {
  if (node.kind === "binary_expression") {
    const { operator, left } = node;
    if (!operator || type.kind === "unknown") return;
    const root = placeOf(left)?.root.kind;
    const isPlace = root === "identifier" || root === "self";
    if (COMPARISON.test(operator.text)) {
      c.warn("no-effect", node, "the result of this comparison is not used", () =>
        isPlace && operator.text === "=="
          ? { hint: "`=` assigns, and `==` compares", ...rewriting("Assign it", operator, "=") }
          : {},
      );
    } else if (isPlace && left && ARITHMETIC.test(operator.text)) {
      if (!mayBeResult || c.receiver?.token("mut")) reportUnassigned(c, node, left, operator.text);
    }
  } else if (
    node.kind === "identifier" ||
    node.kind === "field_expression" ||
    node.kind === "path"
  ) {
    const named = dereferenced(type);
    if (named.kind !== "function") return;
    c.warn("no-effect", node, `\`${node.text}\` is named, but not called`, () =>
      named.parameters.length === 0 ? rewriting("Call it", pointAt(node.end), "()") : {},
    );
  }
}

function reportUnassigned(c: Checker, node: Node, place: Node, operator: string): void {
  c.warn("no-effect", node, `the result of this \`${operator}\` is not used`, () => ({
    hint: `it does not change \`${place.text}\`; assign the result`,
    ...rewriting("Assign it", pointAt(node.start), `${place.text} = `),
  }));
}

/** For the body of a closure that handles an event, since nothing takes its result. */
export function checkHandlerBody(c: Checker, body: Node | undefined, type: Type): void {
  const last = body?.kind === "block" ? body.namedChildren.at(-1) : body;
  const value = last?.kind === "expression_statement" ? last.value : last;
  if (value) checkEffect(c, value, type);
}

/** `name.trim();` makes a new value and leaves `name` as it was. */
export function checkDroppedCopy(
  c: Checker,
  call: Node,
  { owner, signature, name }: NectarSymbol,
): void {
  if (!owner || !/^(String|Vec|Iterator|[iuf]\d\d)$/.test(owner.name)) return;
  if (signature?.receiver !== "&self") return;
  // Only a result of the receiver's own kind suggests a change in place.
  const { returns } = signature;
  if (
    returns.kind === "parameter"
      ? returns.name !== "Self"
      : !isString(returns) || !isString(owner.type)
  )
    return;
  // A closure may be there for its effects, but hardly one that filters.
  if (name !== "filter" && signature.parameters.some(({ type }) => type.kind === "function"))
    return;
  c.warn("no-effect", call, `the result of \`${name}\` is not used`, () => ({
    hint: "it gives a new value and changes nothing; assign the result",
  }));
}

/** `written` is what the last name of the target means. */
export function checkTarget(c: Checker, target: Node, written: NectarSymbol | undefined): void {
  if (written && (isFunctionLike(written) || written.kind === "selector")) {
    const isDerived = written.kind === "computed" || written.kind === "selector";
    const what = isDerived ? `a ${written.kind} value` : "a function";
    c.warn(
      "invalid-assignment",
      target,
      `\`${written.name}\` is ${what}, which cannot be assigned to`,
      () => ({
        ...(isDerived && { hint: "assign to the signals that it is made from" }),
        related: declaredHere(written),
      }),
    );
    return;
  }
  const root = placeOf(target)?.root;
  if (root?.kind === "call_expression") {
    const { call } = c.facts.calls.findLast(({ node }) => node === root) ?? {};
    const result = call && shallow(call.signature.returns);
    if (result?.kind === "reference" && result.mutable) return;
    if (root !== target && (!result || result.kind === "reference" || isOpaque(result))) return;
    c.warn(
      "invalid-assignment",
      target,
      "this assigns to the result of a call, which is then lost",
    );
  } else if (/^(integer|float|string|boolean|binary_expression)$/.test(target.kind)) {
    c.warn(
      "invalid-assignment",
      target,
      "only a variable, a field or an element can be assigned to",
    );
  }
}

/** For a place that is changed in part, by an assignment, or whole, by a method or `&mut`. */
export function checkChange(c: Checker, given: Node | undefined, isAssignment: boolean): void {
  const node = withoutParentheses(given);
  const { root, steps = [] } = placeOf(node) ?? {};
  if (!node || !root || (isAssignment && steps.length === 0)) return;
  const local = root.kind === "identifier" ? c.localNamed(root.text) : undefined;
  const type = local && shallow(local.type);
  if (root.kind === "self" && c.receiver?.text.startsWith("&") && c.site.owner?.isDataType) {
    const { receiver } = c;
    const name = receiver.children.at(-1);
    if (receiver.token("mut") || !name) return;
    c.warn("shared-mutation", node, "this changes `self`, which the method takes as `&self`", () =>
      rewriting("Take `&mut self`", pointAt(name.start), "mut "),
    );
  } else if (local && (local.isReadOnly || (type?.kind === "reference" && !type.mutable))) {
    c.warn(
      "shared-mutation",
      node,
      `this changes what \`${local.name}\` only borrows with \`&\``,
      () => ({
        hint: "borrow it with `&mut`",
        related: declaredHere(local.symbol),
      }),
    );
  } else if (local?.symbol.kind === "binding") {
    checkLostChange(c, node, local);
  } else if (!isAssignment) {
    const [first] = steps;
    const name = root.kind === "self" && first?.kind === "field_expression" ? first.name : root;
    const symbol = local?.symbol ?? (name && stateNamed(c, name.text)?.symbol);
    if (symbol) checkDeclaredMutable(c, node, symbol);
  }
}

function checkDeclaredMutable(c: Checker, node: Node, symbol: NectarSymbol): void {
  const { kind, isMutable, name } = symbol;
  if (isMutable || (kind !== "local" && kind !== "state")) return;
  if (symbol.type.kind === "reference" || isOpaque(symbol.type)) return;
  const message = `\`${name}\` is changed, but is not declared \`mut\``;
  c.warn("immutable-change", node, message, () => declaringMut(symbol));
}
