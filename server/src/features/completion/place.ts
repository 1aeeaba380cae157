import {
  enclosing,
  isMissing,
  leafBefore,
  nextSibling,
  type Node,
  type NodeOf,
} from "@nectar/syntax";
import { isOpeningTag, type OpeningTag } from "../web/markup.js";
import type { Cursor } from "./cursor.js";
import type { Declared } from "./declared.js";

/** What can be written at a cursor. */
export type SyntacticPlace =
  | { readonly kind: "item" }
  | { readonly kind: "item-member"; readonly list: NodeOf<"member_list"> }
  | { readonly kind: "config-value"; readonly entry: NodeOf<"config_entry"> }
  | { readonly kind: "statement"; readonly previous?: Node }
  | { readonly kind: "expression" }
  | { readonly kind: "member"; readonly receiver: Node }
  | { readonly kind: "path"; readonly path: Node }
  | { readonly kind: "import"; readonly item: NodeOf<"use_item"> }
  | { readonly kind: "module-file" }
  | { readonly kind: "type" }
  | { readonly kind: "declared"; readonly what: Declared }
  | { readonly kind: "bound-state"; readonly target: string | undefined }
  | { readonly kind: "parameter"; readonly list: Node }
  | { readonly kind: "pattern"; readonly list: Node }
  | { readonly kind: "struct-field"; readonly list: Node }
  | { readonly kind: "child"; readonly parent: Node }
  | { readonly kind: "tag" }
  | { readonly kind: "closing-tag" }
  | { readonly kind: "attribute"; readonly tag: OpeningTag; readonly prefix?: string }
  | { readonly kind: "style"; readonly list: NodeOf<"rule_list" | "declaration_list"> }
  | { readonly kind: "words"; readonly words: readonly string[] };

const EXPRESSION: SyntacticPlace = { kind: "expression" };
const TYPE: SyntacticPlace = { kind: "type" };
const declared = (what: Declared): SyntacticPlace => ({ kind: "declared", what });
const words = (...list: string[]): SyntacticPlace => ({ kind: "words", words: list });

const CLOSERS = new Set(["}", ")", "]", ">"]);
const MODIFIERS = new Set(["pub", "async", "must_use", "lazy"]);
/** Read as variables while their operand is missing. */
const PREFIX_WORDS = new Set(["await", "stream", "yield", "throw"]);

export function placeOf(cursor: Cursor): SyntacticPlace | undefined {
  const { before, startsLine } = cursor;
  if (!before?.parent) return { kind: "item" };
  const styleList = openListAround(before);
  if (styleList) return { kind: "style", list: styleList };
  if (before.end > cursor.word.start) {
    // With its name taken out, `a.b.c` reads as the range `a..c`.
    const receiver = before.text === ".." ? operandBefore(before) : undefined;
    return receiver && { kind: "member", receiver };
  }
  if (before.kind === "token" && !endsSomething(before)) {
    return afterToken(cursor, before, before.parent);
  }
  // With nothing after it, a modifier reads as the key of a setting.
  if (MODIFIERS.has(before.text) && before.field === "key" && !startsLine && before.parent.parent) {
    return inList(before.parent.parent);
  }
  if (PREFIX_WORDS.has(before.text) && before.field === "value" && !startsLine) return EXPRESSION;
  return afterWhole(cursor, before);
}

/** The expression that a `.` in place of this token would apply to. */
function operandBefore(token: Node): Node | undefined {
  let node = leafBefore(token);
  while (node?.parent && node.parent.end === node.end) {
    const isPart = node.kind === "token" || node.field === "name" || node.field === "arguments";
    if (!isPart && node.parent.kind !== "path") break;
    node = node.parent;
  }
  return node;
}

function closesParent(node: Node): boolean {
  return node.kind === "token" && CLOSERS.has(node.text) && !nextSibling(node);
}

function endsSomething(token: Node): boolean {
  if (token.parent?.kind === "binary_expression") return false;
  return CLOSERS.has(token.text) || [";", "?", '"', "break", "continue"].includes(token.text);
}

function openListAround(before: Node): NodeOf<"rule_list" | "declaration_list"> | undefined {
  const list = enclosing(before, "rule_list", "declaration_list");
  const isClosed = list === before.parent && closesParent(before);
  return isClosed ? enclosing(list?.parent, "rule_list") : list;
}

