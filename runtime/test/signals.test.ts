import assert from "node:assert/strict";
import {
  batch,
  effect,
  resetSingletons,
  Scope,
  signal,
  singleton,
  storeEffect,
} from "../src/signals.js";

describe("signals", () => {
  afterEach(resetSingletons);

  it("update once, when the outermost batch ends", () => {
    const count = signal(0);
    const seen = [];
    effect(() => seen.push(count.value));
    batch(() => {
      batch(() => count.value++);
      count.value++;
    });
    assert.deepEqual(seen, [0, 2]);
  });

  it("show the writes of a batch that throws", () => {
    const items = signal([1]);
    let length = 0;
    effect(() => (length = items.value.length));
    assert.throws(() => batch(() => assert.fail(String(items.mutate().push(2)))));
    assert.equal(length, 2);
  });

  it("show a write outside a batch in a microtask", async () => {
    const count = signal(0);
    let seen = 0;
    effect(() => (seen = count.value));
    count.value = 5;
    await Promise.resolve();
    assert.equal(seen, 5);
  });

  it("forget what the last run did not read", () => {
    const [isLeft, left, right] = [signal(true), signal(1), signal(2)];
    const seen = [];
    effect(() => seen.push(isLeft.value ? left.value : right.value));
    batch(() => (isLeft.value = false));
    batch(() => left.value++);
    batch(() => right.value++);
    assert.deepEqual(seen, [1, 2, 3]);
  });

  it("run older effects first, whatever the order of the writes", () => {
    const all = Array.from({ length: 20 }, () => signal(false));
    const seen = [];
    all.forEach((each, index) => effect(() => each.value && seen.push(index)));
    batch(() => all.forEach((_, index) => (all[(index * 7) % 20].value = true)));
    assert.deepEqual(seen, [...all.keys()]);
  });

  it("stop the effects of a disposed scope", () => {
    const count = signal(0);
    const seen = [];
    const scope = new Scope();
    scope.run(() => effect(() => seen.push(count.value)));
    batch(() => {
      count.value++;
      scope.dispose();
    });
    assert.deepEqual(seen, [0]);
  });

  it("settle a store's effects before any binding runs", () => {
    const level = signal(0);
    const seen = [];
    effect(() => seen.push(level.value));
    storeEffect(() => (level.value = Math.min(level.value, 10)));
    batch(() => (level.value = 99));
    assert.deepEqual(seen, [0, 10]);
  });

  it("throw when a store's effects never rest", () => {
    const count = signal(0);
    assert.throws(() => storeEffect(() => count.value++), /100 rounds/);
  });

  it("make a singleton once, even through a cycle, until it is reset", () => {
    const get = singleton((self) => (self.me = get()));
    const first = get();
    assert.equal(first.me, first);
    resetSingletons();
    assert.notEqual(get(), first);
  });
});
