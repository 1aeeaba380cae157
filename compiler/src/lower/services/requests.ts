import type { NodeOf } from "@nectar/syntax";
import { builtin, descriptor } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { DYNAMIC, STRING } from "../../ir/types.js";
import type { Context } from "../context.js";
import { readAs } from "../expressions.js";

/** `fetch(url, options)`, and with `-> Contract` its checked body. */
export function fetch(c: Context, node: NodeOf<"fetch_expression">): Expression {
  const [url, options] = node.arguments?.namedChildren ?? [];
  const operands = [readAs(c, url, STRING), ...(options ? [readAs(c, options, DYNAMIC)] : [])];
  const at = c.at(node);
  const response = {
    ...builtin("fetch", operands, c.types.pending(c.types.library("Response"))),
    at,
  };
  if (!node.result) return response;
  const type = c.typeOf(node);
  return {
    ...builtin("contract.receive", [descriptor(type), response], c.types.pending(type)),
    at,
  };
}
