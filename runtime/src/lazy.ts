import { keyedBlock, standalone } from "./blocks.js";
import type { Component } from "./components.js";
import { batch, signal } from "./signals.js";

/** The loads under way, which hydration waits for. */
export const loading = new Set<Promise<void>>();

/** A component whose code is fetched when it is first shown. A failed load is tried again next time. */
export function lazy(load: () => Promise<Component>): Component {
  let loaded: Component | undefined;
  return (props, children) => {
    if (loaded) return loaded(props, children);
    const outcome = signal<Component | undefined>(undefined);
    const settle = (component: Component): void => {
      loading.delete(pending);
      batch(() => (outcome.value = component));
    };
    const pending = load().then(
      (component) => settle((loaded = component)),
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
    loading.add(pending);
    return standalone((at) =>
      keyedBlock(
        at,
        () => outcome.value,
        (component) => component(props, children),
      ),
    );
  };
}
