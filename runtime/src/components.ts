import { Part, type Render } from "./blocks.js";
import { clone, equals } from "./equality.js";
import { batch, effect, handle, onCleanup, signal, Signal } from "./signals.js";

export type Props = Partial<Record<string, Signal<unknown>>>;

/** Makes an instance, and gives its nodes. On a server it gives their HTML. */
export type Component<Output = Node> = (props: Props, children?: () => Output) => Output;

/** While its expression throws, so does reading it. */
class Follower<T> extends Signal<T> {
  failure: { error: unknown } | undefined;

  override get value(): T {
    const value = super.value;
    if (this.failure) throw this.failure.error;
    return value;
  }

  override set value(value: T) {
    super.value = value;
  }
}

/**
 * A signal that follows an expression: a prop, or what a `{match}` looks at. The value is volatile
 * if its type is ever changed in place, so that the same object may hold something new.
 */
export function follow<T>(read: () => T, isVolatile = false): Signal<T> {
  const follower = new Follower(undefined as T);
  let last: T | undefined;
  effect(() => {
    try {
      const value = read();
      if (!isVolatile && !follower.failure && Object.is(value, last)) return;
      follower.current = last = value;
      follower.failure = undefined;
    } catch (error) {
      follower.failure = { error };
      follower.notify();
      throw error;
    }
    follower.notify();
  });
  return follower;
}

/** For a prop that its component writes: a copy, which lasts until the parent's value differs. */
export function followCopy<T>(read: () => T): Signal<T> {
  let last: readonly [seen: T, given: T] | undefined;
  return follow(() => {
    const value = read();
    if (!last || !equals(value, last[0])) last = [clone(value), clone(value)];
    return last[1];
  });
}

/** For a `&mut` prop, which shares the parent's value. `mark` tells the parent of a change to it. */
export function followLent<T>(read: () => T, mark: () => void): Signal<T> {
  const follower = follow(read, true);
  follower.mutate = () => {
    mark();
    follower.notify();
    return follower.current;
  };
  return follower;
}

export function onDestroy(hook: () => unknown): void {
  onCleanup(() => handle(hook));
}

/** Whether a skeleton has had its time. */
export function hasChanged(...state: Signal<unknown>[]): boolean {
  return state.some((each) => each.wasChanged || (void each.value, false));
}

export function propsOf(values: Record<string, unknown>): Props {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, signal(value)]));
}

/** Renders at the end of `target`, and gives a function that takes it all out again. */
export function attach(render: Render, target: Node): () => void {
  const part = batch(() => new Part(render, target, null));
  return () => batch(() => part.remove());
}

export function appElement(): Element {
  return document.getElementById("app") ?? document.body;
}

/** Starts a program's entry, in place of any HTML that was rendered ahead. */
export function start(component: Component): () => void {
  const target = appElement();
  if (target !== document.body) target.textContent = "";
  return attach(() => component({}), target);
}

export interface Mounted {
  /** Gives new values to props that `mount` was given. */
  update(values: Record<string, unknown>): void;
  unmount(): void;
}

/** For JavaScript that shows a component of ours. */
export function mount(
  component: Component,
  target: Node,
  values: Record<string, unknown> = {},
): Mounted {
  const props = propsOf(values);
  return {
    unmount: attach(() => component(props), target),
    update: (changed) =>
      batch(() => {
        for (const [name, value] of Object.entries(changed)) {
          const prop = props[name];
          if (!prop) throw new Error(`\`${name}\` was not among the props given to \`mount\``);
          prop.value = value;
        }
      }),
  };
}
