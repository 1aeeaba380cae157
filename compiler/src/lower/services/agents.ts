import type { NectarSymbol } from "@nectar/analysis";
import { type Node, stringValue } from "@nectar/syntax";
import { builtin, constant, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, DYNAMIC, STRING, UNIT } from "../../ir/types.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { type Intrinsic, operandsOf } from "../intrinsics.js";
import { stateOf } from "../names.js";
import { own } from "../ownership.js";
import { assign } from "../places.js";
import { answeringHookOf, type Fields, hooksOf, list, membersOf, record } from "./settings.js";

export function agentSetup(
  c: Context,
  symbol: NectarSymbol,
  node: Node,
  self: Expression,
): Expression[] {
  const prompts = membersOf(node).filter((each) => each.kind === "prompt_declaration");
  const prompt = (prompts.find(({ name }) => name?.text === "system") ?? prompts[0])?.value;
  const tools = symbol.members
    .filter(({ kind }) => kind === "tool")
    .map((tool) => toolOf(c, node, tool));
  const hooks = record(hooksOf(c, ["on_stream_token", "on_stream_done"]));
  const steps = [
    builtin(
      "agent.define",
      [self, string(prompt ? stringValue(prompt) : ""), list(tools), hooks],
      UNIT,
    ),
  ];
  // An agent has these two unless it declares its own.
  const given = {
    tools: builtin("agent.get_registered_tools", [self], DYNAMIC),
    messages: list([]),
  };
  for (const [name, value] of Object.entries(given)) {
    const isOwn = symbol.membersNamed(name).some(({ isBuiltin }) => !isBuiltin);
    if (!isOwn) steps.push(assign(c, node, stateOf(c, node, self, name), () => value));
  }
  return steps;
}

function toolOf(c: Context, agent: Node, tool: NectarSymbol): Expression {
  const node = tool.declaration?.node;
  const declared = node?.kind === "function_item" ? node : undefined;
  const parameters = (declared?.parameters?.namedChildren ?? []).filter(
    (each) => each.kind === "parameter",
  );
  const described = parameters.map(({ name, type }) =>
    record([
      ["name", string(name?.text ?? "")],
      ["ty", string(type?.text ?? "")],
    ]),
  );
  return record([
    ["name", string(tool.name)],
    ["params", list(described)],
    ["return_type", string(declared?.return_type?.text ?? "")],
    ["run", answeringHookOf(c, node ?? agent, tool, parameters.length)],
  ]);
}

function isStatement(call: Node): boolean {
  const { parent } = call;
  const isAwaited = parent?.kind === "unary_expression" && parent.operator?.text === "await";
  return (isAwaited ? parent.parent : parent)?.kind === "expression_statement";
}

/** `ai::chat_complete` and `ai::chat_stream`, which are led by the calling agent's prompt. */
export const chat: Intrinsic = (c, call) => {
  const { node, symbol } = call;
  const agent = c.item?.kind === "agent" ? c.self : undefined;
  const caller: Fields = [["isTest", constant(c.lowering.options.mode === "test", BOOL)]];
  if (agent) caller.push(["agent", agent]);
  const [messages = list([])] = operandsOf(c, call);
  const operands = [record(caller), own(c, convert(c, node, messages, DYNAMIC))];
  const at = c.at(node);
  if (symbol.name === "chat_complete")
    return { ...builtin("ai.chat_complete", operands, c.types.pending(DYNAMIC)), at };
  if (agent && isStatement(node))
    return { ...builtin("ai.converse", operands, c.types.pending(UNIT)), at };
  return { ...builtin("ai.chat_stream", operands, c.types.library("Stream", STRING)), at };
};
