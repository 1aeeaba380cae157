// Where linkedom differs from a browser in a way that a test could see.
import type * as Dom from "linkedom";

type Control = HTMLInputElement & HTMLSelectElement;

/** Defines a property that gives `initial` until it is set. */
function addState<T>(
  type: { prototype: object },
  name: string,
  initial: (control: Control) => T,
): void {
  const values = new WeakMap<Control, T>();
  Object.defineProperty(type.prototype, name, {
    configurable: true,
    get(this: Control) {
      return values.get(this) ?? initial(this);
    },
    set(this: Control, value: T) {
      values.set(this, value);
    },
  });
}

const valueOf = (option: Element | null): string =>
  option?.getAttribute("value") ?? option?.textContent ?? "";

function chosenValue(select: Control): string {
  return valueOf(select.querySelector("option[selected]") ?? select.querySelector("option"));
}

/** In HTML, though not in SVG, `tabIndex` and `tabindex` are one attribute. */
function ignoreCase(prototype: object): void {
  type Method = (this: Element, name: string, value?: string) => unknown;
  const methods = prototype as Record<`${"get" | "set" | "has" | "remove"}Attribute`, Method>;
  for (const verb of ["get", "set", "has", "remove"] as const) {
    const method = methods[`${verb}Attribute`];
    methods[`${verb}Attribute`] = function (name, value) {
      return method.call(this, name.toLowerCase(), value);
    };
  }
}

export function correct(dom: typeof Dom): void {
  ignoreCase(dom.HTMLElement.prototype);
  // It drops repeated classes and spaces.
  Object.defineProperty(dom.Element.prototype, "className", {
    configurable: true,
    get(this: Element) {
      return this.getAttributeNode("class")?.value ?? "";
    },
    set(this: Element, value: string) {
      const attribute = this.getAttributeNode("class");
      // Adding the attribute comes back here.
      if (attribute) attribute.value = value;
      else
        this.setAttributeNode(
          Object.assign(this.ownerDocument.createAttribute("class"), { value }),
        );
    },
  });
  // It unselects the other options even when one is set to false.
  Object.defineProperty(dom.HTMLOptionElement.prototype, "selected", {
    configurable: true,
    set(this: Element, isSelected: boolean) {
      const select = isSelected ? this.closest("select") : null;
      if (select) select.value = valueOf(this);
    },
  });
  // It keeps what is typed in the markup, and has no `checked`.
  addState(dom.HTMLInputElement, "value", (input) => input.getAttribute("value") ?? "");
  addState(dom.HTMLInputElement, "checked", (input) => input.hasAttribute("checked"));
  addState(dom.HTMLButtonElement, "value", (button) => button.getAttribute("value") ?? "");
  addState(dom.HTMLTextAreaElement, "value", (area) => area.textContent);
  addState(dom.HTMLSelectElement, "value", chosenValue);
}
