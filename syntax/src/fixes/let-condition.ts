import type { Fix } from "../diagnostic.js";
import type { LetCondition } from "../generated/nodes.js";
import { insert, replace, rewrite } from "../report.js";
import { commentsIn } from "../tree.js";
import { indentation, newLine } from "./lines.js";

/** `if let` and `while let`, in code or a template, as a `match`. */
export function asMatch({ parent: owner, pattern, value }: LetCondition): Fix | undefined {
  if (!owner || !pattern || !value) return undefined;
  const isLoop = owner.kind === "while_expression";
  if (!isLoop && owner.kind !== "if_expression" && owner.kind !== "template_if") return undefined;
  const keyword = owner.token(isLoop ? "while" : "if");
  const [body, other] = isLoop ? [owner.body] : [owner.consequence, owner.alternative];
  if (!keyword || !body || other?.kind === "template_else_if") return undefined;
  const head = { start: keyword.start, end: body.start };
  const between = { start: body.end, end: other?.start ?? body.end };
  if ([head, between].some((span) => commentsIn(owner.tree, span).length > 0)) return undefined;

  const depth = isLoop ? 2 : 1;
  const [arm, end] = [newLine(owner, depth), `${newLine(owner, depth - 1)}}`];
  const opening = `match ${value.text} {${arm}${pattern.text} => `;
  const edits = [
    replace(head, isLoop ? `while true {${newLine(owner, 1)}${opening}` : opening),
    ...indentation(body, depth),
  ];
  if (other) {
    edits.push(replace(between, `,${arm}_ => `), ...indentation(other, depth));
    edits.push(insert(other.end, `,${end}`));
  } else if (isLoop) {
    const leave = `{${newLine(owner, 3)}break;${arm}}`;
    edits.push(insert(body.end, `,${arm}_ => ${leave},${end}${newLine(owner, 0)}}`));
  } else {
    edits.push(
      insert(body.end, `,${arm}_ => ${owner.kind === "template_if" ? '""' : "{}"},${end}`),
    );
  }
  return rewrite("Write a `match`", ...edits);
}
