// Deep copies and comparisons. Parts below a fixed depth wait in a list, so that a linked list of
// any length needs little stack.
import { type Fields, isFields, isList, isValueObject, NONE } from "./shapes.js";

const MAX_DEPTH = 200;

/** Copies whose parts are still those of the original. */
const shallow: (unknown[] | Fields)[] = [];
/** Pairs that are yet to be compared. */
const undecided: unknown[] = [];

export function clone<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  const start = shallow.length;
  const copy = copyOf(value, 0) as T;
  while (shallow.length > start) {
    const next = shallow.pop();
    if (isList(next)) copyElements(next, 0);
    else if (next) copyFields(next, 0);
  }
  return copy;
}

function copyOf(value: object, depth: number): object {
  if (isList(value)) return copyElements(value.slice(), depth);
  if (isFields(value)) return value === NONE ? value : copyFields({ ...value }, depth);
  return isValueObject(value) ? value.clone() : value;
}

function copyElements(copy: unknown[], depth: number): unknown[] {
  if (depth === MAX_DEPTH) shallow.push(copy);
  else
    for (let index = 0; index < copy.length; index++) {
      const part = copy[index];
      if (typeof part === "object" && part !== null) copy[index] = copyOf(part, depth + 1);
    }
  return copy;
}

function copyFields(copy: Fields, depth: number): Fields {
  if (depth === MAX_DEPTH) shallow.push(copy);
  else
    for (const key in copy) {
      const part = copy[key];
      if (typeof part === "object" && part !== null) copy[key] = copyOf(part, depth + 1);
    }
  return copy;
}

/** An object that holds a NaN differs even from itself, so identity is no shortcut. */
export function equals(a: unknown, b: unknown): boolean {
  if (typeof a !== "object") return a === b || (a === undefined && b === null);
  const start = undecided.length;
  let same = alike(a, b, 0);
  while (undecided.length > start) {
    const right = undecided.pop();
    const left = undecided.pop();
    same &&= alike(left, right, 0);
  }
  return same;
}

function alike(a: unknown, b: unknown, depth: number): boolean {
  if (typeof a !== "object" || a === null) return (a ?? undefined) === (b ?? undefined);
  if (depth === MAX_DEPTH) return undecided.push(a, b) > 0;
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++)
      if (!alike(a[index], b[index], depth + 1)) return false;
    return true;
  }
  if (!isFields(a)) return isValueObject(a) ? a.equals(b) : a === b;
  if (!isFields(b)) return false;
  for (const key in a) if (!alike(a[key], b[key], depth + 1)) return false;
  // Only a dynamic object can have fields that the other lacks.
  for (const key in b) if (!(key in a) && (b[key] ?? undefined) !== undefined) return false;
  return true;
}
