import { member } from "./conversions.js";
import { fail } from "./errors.js";
import { batch } from "./signals.js";

export interface Tool {
  readonly name: string;
  /** With the types as they are written. */
  readonly params: readonly { readonly name: string; readonly ty: string }[];
  readonly return_type: string;
  readonly run: (...values: unknown[]) => unknown;
}

export interface AgentHooks {
  readonly on_stream_token?: (token: string) => unknown;
  readonly on_stream_done?: () => unknown;
}

export interface Agent {
  $prompt: string;
  $tools: readonly Tool[];
  $hooks: AgentHooks;
}

export function define(
  agent: Agent,
  prompt: string,
  tools: readonly Tool[],
  hooks: AgentHooks,
): void {
  agent.$prompt = prompt;
  agent.$tools = tools;
  agent.$hooks = hooks;
}

export function getSystemPrompt(agent: Agent): string {
  return agent.$prompt;
}

export function getRegisteredTools(agent: Agent): unknown[] {
  return agent.$tools.map(({ name, params, return_type }) => ({
    name,
    params: params.map((each) => ({ ...each })),
    return_type,
  }));
}

export async function dispatchTool(agent: Agent, name: string, given: unknown): Promise<unknown> {
  const tool =
    agent.$tools.find((each) => each.name === name) ?? fail(`there is no tool \`${name}\``);
  const values = tool.params.map((parameter) => {
    const value = member(given, parameter.name);
    const isMissing = value === undefined && !parameter.ty.startsWith("Option<");
    return isMissing
      ? fail(`the tool \`${name}\` needs the argument \`${parameter.name}\``)
      : value;
  });
  return await batch(() => tool.run(...values));
}
