// What a component does besides showing its template: hooks, shortcuts, gestures and meta.
import { childrenOfKind, type NectarSymbol } from "@nectar/analysis";
import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { DYNAMIC } from "../../ir/types.js";
import type { Shortcut, View } from "../../ir/views.js";
import { hookOf } from "../callbacks.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { lower, read, readAs } from "../expressions.js";
import { optionalText } from "./attributes.js";
import { handlerOf } from "./handlers.js";

const MODIFIERS = new Map<string, Shortcut["modifiers"][number]>([
  ["cmd", "cmd"],
  ["command", "cmd"],
  ["mod", "cmd"],
  ["ctrl", "ctrl"],
  ["control", "ctrl"],
  ["meta", "meta"],
  ["shift", "shift"],
  ["alt", "alt"],
  ["option", "alt"],
]);

const KEYS = new Map([
  ["esc", "escape"],
  ["space", " "],
  ["return", "enter"],
  ["del", "delete"],
  ["plus", "+"],
  ...["up", "down", "left", "right"].map((each) => [each, `arrow${each}`] as const),
]);

function actionOf(c: Context, body: Node): Expression {
  return closureOf(c, body, [], () => lower(c, body, { isDiscarded: true }));
}

function shortcutOf(c: Context, node: NodeOf<"shortcut">): Shortcut {
  const parts = (node.title ? stringValue(node.title) : "").toLowerCase().split(/\s*\+\s*(?=.)/);
  const key = parts.pop() ?? "";
  return {
    key: KEYS.get(key) ?? key,
    modifiers: parts.flatMap((part) => MODIFIERS.get(part) ?? []),
    action: node.value ? handlerOf(c, node.value, []) : actionOf(c, node.body ?? node),
  };
}

function recordOf(
  list: Node | undefined,
  fieldOf: (key: string, value: Node) => readonly [string, Expression],
  first: (readonly [string, Expression])[] = [],
): Expression {
  const entries = childrenOfKind(list, "config_entry");
  const fields = entries.flatMap(({ key, value }) =>
    key && value ? [fieldOf(key.text, value)] : [],
  );
  return { kind: "record", fields: [...first, ...fields], type: DYNAMIC };
}

function structuredData(c: Context, { name, body }: NodeOf<"structured_data">): Expression {
  const camelCase = (key: string): string =>
    key.replace(/_+(\w)/g, (_, letter: string) => letter.toUpperCase());
  return recordOf(body, (key, value) => [camelCase(key), readAs(c, value, DYNAMIC)], [
    ["@context", string("https://schema.org")],
    ["@type", string(name?.text ?? "")],
  ]);
}

function metaOf(c: Context, list: Node | undefined): Expression {
  return recordOf(list, (key, value) => {
    if (value.kind === "structured_data") return [key, structuredData(c, value)];
    const given = read(c, value);
    return [
      key,
      key === "structured_data" ? convert(c, value, given, DYNAMIC) : optionalText(c, value, given),
    ];
  });
}

function addHooks(c: Context, view: View, symbol: NectarSymbol): void {
  const methods = symbol.members.filter(
    ({ kind, declaration, signature }) =>
      kind === "method" && declaration && signature?.parameters.length === 0,
  );
  const call = (method: NectarSymbol): Expression[] => {
    const node = method.declaration?.name;
    return node ? [hookOf(c, node, method, 0)] : [];
  };
  const named = (name: string): Expression[] =>
    methods.filter((each) => each.name === name).flatMap(call);
  const isUnused = (method: NectarSymbol): boolean =>
    c.file.referencesTo(method).every(({ role }) => role === "declaration");
  const extras = methods.filter((each) => each.name.startsWith("init_") && isUnused(each));
  view.onInit.push(...named("init"), ...extras.flatMap(call));
  [view.onDestroy] = named("on_destroy");
  [view.onLoadMore] = named("load_more");
}

export function addBehaviour(
  c: Context,
  view: View,
  symbol: NectarSymbol,
  members: readonly Node[],
): void {
  if (symbol.kind === "component" || symbol.kind === "page") addHooks(c, view, symbol);
  for (const member of members) {
    if (member.kind === "shortcut") view.shortcuts.push(shortcutOf(c, member));
    else if (member.kind === "gesture" && member.name && member.body) {
      view.gestures.push([member.name.text, actionOf(c, member.body)]);
    } else if (member.kind === "config_block" && member.key?.text === "meta")
      view.meta = metaOf(c, member.body);
  }
}
