import { type Descriptor, propertyOf } from "./descriptor.js";
import { floatText, singleText } from "./float-text.js";
import { writeJson } from "./json.js";
import { type Fields, isAbsent, isFields, isList, payloadOf, tagOf } from "./shapes.js";

/** The text of a value, as `to_string` and `{}` give it. */
export function text(type: Descriptor, value: unknown): string {
  return textOf(type, value, false);
}

/** As `{:?}` and a failed assertion show it: strings in quotes, and no type's own `to_string`. */
export function debugText(type: Descriptor, value: unknown): string {
  return textOf(type, value, true);
}

export function dynamicText(value: unknown): string {
  return untypedText(value, false);
}

/** As a hole of a template shows it. */
export function display(type: Descriptor, value: unknown): string {
  if (type === "unit") return "";
  if (type === "dynamic" && isList(value)) return value.map((each) => display(type, each)).join("");
  if (typeof type === "string") return text(type, value);
  if (type.kind === "array")
    return (value as unknown[]).map((each) => display(type.element, each)).join("");
  if (type.kind !== "option") return text(type, value);
  const payload = type.variants().find(([name]) => name === tagOf(value))?.[1];
  return payload ? display(payload, payloadOf(value, 0)) : "";
}

function textOf(type: Descriptor, value: unknown, debug: boolean): string {
  if (type === "unit") return "()";
  if (type === "f32" || type === "f64") {
    const digits = type === "f32" ? singleText(value as number) : floatText(value as number);
    return debug && Number.isInteger(value) ? `${digits}.0` : digits;
  }
  if (typeof type === "string") return untypedText(value, debug);
  if (!debug && "toText" in type && type.toText) return type.toText(value as never);
  const part = (of: Descriptor | undefined, each: unknown): string =>
    textOf(of ?? "dynamic", each, debug);
  switch (type.kind) {
    case "array":
      return `[${(value as unknown[]).map((each) => part(type.element, each)).join(", ")}]`;
    case "tuple":
      return `(${(value as unknown[]).map((each, at) => part(type.elements[at], each)).join(", ")})`;
    case "struct":
    case "contract": {
      const fields = type
        .fields()
        .map(([name, field]) => `${name}: ${part(field, (value as Fields)[propertyOf(name)])}`);
      return fields.length > 0 ? `${type.name} { ${fields.join(", ")} }` : type.name;
    }
    case "opaque": {
      const [first, second] = type.arguments;
      if (type.name === "HashSet")
        return `{${Array.from(value as Iterable<unknown>, (each) => part(first, each)).join(", ")}}`;
      if (type.name !== "HashMap") return opaqueText(type.name, value, debug);
      const entry = ([key, each]: unknown[]): string =>
        `${part(first, key)}: ${part(second, each)}`;
      return `{${Array.from(value as Iterable<unknown[]>, entry).join(", ")}}`;
    }
    default: {
      const tag = tagOf(value);
      const [, ...payload] = type.variants().find(([name]) => name === tag) ?? [];
      if (type.kind === "trait") return part(payload[0], payloadOf(value, 0));
      if (payload.length === 0) return tag;
      return `${tag}(${payload.map((each, at) => part(each, payloadOf(value, at))).join(", ")})`;
    }
  }
}

function opaqueText(name: string, value: unknown, debug: boolean): string {
  if (!isFields(value)) return typeof value === "object" ? name : untypedText(value, debug);
  if (name === "BigDecimal") return untypedText(value.value, false);
  const fields = Object.entries(value).map(([key, each]) => `${key}: ${untypedText(each, debug)}`);
  return `${name} { ${fields.join(", ")} }`;
}

function untypedText(value: unknown, debug: boolean): string {
  if (typeof value === "string") return debug ? JSON.stringify(value) : value;
  if (typeof value === "number") return floatText(value);
  if (typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (typeof value === "function") return "fn";
  if (isAbsent(value)) return debug ? "None" : "";
  if (isList(value)) return `[${value.map((each) => untypedText(each, debug)).join(", ")}]`;
  return value instanceof Promise ? "pending" : writeJson(value);
}
