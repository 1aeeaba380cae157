import assert from "node:assert/strict";
import { resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { applyEdits } from "@nectar/syntax";

export const at = (name: string) => resolve("/project", name);

/** `//- name` begins a file. Text before the first is `main.nectar`. */
export function filesOf(source: string): Record<string, string> {
  const [first, ...rest] = source.split(/^ *\/\/- (\S+)\n/m);
  const files = first.trim() ? { [at("main.nectar")]: first } : {};
  for (let i = 0; i < rest.length; i += 2) files[at(rest[i])] = rest[i + 1];
  return files;
}

const unmarked = (text: string) => text.replace(/«[\w-]+:|»/g, "");

export function projectOf(source: string) {
  const files = filesOf(unmarked(source));
  const disk = new MemoryFileSystem(files);
  return { project: new Project(disk), disk, paths: Object.keys(files) };
}

/** The first file, with `$0` for a cursor. */
export function open(source: string) {
  const offset = Object.values(filesOf(source))[0].indexOf("$0");
  const { project, disk, paths } = projectOf(source.replace("$0", ""));
  return { project, disk, file: project.analyze(paths[0]), offset };
}

/** Each file must draw exactly the diagnostics that `«code:text»` marks, and no others. */
export function check(source: string, { broken = false } = {}) {
  const { project } = projectOf(source);
  for (const [path, expected] of Object.entries(filesOf(source))) {
    if (!path.endsWith(".nectar")) continue;
    const file = project.analyze(path);
    const errors = file.tree.diagnostics.filter(({ severity }) => severity === "error");
    if (!broken) assert.deepEqual(errors, []);
    const diagnostics = file.diagnostics();
    const marks = diagnostics.flatMap(({ code, span }) => [
      { span: { start: span.start, end: span.start }, text: `«${code}:` },
      { span: { start: span.end, end: span.end }, text: "»" },
    ]);
    const actual = applyEdits(file.tree.text, marks);
    const messages = diagnostics.map(({ message }) => message).join("\n");
    assert.equal(actual, expected, `${actual}\n${messages}`);
  }
}

/** One test for each entry: its title, and source for `check`. */
export function cases(table: Record<string, string>, options = {}) {
  for (const [title, source] of Object.entries(table)) it(title, () => check(source, options));
}

export function onlyDiagnostic(source: string) {
  const { file } = open(source);
  const diagnostics = file.diagnostics();
  assert.equal(diagnostics.length, 1, diagnostics.map(({ message }) => message).join("\n"));
  const [diagnostic] = diagnostics;
  const fixed = () => applyEdits(file.tree.text, diagnostic.fixes()[0].edits);
  return { ...diagnostic, fixed, text: file.tree.text };
}
