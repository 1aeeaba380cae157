import type { FormatString, Node } from "../generated/nodes.js";
import { ignored, quoted, replace, rewrite, syntaxError, unsupported } from "../report.js";
import type { Checks, Reporter } from "./check.js";

const LARGEST_INTEGER = 2n ** 63n - 1n;

function checkNumber(number: Node, report: Reporter): void {
  const { text } = number;
  const digits = /^[0-9][0-9_]*(\.[0-9]+)?/.exec(text)?.[0] ?? "";
  const rest = text.slice(digits.length);
  if (rest === "") {
    if (
      number.kind === "integer" &&
      text.length > 18 &&
      BigInt(text.replaceAll("_", "")) > LARGEST_INTEGER
    ) {
      report(syntaxError(number, `this number is too large; the largest is ${LARGEST_INTEGER}`));
    }
    return;
  }
  // The sign of an exponent is read as an operator, so it lies outside the number's node.
  const ahead = number.tree.text.slice(number.end, number.end + 5);
  const exponent = /^e$/i.test(rest) ? (/^[-+]\d+/.exec(ahead)?.[0] ?? "") : "";
  const span = { start: number.start, end: number.end + exponent.length };
  const value = Number(text.replaceAll("_", "") + exponent);
  const isExponent = /^e[\d_]*$/i.test(rest);
  let plain = isExponent ? undefined : digits;
  if (Number.isFinite(value) && Math.abs(value) <= Number.MAX_SAFE_INTEGER) {
    const written = value.toLocaleString("en-US", {
      useGrouping: false,
      maximumSignificantDigits: 17,
    });
    plain = isExponent && Number.isInteger(value) ? `${written}.0` : written;
  } else if (/^0[xob]/i.test(text) && !Number.isNaN(value)) {
    plain = String(BigInt(text.replaceAll("_", "")));
  }
  const message = `${quoted(text + exponent)} is not a number: Nectar has no prefixes, exponents, suffixes or units; write ${plain ? quoted(plain) : "all its digits"}`;
  const fix = plain ? rewrite(`Write \`${plain}\``, replace(span, plain)) : undefined;
  report(syntaxError(span, message, { fix }));
}

function checkDoubledBraces(string: FormatString, report: Reporter): void {
  const first = string.children.find(({ kind }) => kind === "doubled_brace");
  if (!first) return;
  const edits = string.children
    .filter(
      ({ kind, text }) =>
        kind === "doubled_brace" || (kind === "string_content" && text.includes("}}")),
    )
    .map((part) =>
      replace(
        part,
        part.kind === "doubled_brace"
          ? "\\{"
          : part.text.replace(/\\[^]|\}\}/g, (found) => (found === "}}" ? "\\}" : found)),
      ),
    );
  const fix = rewrite("Write `\\{` and `\\}`", ...edits);
  report(
    unsupported(first, "the compiler does not read `{{` as a brace; write `\\{` and `\\}`", {
      fix,
    }),
  );
}

const count = (text: string, character: string): number => text.split(character).length - 1;

export const LITERAL_CHECKS: Checks = {
  integer: checkNumber,
  float: checkNumber,
  format_string: checkDoubledBraces,
  format_hole(hole, report) {
    const { text } = hole;
    if (text.includes('"') && count(text, "{") !== count(text, "}")) {
      report(
        syntaxError(
          hole,
          "a brace in a string inside this hole ends it in the wrong place; move that string into a variable",
        ),
      );
    } else if (text.startsWith("{{")) {
      report(
        ignored(
          hole,
          "`{{` opens a hole that holds a block, so no brace is printed; for one, write `\\{`",
        ),
      );
    }
  },
  format_spec(spec, report) {
    const fix = rewrite(`Remove ${quoted(spec.text)}`, replace(spec, ""));
    report(
      ignored(spec, `Nectar has no format specifiers, so ${quoted(spec.text)} does nothing`, {
        fix,
      }),
    );
  },
};
