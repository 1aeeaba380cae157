import { parseTemplate } from "@nectar/runtime/text";
import { type Node, stringValue } from "@nectar/syntax";
import { block, builtin, descriptor, isPure, string } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { DYNAMIC, NEVER, STRING } from "../ir/types.js";
import type { Context } from "./context.js";
import { plain, withValues } from "./conversions.js";
import { read } from "./expressions.js";
import { own, temporary } from "./ownership.js";

export interface TextOptions {
  readonly spec?: string;
  /** As a template's hole shows it, where `None` is nothing and an array is its elements. */
  readonly isHole?: boolean;
}

export function textOf(
  c: Context,
  node: Node,
  given: Expression,
  options: TextOptions = {},
): Expression {
  const value = withValues(c, node, plain(c, node, given));
  if (value.type === NEVER || (value.type === STRING && !options.spec)) return value;
  c.lowering.prepareText(c, value.type);
  return { kind: "text", value, ...options, type: STRING, at: c.at(node) };
}

export function concatenate(texts: readonly Expression[]): Expression {
  const parts = texts
    .flatMap((part) => (part.kind === "concat" ? part.parts : [part]))
    .filter((part) => part.kind !== "constant" || part.value !== "");
  return parts.length > 1 ? { kind: "concat", parts, type: STRING } : (parts[0] ?? string(""));
}

/** An f-string, or the string of a `prompt`. */
export function formatString(c: Context, node: Node | undefined): Expression {
  const written = node?.namedChildren ?? [];
  // As in `format`, only a text that holds `{{` reads `}}` as one brace.
  const isDoubling = written.some(({ kind }) => kind === "doubled_brace");
  const single = (found: string): string => (isDoubling && found === "}}" ? "}" : found);
  const parts = written.map((part) => {
    if (part.kind === "doubled_brace") return string("{");
    if (part.kind === "placeholder") return textOf(c, part, read(c, part.name));
    if (part.kind !== "format_hole")
      return string(unescaped(part.text.replace(/\\[^]|\}\}/g, single)));
    return textOf(c, part, read(c, part.value));
  });
  return concatenate(parts);
}

function unescaped(text: string): string {
  return stringValue({ text: `"${text}"` });
}

/** `format(template, ..)`. */
export function format(
  c: Context,
  node: Node,
  [template, ...values]: readonly Expression[],
): Expression {
  if (!template) return string("");
  if (template.kind !== "constant" || typeof template.value !== "string") {
    for (const { type } of values) c.lowering.prepareText(c, type);
    const types = values.map(({ type }) => descriptor(type));
    const lists = [types, values.map((value) => own(c, value))].map((elements): Expression => ({
      kind: "list",
      elements,
      type: c.types.array(DYNAMIC),
    }));
    return builtin("language.format", [textOf(c, node, template), ...lists], STRING);
  }
  let used = 0;
  const text = concatenate(
    parseTemplate(template.value).map((part) => {
      if (typeof part === "string") return string(part);
      const value = values[used++];
      return value ? textOf(c, node, value, { spec: part.spec }) : string(part.source);
    }),
  );
  const spare = values.slice(used).filter((value) => value.kind !== "constant");
  if (spare.length === 0) return text;
  const statements: Expression[] = [];
  const kept = isPure(text) && spare.every(isPure) ? text : temporary(c, text, statements);
  return block([...statements, ...spare], kept);
}
