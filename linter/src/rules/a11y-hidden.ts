import type { Rule } from "../rule.js";
import {
  attributeOf,
  INTERACTIVE_TAGS,
  literalValueOf,
  reportElement,
  tagOf,
} from "../support/elements.js";

export const a11yHidden: Rule = {
  name: "a11y-hidden",
  severity: "warning",
  isOptIn: true,
  summary: 'An element that can take focus has `aria-hidden="true"`.',
  details: `The keyboard still stops at it, and a screen reader then says nothing. The rule covers
buttons, links, form controls, \`<details>\`, \`<summary>\` and any element with \`tabindex\`.`,
  example: {
    bad: `
component Help() {
    render {
        <a href="/help" aria-hidden="true">"Help"</a>
    }
}
`,
    good: `
component Help() {
    render {
        <a href="/help">"Help"</a>
    }
}
`,
  },
  visit: {
    element(element, context) {
      if (literalValueOf(element, "aria-hidden") !== "true") return;
      if (!INTERACTIVE_TAGS.includes(tagOf(element)) && !attributeOf(element, "tabindex")) return;
      const fault = 'can take focus but has `aria-hidden="true"`';
      reportElement(element, context, fault, "Remove `aria-hidden`, or do not render the element.");
    },
  },
};
