import type { Node, NodeOf } from "@nectar/syntax";
import { builtin } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { DYNAMIC, type Type, UNKNOWN } from "../ir/types.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { waitFor } from "./conversions.js";
import { lower } from "./expressions.js";

function task(c: Context, body: Node): { readonly start: Expression; readonly result: Type } {
  const start = closureOf(c, body, [], () => lower(c, body), { inferred: c.typeOf(body) });
  const returns = start.type.kind === "function" ? start.type.returns : UNKNOWN;
  return { start, result: returns.kind === "pending" ? returns.result : returns };
}

export function spawn(c: Context, node: NodeOf<"spawn_expression">): Expression {
  const { start, result } = task(c, node.body ?? node);
  return { ...builtin("language.spawn", [start], c.types.pending(result)), at: c.at(node) };
}

export function parallel(c: Context, node: NodeOf<"parallel_expression">): Expression {
  const tasks = (node.body?.namedChildren ?? []).map((each) => task(c, each));
  const elements = tasks.map(({ start }) => start);
  const type = c.types.tuple(tasks.map(({ result }) => result));
  const list: Expression = { kind: "list", elements, type: c.types.array(DYNAMIC) };
  return waitFor(c, node, builtin("language.parallel", [list], c.types.pending(type)), type);
}

export function channel(c: Context, node: NodeOf<"channel_expression">): Expression {
  return builtin("language.channel", [], c.typeOf(node));
}
