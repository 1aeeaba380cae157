import type { WarningGuide } from "./guide.js";

/** Warnings about types, values and statements. */
export const VALUE_WARNINGS = {
  "break-outside-loop": {
    summary: "`break` or `continue` stands outside any loop.",
    details: "Neither can leave a function or a closure. Use `return` for that.",
    example: {
      bad: `
pub fn stop(done: bool) {
    if done {
        break;
    }
}
`,
      good: `
pub fn stop(done: bool) {
    if done {
        return;
    }
}
`,
    },
  },
} as const satisfies Record<string, WarningGuide>;
