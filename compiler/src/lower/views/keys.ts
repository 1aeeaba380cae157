// The `key` by which a list tells its rows apart.
import { childrenOfKind } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import type { Expression } from "../../ir/expressions.js";
import { isPlainEnum } from "../../ir/types.js";
import type { Context } from "../context.js";
import { textOf } from "../text.js";
import { type AttributeNode, expressionIn, writtenValue } from "./attributes.js";
import { attributesOf } from "./elements.js";

function rootKeys(body: Node | undefined): AttributeNode[] {
  const roots = body?.kind === "element" ? [body] : childrenOfKind(body, "element");
  return roots.flatMap(attributesOf).filter(({ prefix, name }) => !prefix && name?.text === "key");
}

/** The keys on the roots of a row's branches, at any depth. */
function branchKeys(node: Node | undefined): AttributeNode[] {
  switch (node?.kind) {
    case "element":
      return rootKeys(node);
    case "template_block":
      return node.namedChildren.flatMap(branchKeys);
    case "template_if":
    case "template_else_if":
      return [node.consequence, node.alternative].flatMap(branchKeys);
    case "template_match":
      return (node.body?.namedChildren ?? []).flatMap(({ body }) => branchKeys(body));
    default:
      return [];
  }
}

/** Whether every row has this key, whichever branch it shows: it is the item, or a field of it. */
function isOfItem(c: Context, key: AttributeNode, pattern: Node): boolean {
  let name = expressionIn(key);
  while (name?.kind === "field_expression") name = name.value;
  const declared = name?.kind === "identifier" ? c.symbolOf(name)?.declaration?.name : undefined;
  return declared !== undefined && declared.start >= pattern.start && declared.end <= pattern.end;
}

/** `pattern` is what names the row's item. */
export function keyOf(c: Context, body: Node | undefined, pattern?: Node): Expression | undefined {
  const key =
    rootKeys(body)[0] ?? (pattern && branchKeys(body).find((each) => isOfItem(c, each, pattern)));
  if (!key) return undefined;
  const value = writtenValue(c, key);
  return value.type.kind === "primitive" || isPlainEnum(value.type)
    ? value
    : textOf(c, key, value, { spec: "?" });
}
