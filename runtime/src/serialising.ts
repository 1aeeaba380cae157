import { toDynamic } from "./conversions.js";
import type { Descriptor } from "./descriptor.js";
import { writeJson } from "./json.js";

export function toJson(type: Descriptor, value: unknown): string {
  return writeJson(toDynamic(type, value));
}
