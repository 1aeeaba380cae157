// A cursor is a reference declared with `let mut`, which may move on to another place.
import { type Node, type NodeOf, walk } from "@nectar/syntax";
import { block, use } from "../ir/build.js";
import type { Expression, Variable } from "../ir/expressions.js";
import { hasIdentity, UNIT } from "../ir/types.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { lower } from "./expressions.js";
import { originsOf, own } from "./ownership.js";
import { assign, borrow, marksFor } from "./places.js";

/** The cursor that is the whole left side of an assignment, which lowers to `target`. */
export function cursorAt(
  c: Context,
  left: Node | undefined,
  target: Expression,
): Variable | undefined {
  const symbol = left?.kind === "identifier" ? c.symbolOf(left) : undefined;
  const name = target.kind === "deref" ? target.target : target;
  if (symbol?.kind !== "local" || !symbol.isMutable || name.kind !== "variable") return undefined;
  return c.usageOf(name.variable).isAlias ? name.variable : undefined;
}

/** Another borrow moves it. Any other value is stored into what a `&mut` stands for. */
export function moveCursor(
  c: Context,
  node: NodeOf<"assignment_expression">,
  cursor: Variable,
  target: Expression,
): Expression {
  const given = lower(c, node.right, { type: target.type });
  const isMutable = cursor.type.kind === "reference";
  // As in `node = child`. A number's name more likely means its value.
  const isBorrow = isMutable && given.kind === "deref" && hasIdentity(given.type);
  const value = isBorrow ? borrow(c, given) : given;
  if (value.type !== cursor.type)
    return assign(c, node, target, ({ type }) => own(c, convert(c, node, given, type)));
  const usage = c.usageOf(cursor);
  usage.origins = [...new Set([...usage.origins, ...originsOf(c, value)])];
  cursor.isAssigned = true;
  // Earlier lines of a loop write through it too, and do not know of this state.
  const marks = isMutable ? marksFor(c, value) : [];
  return block(marks, { kind: "assign", place: use(cursor), value, type: UNIT, at: c.at(node) });
}

/** Whether a later line assigns a new `&mut` to this variable, so that it is meant as one. */
export function isGivenBorrows(c: Context, name: Node): boolean {
  const scope = name.parent?.token("mut") && name.parent.parent;
  let found = false;
  if (!scope) return found;
  walk(scope, (node) => {
    if (node.kind === "assignment_expression" && node.left?.text === name.text) {
      const isOwn = c.symbolOf(node.left)?.declaration?.name === name;
      const lends = node.right?.kind === "call_expression" || /&mut\b/.test(node.right?.text ?? "");
      found ||= isOwn && lends && c.declaredTypeOf(node.right).kind === "reference";
    }
    return !found;
  });
  return found;
}

/** Whether this `let` holds one cursor in order to give it to another, as when two are swapped. */
export function isHandedOn(
  c: Context,
  declaration: NodeOf<"let_declaration" | "signal_declaration">,
  value: Expression,
): boolean {
  const { parent: scope, value: source, type } = declaration;
  if (!scope || type || !hasIdentity(value.type) || !cursorAt(c, source, value)) return false;
  return scope.namedChildren.some((statement) => {
    const node = statement.kind === "expression_statement" ? statement.value : undefined;
    if (node?.kind !== "assignment_expression" || node.left?.kind !== "identifier") return false;
    const taker = c.symbolOf(node.left);
    return (
      node.right?.kind === "identifier" &&
      c.symbolOf(node.right)?.declaration?.node === declaration &&
      taker !== c.symbolOf(source) &&
      taker?.kind === "local" &&
      taker.isMutable &&
      c.declaredTypeOf(node.left).kind === "reference"
    );
  });
}
