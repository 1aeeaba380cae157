// `render` and its queries, for `test` blocks.
import type { Render } from "./blocks.js";
import { attach } from "./components.js";
import { watchInputs } from "./controls.js";
import { fail } from "./errors.js";
import { printDom } from "./print-dom.js";
import { implicitRole } from "./roles.js";
import { flush } from "./signals.js";

/** A query that found nothing, with the DOM as it was then. */
interface Miss {
  readonly query: string;
  readonly searched: string;
}

const isControl = ({ localName }: Element): boolean => /^(input|textarea|select)$/.test(localName);

function isDisabled(element: Element): boolean {
  const control = element.closest("button, input, select, textarea");
  return Boolean(
    control && (control.hasAttribute("disabled") || control.closest("fieldset[disabled]")),
  );
}

/** Tells whether the default may go ahead. */
function fire(element: Element, type: string): boolean {
  const { Event } = element.ownerDocument.defaultView ?? globalThis;
  const event = new Event(type, { bubbles: true, cancelable: true });
  element.dispatchEvent(event);
  return !event.defaultPrevented;
}

function clickToggle(input: HTMLInputElement, isRadio: boolean): void {
  const was = Boolean(input.checked);
  input.checked = isRadio || !was;
  if (!fire(input, "click")) input.checked = was;
  else if (!isRadio || !was) {
    const name = isRadio ? input.getAttribute("name") : null;
    for (const other of name ? document.querySelectorAll("input") : [])
      if (other !== input && other.getAttribute("name") === name) other.checked = false;
    fire(input, "input");
    fire(input, "change");
  }
}

/** What a browser does for a click, which a light DOM leaves out. */
function activate(element: Element): void {
  if (isDisabled(element)) return;
  const type = element.localName === "input" ? element.getAttribute("type") : undefined;
  if (type === "checkbox" || type === "radio") {
    clickToggle(element as HTMLInputElement, type === "radio");
    return;
  }
  const button = element.closest("button, input");
  const form = button?.closest("form");
  const label = button || isControl(element) ? null : element.closest("label");
  if (!fire(element, "click")) return;
  const buttonType =
    button?.getAttribute("type") ?? (button?.localName === "button" ? "submit" : "");
  if (form?.isConnected && (buttonType === "submit" || buttonType === "reset"))
    fire(form, buttonType);
  const id = label?.getAttribute("for");
  const labelled = id ? document.getElementById(id) : label?.querySelector("input, button");
  if (labelled) activate(labelled);
}

/** A handle, which copies share. */
export class TestElement {
  readonly found: Element | Miss;

  constructor(found: Element | Miss) {
    this.found = found;
  }
}

const handles = new WeakMap<Element, TestElement>();

/** One for each element, so that `==` tells whether two queries found the same. */
function handleOf(element: Element): TestElement {
  const handle = handles.get(element) ?? new TestElement(element);
  handles.set(element, handle);
  return handle;
}

/** Each query sees all earlier writes. */
function elementOf({ found }: TestElement): Element {
  flush();
  if ("searched" in found) return fail(`${found.query} found nothing in:\n${found.searched}`);
  if (!found.isConnected) fail(`this element has been removed:\n${printDom(found)}`);
  return found;
}

type Test = (each: Element) => boolean;

/** The first descendant that passes a test. Each test is tried only if those before found none. */
function find(
  parent: TestElement,
  method: string,
  operands: string[],
  ...tests: Test[]
): TestElement {
  const root = elementOf(parent);
  const all = [...root.querySelectorAll("*")];
  for (const test of tests) {
    const found = all.find(test);
    if (found) return handleOf(found);
  }
  const query = `${method}(${operands.map((each) => JSON.stringify(each)).join(", ")})`;
  return new TestElement({ query, searched: printDom(root) });
}

export function findByText(parent: TestElement, text: string): TestElement {
  const innermost =
    (holds: (content: string) => boolean): Test =>
    (element) =>
      holds(element.textContent) && ![...element.children].some((each) => holds(each.textContent));
  const equal = innermost((content) => content.trim() === text);
  return find(
    parent,
    "findByText",
    [text],
    equal,
    innermost((content) => content.includes(text)),
  );
}

export function findByRole(parent: TestElement, role: string): TestElement {
  const isWritten: Test = (each) => each.getAttribute("role") === role;
  const isImplied: Test = (each) => !each.hasAttribute("role") && implicitRole(each) === role;
  return find(parent, "findByRole", [role], isWritten, isImplied);
}

export function findByAttribute(parent: TestElement, name: string, value: string): TestElement {
  const has: Test = (each) => each.hasAttribute(name) && each.getAttribute(name) === value;
  return find(parent, "findByAttribute", [name, value], has);
}

export function exists({ found }: TestElement): boolean {
  flush();
  return !("searched" in found) && found.isConnected;
}

export function getText(target: TestElement): string {
  return elementOf(target).textContent;
}

export function getAttribute(target: TestElement, name: string): string {
  const element = elementOf(target);
  const current = name === "value" && isControl(element) && (element as HTMLInputElement).value;
  return typeof current === "string" ? current : (element.getAttribute(name) ?? "");
}

export function children(target: TestElement): TestElement[] {
  return Array.from(elementOf(target).children, handleOf);
}

export function click(target: TestElement): void {
  activate(elementOf(target));
}

export function typeText(target: TestElement, text: string): void {
  const element = elementOf(target);
  if (isDisabled(element)) return;
  (element as HTMLInputElement).value = text;
  fire(element, "input");
  fire(element, "change");
}

/** Mounts a view, and gives a container around it. */
export function render(view: Render): TestElement {
  const container = document.createElement("div");
  document.body.append(container);
  watchInputs();
  attach(view, container);
  return new TestElement(container);
}
