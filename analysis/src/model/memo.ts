// Values that are worked out on demand, and again only when something that they read has changed.

/** Something that a memo read. */
export interface Dependency {
  hasChangedSince(revision: number): boolean;
}

/** One clock for all projects, since a fork shares the trees of its origin. */
let revision = 0;
/** What the memo that is being computed has read so far. */
let reads: Dependency[] | undefined;
let verifyingDepth = 0;

/** A longer chain of memos is computed again rather than followed, which spares the stack. */
const MAX_VERIFYING_DEPTH = 300;
const MAX_COMPARING_DEPTH = 64;
const NEVER = -1;
const NOTHING: readonly Dependency[] = [];
const ANY_EDIT: Dependency = { hasChangedSince: () => true };

/** Call after any change to what `poll` may read. Each memo is then verified on its next use. */
export function startRevision(): void {
  revision++;
}

export function currentRevision(): number {
  return revision;
}

export class Memo<T> implements Dependency {
  private value: T | undefined = undefined;
  private dependencies = NOTHING;
  private verifiedAt = NEVER;
  private changedAt = NEVER;
  private state: "idle" | "verifying" | "computing" = "idle";
  private lastReads: Dependency[] | undefined = undefined;

  constructor(private readonly compute: () => T) {}

  /** True while a computation that this one started asks for it, which is a cycle. */
  get isComputing(): boolean {
    return this.state === "computing";
  }

  /** Whether asking for it now takes no work. */
  get isCurrent(): boolean {
    return this.verifiedAt === revision;
  }

  get(): T {
    if (this.isComputing) {
      dependOnAnyEdit();
      return this.compute();
    }
    if (this.verifiedAt !== revision) this.refresh();
    // One that read nothing can never change.
    if (reads && reads !== this.lastReads && this.dependencies !== NOTHING) {
      (this.lastReads = reads).push(this);
    }
    return this.value as T;
  }

  hasChangedSince(since: number): boolean {
    if (this.state !== "idle") return true;
    if (this.verifiedAt !== revision) this.refresh();
    return this.changedAt > since;
  }

  private refresh(): void {
    if (this.verifiedAt !== NEVER && this.state === "idle" && this.holds()) {
      this.verifiedAt = revision;
    } else if (this.verifiedAt !== revision) {
      this.recompute();
    }
  }

  /** In the order of reading, so that nothing is asked for that the computation would now skip. */
  private holds(): boolean {
    if (verifyingDepth === MAX_VERIFYING_DEPTH) return this.dependencies === NOTHING;
    const { dependencies, verifiedAt } = this;
    const outer = reads;
    reads = undefined;
    this.state = "verifying";
    verifyingDepth++;
    try {
      for (const dependency of dependencies) {
        if (dependency.hasChangedSince(verifiedAt)) return false;
      }
      return true;
    } finally {
      verifyingDepth--;
      this.state = "idle";
      reads = outer;
    }
  }

  private recompute(): void {
    const outer = reads;
    const { state } = this;
    const own: Dependency[] = (reads = []);
    this.state = "computing";
    try {
      const value = this.compute();
      // Keeping an equal value is what spares those who read it.
      if (this.verifiedAt === NEVER || !isEqual(this.value, value, 0)) {
        this.value = value;
        this.changedAt = revision;
      }
      this.dependencies = own.length === 0 ? NOTHING : own.slice();
      this.verifiedAt = revision;
    } finally {
      // Others still hold the list as their `lastReads`, and must not keep its entries alive.
      own.length = 0;
      this.state = state;
      reads = outer;
    }
  }
}

export function memo<T>(compute: () => T): () => T {
  let known: Memo<T> | undefined;
  return () => (known ??= new Memo(compute)).get();
}

interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** A memo for each key. An answer that finds nothing is tracked like any other. */
export function memoBy<K, T>(compute: (key: K) => T, table?: Table<K, Memo<T>>): (key: K) => T {
  return (key) => {
    let known = (table ??= new Map<K, Memo<T>>()).get(key);
    if (!known) table.set(key, (known = new Memo(() => compute(key))));
    return known.get();
  };
}

/**
 * A value with all that was read for it. Unlike a memo it is never computed again behind its
 * owner's back, which suits work whose result depends on what else is under way.
 */
export class Recording<T> implements Dependency {
  readonly value: T;
  private readonly dependencies: readonly Dependency[];
  private verifiedAt = revision;
  private isOutdated = false;

  constructor(compute: () => T) {
    const outer = reads;
    const own: Dependency[] = (reads = []);
    try {
      this.value = compute();
      this.dependencies = own.slice();
    } finally {
      own.length = 0;
      reads = outer;
    }
  }

  /** The value, on which the running memo then depends. */
  use(): T {
    reads?.push(this);
    return this.value;
  }

  hasChangedSince(): boolean {
    const { dependencies, verifiedAt } = this;
    if (this.isOutdated || verifiedAt === revision) return this.isOutdated;
    this.isOutdated = untracked(() =>
      dependencies.some((each) => each.hasChangedSince(verifiedAt)),
    );
    this.verifiedAt = revision;
    return this.isOutdated;
  }
}

class Poll<T> implements Dependency {
  constructor(
    private readonly read: () => T,
    private readonly value: T,
  ) {}

  hasChangedSince(): boolean {
    return !isEqual(this.value, this.read(), 0);
  }
}

/** Reads what no memo holds. The running memo is out of date once `read` gives another answer. */
export function poll<T>(read: () => T): T {
  if (!reads) return read();
  const value = untracked(read);
  reads.push(new Poll(read, value));
  return value;
}

export function record(dependency: Dependency): void {
  reads?.push(dependency);
}

/** The running memo is out of date once `hasChanged` says so. */
export function dependOn(hasChanged: () => boolean): void {
  reads?.push({ hasChangedSince: hasChanged });
}

/** For an answer given in the middle of a cycle, which no record of reads can vouch for. */
export function dependOnAnyEdit(): void {
  reads?.push(ANY_EDIT);
}

export function untracked<T>(read: () => T): T {
  const outer = reads;
  reads = undefined;
  try {
    return read();
  } finally {
    reads = outer;
  }
}

/** Lists, maps, sets and plain records by their content and order; all else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (depth === MAX_COMPARING_DEPTH || a.constructor !== b.constructor) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((each, i) => isEqual(each, b[i], depth + 1));
  }
  if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set)) {
    return a.size === b.size && isEqual([...a], [...b], depth + 1);
  }
  return a.constructor === Object && isEqual(entriesOf(a), entriesOf(b), depth + 1);
}

/** A getter equals nothing, since running it may be work that nobody asked for. */
function entriesOf(record: object): unknown[] {
  return Object.entries(Object.getOwnPropertyDescriptors(record)).flatMap(
    ([key, descriptor]): unknown[] => [key, "value" in descriptor ? descriptor.value : Symbol()],
  );
}
