// After an edit the whole program mounts again, and each instance takes over the signals of the one
// that stood in its place. Timers and requests that hold the old instance so reach the new one.
import { appElement, type Component, start } from "./components.js";
import { live } from "./dom.js";
import { host } from "./host.js";
import { loading } from "./lazy.js";
import { batch, currentScope, handle, onCleanup, type Scope, type Signal } from "./signals.js";

type Self = Partial<Record<string, Signal<unknown>>>;

/** For each piece of state, a hash of its type. Under `$init`, one of the hooks that start it. */
type Shapes = Readonly<Record<string, string>>;

interface Memory {
  readonly self: Self;
  readonly shapes: Shapes;
}

interface Instance extends Memory {
  readonly id: string;
  /** Whether it carries on from an earlier instance, and so needs no `init`. */
  readonly isContinued: boolean;
  root?: Node;
  onDestroy?: () => unknown;
}

const instances = new Set<Instance>();
/** By component, those that the last edit took away, in the order of the page. */
const earlier = new Map<string, Instance[]>();
const singletons = new Map<string, Memory & { readonly scope: Scope | undefined }>();
let running: { unmount: () => void; readonly main: string } | undefined;
let latest: HotProgram | undefined;
let isRefreshing = false;
let isReplacing = false;

/** Tells whether nothing that both have changed its shape. */
function takeOver({ self, shapes }: Memory, old: Memory): boolean {
  if (shapes.$init !== old.shapes.$init) return false;
  let isWhole = true;
  for (const [name, shape] of Object.entries(shapes)) {
    const [kept, fresh] = [old.self[name], self[name]];
    if (!kept || !fresh || !Object.hasOwn(old.shapes, name)) continue;
    if (shape === old.shapes[name]) {
      // State that nothing has changed shows its edited initial value.
      if (!kept.wasChanged) kept.current = fresh.current;
      self[name] = kept;
    } else isWhole = false;
  }
  return isWhole;
}

/** Called once a component's state exists. */
export function remember(id: string, self: Self, shapes: Shapes): Instance {
  const old = earlier.get(id)?.shift();
  const isContinued = old !== undefined && takeOver({ self, shapes }, old);
  if (old?.onDestroy && !isContinued) handle(old.onDestroy);
  const instance = { id, self, shapes, isContinued };
  instances.add(instance);
  return instance;
}

/** Called once it has rendered. */
export function rendered(instance: Instance, root: Node, onDestroy?: () => unknown): void {
  instance.root = root.nodeType === 11 ? (root.firstChild ?? root) : root;
  instance.onDestroy = onDestroy;
  onCleanup(() => {
    instances.delete(instance);
    if (onDestroy && !isReplacing) handle(onDestroy);
  });
}

/** Called once a singleton's state exists. It ends the effects of the one that it replaces. */
export function rememberSingleton(id: string, self: Self, shapes: Shapes): boolean {
  const old = singletons.get(id);
  old?.scope?.dispose();
  singletons.set(id, { self, shapes, scope: currentScope() });
  return old !== undefined && takeOver({ self, shapes }, old);
}

function inPageOrder({ root: a }: Instance, { root: b }: Instance): number {
  if (!a || !b || a === b) return 0;
  return live(a).compareDocumentPosition(live(b)) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Gives a function that puts the focus and the scroll position back. */
function holdPlace(): () => void {
  const focused = document.activeElement as HTMLInputElement | null;
  const others = (): Element[] => [...appElement().querySelectorAll(focused?.localName ?? "input")];
  const index = focused ? others().indexOf(focused) : -1;
  const { scrollX, scrollY } = globalThis;
  const [from, to] = [focused?.selectionStart, focused?.selectionEnd];
  return () => {
    const twin = others()[index] as HTMLInputElement | undefined;
    twin?.focus({ preventScroll: true });
    if (typeof from === "number" && typeof twin?.selectionStart === "number")
      twin.setSelectionRange(from, to ?? from);
    if (scrollX || scrollY) scrollTo(scrollX, scrollY);
  };
}

async function endLeftovers(): Promise<void> {
  while (loading.size > 0) await Promise.all(loading);
  const left = [...earlier.values()].flat();
  earlier.clear();
  for (const { onDestroy } of left) if (onDestroy) handle(onDestroy);
}

export interface HotProgram {
  /** A hash of `main`, which runs only when the page loads. */
  readonly main: string;
  readonly start?: () => unknown;
  readonly singletons: readonly (() => unknown)[];
  readonly entry?: Component;
  /** In place of `start` of `components`, the first time. */
  readonly hydrate?: (entry: Component) => Promise<() => void>;
}

/** Starts the program. After an edit it only notes the new one, for `refresh`. */
export function hotStart(program: HotProgram): void {
  latest = program;
  if (running) return;
  if (typeof reportError === "function") host.report = (error) => reportError(error);
  const { main, entry, hydrate } = program;
  const first = (running = { main, unmount: (): void => undefined });
  handle(() => program.start?.());
  if (entry && hydrate) void hydrate(entry).then((unmount) => (first.unmount = unmount));
  else if (entry) first.unmount = start(entry);
}

function remount(): void {
  if (!running || !latest) return;
  const { main, entry, singletons: all } = latest;
  if (main !== running.main) {
    location.reload();
    return;
  }
  const restorePlace = holdPlace();
  for (const instance of [...instances].sort(inPageOrder)) {
    const group = earlier.get(instance.id);
    if (group) group.push(instance);
    else earlier.set(instance.id, [instance]);
  }
  isReplacing = true;
  running.unmount();
  isReplacing = false;
  instances.clear();
  running = batch(() => {
    for (const singleton of all) handle(singleton);
    return { main, unmount: entry ? start(entry) : () => undefined };
  });
  restorePlace();
  void endLeftovers();
}

/** Mounts the program again, once all the modules of an update have been taken in. */
export function refresh(): void {
  if (isRefreshing) return;
  isRefreshing = true;
  queueMicrotask(() => {
    isRefreshing = false;
    remount();
  });
}

type Exports = Record<string, unknown>;

/** What we use of Vite's `import.meta.hot`. `data` is shared by all versions of a module. */
interface HotModule {
  readonly data: { rebinders?: ((next: Exports) => void)[] };
  invalidate(): void;
}

/**
 * Lets a module of functions take an update without its importers loading again. They may hold any
 * earlier version, so each gives a `rebind` that assigns the new functions to its own exports.
 */
export function rebinding(
  hot: HotModule,
  rebind: (next: Exports) => void,
): (next?: Exports) => void {
  const rebinders = (hot.data.rebinders ??= []);
  rebinders.push(rebind);
  return (next) => {
    if (!next) return;
    for (const each of rebinders) each(next);
    // What JavaScript has mounted is not ours to mount again.
    if (running) refresh();
    else hot.invalidate();
  };
}
