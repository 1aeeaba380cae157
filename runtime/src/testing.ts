// `render` and its queries, for `test` blocks.
import type { Render } from "./blocks.js";
import { attach } from "./components.js";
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
function click(element: Element): void {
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
  if (form?.isConnected && buttonType === "submit") fire(form, "submit");
  const id = label?.getAttribute("for");
  const labelled = id ? document.getElementById(id) : label?.querySelector("input, button");
  if (labelled) click(labelled);
}

export class TestElement {
  readonly #found: Element | Miss;

  constructor(found: Element | Miss) {
    this.#found = found;
  }

  get #element(): Element {
    flush();
    const found = this.#found;
    if ("searched" in found) return fail(`${found.query} found nothing in:\n${found.searched}`);
    if (!found.isConnected) fail(`this element has been removed:\n${printDom(found)}`);
    return found;
  }

  /** The first descendant that passes a test. Each test is tried only if those before found none. */
  #find(method: string, operands: string[], ...tests: ((each: Element) => boolean)[]): TestElement {
    const root = this.#element;
    const all = [...root.querySelectorAll("*")];
    for (const test of tests) {
      const found = all.find(test);
      if (found) return new TestElement(found);
    }
    const query = `${method}(${operands.map((each) => JSON.stringify(each)).join(", ")})`;
    return new TestElement({ query, searched: printDom(root) });
  }

  findByText(text: string): TestElement {
    const innermost = (holds: (content: string) => boolean) => (element: Element) =>
      holds(element.textContent) && ![...element.children].some((each) => holds(each.textContent));
    const equal = innermost((content) => content.trim() === text);
    return this.#find(
      "findByText",
      [text],
      equal,
      innermost((content) => content.includes(text)),
    );
  }

  findByRole(role: string): TestElement {
    return this.#find(
      "findByRole",
      [role],
      (each) => each.getAttribute("role") === role,
      (each) => !each.hasAttribute("role") && implicitRole(each) === role,
    );
  }

  findByAttribute(name: string, value: string): TestElement {
    const has = (each: Element): boolean =>
      each.hasAttribute(name) && each.getAttribute(name) === value;
    return this.#find("findByAttribute", [name, value], has);
  }

  exists(): boolean {
    flush();
    return !("searched" in this.#found) && this.#found.isConnected;
  }

  getText(): string {
    return this.#element.textContent;
  }

  getAttribute(name: string): string {
    const element = this.#element;
    const current = name === "value" && isControl(element) && (element as HTMLInputElement).value;
    return typeof current === "string" ? current : (element.getAttribute(name) ?? "");
  }

  children(): TestElement[] {
    return Array.from(this.#element.children, (each) => new TestElement(each));
  }

  click(): void {
    click(this.#element);
  }

  type(text: string): void {
    const element = this.#element;
    if (isDisabled(element)) return;
    (element as HTMLInputElement).value = text;
    fire(element, "input");
    fire(element, "change");
  }
}

/** Mounts a view, and gives a container around it. */
export function render(view: Render): TestElement {
  const container = document.createElement("div");
  document.body.append(container);
  attach(view, container);
  return new TestElement(container);
}
