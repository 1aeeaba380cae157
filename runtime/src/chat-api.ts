// Requests to an endpoint in the style of OpenAI's chat completions.
import type { Agent, Tool } from "./agents.js";
import { member } from "./conversions.js";
import { fail, messageOf } from "./errors.js";
import { readJson, writeJson } from "./json.js";
import { isList } from "./shapes.js";

const ENDPOINT = "/api/chat";

export interface ToolCall {
  readonly id?: string;
  readonly name: string;
  readonly args: unknown;
}

export interface Completion {
  readonly content: string;
  readonly tool_calls: ToolCall[];
}

const textOf = (value: unknown): string => (typeof value === "string" ? value : "");
const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);
const pathIn = (value: unknown, ...keys: (string | number)[]): unknown =>
  keys.reduce(member, value);

function schemaOf(type: string): unknown {
  const inner = /^Option<(.*)>$/.exec(type)?.[1];
  if (inner) return schemaOf(inner);
  const element = /^(?:\[(.*)\]|Vec<(.*)>)$/.exec(type);
  if (element) return { type: "array", items: schemaOf(element[1] ?? element[2] ?? "") };
  if (/^[iu](\d+|size)$/.test(type)) return { type: "integer" };
  if (/^f\d+$/.test(type)) return { type: "number" };
  return {
    type: type === "bool" ? "boolean" : /^&?(String|str)$/.test(type) ? "string" : "object",
  };
}

function describe({ name, params }: Tool): unknown {
  const properties = Object.fromEntries(params.map((each) => [each.name, schemaOf(each.ty)]));
  const required = params.filter(({ ty }) => !ty.startsWith("Option<")).map((each) => each.name);
  return {
    type: "function",
    function: { name, parameters: { type: "object", properties, required } },
  };
}

async function post(
  agent: Agent | undefined,
  messages: readonly unknown[],
  stream: boolean,
): Promise<Response> {
  const prompt = agent?.$prompt ? [{ role: "system", content: agent.$prompt }] : [];
  const tools = agent?.$tools.map(describe) ?? [];
  const body = writeJson({
    messages: [...prompt, ...messages],
    ...(tools.length > 0 && { tools }),
    stream,
  });
  const response = await fetch(ENDPOINT, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body,
  }).catch((error: unknown) => fail(`${ENDPOINT} cannot be reached: ${messageOf(error)}`));
  return response.ok ? response : fail(`${ENDPOINT} answered with status ${response.status}`);
}

function toolCall(id: string, name: string, json: string): ToolCall {
  return { id, name, args: json.trim() === "" ? {} : readJson(json) };
}

function completionIn(text: string): Completion {
  const message = pathIn(readJson(text), "choices", 0, "message");
  const calls = listOf(member(message, "tool_calls")).map((call) =>
    toolCall(
      textOf(member(call, "id")),
      textOf(pathIn(call, "function", "name")),
      textOf(pathIn(call, "function", "arguments")),
    ),
  );
  return { content: textOf(member(message, "content")), tool_calls: calls };
}

export async function requestCompletion(
  agent: Agent | undefined,
  messages: readonly unknown[],
): Promise<Completion> {
  return completionIn(await (await post(agent, messages, false)).text());
}

/** The data of each server-sent event. */
async function* eventsIn(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  try {
    for (let unread = "", isDone = false; !isDone;) {
      const { done, value } = await reader.read();
      isDone = done;
      const lines = (unread + decoder.decode(value, { stream: !done })).split("\n");
      unread = done ? "" : (lines.pop() ?? "");
      for (const line of lines)
        if (line.startsWith("data:")) yield line.slice("data:".length).trim();
    }
  } finally {
    await reader.cancel();
  }
}

/** Yields the tokens, and returns the tools that the model asks for. */
export async function* requestStream(
  agent: Agent | undefined,
  messages: readonly unknown[],
): AsyncGenerator<string, ToolCall[]> {
  const response = await post(agent, messages, true);
  if (!response.body || response.headers.get("content-type")?.includes("json")) {
    const { content, tool_calls: calls } = completionIn(await response.text());
    if (content !== "") yield content;
    return calls;
  }
  const calls = new Map<unknown, [id: string, name: string, json: string]>();
  for await (const data of eventsIn(response.body)) {
    if (data === "[DONE]") break;
    const delta = data === "" ? undefined : pathIn(readJson(data), "choices", 0, "delta");
    const token = textOf(member(delta, "content"));
    if (token !== "") yield token;
    for (const part of listOf(member(delta, "tool_calls"))) {
      const [id = "", name = "", json = ""] = calls.get(member(part, "index")) ?? [];
      calls.set(member(part, "index"), [
        id || textOf(member(part, "id")),
        name + textOf(pathIn(part, "function", "name")),
        json + textOf(pathIn(part, "function", "arguments")),
      ]);
    }
  }
  return Array.from(calls.values(), (parts) => toolCall(...parts));
}
