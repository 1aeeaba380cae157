import type { NectarSymbol } from "@nectar/analysis";
import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { string, TRUE } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { DYNAMIC, UNIT } from "../../ir/types.js";
import { hookOf, ownMethods } from "../callbacks.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { owned } from "../expressions.js";

export type Fields = (readonly [string, Expression])[];

export function record(fields: Fields): Expression {
  return { kind: "record", fields, type: DYNAMIC };
}

export function list(elements: readonly Expression[]): Expression {
  return { kind: "list", elements, type: DYNAMIC };
}

export function membersOf(node: Node | undefined): readonly Node[] {
  return (node && "body" in node ? node.body?.namedChildren : undefined) ?? [];
}

export function entriesOf(node: Node | undefined): NodeOf<"config_entry">[] {
  return membersOf(node).filter((each) => each.kind === "config_entry");
}

/** The text of an entry that must be a literal or a word. */
export function textSetting(node: Node | undefined, key: string): string | undefined {
  const value = entriesOf(node).find((each) => each.key?.text === key)?.value;
  return value && literalText(value);
}

export function literalText(value: Node): string {
  return value.kind === "string" ? stringValue(value) : value.text;
}

/** An item's `key: value` entries as dynamic values. A lone key is true, and a lone word its text. */
export function settingsOf(c: Context, node: Node, except: readonly string[] = []): Fields {
  return entriesOf(node).flatMap(({ key, value }): Fields => {
    const name = key?.text ?? "";
    if (except.includes(name)) return [];
    if (!value) return [[name, TRUE]];
    const isWord = value.kind === "identifier" && !c.symbolOf(value);
    return [[name, isWord ? string(value.text) : owned(c, value, DYNAMIC)]];
  });
}

/** Those of these methods that the item has, as functions of one dynamic value. */
export function hooksOf(c: Context, names: readonly string[]): Fields {
  return ownMethods(c).flatMap((method): Fields => {
    const node = method.declaration?.node;
    const name = (node?.kind === "channel_handler" ? node.keyword?.text : undefined) ?? method.name;
    return node && names.includes(name) ? [[name, hookOf(c, node, method)]] : [];
  });
}

/** As `hookOf`, for a function whose result the runtime looks at. That is dynamic too. */
export function answeringHookOf(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  count: number,
): Expression {
  const hook = hookOf(c, node, symbol, count);
  if (hook.type.kind !== "function" || hook.type.returns === UNIT) return hook;
  const returns = hook.type.returns.kind === "pending" ? c.types.pending(DYNAMIC) : DYNAMIC;
  return convert(c, node, hook, c.types.function(hook.type.parameters, returns));
}
