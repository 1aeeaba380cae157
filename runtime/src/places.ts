import { fail } from "./errors.js";
import type { Reference } from "./shapes.js";

function outside(length: number, index: number): never {
  return fail(`index out of bounds: the length is ${length} but the index is ${index}`);
}

/** The index, if the array has it. The caller reads or writes, so that V8 sees one kind of array there. */
export function within(array: readonly unknown[], index: number): number {
  return index >= 0 && index < array.length ? index : outside(array.length, index);
}

export function at<T>(array: readonly T[], index: number): T {
  return array[within(array, index)] as T;
}

class Slot<K extends PropertyKey, T> implements Reference<T> {
  constructor(
    private readonly holder: Record<K, T>,
    private readonly key: K,
  ) {}

  get value(): T {
    return this.holder[this.key];
  }

  set value(value: T) {
    this.holder[this.key] = value;
  }
}

/** `&mut` of a field or an element. */
export function reference<K extends PropertyKey, T>(holder: Record<K, T>, key: K): Reference<T> {
  return new Slot(holder, key);
}

/** `&mut` of a number, seen as one of another width. */
export function converting<T, U>(
  place: Reference<T>,
  read: (value: T) => U,
  written: (value: U) => T,
): Reference<U> {
  return {
    get value(): U {
      return read(place.value);
    },
    set value(value: U) {
      place.value = written(value);
    },
  };
}
