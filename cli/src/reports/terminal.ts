import { eastAsianWidth } from "get-east-asian-width";
import picocolors from "picocolors";
import { printable } from "../output/wording.js";
import type { Finding } from "../public.js";
import type { Excerpt, Report } from "../work/findings.js";
import { labelOf, placeText } from "./line.js";

const COLOURS = { error: "red", warning: "yellow", info: "cyan" } as const;
const ELLIPSIS = "…";

export function colouredLine(finding: Finding, color: boolean): string {
  const paint = picocolors.createColors(color);
  const label = paint.bold(paint[COLOURS[finding.severity]](labelOf(finding)));
  return `${paint.bold(placeText(finding))} ${label} ${printable(finding.message)}`;
}

/** The usual line, which editors' problem matchers read, over the marked source and the hint. */
export function framed(report: Report, color: boolean, columns: number): string {
  return `${colouredLine(report.finding, color)}\n${markedSource(report, color, columns)}\n`;
}

export function markedSource(
  { finding, excerpt }: Report,
  color: boolean,
  columns: number,
): string {
  const paint = picocolors.createColors(color);
  const number = ` ${finding.line}`.padStart(4);
  const gutter = (left: string, bar: string): string =>
    paint.dim(`${left.padStart(number.length)} ${bar} `);
  const { before, marked, after } = fitted(excerpt, Math.max(20, columns - number.length - 4));
  const carets = paint[COLOURS[finding.severity]]("^".repeat(Math.max(1, widthOf(marked))));
  const notes = finding.related.map(
    (other) => `note: ${printable(other.message)} (${placeText(other).slice(0, -1)})`,
  );
  if (finding.hint !== undefined) notes.push(`hint: ${printable(finding.hint)}`);
  return [
    gutter(number, "|") + before + marked + after,
    gutter("", "|") + " ".repeat(widthOf(before)) + carets,
    ...notes.map((note) => gutter("", "=") + note),
  ].join("\n");
}

/** Cuts the line around the mark, since a wrapped line would put the carets in the wrong place. */
function fitted(excerpt: Excerpt, columns: number): Excerpt {
  const visible = (text: string): string => printable(text).replaceAll("\t", "    ");
  const marked = keepStart(visible(excerpt.marked), Math.floor(columns * 0.7));
  const before = keepEnd(visible(excerpt.before), columns - widthOf(marked) - 4);
  const room = marked.endsWith(ELLIPSIS) ? 0 : columns - widthOf(before + marked);
  return { before, marked, after: room > 0 ? keepStart(visible(excerpt.after), room) : "" };
}

function keepStart(text: string, columns: number): string {
  return widthOf(text) <= columns ? text : taken([...text], columns - 1).join("") + ELLIPSIS;
}

function keepEnd(text: string, columns: number): string {
  if (widthOf(text) <= columns) return text;
  return (
    ELLIPSIS +
    taken([...text].reverse(), columns - 1)
      .reverse()
      .join("")
  );
}

function taken(characters: readonly string[], columns: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += widthOf(character)) <= columns);
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!/[\p{M}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
