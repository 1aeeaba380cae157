import { enclosing, type Node, pointAt } from "@nectar/syntax";
import {
  dereferenced,
  isInteger,
  isOpaque,
  isString,
  payloadOf,
  resolveFully,
  shallow,
  type Type,
} from "../../model/types.js";
import type { Checker, Local } from "../checker.js";
import { quoted } from "../mismatch.js";
import { rewriting } from "./wording.js";

const SIMPLE = /^[\w.:]+(\(\))?$/;

export function reportNotIterable(c: Checker, value: Node, type: Type): void {
  const isSimple = SIMPLE.test(value.text);
  c.warn("not-iterable", value, `\`for\` cannot go over ${quoted(resolveFully(type))}`, () => {
    if (isInteger(type) && isSimple)
      return rewriting("Count up to it", pointAt(value.start), "0..");
    if (isString(type) && isSimple)
      return rewriting("Go over its characters", pointAt(value.end), ".chars()");
    return {
      hint: payloadOf(type)
        ? "take the value out first"
        : "it needs an array, a range, a map or a set",
    };
  });
}

/** `for (i, item) in items`, which lacks its `enumerate`. */
export function checkLoopPattern(c: Checker, pattern: Node, value: Node, element: Type): void {
  const type = dereferenced(element);
  if (pattern.kind !== "tuple_pattern" || pattern.namedChildren.length !== 2) return;
  if (type.kind === "tuple" || isOpaque(type)) return;
  const message = `these elements are ${quoted(resolveFully(type))}, not pairs`;
  c.warn("not-iterable", pattern, message, () => ({
    hint: "`.enumerate()` gives each with its index",
    ...(SIMPLE.test(value.text) && rewriting("Number them", pointAt(value.end), ".enumerate()")),
  }));
}

/** The statement that `place` is assigned to in, or that calls a method of it for no result. */
function changingStatement({ parent }: Node): Node | undefined {
  const change = parent?.kind === "field_expression" ? parent.parent : parent;
  return change?.parent?.kind === "expression_statement" ? change.parent : undefined;
}

/** A `for` binds copies, so a change that the rest of its round never looks at is lost. */
export function checkLostChange(c: Checker, place: Node, local: Local): void {
  const statement = changingStatement(place);
  const loop = enclosing(place, "for_expression", "while_expression", "closure_expression");
  if (!statement || loop?.kind !== "for_expression" || loop.body !== local.scope) return;
  const { value } = loop;
  const type = shallow(local.type);
  if (!value || !local.canMove || type.kind === "reference" || isOpaque(type)) return;
  const [, list, iter, rest = ""] =
    /^([\w.]+?)(?:(\.iter\(\))(\.[^]*)?)?$/.exec(value.text.replace(/\s+(?=\.)/g, "")) ?? [];
  // A variable may hold what `iter_mut` gave.
  if (list === undefined || (!iter && c.localNamed(list)?.type.kind === "named")) return;
  if (
    loop.text
      .slice(statement.end - loop.start)
      .split(/\W+/)
      .includes(local.name)
  )
    return;
  const message = `\`${local.name}\` is a copy of the element, so this change is lost`;
  c.warn("no-effect", place, message, () => ({
    hint: iter ? "write `.iter_mut()`" : `write \`&mut ${list}\``,
    ...rewriting("Change the elements", value, iter ? `${list}.iter_mut()${rest}` : `&mut ${list}`),
  }));
}