/** After punctuation or a keyword that asks for something. */
function afterToken(cursor: Cursor, token: Node, parent: Node): SyntacticPlace | undefined {
  const { text } = token;
  if (
    MODIFIERS.has(text) &&
    parent.kind !== "field_declaration" &&
    parent.kind !== "template_for"
  ) {
    return parent.parent && inList(parent.parent);
  }
  if (text === "->") return parent.children.some(isResult) ? declared("shape") : TYPE;
  if (text === ":") return afterColon(parent);
  if (text === "else") return parent.kind === "if_expression" ? words("if") : undefined;
  if (text === "let" && parent.kind === "let_declaration") {
    // Anything else is a new name, which no list should get in the way of.
    const { file, word } = cursor;
    return "mut".startsWith(file.tree.text.slice(word.start, word.end)) ? words("mut") : undefined;
  }
  switch (parent.kind) {
    case "field_expression":
      return parent.value && { kind: "member", receiver: parent.value };
    case "struct_expression":
      return parent.qualifier && { kind: "member", receiver: parent.qualifier };
    case "path":
      return { kind: "path", path: parent };
    case "use_item":
    case "use_path":
    case "use_group": {
      const item = enclosing(parent, "use_item");
      return item && text !== "as" && text !== "*" ? { kind: "import", item } : undefined;
    }
    case "start_tag":
    case "self_closing_tag":
      return text === "<" ? { kind: "tag" } : undefined;
    case "end_tag":
      return { kind: text === "/" ? "closing-tag" : "tag" };
    case "interpolation": {
      const attribute = parent.parent;
      const isBound = attribute?.kind === "attribute" && attribute.prefix?.text === "bind";
      return isBound ? { kind: "bound-state", target: attribute.name?.text } : EXPRESSION;
    }
    case "placeholder":
      return declared("variable");
    case "template_for":
    case "for_expression":
      return text === "lazy" ? words("for") : text === "for" ? undefined : EXPRESSION;
    case "template_match_arm":
      return text === "=>" ? { kind: "child", parent } : EXPRESSION;
    case "let_declaration":
    case "signal_declaration":
    case "let_condition":
    case "parameter":
      return text === "=" || text === "own" ? EXPRESSION : undefined;
    case "self_parameter":
      return text === "&" ? words("self", "mut self") : words("self");
    case "function_item":
      return text === "fn" && parent.parent?.kind === "member_list"
        ? inList(parent.parent)
        : undefined;
    case "channel_handler":
      return text === "fn" ? undefined : words("fn");
    case "mod_item":
      return { kind: "module-file" };
    case "impl_item":
      return declared(text === "for" ? "implementable" : "impl-header");
    case "route":
    case "fallback_route":
      return text === "=>" ? declared("view") : undefined;
    case "shortcut":
      return text === "=>" ? EXPRESSION : undefined;
    case "a11y_declaration":
      return cursor.startsLine ? afterWhole(cursor, token) : words("auto", "manual", "hybrid");
    case "error_boundary":
      return text === "{" ? words("fallback") : undefined;
    case "route_guard":
      return text === "{" ? EXPRESSION : undefined;
    case "reference_type":
    case "array_type":
    case "tuple_type":
    case "type_list":
    case "type_arguments":
      return TYPE;
    case "closure_parameters":
      return nextSibling(token) ? undefined : EXPRESSION;
    case "arguments":
    case "array_expression":
    case "assignment_expression":
    case "binary_expression":
    case "format_hole":
    case "if_expression":
    case "index_expression":
    case "match_arm":
    case "match_expression":
    case "parenthesized_expression":
    case "range_expression":
    case "reference_expression":
    case "return_statement":
    case "task_list":
    case "template_else_if":
    case "template_if":
    case "template_match":
    case "throw_statement":
    case "tuple_expression":
    case "unary_expression":
    case "virtual_option":
    case "while_expression":
    case "yield_statement":
      return EXPRESSION;
    default:
      return inList(parent);
  }
}

function isResult({ field }: Node): boolean {
  return field === "result";
}

function afterColon(parent: Node): SyntacticPlace | undefined {
  switch (parent.kind) {
    case "attribute": {
      const tag = parent.parent;
      return isOpeningTag(tag)
        ? { kind: "attribute", tag, prefix: parent.prefix?.text }
        : undefined;
    }
    case "config_entry":
      return { kind: "config-value", entry: parent };
    case "bound":
      return declared("trait");
    case "pair":
    case "initializer":
    case "selector_declaration":
    case "cache_operation":
      return EXPRESSION;
    case "field_pattern":
    case "format_spec":
      return undefined;
    default:
      return TYPE;
  }
}

/** Where a new member of this list would begin. */
function inList(list: Node, previous?: Node): SyntacticPlace | undefined {
  switch (list.kind) {
    case "source_file":
    case "item_list":
      return { kind: "item" };
    case "member_list":
      return { kind: "item-member", list };
    case "block":
      return { kind: "statement", previous };
    case "parameters":
      return { kind: "parameter", list };
    case "match_block":
    case "template_match_block":
    case "pattern_list":
      return { kind: "pattern", list };
    case "initializer_list":
    case "field_pattern_list":
      return { kind: "struct-field", list };
    case "template_block":
    case "element":
      return { kind: "child", parent: list };
    case "start_tag":
    case "self_closing_tag":
      return { kind: "attribute", tag: list };
    default:
      return undefined;
  }
}

/** After a name, a literal or a closing bracket: climbs to the list that is still open. */
function afterWhole(cursor: Cursor, before: Node): SyntacticPlace | undefined {
  const isSeparated = cursor.startsLine || before.text === ";" || before.text === "}";
  for (let node = before; node.parent; node = node.parent) {
    const { parent } = node;
    const follower = keywordAfter(node, parent);
    if (follower) return words(follower);
    if (closesParent(node) || node.kind === "self_closing_tag" || node.kind === "end_tag") continue;
    const place = inList(parent, node);
    if (place?.kind === "child" || place?.kind === "attribute") return place;
    if (node.kind === "route" && !cursor.startsLine && !node.transition) {
      return node.guard ? words("transition") : words("guard", "transition");
    }
    if (place && place.kind !== "parameter") return isSeparated ? place : undefined;
    // What follows a block on a later line, such as `(…)`, only looks like its continuation.
    const next = cursor.startsLine && before.text === "}" ? undefined : nextSibling(node);
    if (next && !isMissing(next)) return undefined;
  }
  return undefined;
}

/** The only word that can come next in an unfinished form. */
function keywordAfter({ field }: Node, parent: Node): string | undefined {
  switch (parent.kind) {
    case "for_expression":
    case "template_for":
      return field === "pattern" ? "in" : undefined;
    case "impl_item":
      return field === "trait" || (field === "name" && !parent.trait) ? "for" : undefined;
    case "try_expression":
      return field === "body" ? "catch" : undefined;
    case "template_if":
      return field === "consequence" ? "else" : undefined;
    default:
      return undefined;
  }
}
