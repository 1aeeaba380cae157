import type { Attribute, ElementNode } from "../../ir/views.js";
import type { Emitter } from "../emitter.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { attributeValue, fixedText, isControl, parserOf } from "../views/shared.js";

/** The attributes that only say how the element starts, so that the property must be set too. */
const TOGGLES = new Set(["checked", "selected", "muted"]);

const isValue = (element: ElementNode, { name }: Attribute): boolean =>
  name === "value" && isControl(element);

function isBound(e: Emitter, element: ElementNode, attribute: Attribute): boolean {
  if (fixedText(e, element, attribute) === undefined || TOGGLES.has(attribute.name)) return true;
  return isValue(element, attribute) && element.tag !== "input";
}

export function fixedAttributes(
  e: Emitter,
  element: ElementNode,
): (readonly [name: string, text: string])[] {
  return element.attributes
    .filter((attribute) => !isBound(e, element, attribute))
    .map((attribute) => [attribute.name, fixedText(e, element, attribute) ?? ""]);
}

export function hasBindings(e: Emitter, element: ElementNode): boolean {
  const { isLink, binds, handlers, attributes } = element;
  return (
    isLink ||
    binds.length + handlers.length > 0 ||
    attributes.some((each) => isBound(e, element, each))
  );
}

function pushCall(
  e: Emitter,
  { at }: ElementNode,
  topic: string,
  name: string,
  ...operands: js.Expression[]
): void {
  e.push(e.located(b.statement(e.runtime(topic, name, ...operands)), at));
}

export function bindAttributes(e: Emitter, element: ElementNode, target: js.Expression): void {
  for (const attribute of element.attributes) {
    if (!isBound(e, element, attribute) || isValue(element, attribute)) continue;
    const read = b.arrow([], attributeValue(e, element, attribute));
    pushCall(
      e,
      element,
      "dom",
      TOGGLES.has(attribute.name) ? "toggle" : "attribute",
      target,
      b.literal(attribute.name),
      read,
    );
  }
}

/** A control's value, and then the handlers, which so see an edit stored. */
export function bindEvents(e: Emitter, element: ElementNode, target: js.Expression): void {
  const value = element.attributes.find(
    (each) => isValue(element, each) && isBound(e, element, each),
  );
  if (value) pushCall(e, element, "controls", "value", target, e.thunk(value.value));
  for (const { property, shown, type, store } of element.binds) {
    if (property === "checked")
      pushCall(e, element, "controls", "bindChecked", target, e.thunk(shown), e.value(store));
    else if (property === "choice")
      pushCall(e, element, "controls", "bindChoice", target, parserOf(e, type), e.value(store));
    else
      pushCall(
        e,
        element,
        "controls",
        "bindValue",
        target,
        e.thunk(shown),
        parserOf(e, type),
        e.value(store),
      );
  }
  for (const { event, callback } of element.handlers) {
    if (event === "submit") pushCall(e, element, "events", "onSubmit", target, e.value(callback));
    else pushCall(e, element, "events", "on", target, b.literal(event), e.value(callback));
  }
  if (element.isLink) pushCall(e, element, "navigation", "link", target);
}
