/** Something on which side tables can keep their values. */
export interface Keeper {
  kept?: WeakMap<object, unknown> | undefined;
}

/**
 * A `WeakMap` whose keys hold the values. To V8's minor collections all values of a long-lived
 * `WeakMap` are alive, so one that leads back to its key would keep a whole file in memory.
 */
export class SideTable<Key extends Keeper, Value> {
  get(key: Key): Value | undefined {
    return key.kept?.get(this) as Value | undefined;
  }

  set(key: Key, value: Value): void {
    (key.kept ??= new WeakMap()).set(this, value);
  }
}
