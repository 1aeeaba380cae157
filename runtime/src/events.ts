// Handlers are properties of their elements, and the document listens once for each kind of event.
import { handle } from "./signals.js";

export type Handler = (event: Event) => unknown;
type Handlers = Partial<Record<string, Handler>>;

const listening = /* @__PURE__ */ new Set<string>();

function dispatch(event: Event): void {
  const key = `$${event.type}`;
  // A handler may take its element out of the page, so the way up is fixed first.
  const handlers: Handler[] = [];
  for (let node = event.target as Node | null; node; node = node.parentNode) {
    const handler = (node as unknown as Handlers)[key];
    if (handler) handlers.push(handler);
    if (!event.bubbles) break;
  }
  // As one update, so that a row still has its item when a button in it has just removed that.
  handle(() => {
    for (const handler of handlers) if (!event.cancelBubble) handle(() => handler(event));
  });
}

function listen(type: string): void {
  if (listening.has(type)) return;
  listening.add(type);
  // An event that does not bubble, such as `focus`, reaches the document only on its way down.
  for (const capture of [false, true]) {
    const listener = (event: Event): void => {
      if (event.bubbles !== capture) dispatch(event);
    };
    document.addEventListener(type, listener, { capture, passive: false });
  }
}

/** Handlers of one event on one element run in the order given, as one update. */
export function on(element: Node, type: string, handler: Handler): void {
  listen(type);
  const handlers = element as unknown as Handlers;
  const earlier = handlers[`$${type}`];
  handlers[`$${type}`] = earlier ? (event) => (earlier(event), handler(event)) : handler;
}

/** A handler in a prop whose type does not say that it is a function. */
export function callHandler(handler: unknown, event: Event): unknown {
  return typeof handler === "function"
    ? (handler as (event: unknown) => unknown)(eventObject(event))
    : undefined;
}

/** So that a `String` parameter gets the input's text, and not `Enter`. */
function withoutKey(event: Event): Event {
  const stopPropagation = (): void => event.stopPropagation();
  return { target: event.target, preventDefault() {}, stopPropagation } as Event;
}

/** A form's submission, or Enter in an input. Neither loads a page. */
export function onSubmit(element: Element, handler: Handler): void {
  const isInput = element.localName === "input";
  on(element, isInput ? "keydown" : "submit", (event) => {
    const { key, isComposing } = event as KeyboardEvent;
    if (isInput && (key !== "Enter" || isComposing)) return undefined;
    event.preventDefault();
    return handler(isInput ? withoutKey(event) : event);
  });
}

/** A click on a button's icon or text is one on the button. */
function controlOf({ target }: Event): Partial<HTMLInputElement> {
  const button: EventTarget | null | undefined = (target as Partial<Element> | null)?.closest?.(
    "button",
  );
  return button ?? target ?? {};
}

export function eventValue(event: Event): string {
  return String(controlOf(event).value ?? "");
}

/** What a handler's `String` parameter receives. */
export function eventText(event: Event): string {
  return (event as Partial<KeyboardEvent>).key ?? eventValue(event);
}

export function eventChecked(event: Event): boolean {
  return controlOf(event).checked === true;
}

/** What a handler's untyped parameter receives. */
export function eventObject(event: Event): Record<string, unknown> {
  const { key, clientX, clientY } = event as Partial<KeyboardEvent & MouseEvent>;
  const target = { value: eventValue(event), checked: eventChecked(event) };
  return {
    ...target,
    target,
    key: key ?? "",
    x: clientX ?? 0,
    y: clientY ?? 0,
    prevent_default: () => event.preventDefault(),
    stop_propagation: () => event.stopPropagation(),
  };
}

/** What `eventObject` gives, under the type `Event`. One that a program made itself has no methods. */
type ToldEvent = Partial<Record<"prevent_default" | "stop_propagation", () => void>>;

export function preventDefault(event: ToldEvent): void {
  event.prevent_default?.();
}

export function stopPropagation(event: ToldEvent): void {
  event.stop_propagation?.();
}
