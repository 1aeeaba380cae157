import { type Element, enclosing, isCapitalised, stringValue, walk } from "@nectar/syntax";
import type { Rule } from "../rule.js";
import { attributeOf, literalValueOf, reportElement, tagOf } from "../support/elements.js";

export const a11yLabel: Rule = {
  name: "a11y-label",
  severity: "warning",
  isOptIn: true,
  summary: "A form control, button or link has no label.",
  details: `A screen reader has nothing to announce for it. An \`<input>\`, \`<select>\` or
\`<textarea>\` needs \`aria-label\`, \`aria-labelledby\` or \`id\`, unless it is hidden or inside a
\`<label>\`. A \`<button>\` or \`<a>\` needs one of the first two, or some text at any depth.`,
  example: {
    bad: `
component Search() {
    render {
        <input type="search" />
    }
}
`,
    good: `
component Search() {
    render {
        <input type="search" aria-label="Search the catalogue" />
    }
}
`,
  },
  visit: {
    element(element, context) {
      const tag = tagOf(element);
      if (["input", "select", "textarea"].includes(tag)) {
        if (hasAriaLabel(element) || attributeOf(element, "id") || isInLabel(element)) return;
        if (literalValueOf(element, "type") === "hidden") return;
        const fault = "has no `aria-label`, `aria-labelledby` or `id` attribute";
        reportElement(element, context, fault, "Add one, or put it inside a `<label>`.");
      } else if (
        (tag === "button" || tag === "a") &&
        !hasAriaLabel(element) &&
        !mayHoldText(element)
      ) {
        const fault = "has no text and no `aria-label` attribute";
        reportElement(element, context, fault, "Say what it does in one or the other.");
      }
    },
  },
};

function hasAriaLabel(element: Element): boolean {
  return !!(attributeOf(element, "aria-label") ?? attributeOf(element, "aria-labelledby"));
}

function isInLabel(element: Element): boolean {
  const outer = enclosing(element.parent, "element");
  return !!outer && (tagOf(outer) === "label" || isInLabel(outer));
}

function mayHoldText(element: Element): boolean {
  let found = false;
  walk(element, (node) => {
    // Attributes, conditions and patterns are not shown.
    if (node.field !== undefined && !["body", "consequence", "alternative"].includes(node.field)) {
      return node === element;
    }
    if (node.kind === "string") found ||= stringValue(node).trim() !== "";
    else if (node.kind === "interpolation") found = true;
    else if (node.kind === "element" && node !== element) {
      found ||= isCapitalised(tagOf(node)) || hasAriaLabel(node) || hasDescription(node);
    }
    return !found;
  });
  return found;
}

function hasDescription(element: Element): boolean {
  return !!attributeOf(element, "alt")?.value && literalValueOf(element, "alt") !== "";
}
