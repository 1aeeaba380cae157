import { quoted, replace, rewrite, syntaxError, wrap } from "../report.js";
import { onOneLine, type Checks } from "./check.js";

export const STYLE_CHECKS: Checks = {
  declaration({ value, parent }, report) {
    if (!value) return;
    const [first, second] = value.children;
    if (first?.kind === "string" && second) {
      const whole = `"${value.text.replaceAll('"', "'")}"`;
      const fix = rewrite("Quote the whole value", replace(value, whole));
      report(
        syntaxError(
          second,
          "a value that starts with a string ends there; quote all of it, with `'` inside",
          { fix },
        ),
      );
    } else if (first?.kind !== "string" && parent?.parent?.kind === "transition_block") {
      const fix = rewrite("Quote the value", ...wrap(value, '"', '"'));
      report(
        syntaxError(value, `a transition is quoted; write ${quoted(`"${value.text}"`)}`, { fix }),
      );
    }
  },
  property_name({ children }, report) {
    const lastOnLine = children.find((word, i) => {
      const next = children[i + 1];
      return word.kind === "css_word" && next?.kind === "css_word" && !onOneLine(word, next);
    });
    if (lastOnLine)
      report(
        syntaxError(lastOnLine, `expected \`:\` and a value after ${quoted(lastOnLine.text)}`),
      );
  },
  css_quoted(node, report) {
    // A string protects its text, and a comment that ends before the closing quote swallows nothing.
    const code = node.text.replace(/"(?:[^"\\]|\\.)*"|\/\/.*\r?\n/g, "");
    const illegal = /[$^~\\`]|\/\/|[^\s -~]/u.exec(code)?.[0];
    if (!illegal) return;
    report(
      syntaxError(
        node,
        `single quotes make no string, so ${quoted(illegal)} cannot stand in them; put the whole value in double quotes`,
      ),
    );
  },
};
