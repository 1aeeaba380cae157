import type { Descriptor } from "./descriptor.js";
import { dynamicEquals } from "./dynamic.js";
import { equals } from "./equality.js";
import { AssertionFailure } from "./errors.js";
import { debugText } from "./value-text.js";

export function assert(condition: boolean, message?: string): void {
  if (!condition) throw new AssertionFailure(message ?? "assertion failed");
}

export function assertEqual(
  type: Descriptor,
  left: unknown,
  right: unknown,
  message?: string,
): void {
  if (type === "dynamic" ? dynamicEquals(left, right) : equals(left, right)) return;
  throw new AssertionFailure(
    message ?? "the two values are not equal",
    debugText(type, left),
    debugText(type, right),
  );
}
