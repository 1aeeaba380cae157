import { lineEndingOf, type Node, type TextEdit } from "@nectar/syntax";
import { INDENT, indentationAt } from "../model/list-edits.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  isBuiltinType,
  isFloat,
  isInteger,
  isString,
  type Type,
} from "../model/types.js";

/** A value of the type, or else `{}`, which fits anything. */
export function placeholderFor(given: Type): string {
  const type = dereferenced(given);
  if (isInteger(type)) return "0";
  if (isFloat(type)) return "0.0";
  if (isString(type)) return '""';
  if (type.kind === "primitive") return "false";
  if (type.kind === "array") return "[]";
  if (type.kind !== "named") return "{}";
  if (isBuiltinType(type, "Option")) return "None";
  const plain = type.symbol.members.find(({ kind, signature }) => kind === "variant" && !signature);
  return plain ? `${type.symbol.name}::${plain.name}` : "{}";
}

/** The edit that adds a trait's methods, with placeholder bodies, at the end of an `impl`. */
export function methodStubs(body: Node, methods: readonly NectarSymbol[]): TextEdit {
  const { text } = body.tree;
  const newline = lineEndingOf(text);
  const outer = indentationAt(body, body.start);
  const stubs = methods.map((method) =>
    stubLines(method)
      .map((line) => newline + outer + INDENT + line)
      .join(""),
  );
  const end = body.end - "}".length;
  const start = body.start + text.slice(body.start, end).trimEnd().length;
  const gap = body.children.length > 2 ? newline : "";
  return { span: { start, end }, text: gap + stubs.join(newline) + newline + outer };
}

function stubLines({ name, declaration, signature }: NectarSymbol): string[] {
  const node = declaration?.node.kind === "function_item" ? declaration.node : undefined;
  const header = `fn ${name}${node?.parameters?.text ?? "()"}`;
  if (!node?.return_type || !signature) return [`${header} {}`];
  return [
    `${header} -> ${node.return_type.text} {`,
    INDENT + placeholderFor(signature.returns),
    "}",
  ];
}
