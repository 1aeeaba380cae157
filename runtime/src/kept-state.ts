// After an edit, each new instance takes over the signals of the one that stood in its place.
// Timers and requests that hold the old instance so reach the new one.
import { live } from "./dom.js";
import { loading } from "./lazy.js";
import { currentScope, handle, onCleanup, type Scope, type Signal } from "./signals.js";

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
  readonly scope: Scope | undefined;
  root?: Node;
  onDestroy?: () => unknown;
}

const instances = new Set<Instance>();
/** By component, those that the last edit took away, in the order of the page. */
const earlier = new Map<string, Instance[]>();
const singletons = new Map<string, Memory & { readonly scope: Scope | undefined }>();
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
  const instance = { id, self, shapes, isContinued, scope: currentScope() };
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

export function inPageOrder(a: Node | undefined, b: Node | undefined): number {
  if (!a || !b || a === b) return 0;
  return live(a).compareDocumentPosition(live(b)) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Keeps the state of the instances in the scopes that `remove` ends, for their successors. */
export function setAside(
  isAffected: (scope: Scope | undefined) => boolean,
  remove: () => void,
): void {
  const affected = [...instances].filter(({ scope }) => isAffected(scope));
  for (const instance of affected.sort((a, b) => inPageOrder(a.root, b.root))) {
    const group = earlier.get(instance.id);
    if (group) group.push(instance);
    else earlier.set(instance.id, [instance]);
    instances.delete(instance);
  }
  isReplacing = true;
  remove();
  isReplacing = false;
}

/** Runs `on_destroy` of those that got no successor. */
export async function endLeftovers(): Promise<void> {
  while (loading.size > 0) await Promise.all(loading);
  const left = [...earlier.values()].flat();
  earlier.clear();
  for (const { onDestroy } of left) if (onDestroy) handle(onDestroy);
}
