import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { asFileError } from "@nectar/files";
import type { Coverage } from "@nectar/runner";
import type { Console } from "../output/console.js";
import type { Stream } from "../output/streams.js";
import { printable } from "../output/wording.js";
import { displayPath, withSlashes } from "../paths.js";

const LCOV_FILE = "coverage/lcov.info";
const MOST_GAPS = 6;

type Lines = (readonly [line: number, count: number])[];

const ran = (lines: Lines): number => lines.filter(([, count]) => count > 0).length;

export function reportCoverage(coverage: Coverage, output: Console, stream: Stream): void {
  const files = [...coverage]
    .filter(([, lines]) => lines.size > 0)
    .map(([path, lines]) => ({
      name: printable(withSlashes(displayPath(path))),
      lines: [...lines].sort(([a], [b]) => a - b),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const path = resolve(LCOV_FILE);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, files.map(({ name, lines }) => lcovRecord(name, lines)).join(""));
  } catch (error) {
    throw asFileError(path, "write", error);
  }
  const everything = files.flatMap(({ lines }) => lines);
  const rows = [
    ["file", "lines", "%", "not run"],
    ...files.map(({ name, lines }) => [name, ...share(lines), gaps(lines)]),
    ["total", ...share(everything), ""],
  ];
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const table = rows.map(([name = "", lines = "", percent = "", missed]) =>
    [name.padEnd(width(0)), lines.padStart(width(1)), percent.padStart(width(2)), missed]
      .join("  ")
      .trimEnd(),
  );
  output.write(stream, `\n${table.join("\n")}\n`);
  output.note(`wrote ${LCOV_FILE}`);
}

function lcovRecord(name: string, lines: Lines): string {
  const counts = lines.map(([line, count]) => `DA:${line},${count}\n`).join("");
  return `TN:\nSF:${name}\n${counts}LF:${lines.length}\nLH:${ran(lines)}\nend_of_record\n`;
}

/** Rounded down, so that 100 means every line. */
function share(lines: Lines): string[] {
  const percent =
    lines.length > 0 ? (Math.floor((ran(lines) * 1000) / lines.length) / 10).toFixed(1) : "-";
  return [`${ran(lines)}/${lines.length}`, percent];
}

function gaps(lines: Lines): string {
  const runs: [first: number, last: number][] = [];
  lines.forEach(([line, count], index) => {
    const open = lines[index - 1]?.[1] === 0 ? runs.at(-1) : undefined;
    if (count === 0 && open) open[1] = line;
    else if (count === 0) runs.push([line, line]);
  });
  const texts = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  return texts.slice(0, MOST_GAPS).join(", ") + (texts.length > MOST_GAPS ? ", …" : "");
}
