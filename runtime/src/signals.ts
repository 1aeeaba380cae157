import { pop, push } from "./heap.js";
import { host } from "./host.js";

/** How often one effect may run in one update before we call it a loop. */
const MAX_ROUNDS = 100;

/** One subscription. It is in the signal's doubly linked list, and in the effect's singly linked one. */
interface Link {
  readonly signal: Signal<unknown>;
  readonly effect: Effect;
  previous: Link | undefined;
  next: Link | undefined;
  nextSource: Link | undefined;
}

interface Disposable {
  dispose(): void;
}

let observer: Effect | undefined;
let owner: Scope | undefined;
let batchDepth = 0;
let isFlushing = false;
let isScheduled = false;
/** Counts creations, runs and updates, to order them and tell them apart. */
let clock = 0;
let updateStart = 0;
/** Older effects run first. So a block runs before what is inside it, and a prop before its readers. */
const queue: Effect[] = [];
/** Set while a store's effect waits to run. */
let settleStores: (() => void) | undefined;

export class Signal<T> {
  current: T;
  wasChanged = false;
  readers: Link | undefined;
  /** The run that read it last, which need not subscribe again. */
  lastRun = 0;

  constructor(value: T) {
    this.current = value;
  }

  get value(): T {
    if (observer && this.lastRun !== observer.startedAt) observer.subscribe(this);
    return this.current;
  }

  set value(value: T) {
    if (Object.is(value, this.current)) return;
    this.current = value;
    this.notify();
  }

  /** Gives the value, for the caller to change in place. */
  mutate(): T {
    this.notify();
    return this.current;
  }

  notify(): void {
    this.wasChanged = true;
    for (let link = this.readers; link; link = link.next) link.effect.invalidate();
    if (this.readers && !batchDepth && !isScheduled) {
      isScheduled = true;
      queueMicrotask(() => {
        isScheduled = false;
        logged(flush);
      });
    }
  }
}

export function signal<T>(value: T): Signal<T> {
  return new Signal(value);
}

/** Owns the effects and clean-ups of one part of the page. */
export class Scope {
  readonly parent = owner;
  owned: Disposable[] | undefined;
  /** Makes the scope an error boundary. */
  onError: ((error: unknown) => void) | undefined;

  /** Calls `body` untracked. What it creates belongs to this scope. */
  run<T>(body: () => T): T {
    return within(this, undefined, body);
  }

  dispose(): void {
    const { owned } = this;
    this.owned = undefined;
    if (owned) for (const each of owned) each.dispose();
  }
}

class Effect {
  readonly order = ++clock;
  readonly scope = owner;
  readonly body: () => void;
  isDirty = false;
  startedAt = 0;
  rounds = 0;
  sources: Link | undefined;
  /** The last source that this run has read. Those after it are left from the run before. */
  cursor: Link | undefined;

  constructor(body: () => void) {
    this.body = body;
  }

  subscribe(signal: Signal<unknown>): void {
    signal.lastRun = this.startedAt;
    const { cursor } = this;
    const nextSource = cursor ? cursor.nextSource : this.sources;
    if (nextSource?.signal === signal) {
      this.cursor = nextSource;
      return;
    }
    const next = signal.readers;
    const link: Link = { signal, effect: this, previous: undefined, next, nextSource };
    if (next) next.previous = link;
    signal.readers = this.cursor = link;
    if (cursor) cursor.nextSource = link;
    else this.sources = link;
  }

  /** A binding that writes what it reads, say by sorting it, does not wake itself. */
  invalidate(): void {
    if (this.isDirty || this === observer) return;
    this.isDirty = true;
    push(queue, this);
  }

  run(): void {
    this.isDirty = false;
    this.rounds = isFlushing && this.startedAt > updateStart ? this.rounds + 1 : 0;
    if (this.rounds >= MAX_ROUNDS) throw restless();
    this.startedAt = ++clock;
    this.cursor = undefined;
    try {
      within(this.scope, this, this.body);
    } finally {
      this.dropUnread();
    }
  }

  dropUnread(): void {
    const { cursor } = this;
    for (let link = cursor ? cursor.nextSource : this.sources; link; link = link.nextSource) {
      if (link.next) link.next.previous = link.previous;
      if (link.previous) link.previous.next = link.next;
      else link.signal.readers = link.next;
    }
    if (cursor) cursor.nextSource = undefined;
    else this.sources = undefined;
  }

