import { type Agent, dispatchTool } from "./agents.js";
import { type Completion, requestCompletion, requestStream, type ToolCall } from "./chat-api.js";
import { fail, messageOf } from "./errors.js";
import { host } from "./host.js";
import { writeJson } from "./json.js";
import { isList } from "./shapes.js";
import { batch } from "./signals.js";

/** Who asks. In a test, only mocks answer. */
export interface Caller {
  readonly agent?: Agent;
  readonly isTest: boolean;
}

interface Mock {
  readonly tokens: readonly string[];
  readonly calls: ToolCall[];
}

/** A model that keeps asking for tools is stopped after this many requests. */
const MAX_TURNS = 16;

const mocks: Mock[] = [];

export function mockResponse(text: string): void {
  mocks.push({ tokens: [text], calls: [] });
}

export function mockStream(tokens: readonly string[]): void {
  mocks.push({ tokens, calls: [] });
}

export function mockToolCall(name: string, args: unknown): void {
  mocks.push({ tokens: [], calls: [{ name, args }] });
}

function nextMock({ isTest }: Caller): Mock | undefined {
  const mock = mocks.shift();
  return mock || !isTest ? mock : fail("no reply is left: add one with `ai::mock_response`");
}

function listOf(messages: unknown): unknown[] {
  return isList(messages) ? messages : [{ role: "user", content: messages }];
}

/** A server makes no request, and its render waits for nothing. */
const forever = (): Promise<never> => new Promise(() => undefined);

export async function chatComplete(caller: Caller, messages: unknown): Promise<Completion> {
  const mock = nextMock(caller);
  if (mock) return { content: mock.tokens.join(""), tool_calls: mock.calls };
  return await (host.isServer ? forever() : requestCompletion(caller.agent, listOf(messages)));
}

async function* replay({ tokens, calls }: Mock): AsyncGenerator<string, ToolCall[]> {
  for (const token of tokens) yield await Promise.resolve(token);
  return calls;
}

async function* live(
  agent: Agent | undefined,
  messages: unknown[],
): AsyncGenerator<string, ToolCall[]> {
  if (host.isServer) await forever();
  return yield* requestStream(agent, messages);
}

export function chatStream(caller: Caller, messages: unknown): AsyncGenerator<string, ToolCall[]> {
  const mock = nextMock(caller);
  return mock ? replay(mock) : live(caller.agent, listOf(messages));
}

/** Streams a reply to the agent's hooks, and runs the tools that the model asks for. */
export async function converse(caller: Caller & { agent: Agent }, given: unknown): Promise<void> {
  const { agent } = caller;
  const { on_stream_token: onToken, on_stream_done: onDone } = agent.$hooks;
  const messages = [...listOf(given)];
  try {
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      const stream = chatStream(caller, messages);
      let content = "";
      let step = await stream.next();
      for (; !step.done; step = await stream.next()) {
        const token = step.value;
        content += token;
        await batch(() => onToken?.(token));
      }
      if (step.value.length === 0) return;
      messages.push({ role: "assistant", content, tool_calls: step.value.map(requestOf) });
      for (const { id = "", name, args } of step.value) {
        const result = await dispatchTool(agent, name, args).catch(
          (error: unknown) => `error: ${messageOf(error)}`,
        );
        messages.push({
          role: "tool",
          tool_call_id: id,
          content: typeof result === "string" ? result : writeJson(result),
        });
      }
      // A test need not mock the reply that follows a tool's result.
      if (caller.isTest && mocks.length === 0) return;
    }
    fail(`the model still asks for tools after ${MAX_TURNS} requests`);
  } finally {
    await batch(() => onDone?.());
  }
}

function requestOf({ id = "", name, args }: ToolCall): unknown {
  return { id, type: "function", function: { name, arguments: writeJson(args) } };
}
