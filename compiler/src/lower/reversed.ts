// Taking the first element off a long array moves all the others. So an iterator that is only
// stepped through is kept back to front, and gives its values from the end.
import { type Node, walk } from "@nectar/syntax";
import type { Expression, Variable } from "../ir/expressions.js";
import type { Context } from "./context.js";

/** What such an iterator may be asked, and the built-in that answers from the other end. */
const MIRRORED: ReadonlyMap<string, string> = new Map([
  ["next", "Vec.pop"],
  ["peek", "Vec.last"],
  ["next_if", "language.popIf"],
  ["len", "Vec.len"],
  ["is_empty", "Vec.is_empty"],
]);

/** Whether nothing in its block could tell in which order the variable of this `let` is kept. */
export function isOnlyStepped(declaration: Node, name: Node): boolean {
  const scope = declaration.parent;
  if (!declaration.token("mut") || !scope?.text.includes(`${name.text}.next`)) return false;
  let isStepped = true;
  walk(scope, (node) => {
    if (node !== name && node.kind === "identifier" && node.text === name.text) {
      const member = node.parent?.kind === "field_expression" ? node.parent : undefined;
      const call = member?.parent?.kind === "call_expression" ? member.parent : undefined;
      const isCalled = member?.value === node && call?.callee === member;
      isStepped &&= isCalled && MIRRORED.has(member.name?.text ?? "");
    }
    return isStepped;
  });
  return isStepped;
}

/** The first value of a variable that is kept back to front from now on. */
export function reversedInto(c: Context, variable: Variable, value: Expression): Expression {
  c.lowering.reversed.add(variable);
  return { kind: "builtin", name: "Vec.rev", arguments: [value], type: value.type };
}

/** The built-in to call in place of this method, if the receiver is kept back to front. */
export function mirrored(
  c: Context,
  method: string,
  receiver: Expression | undefined,
): string | undefined {
  const isReversed = receiver?.kind === "variable" && c.lowering.reversed.has(receiver.variable);
  return isReversed ? MIRRORED.get(method) : undefined;
}
