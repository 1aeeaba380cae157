// Parts of the page that come and go. A block puts its content before an anchor.
import { anchor, fragment, live, watch } from "./dom.js";
import { host } from "./host.js";
import { batch, currentScope, effect, fail, onCleanup, Scope, signal } from "./signals.js";

export type Render = () => Node;

/** If `render` throws, that part of the page stays empty. */
export function guarded(render: Render): Node {
  try {
    return render();
  } catch (error) {
    fail(error);
    return anchor();
  }
}

/** Puts a component, or a slot's content, in the place of an anchor. */
export function place(at: ChildNode, render: Render | undefined): void {
  if (render) at.replaceWith(guarded(render));
}

/** A run of siblings with its own scope. Its first and last nodes never change. */
export class Part extends Scope {
  readonly first: ChildNode;
  readonly last: ChildNode;

  constructor(render: Render, parent: Node | null, before: Node | null) {
    super();
    const node = this.run(() => guarded(render));
    const isFragment = node.nodeType === 11;
    this.first = (isFragment ? node.firstChild : node) as ChildNode;
    this.last = (isFragment ? node.lastChild : node) as ChildNode;
    parent?.insertBefore(node, before);
  }

  nodes(): ChildNode[] {
    const last = live(this.last);
    const nodes = [live(this.first)];
    for (let node = nodes[0]; node && node !== last;) {
      node = node.nextSibling ?? undefined;
      if (node) nodes.push(node);
    }
    return nodes;
  }

  remove(): void {
    this.dispose();
    for (const node of this.nodes()) node.remove();
  }
}

type FillListener = (nodes: readonly Node[]) => void;

let fillListeners: WeakMap<Node, FillListener[]> | undefined;

/** If the node is the anchor of a block that holds one thing at a time, `listener` is told of each new content. */
export function whenFilled(at: Node, listener: FillListener): void {
  fillListeners ??= new WeakMap();
  fillListeners.set(at, [...(fillListeners.get(at) ?? []), listener]);
}

export function announce(at: Node, content: Part): void {
  for (const listener of fillListeners?.get(at) ?? []) listener(content.nodes());
}

/** Shows `render(key)`, anew for each new key. With no key it shows nothing. */
export function keyedBlock<Key>(
  at: ChildNode,
  read: () => Key | undefined,
  render: (key: Key) => Node,
): void {
  let part: Part | undefined;
  watch(read, undefined, (key) => {
    part?.remove();
    part = key === undefined ? undefined : new Part(() => render(key), at.parentNode, at);
    if (part) announce(at, part);
  });
  onCleanup(() => part?.dispose());
}

/** `{if}` and `{match}`: shows the branch whose index `choose` gives, if there is one. */
export function branch(at: ChildNode, choose: () => number, ...branches: Render[]): void {
  embed(at, () => branches[choose()]);
}

/** A block with no markup around it. */
export function standalone(fill: (at: ChildNode) => void): Node {
  const end = anchor();
  const nodes = fragment(anchor(), end);
  fill(end);
  return nodes;
}

/** Shows `fallback` for good once rendering anything in `body` has thrown. */
export function boundary(at: ChildNode, body: Render, fallback: Render): void {
  const hasFailed = signal(false);
  const guardedBody = (): Node => {
    const scope = currentScope();
    if (scope) {
      scope.onError = (error) => {
        host.report(error);
        hasFailed.value = true;
      };
    }
    return body();
  };
  branch(at, () => Number(hasFailed.value), guardedBody, fallback);
}

/** Shows `fallback` while what `load` gives is pending. It starts again when what it read changes. */
export function suspense<T>(
  at: ChildNode,
  load: () => Promise<T>,
  fallback: Render,
  render: (result: { value: T }) => Node,
): void {
  const shown = signal(fallback);
  let latest: Promise<T> | undefined;
  effect(() => {
    shown.value = fallback;
    const pending = (latest = load());
    const settle = (outcome: Render): void => {
      if (pending === latest) batch(() => (shown.value = outcome));
    };
    pending.then(
      (value) => settle(() => render({ value })),
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
  });
  embed(at, () => shown.value);
}

/** Shows markup that is a value. */
export function embed(at: ChildNode, read: () => Render | undefined): void {
  keyedBlock(at, read, (render) => render());
}
