// `format` and its holes, which follow Rust's.
import type { Descriptor } from "./descriptor.js";
import { fixedText } from "./float-text.js";
import { debugText, text } from "./value-text.js";

export { floatText, singleText } from "./float-text.js";
export { display, text } from "./value-text.js";

export interface Hole {
  /** What follows the `:`. Empty for `{}`. */
  readonly spec: string;
  /** The hole as written, which stays if it has no argument. */
  readonly source: string;
}

const SPEC = /^(?:([^{}])?([<^>]))?(\+)?(0)?(\d+)?(?:\.(\d+))?([xXb?])?$/u;

export function parseTemplate(template: string): (string | Hole)[] {
  const hasEscapes = template.includes("{{");
  const tokens = hasEscapes ? /(\{\{|\}\}|\{(?::[^{}]*)?\})/ : /(\{(?::[^{}]*)?\})/;
  const parts: (string | Hole)[] = [];
  let literal = "";
  template.split(tokens).forEach((source, index) => {
    const spec = source.slice(2, -1);
    if (index % 2 === 0 || !SPEC.test(spec)) literal += source;
    else if (source === "{{" || source === "}}") literal += source.charAt(0);
    else {
      if (literal) parts.push(literal);
      parts.push({ spec, source });
      literal = "";
    }
  });
  return literal ? [...parts, literal] : parts;
}

/** For a template that is known only when the program runs. */
export function format(
  template: string,
  types: readonly Descriptor[],
  values: readonly unknown[],
): string {
  let next = 0;
  const filled = parseTemplate(template).map((part) => {
    if (typeof part === "string") return part;
    const type = types[next];
    return type ? formatted(type, values[next++], part.spec) : part.source;
  });
  return filled.join("");
}

export function formatted(type: Descriptor, value: unknown, spec: string): string {
  if (spec === "") return text(type, value);
  const [, fill = " ", align, plus, zeros, width, precision, style] = SPEC.exec(spec) ?? [];
  const decimals = precision === undefined ? undefined : Number(precision);
  const isNumber = typeof value === "number" || typeof value === "bigint";
  let body = isNumber ? numberText(type, value, decimals, style) : undefined;
  body ??= style === "?" ? debugText(type, value) : text(type, value);
  if (decimals !== undefined && typeof value === "string" && style !== "?")
    body = [...body].slice(0, decimals).join("");
  if (plus && isNumber && !body.startsWith("-") && body !== "NaN") body = `+${body}`;

  const missing = Number(width ?? 0) - (isNumber ? body.length : [...body].length);
  if (missing <= 0) return body;
  if (zeros && isNumber) return body.replace(/^[+-]?/, (sign) => sign + "0".repeat(missing));
  const side = align ?? (isNumber ? ">" : "<");
  const before = side === ">" ? missing : side === "^" ? missing >> 1 : 0;
  return fill.repeat(before) + body + fill.repeat(missing - before);
}

/** Nothing if the hole asks for no more than the number's usual text. */
function numberText(
  type: Descriptor,
  value: number | bigint,
  decimals: number | undefined,
  style: string | undefined,
): string | undefined {
  if (style && style !== "?" && (typeof value === "bigint" || Number.isInteger(value))) {
    const bits = BigInt.asUintN(type === "i32" ? 32 : 64, BigInt(value));
    const digits = bits.toString(style === "b" ? 2 : 16);
    return style === "X" ? digits.toUpperCase() : digits;
  }
  const isFloat = type === "f32" || type === "f64" || type === "dynamic";
  return isFloat && decimals !== undefined ? fixedText(Number(value), decimals) : undefined;
}
