import { type Fault, SCRIPT_NAME, type Site } from "../protocol.js";

const FRAME = new RegExp(`^ +at .*${SCRIPT_NAME}:(\\d+):(\\d+)\\)?$`, "gm");
const LONGEST_TEXT = 100_000;

function shortened(text: unknown): string | undefined {
  if (typeof text !== "string") return undefined;
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function sitesOf({ stack = "", message }: Error): Site[] {
  const frames = stack.slice(stack.indexOf(message) + message.length);
  return Array.from(frames.matchAll(FRAME), ([, line, column]) => [
    Number(line),
    Number(column) - 1,
  ]);
}

/** Each test has a runtime of its own, so its errors are known by name, and not by class. */
export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { kind: "throw", message: String(error), sites: [] };
  const message = shortened(error.message) ?? "";
  const sites = sitesOf(error);
  if (error.name === "AssertionFailure") {
    const [left, right] = ["left", "right"].map((side) => shortened(Reflect.get(error, side)));
    return { kind: "assertion", message, left, right, sites };
  }
  // The signals' own error is a plain one, so that a small page need not load `Thrown`.
  if (error.name === "Thrown" || message.startsWith("effects still change state"))
    return { kind: "throw", message, sites };
  if (/call stack size/.test(message))
    return { kind: "recursion", message: "the stack overflowed: the recursion is too deep", sites };
  if (/Invalid (array|string) length|maximum size exceeded/i.test(message))
    return { kind: "memory", message: "out of memory: a value grew too large", sites };
  return { kind: "crash", message: `${error.name}: ${message}`, sites };
}
