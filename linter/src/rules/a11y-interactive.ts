import { isCapitalised } from "@nectar/syntax";
import type { Rule } from "../rule.js";
import { attributeOf, INTERACTIVE_TAGS, reportElement, tagOf } from "../support/elements.js";

export const a11yInteractive: Rule = {
  name: "a11y-interactive",
  severity: "warning",
  isOptIn: true,
  summary: "An element that is not a control has `on:click`, but no `role` or no `tabindex`.",
  details: `Without \`role\` a screen reader does not offer it, and without \`tabindex\` the keyboard
cannot reach it. A \`<button>\` has both by itself. Component tags are left alone.`,
  example: {
    bad: `
component Home() {
    render {
        <span on:click={navigate("/")}>"Home"</span>
    }
}
`,
    good: `
component Home() {
    render {
        <button on:click={navigate("/")}>"Home"</button>
    }
}
`,
  },
  visit: {
    element(element, context) {
      const tag = tagOf(element);
      if (isCapitalised(tag) || INTERACTIVE_TAGS.includes(tag)) return;
      if (!attributeOf(element, "on:click")) return;
      for (const needed of ["role", "tabindex"]) {
        if (attributeOf(element, needed)) continue;
        const fault = `has \`on:click\` but no \`${needed}\` attribute`;
        reportElement(element, context, fault, "Add it, or use a `<button>`.");
      }
    },
  },
};
