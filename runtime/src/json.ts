// JSON for dynamic values. An integer that an f64 cannot hold is a bigint, in both directions.
import { fail, messageOf } from "./errors.js";
import { type Fields, isFields, isList } from "./shapes.js";

export function writeJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (isList(value)) return `[${value.map(writeJson).join(",")}]`;
  if (!isFields(value)) return JSON.stringify(value) ?? "null";
  const members = Object.entries(value)
    .filter(([, member]) => typeof member !== "function")
    .map(([key, member]) => `${JSON.stringify(key)}:${writeJson(member)}`);
  return `{${members.join(",")}}`;
}

export function readJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return fail(`invalid JSON: ${messageOf(error)}`);
  }
  if (!/\d{16}/.test(text)) return value;
  const quoted = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.eE+-]*/g, (token) =>
    /^-?\d{16,20}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
  return withWideIntegers(value, JSON.parse(quoted));
}

/** `quoted` is the same document, read with its wide integers in quotes. */
function withWideIntegers(value: unknown, quoted: unknown): unknown {
  if (typeof value === "number" && typeof quoted === "string") return BigInt(quoted);
  if (typeof value !== "object" || value === null) return value;
  const members = value as Fields;
  for (const key of Object.keys(members))
    members[key] = withWideIntegers(members[key], (quoted as Fields)[key]);
  return value;
}
