import { fromDynamic, member, toDynamic } from "./conversions.js";
import type { Descriptor, FieldDescriptor } from "./descriptor.js";
import { fail } from "./errors.js";
import { readJson, writeJson } from "./json.js";
import { json, type Reply } from "./requests.js";
import { isAbsent, isFields, isList } from "./shapes.js";

const RANGES = {
  i32: [-(2n ** 31n), 2n ** 31n],
  u32: [0n, 2n ** 32n],
  i64: [-(2n ** 63n), 2n ** 63n],
  u64: [0n, 2n ** 64n],
} as const;

function kindOf(value: unknown): string {
  if (isList(value)) return "an array";
  if (typeof value === "string") return "a string";
  return isFields(value) ? "an object" : writeJson(value);
}

/** What is wrong with the value at `path`, if anything. */
function faultIn(
  type: Descriptor,
  value: unknown,
  path: string,
  choices?: FieldDescriptor[2],
): string | undefined {
  const subject = path === "" ? "the value" : `the field \`${path}\``;
  const unless = (fits: boolean, wanted: string): string | undefined =>
    fits ? undefined : `${subject} must be ${wanted}, but is ${kindOf(value)}`;
  if (typeof type !== "string" && type.kind === "option") {
    const payload = type.variants().find(([name]) => name === "Some")?.[1];
    return isAbsent(value) || !payload ? undefined : faultIn(payload, value, path, choices);
  }
  if (isAbsent(value)) return `${subject} is missing`;
  if (choices) return unless(choices.includes(value as string), `one of ${choices.join(", ")}`);
  switch (type) {
    case "i32":
    case "u32":
    case "i64":
    case "u64": {
      const [lowest, limit] = RANGES[type];
      const isWhole = typeof value === "bigint" || Number.isInteger(value);
      return unless(
        isWhole && (value as number) >= lowest && (value as number) < limit,
        `an integer that fits ${type}`,
      );
    }
    case "f32":
    case "f64":
      return unless(typeof value === "number" || typeof value === "bigint", "a number");
    case "bool":
      return unless(typeof value === "boolean", "true or false");
    case "String":
      return unless(typeof value === "string", "a string");
  }
  if (typeof type === "string") return undefined;
  const elements = (typeAt: (at: number) => Descriptor): string | undefined =>
    isList(value)
      ? firstFault(value, (each, at) => faultIn(typeAt(at), each, `${path}[${at}]`))
      : unless(false, "an array");
  switch (type.kind) {
    case "array":
      return elements(() => type.element);
    case "tuple":
      if (isList(value) && value.length !== type.elements.length)
        return `${subject} must have ${type.elements.length} elements, but has ${value.length}`;
      return elements((at) => type.elements[at] ?? "dynamic");
    case "opaque": {
      const [first = "dynamic", second = "dynamic"] = type.arguments;
      if (type.name === "HashSet") return elements(() => first);
      if (type.name !== "HashMap") return undefined;
      if (isList(value)) return elements(() => ({ kind: "tuple", elements: [first, second] }));
      if (!isFields(value)) return unless(false, "an object");
      return firstFault(Object.entries(value), ([key, each]) =>
        faultIn(second, each, `${path}.${key}`),
      );
    }
    case "struct":
    case "contract":
      if (!isFields(value)) return unless(false, "an object");
      return firstFault(type.fields(), ([name, field, names]) =>
        faultIn(field, member(value, name), path === "" ? name : `${path}.${name}`, names),
      );
    case "enum": {
      const names = type.variants().map(([name]) => name);
      const [tag] = isFields(value) ? Object.keys(value) : [value];
      return unless(names.includes(tag as string), `one of ${names.join(", ")}`);
    }
    default:
      return undefined;
  }
}

function firstFault<T>(
  parts: readonly T[],
  faultOf: (part: T, at: number) => string | undefined,
): string | undefined {
  for (const [at, part] of parts.entries()) {
    const fault = faultOf(part, at);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

const nameOf = (type: Descriptor): string =>
  typeof type !== "string" && "name" in type ? type.name : "contract";

/** A dynamic value as a contract's. It throws, and names the field, if the value does not fit. */
export function check(type: Descriptor, value: unknown): unknown {
  const fault = faultIn(type, value, "");
  return fault === undefined ? fromDynamic(type, value) : fail(`${nameOf(type)}: ${fault}`);
}

export function parse(type: Descriptor, source: unknown): unknown {
  return check(type, typeof source === "string" ? readJson(source) : source);
}

export async function receive(type: Descriptor, pending: Promise<Reply>): Promise<unknown> {
  const reply = await pending;
  if (!reply.ok) fail(`${nameOf(type)}: the request failed with status ${reply.status}`);
  return check(type, json(reply));
}

export function serialize(type: Descriptor, value: unknown): string {
  return writeJson(toDynamic(type, value));
}