  dispose(): void {
    this.isDirty = false;
    this.cursor = undefined;
    this.dropUnread();
  }
}

function restless(): Error {
  return new Error(`effects still change state after ${MAX_ROUNDS} rounds`);
}

function within<T>(scope: Scope | undefined, effect: Effect | undefined, body: () => T): T {
  const outerOwner = owner;
  const outerObserver = observer;
  owner = scope;
  observer = effect;
  try {
    return body();
  } finally {
    owner = outerOwner;
    observer = outerObserver;
  }
}

function own(disposable: Disposable): void {
  if (owner) (owner.owned ??= []).push(disposable);
}

export function currentScope(): Scope | undefined {
  return owner;
}

export function untracked<T>(body: () => T): T {
  return within(owner, undefined, body);
}

/** Calls `dispose` when the part of the page that is being made leaves it. */
export function onCleanup(dispose: () => void): void {
  own({ dispose });
}

/** Hands an error of rendering to the nearest boundary, or logs it. */
export function fail(error: unknown, scope = owner): void {
  while (scope && !scope.onError) scope = scope.parent;
  if (scope?.onError) scope.onError(error);
  else host.report(error);
}

function runOrFail(effect: Effect): void {
  try {
    effect.run();
  } catch (error) {
    fail(error, effect.scope);
  }
}

/** Runs `body` now, and again in each update that changed something it read. */
export function effect(body: () => void): void {
  const created = new Effect(body);
  runOrFail(created);
  if (created.sources) own(created);
}

/** Brings effects and the DOM up to date. */
export function flush(): void {
  if (isFlushing) return;
  isFlushing = true;
  batchDepth++;
  updateStart = clock;
  try {
    for (;;) {
      settleStores?.();
      const next = pop(queue);
      if (!next) break;
      if (next.isDirty) runOrFail(next);
    }
  } finally {
    isFlushing = false;
    batchDepth--;
    // Stores that never came to rest have thrown, and the page still shows where they got to.
    if (queue.length > 0) flush();
  }
}

/** What `body` writes is shown when the outermost batch ends. */
export function batch<T>(body: () => T): T {
  batchDepth++;
  try {
    return body();
  } finally {
    if (--batchDepth === 0) flush();
  }
}

/** Ends an update that no batch holds open. */
export function settle(): void {
  if (batchDepth === 0) flush();
}

/** Calls `body`, and logs what it throws, now or after a wait. */
function logged(body: () => unknown): void {
  try {
    const result = body();
    if (result instanceof Promise) result.catch(host.report);
  } catch (error) {
    host.report(error);
  }
}

/** Runs a handler or hook: untracked, as one update, and logging what it throws. */
export function handle(body: () => unknown): void {
  logged(() => batch(() => untracked(body)));
}

let storeEffects: Effect[] = [];

class StoreEffect extends Effect {
  override invalidate(): void {
    this.isDirty = true;
    settleStores = runStoreEffects;
  }
}

function runStoreEffects(): void {
  for (let round = 0; storeEffects.some((each) => each.isDirty); round++) {
    if (round === MAX_ROUNDS) {
      for (const each of storeEffects) each.isDirty = false;
      throw restless();
    }
    for (const each of storeEffects) {
      each.rounds = 0;
      if (each.isDirty) runOrFail(each);
    }
  }
  settleStores = undefined;
}

/** An effect that runs before the DOM is updated, in the order of creation. A server runs none. */
export function storeEffect(body: () => unknown): void {
  if (host.isServer) return;
  const created = new StoreEffect(() => logged(body));
  storeEffects.push(created);
  own({
    dispose() {
      created.dispose();
      storeEffects = storeEffects.filter((each) => each !== created);
    },
  });
  batch(() => created.run());
}

let generation = 0;

/** `create` fills the instance on first use. Through a cycle it may be asked for while half made. */
export function singleton<T extends object>(create: (self: T) => void): () => T {
  let instance: T | undefined;
  let madeIn = 0;
  return () => {
    if (instance && madeIn === generation) return instance;
    const self = (instance = {} as T);
    madeIn = generation;
    batch(() => {
      try {
        within(undefined, undefined, () => new Scope().run(() => create(self)));
      } catch (error) {
        instance = undefined;
        throw error;
      }
    });
    return self;
  };
}

/** Each singleton is made anew on its next use. */
export function resetSingletons(): void {
  generation++;
  for (const each of storeEffects) each.dispose();
  storeEffects = [];
}
