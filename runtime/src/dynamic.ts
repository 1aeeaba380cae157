// Operations on values whose shape is known only when the program runs.
import { member, toNumber } from "./conversions.js";
import { fail } from "./errors.js";
import { isAbsent, isFields, isList, NONE } from "./shapes.js";
import { dynamicText } from "./value-text.js";

export { fromDynamic, member, toDynamic } from "./conversions.js";
export { callMethod } from "./dynamic-methods.js";

export function setMember(target: unknown, key: string | number | bigint, value: unknown): void {
  if (isList(target) && typeof key !== "string") {
    const index = Number(key);
    if (!(index in target))
      fail(`index out of bounds: the length is ${target.length} but the index is ${index}`);
    target[index] = value;
  } else if (isFields(target)) {
    // Plain assignment to `__proto__` would change what the object inherits.
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, String(key), field);
  } else fail(`cannot set \`${key}\`: the value is ${isAbsent(target) ? "absent" : "no object"}`);
}

const isNumber = (value: unknown): value is number | bigint =>
  typeof value === "number" || typeof value === "bigint";

export function dynamicEquals(a: unknown, b: unknown): boolean {
  if (isAbsent(a) || a === NONE) return isAbsent(b) || b === NONE;
  if (isNumber(a) && isNumber(b)) return a <= b && a >= b;
  if (isList(a) && isList(b))
    return a.length === b.length && a.every((each, index) => dynamicEquals(each, b[index]));
  if (!isFields(a) || !isFields(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => dynamicEquals(member(a, key), member(b, key)));
}

export function dynamicAdd(a: unknown, b: unknown): string | number {
  return typeof a === "string" || typeof b === "string"
    ? dynamicText(a) + dynamicText(b)
    : toNumber(a) + toNumber(b);
}

/** What `for` visits: an array's elements, a text's characters, or an object's entries. */
export function elements(value: unknown): unknown[] {
  if (isList(value) || typeof value === "string") return [...value];
  if (isFields(value)) return Object.entries(value);
  const isIterable = typeof value === "object" && value !== null && Symbol.iterator in value;
  return isIterable ? [...(value as Iterable<unknown>)] : [];
}
