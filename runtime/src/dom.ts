// Static markup, and the bindings that keep one text or attribute of it up to date.
import { effect } from "./signals.js";

/** A text, or an element. The tag of an SVG element starts with `svg:`. */
export type Markup =
  string | readonly [tag: string, attributes?: Record<string, string>, ...children: Markup[]];

let adopted: WeakMap<Node, Node> | undefined;

/** Hydration puts the server's element in the place of ours, which the bindings still hold. */
export function adopt(ours: Node, theirs: Node): void {
  (adopted ??= new WeakMap()).set(ours, theirs);
}

/** The node that stands in the page for this one. */
export function live<T extends Node>(node: T): T {
  return (adopted?.get(node) ?? node) as T;
}

/** Holds a place among its siblings, and shows in no HTML. */
export function anchor(): Text {
  return document.createTextNode("");
}

// Not through innerHTML, whose parser would rearrange `<table><tr>` and drop empty texts.
function build(markup: Markup): Node {
  if (typeof markup === "string") return document.createTextNode(markup);
  const [tag, attributes = {}, ...children] = markup;
  const element = tag.startsWith("svg:")
    ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map(build));
  return element;
}

export function fragment(...nodes: Node[]): DocumentFragment {
  const made = document.createDocumentFragment();
  made.append(...nodes);
  return made;
}

/** Gives a function that clones the markup. Several roots come in a fragment. */
export function template(first: Markup, ...rest: Markup[]): () => Node {
  let original: Node | undefined;
  return () =>
    (original ??=
      rest.length > 0 ? fragment(build(first), ...rest.map(build)) : build(first)).cloneNode(true);
}

/** Calls `show` with each new value. A binding that throws shows `empty`, as it does at first. */
export function watch<T>(read: () => T, empty: T, show: (value: T) => void): void {
  let shown = empty;
  effect(() => {
    let value = empty;
    try {
      value = read();
    } finally {
      if (value !== shown) show((shown = value));
    }
  });
}

export function text(node: Text, read: () => string): void {
  watch(read, "", (value) => (node.data = value));
}

export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) live(element).removeAttribute(name);
  else live(element).setAttribute(name, value);
}

export function attribute(element: Element, name: string, read: () => string | undefined): void {
  watch(read, undefined, (value) => setAttribute(element, name, value));
}

/** `checked`, `selected` and `muted`, whose attribute only says how the element starts. */
export function toggle(element: Element, name: string, read: () => string | undefined): void {
  const show = (value: string | undefined): void => {
    setAttribute(element, name, value);
    Object.assign(live(element), { [name]: value !== undefined });
  };
  // A click changes the box behind our back, as when its row then gets an item that is not ticked.
  if (name === "checked") effect(() => show(read()));
  else watch(read, undefined, show);
}
