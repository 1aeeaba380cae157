// The values of inputs, text areas and selects.
import { live, setAttribute, watch } from "./dom.js";
import { eventChecked, eventValue, type Handler, on } from "./events.js";
import type { Parser } from "./parsing.js";
import { effect, onCleanup } from "./signals.js";

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function show(control: Control, text: string): void {
  // Setting the same text again would move the caret.
  if (live(control).value !== text) live(control).value = text;
}

/** A select forgets its value when the options change, as when they arrive from a request. */
function followOptions(control: Control): void {
  if (control.localName !== "select" || typeof MutationObserver === "undefined") return;
  const observer = new MutationObserver(() =>
    show(control, live(control).getAttribute("value") ?? ""),
  );
  const observe = (): void =>
    observer.observe(live(control), { childList: true, subtree: true, attributeFilter: ["value"] });
  observe();
  // By then hydration has put the server's element in its place.
  const timer = setTimeout(observe);
  onCleanup(() => {
    clearTimeout(timer);
    observer.disconnect();
  });
}

/** One way: typed text stays until the value changes. */
export function value(control: Control, read: () => string | undefined): void {
  watch(read, undefined, (text) => {
    setAttribute(control, "value", text);
    show(control, text ?? "");
  });
  followOptions(control);
}

function storing<T>(parse: Parser<T>, write: (value: T) => void): Handler {
  return (event) => {
    const parsed = parse(eventValue(event));
    if (parsed !== undefined) write(parsed);
  };
}

/** A radio button stores its own value when it is chosen. */
export function bindChoice<T>(control: Control, parse: Parser<T>, write: (value: T) => void): void {
  on(control, "input", storing(parse, write));
}

export function bindValue<T>(
  control: Control,
  read: () => string,
  parse: Parser<T>,
  write: (value: T) => void,
): void {
  const store = storing(parse, write);
  on(control, "input", store);
  if (control.localName === "select") on(control, "change", store);
  effect(() => {
    const text = read();
    const typed = parse(live(control).value);
    // `1.` and `1.50` are on their way to a number, and stay as they were typed.
    const isSame = typed !== undefined && typed === parse(text);
    if (!isSame) show(control, text);
    setAttribute(control, "value", text);
  });
  followOptions(control);
}

export function bindChecked(
  control: HTMLInputElement,
  read: () => boolean,
  write: (value: boolean) => void,
): void {
  on(control, "change", (event) => write(eventChecked(event)));
  effect(() => {
    const isChecked = read();
    setAttribute(control, "checked", isChecked ? "" : undefined);
    live(control).checked = isChecked;
  });
}

let lastEdited: Control | undefined;

/** A program that calls `input_text` starts with this. */
export function watchInputs(): void {
  document.addEventListener("input", (event) => (lastEdited = event.target as Control), true);
}

/** The value of the input last edited. */
export function inputText(): string {
  return lastEdited?.value ?? "";
}
