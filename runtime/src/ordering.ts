import { type Descriptor, propertyOf } from "./descriptor.js";
import { type Fields, isAbsent, isFields, isList, payloadOf, tagOf } from "./shapes.js";

type Ordered = number | bigint | boolean;

/** By code point. JavaScript's own order puts U+E000 to U+FFFF after every emoji. */
export function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return rank(left) < rank(right) ? -1 : 1;
  }
  return a.length < b.length ? -1 : 1;
}

function rank(unit: number): number {
  return unit >= 0xd800 && unit < 0xe000 ? unit + 0x10000 : unit;
}

function compareNumbers(a: Ordered, b: Ordered): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareLists(
  typeAt: (index: number) => Descriptor | undefined,
  a: readonly unknown[],
  b: readonly unknown[],
): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(typeAt(index) ?? "dynamic", a[index], b[index]);
    if (order !== 0) return order;
  }
  return compareNumbers(a.length, b.length);
}

/** For values whose type is not known. An absent one comes first. */
export function compareDynamic(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (isAbsent(a) || isAbsent(b)) return compareNumbers(!isAbsent(a), !isAbsent(b));
  if (isList(a) && isList(b)) return compareLists(() => "dynamic", a, b);
  if (isFields(a) && isFields(b)) return compareDynamic(Object.values(a), Object.values(b));
  return typeof a === "object" || typeof b === "object"
    ? 0
    : compareNumbers(a as Ordered, b as Ordered);
}

/** -1, 0 or 1, in the order that Rust derives: fields and variants as declared, `None` first. */
export function compare(type: Descriptor, a: unknown, b: unknown): number {
  if (typeof type === "string") {
    if (type === "String") return compareStrings(a as string, b as string);
    return type === "dynamic" ? compareDynamic(a, b) : compareNumbers(a as Ordered, b as Ordered);
  }
  switch (type.kind) {
    case "array":
      return compareLists(() => type.element, a as unknown[], b as unknown[]);
    case "tuple":
      return compareLists((index) => type.elements[index], a as unknown[], b as unknown[]);
    case "struct":
    case "contract":
      for (const [name, field] of type.fields()) {
        const key = propertyOf(name);
        const order = compare(field, (a as Fields)[key], (b as Fields)[key]);
        if (order !== 0) return order;
      }
      return 0;
    case "opaque":
      return compareDynamic(a, b);
    default: {
      const [left, right] = [tagOf(a), tagOf(b)];
      if (type.kind === "option" && left !== right) return left === "None" ? -1 : 1;
      const [first, ...payload] =
        type.variants().find(([name]) => name === left || name === right) ?? [];
      if (left !== right) return first === left ? -1 : 1;
      const parts = (value: unknown): unknown[] => payload.map((_, at) => payloadOf(value, at));
      return compareLists((index) => payload[index], parts(a), parts(b));
    }
  }
}
