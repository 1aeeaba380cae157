// Shows an edit in a running page. If it can reach only some components, their instances are made
// again in place. Otherwise the whole program mounts again.
import { announce, Part, type Render, standalone } from "./blocks.js";
import { appElement, type Component, start } from "./components.js";
import { host } from "./host.js";
import { endLeftovers, inPageOrder, setAside } from "./kept-state.js";
import { batch, currentScope, handle, onCleanup, type Scope } from "./signals.js";

export { remember, rememberSingleton, rendered } from "./kept-state.js";

/** What an edit can affect: the instances of the edited components, or anything. */
type Reach = "components" | "program";

/** Where one instance of a replaceable component stands. */
interface Slot {
  readonly id: string;
  readonly at: ChildNode;
  readonly scope: Scope | undefined;
  readonly render: Render;
  part: Part;
}

const slots = new Set<Slot>();
const versions = new Map<string, Component>();
/** The components that have a new version since the last refresh. */
const edited = new Set<string>();
let running: { unmount: () => void; readonly main: string } | undefined;
let latest: HotProgram | undefined;
let pending: Reach | undefined;
/** An error boundary may then be showing its fallback, in place of the component that is mended. */
let hasFailed = false;

/** The component, with a place of its own in which a later version can be put. */
export function replaceable(id: string, component: Component): Component {
  if (versions.has(id)) edited.add(id);
  versions.set(id, component);
  return (props, children) =>
    standalone((at) => {
      const render = (): Node => (versions.get(id) ?? component)(props, children);
      const part = new Part(render, at.parentNode, at);
      const slot = { id, at, scope: currentScope(), render, part };
      slots.add(slot);
      onCleanup(() => {
        slots.delete(slot);
        slot.part.dispose();
      });
    });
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
  const report = typeof reportError === "function" ? reportError : host.report;
  host.report = (error) => {
    hasFailed = true;
    report(error);
  };
  const { main, entry, hydrate } = program;
  const first = (running = { main, unmount: (): void => undefined });
  handle(() => program.start?.());
  if (entry && hydrate) void hydrate(entry).then((unmount) => (first.unmount = unmount));
  else if (entry) first.unmount = start(entry);
}

function remount(): void {
  if (!running || !latest) return;
  const { main, entry, singletons } = latest;
  if (main !== running.main) return location.reload();
  setAside(() => true, running.unmount);
  hasFailed = false;
  running = batch(() => {
    for (const singleton of singletons) handle(singleton);
    return { main, unmount: entry ? start(entry) : () => undefined };
  });
}

function replaceEdited(): void {
  const stale = [...slots].filter(({ id }) => edited.has(id));
  const parts = new Set<Scope>(stale.map(({ part }) => part));
  const isStale = (scope: Scope | undefined): boolean => {
    while (scope && !parts.has(scope)) scope = scope.parent;
    return scope !== undefined;
  };
  const outermost = stale.filter(({ scope }) => !isStale(scope));
  outermost.sort((a, b) => inPageOrder(a.at, b.at));
  batch(() => {
    setAside(isStale, () => outermost.forEach(({ part }) => part.remove()));
    for (const slot of outermost) {
      const { at, render, scope } = slot;
      const fill = (): Part => new Part(render, at.parentNode, at);
      slot.part = scope ? scope.run(fill) : fill();
      announce(at, slot.part);
    }
  });
}

/** Shows an update, once all its modules have been taken in. */
export function refresh(reach: Reach = "program"): void {
  if (!pending) queueMicrotask(showUpdate);
  if (pending !== "program") pending = reach;
}

function showUpdate(): void {
  const isLocal = pending === "components" && edited.size > 0 && !hasFailed;
  pending = undefined;
  const restorePlace = holdPlace();
  if (isLocal) replaceEdited();
  else remount();
  edited.clear();
  restorePlace();
  void endLeftovers();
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
  reach: Reach,
): (next?: Exports) => void {
  const rebinders = (hot.data.rebinders ??= []);
  rebinders.push(rebind);
  return (next) => {
    if (!next) return;
    for (const each of rebinders) each(next);
    // What JavaScript has mounted is not ours to mount again.
    if (running) refresh(reach);
    else hot.invalidate();
  };
}
