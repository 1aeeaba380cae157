import type { WarningGuide } from "./guide.js";

/** Warnings about how components are used. */
export const COMPONENT_WARNINGS = {
  "unknown-prop": {
    summary: "An attribute on a component's tag names none of its props.",
    details: "The value goes nowhere. `key` may stand on any tag.",
    fixing: "takes the nearest prop.",
    example: {
      bad: `
component Chip(text: String = "") {
    render {
        <span>{text}</span>
    }
}

component Toolbar() {
    render {
        <Chip txet="Draft" />
    }
}
`,
      good: `
component Chip(text: String = "") {
    render {
        <span>{text}</span>
    }
}

component Toolbar() {
    render {
        <Chip text="Draft" />
    }
}
`,
    },
  },
} as const satisfies Record<string, WarningGuide>;
