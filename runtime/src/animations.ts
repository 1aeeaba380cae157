import { fail } from "./errors.js";
import { host } from "./host.js";

/** The CSS that a `keyframes`, `spring` or `stagger` item stands for. */
export interface Animation {
  readonly animation?: string;
  readonly transition?: string;
  /** A stagger plays on each match of this, each `delay` milliseconds after the one before. */
  readonly selector?: string;
  readonly delay?: number;
}

function elementsOf(target: unknown): Element[] {
  if (typeof target !== "string") return target instanceof Element ? [target] : [];
  const named = document.getElementById(target);
  return named ? [named] : [...document.querySelectorAll(target)];
}

export function play(
  target: unknown,
  { animation, transition, selector, delay = 0 }: Animation,
): void {
  if (
    host.isServer ||
    typeof matchMedia !== "function" ||
    matchMedia("(prefers-reduced-motion: reduce)").matches
  )
    return;
  const roots = elementsOf(target);
  const elements = selector
    ? roots.flatMap((root) =>
        root.matches(selector) ? [root] : [...root.querySelectorAll(selector)],
      )
    : roots;
  for (const [at, element] of (elements as HTMLElement[]).entries()) {
    const { style } = element;
    if (transition) style.transition = transition;
    if (!animation) continue;
    // An animation starts again only after the browser has seen the element without it.
    style.animation = "none";
    element.getBoundingClientRect();
    style.animation = `${animation} ${at * delay}ms both`;
  }
}

/** `animate(target, name)`. */
export function animate(known: Record<string, Animation>, target: unknown, name: string): void {
  play(
    target,
    (Object.hasOwn(known, name) ? known[name] : undefined) ??
      fail(`there is no animation \`${name}\``),
  );
}
