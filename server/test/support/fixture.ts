import assert from "node:assert/strict";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { applyEdits, type Span, type TextEdit } from "@nectar/syntax";
import type { FeatureContext, FileSpan } from "../../src/features/context.js";

export interface Mark extends FileSpan {
  /** The words after the carets. */
  readonly label: string;
}

export interface Marked {
  /** By path, without markers. */
  readonly texts: Record<string, string>;
  /** The file with the cursor, or else the first. */
  readonly path: string;
  readonly offset: number;
  /** Between two cursors, or empty at the only one. */
  readonly selection: Span;
  readonly marks: Mark[];
}

export interface Fixture extends Marked {
  readonly context: FeatureContext;
  /** The marks without their labels. */
  readonly places: FileSpan[];
  textAt(span: Span, path?: string): string;
  /** The texts of the files that the edits change. */
  edited(edits: readonly (TextEdit & { path?: string })[]): Record<string, string>;
}

/** Without the common indentation, the first line break and the last line's spaces. */
export function dedent(source: string): string {
  const lines = source.replace(/^\n/, "").replace(/\n +$/, "\n").split("\n");
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const common = indents.reduce((a, b) => Math.min(a, b), Infinity);
  return lines.map((line) => line.slice(common)).join("\n");
}

/**
 * `$0` is the cursor, and two make a selection. `//- /path` begins a file; the first is
 * `/main.nectar` unless named. A line such as `//  ^^^ label  ^^ other` marks text in the line
 * above, counting columns without `$0`, and is then dropped. Its `//` may be left out.
 */
export function readMarkers(source: string): Marked {
  const texts: Record<string, string> = {};
  const cursors: { path: string; offset: number }[] = [];
  const marks: Mark[] = [];
  let path = "/main.nectar";
  let lineStart = 0;
  for (const line of dedent(source).split(/(?<=\n)/)) {
    const header = /^\/\/- (\S.*)/.exec(line);
    if (header) {
      path = header[1];
      texts[path] = "";
    } else if (/^\s*(\/\/)?\s*\^/.test(line)) {
      for (const { index, 1: carets, 2: label } of line.matchAll(/(\^+)([^^]*)/g)) {
        const span = { start: lineStart + index, end: lineStart + index + carets.length };
        marks.push({ path, span, label: label.trim() });
      }
    } else {
      lineStart = (texts[path] ??= "").length;
      for (const [index, part] of line.split("$0").entries()) {
        if (index > 0) cursors.push({ path, offset: texts[path].length });
        texts[path] += part;
      }
    }
  }
  const [first = { path: Object.keys(texts)[0], offset: 0 }, last = first] = cursors;
  return { texts, ...first, selection: { start: first.offset, end: last.offset }, marks };
}

/** A project in memory, from source with the markers of `readMarkers`. */
export function fixture(source: string): Fixture {
  const marked = readMarkers(source);
  const { texts, path } = marked;
  const project = new Project(new MemoryFileSystem(texts));
  const file = project.analyze(path);
  assert.ok(file, `${path} cannot be analysed`);
  return {
    ...marked,
    context: { project, file },
    places: marked.marks.map(({ path, span }) => ({ path, span })),
    textAt: (span, other = path) => texts[other].slice(span.start, span.end),
    edited(edits) {
      const paths = new Set(edits.map((edit) => edit.path ?? path));
      const editsIn = (each: string) => edits.filter((edit) => (edit.path ?? path) === each);
      return Object.fromEntries(
        [...paths].map((each) => [each, applyEdits(texts[each], editsIn(each))]),
      );
    },
  };
}
