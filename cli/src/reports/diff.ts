import { resolve } from "node:path";
import { structuredPatch, type StructuredPatchHunk } from "diff";
import picocolors from "picocolors";
import { displayPath, withSlashes } from "../paths.js";
import type { Rewrite } from "../work/outcome.js";

/** The search costs the square of this. Past it, the whole file is shown as replaced. */
const MOST_CHANGED_LINES = 3000;

/** A diff that `git apply` and `patch -p1` take. */
export function unifiedDiff(rewrite: Rewrite, color: boolean): string {
  const paint = picocolors.createColors(color);
  const mark = rewrite.encoding.mark && rewrite.encoding.charset === "utf-8" ? "\uFEFF" : "";
  const [before, after] = [mark + rewrite.before, mark + rewrite.after];
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch("", "", before, after, "", "", options)?.hunks ?? [
    wholeFile(before, after),
  ];

  const name = withSlashes(displayPath(resolve(rewrite.path)));
  const lines = [
    paint.bold(`--- ${fileName(`a/${name}`)}`),
    paint.bold(`+++ ${fileName(`b/${name}`)}`),
  ];
  for (const hunk of hunks) {
    const ranges = `-${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)}`;
    lines.push(paint.cyan(`@@ ${ranges} @@`));
    for (const line of hunk.lines) {
      lines.push(line[0] === "+" ? paint.green(line) : line[0] === "-" ? paint.red(line) : line);
    }
  }
  return `${lines.join("\n")}\n`;
}

/** An empty range is written with the line before it. */
const range = (start: number, count: number): string =>
  `${count === 0 ? start - 1 : start},${count}`;

/** As git writes it: quoted if it has to be, and with a tab to end a name that holds spaces. */
function fileName(name: string): string {
  if (/["\\\p{Cc}]/u.test(name)) return JSON.stringify(name);
  return name.includes(" ") ? `${name}\t` : name;
}

function wholeFile(before: string, after: string): StructuredPatchHunk {
  const side = (text: string, sign: string): { count: number; lines: string[] } => {
    const isEnded = text === "" || text.endsWith("\n");
    const lines = text.split("\n").slice(0, isEnded ? -1 : undefined);
    const remark = isEnded ? [] : ["\\ No newline at end of file"];
    return { count: lines.length, lines: [...lines.map((line) => sign + line), ...remark] };
  };
  const [removed, added] = [side(before, "-"), side(after, "+")];
  const lines = [...removed.lines, ...added.lines];
  return { oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines };
}
