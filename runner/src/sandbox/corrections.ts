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

function chosenValue(select: Control): string {
  const option = select.querySelector("option[selected]") ?? select.querySelector("option");
  return option?.getAttribute("value") ?? option?.textContent ?? "";
}

export function correct(dom: typeof Dom): void {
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
  // It keeps what is typed in the markup, and has no `checked`.
  addState(dom.HTMLInputElement, "value", (input) => input.getAttribute("value") ?? "");
  addState(dom.HTMLInputElement, "checked", (input) => input.hasAttribute("checked"));
  addState(dom.HTMLTextAreaElement, "value", (area) => area.textContent);
  addState(dom.HTMLSelectElement, "value", chosenValue);
}
