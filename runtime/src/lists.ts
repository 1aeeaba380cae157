// `{for}`.
import { Part } from "./blocks.js";
import { fragment, live } from "./dom.js";
import { effect, onCleanup, signal, type Signal } from "./signals.js";

type RenderRow<T> = (item: Signal<T>) => Node;

/**
 * How the program changes items of this type in place, if it does: only by assigning their own
 * `fields`, which a snapshot can tell, or at any `depth`, so that any item may hold something new.
 */
export type Volatility = "fields" | "depth";

type Snapshot = Readonly<Record<string, unknown>>;

interface Row<T> {
  readonly key: unknown;
  readonly item: Signal<T>;
  readonly part: Part;
  seen: Snapshot | undefined;
}

const snapshotOf = (value: unknown, volatility: Volatility | undefined): Snapshot | undefined =>
  volatility === "fields" ? { ...(value as Snapshot) } : undefined;

function isAsSeen(value: unknown, seen: Snapshot): boolean {
  for (const name in seen) if (!Object.is(seen[name], (value as Snapshot)[name])) return false;
  return true;
}

function createRow<T>(
  render: RenderRow<T>,
  value: T,
  key: unknown,
  parent: Node,
  volatility?: Volatility,
): Row<T> {
  const item = signal(value);
  const seen = snapshotOf(value, volatility);
  return { key, item, seen, part: new Part(() => render(item), parent, null) };
}

function updateRow<T>(row: Row<T>, value: T, volatility?: Volatility): void {
  const { item, seen } = row;
  if (Object.is(item.current, value) && (!volatility || (seen && isAsSeen(value, seen)))) return;
  row.seen = snapshotOf(value, volatility);
  item.current = value;
  item.notify();
}

function clear<T>(at: ChildNode, rows: readonly Row<T>[]): void {
  const [first] = rows;
  const parent = at.parentNode;
  if (first && parent?.firstChild === live(first.part.first) && !at.nextSibling) {
    for (const row of rows) row.part.dispose();
    parent.textContent = "";
    parent.append(at);
  } else for (const row of rows) row.part.remove();
}

/** Keeps the rows that `update` gives. When it throws, there are none. */
function list<T>(at: ChildNode, update: (rows: Row<T>[]) => Row<T>[]): void {
  let rows: Row<T>[] = [];
  effect(() => {
    try {
      rows = update(rows);
    } catch (error) {
      clear(at, rows);
      rows = [];
      throw error;
    }
  });
  onCleanup(() => {
    for (const row of rows) row.part.dispose();
  });
}

/** Rows are matched by position. */
export function each<T>(
  at: ChildNode,
  read: () => readonly T[],
  render: RenderRow<T>,
  volatility?: Volatility,
): void {
  list<T>(at, (rows) => {
    // A row's `init` may change the array.
    const items = read().slice();
    if (items.length === 0) clear(at, rows.splice(0));
    for (const row of rows.splice(items.length)) row.part.remove();
    rows.forEach((row, index) => updateRow(row, items[index] as T, volatility));
    if (rows.length < items.length) {
      const added = fragment();
      while (rows.length < items.length)
        rows.push(createRow(render, items[rows.length] as T, undefined, added, volatility));
      at.before(added);
    }
    return rows;
  });
}

/** The positions of a longest increasing run in `sources`, ignoring negative ones. */
function longestRun(sources: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous: (number | undefined)[] = [];
  sources.forEach((source, index) => {
    if (source < 0) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sources[ends[middle] as number] as number) < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? ends[low - 1] : undefined;
    ends[low] = index;
  });
  const run = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) run.add(index);
  return run;
}

function swap(first: Part, last: Part): void {
  const following = live(last.last).nextSibling;
  live(first.first).before(...last.nodes());
  following?.before(...first.nodes());
}

/** Rows are matched by key, and as few as possible move. Of rows that share a key one is kept. */
export function keyed<T>(
  at: ChildNode,
  read: () => readonly T[],
  keyOf: (item: { value: T }) => unknown,
  render: RenderRow<T>,
  volatility?: Volatility,
): void {
  list<T>(at, (old) => {
    const items = read().slice();
    const keys = items.map((value) => keyOf({ value }));
    let start = 0;
    let oldEnd = old.length;
    let end = keys.length;
    const focused = document.activeElement as HTMLElement | null;
    while (start < oldEnd && start < end) {
      const first = old[start] as Row<T>;
      const last = old[oldEnd - 1] as Row<T>;
      if (first.key === keys[start]) start++;
      else if (last.key === keys[end - 1]) {
        oldEnd--;
        end--;
      } else if (first.key === keys[end - 1] && last.key === keys[start]) {
        swap(first.part, last.part);
        [old[start], old[oldEnd - 1]] = [last, first];
      } else break;
    }

    // Between the unchanged ends: where each new row was before, or -1.
    const sources = new Array<number>(end - start).fill(-1);
    const positions = new Map<unknown, number>();
    if (start < oldEnd)
      for (let index = end - 1; index >= start; index--) positions.set(keys[index], index - start);
    const gone: Row<T>[] = [];
    for (let index = start; index < oldEnd; index++) {
      const row = old[index] as Row<T>;
      const position = positions.get(row.key);
      if (position === undefined || sources[position] !== -1) gone.push(row);
      else sources[position] = index;
    }
    if (gone.length === old.length) clear(at, gone);
    else for (const row of gone) row.part.remove();

    const staying = longestRun(sources);
    // New and moving rows wait here for the next row that stays.
    const waiting = fragment();
    const rows = items.map((value, index) => {
      const isBetween = index >= start && index < end;
      const source =
        index < start ? index : isBetween ? sources[index - start] : index - end + oldEnd;
      const row = source === undefined || source < 0 ? undefined : old[source];
      if (!row) return createRow(render, value, keys[index], waiting, volatility);
      updateRow(row, value, volatility);
      if (isBetween && !staying.has(index - start)) waiting.append(...row.part.nodes());
      else if (index >= start && index <= end && waiting.firstChild)
        live(row.part.first).before(waiting);
      return row;
    });
    if (waiting.firstChild) at.before(waiting);
    // Moving an element takes the focus from it.
    if (focused?.isConnected && focused !== document.activeElement)
      focused.focus({ preventScroll: true });
    return rows;
  });
}
