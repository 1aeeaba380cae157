import { type Node, type NodeOf, spanOf, stringValue } from "@nectar/syntax";
import { ABSENT, block, builtin, conditional, isVariant, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, DYNAMIC, isOption, STRING, UNKNOWN } from "../../ir/types.js";
import type { Context } from "../context.js";
import { read } from "../expressions.js";
import { temporary } from "../ownership.js";
import { textOf } from "../text.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const FLAGS =
  words(`allowfullscreen async autofocus autoplay checked controls default defer disabled
  formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open
  playsinline readonly required reversed selected`);

const URLS = words("href xlink:href src action formaction data poster cite ping");
const DOCUMENT_TAGS = words("iframe frame embed object script");

/** Warns of a part of a view that the output does not have. */
export function leftOut(c: Context, node: Node, message: string, hint?: string): void {
  const { path } = c.file;
  c.lowering.report({
    path,
    span: spanOf(node),
    code: "compile",
    severity: "warning",
    message,
    hint,
  });
}

export type AttributeNode = NodeOf<"attribute">;

/** The expression between an attribute's braces. */
export function expressionIn({ value }: AttributeNode): Node | undefined {
  let inner: Node | undefined = value?.kind === "interpolation" ? value.value : undefined;
  while (inner?.kind === "parenthesized_expression") inner = inner.value;
  return inner;
}

/** The value as it is written: quoted, bare or an expression. */
export function writtenValue(c: Context, node: AttributeNode): Expression {
  if (node.value?.kind === "interpolation") return read(c, node.value.value);
  return string(node.value ? stringValue(node.value) : "");
}

export function holeText(c: Context, node: Node, value: Expression): Expression {
  return textOf(c, node, value, { isHole: true });
}

/** The value's text, or absent for `None` and an absent value. */
export function optionalText(c: Context, node: Node, value: Expression): Expression {
  const { type } = value;
  if (!isOption(type) && type !== DYNAMIC) return holeText(c, node, value);
  const statements: Expression[] = [];
  const held = temporary(c, value, statements);
  const isMissing = isOption(type)
    ? isVariant(held, "None")
    : builtin("dynamic.isAbsent", [held], BOOL);
  const present: Expression = isOption(type)
    ? { kind: "payload", target: held, position: 0, type: type.arguments[0] ?? UNKNOWN }
    : held;
  return block(statements, conditional(isMissing, ABSENT, holeText(c, node, present)));
}

function flagText(c: Context, node: Node, value: Expression): Expression {
  if (value.kind === "constant" && value.type === STRING)
    return value.value === "false" ? ABSENT : value;
  if (value.type !== BOOL)
    return builtin("attribute.flag", [optionalText(c, node, value)], DYNAMIC);
  if (value.kind === "constant") return value.value ? string("") : ABSENT;
  return { ...conditional(value, string(""), ABSENT), type: DYNAMIC };
}

/** What an attribute is set to. Data never becomes script or markup through one. */
export function attributeText(
  c: Context,
  node: Node,
  tag: string,
  name: string,
  value: Expression,
): Expression {
  const key = name.toLowerCase();
  if (FLAGS.has(key)) return flagText(c, node, value);
  const text = optionalText(c, node, value);
  if (text.kind === "constant") return text;
  if (URLS.has(key)) {
    return builtin(
      DOCUMENT_TAGS.has(tag) ? "attribute.safeDocumentUrl" : "attribute.safeUrl",
      [text],
      DYNAMIC,
    );
  }
  if (key === "srcdoc") return builtin("attribute.escape", [holeText(c, node, value)], STRING);
  if (!isEventAttribute(key)) return text;
  leftOut(
    c,
    node,
    `\`${name}\` is left out, since its value would run as a script`,
    `to handle the event, write \`on:${key.slice(2)}\``,
  );
  return ABSENT;
}

const isEventAttribute = (name: string): boolean => /^on[a-z]{3,}$/.test(name);
