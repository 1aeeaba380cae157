// The `collections::` namespace, where it differs from the methods of arrays. Its results are dynamic.
import { fieldComparator } from "./aggregates.js";
import { elementType } from "./arrays.js";
import { member, toDynamic } from "./conversions.js";
import type { Descriptor } from "./descriptor.js";
import { HashSet } from "./hash-tables.js";
import { dynamicText } from "./value-text.js";

const dynamic = (type: Descriptor, items: unknown[]): unknown[] =>
  toDynamic(type, items) as unknown[];

export function flatten(type: Descriptor, items: unknown[]): unknown[] {
  return dynamic(type, items).flat();
}

/** An object with an array for each text that the field has. */
export function groupBy(type: Descriptor, items: unknown[], field: string): unknown {
  const groups = new Map<string, unknown[]>();
  for (const item of dynamic(type, items)) {
    const key = dynamicText(member(item, field));
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return Object.fromEntries(groups);
}

export function sortBy(type: Descriptor, items: unknown[], field: string): unknown[] {
  return dynamic(type, items.toSorted(fieldComparator(elementType(type), field)));
}

/** The first item for each value of the field. */
export function uniqBy(type: Descriptor, items: unknown[], field: string): unknown[] {
  const seen = new HashSet();
  return dynamic(type, items).filter((item) => seen.add(member(item, field)));
}
