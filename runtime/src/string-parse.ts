import type { Descriptor } from "./descriptor.js";
import { checked } from "./integers.js";
import { err, ok, type Result } from "./shapes.js";

/** As Rust's `parse`, with its messages: the whole text must be the value. */
export function parse(result: Descriptor, text: string): Result<unknown, string> {
  const variants = typeof result === "object" && "variants" in result ? result.variants() : [];
  const type = variants.find(([name]) => name === "Ok")?.[1] ?? "f64";
  if (type === "String") return ok(text);
  if (type === "bool")
    return /^(true|false)$/.test(text)
      ? ok(text === "true")
      : err("provided string was not `true` or `false`");
  if (type === "i32" || type === "i64" || type === "u32" || type === "u64")
    return parseInteger(type, text);
  if (text === "") return err("cannot parse float from empty string");
  if (!/^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|inf|infinity|nan)$/i.test(text))
    return err("invalid float literal");
  const value = Number(text.replace(/inf.*/i, "Infinity"));
  return ok(type === "f32" ? Math.fround(value) : value);
}

function parseInteger(type: Descriptor & string, text: string): Result<unknown, string> {
  if (text === "") return err("cannot parse integer from empty string");
  if (!(type.startsWith("i") ? /^[+-]?\d+$/ : /^\+?\d+$/).test(text))
    return err("invalid digit found in string");
  const value = checked(type, BigInt(text));
  if (value.tag === "Some") return ok(value._0);
  return err(`number too ${text.startsWith("-") ? "small" : "large"} to fit in target type`);
}
