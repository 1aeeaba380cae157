import assert from "node:assert/strict";
import { basename, dirname } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { format } from "@nectar/formatter";
import { checkFile, fixFiles, planMoves } from "@nectar/linter";
import { applyEdits, parse } from "@nectar/syntax";
import fc from "fast-check";
import { quickFixes } from "../../src/features/code-actions.js";
import type { PathEdit } from "../../src/features/context.js";
import { rename } from "../../src/features/rename.js";
import { generatePackages, type Pick } from "../support/programs.js";

type Files = Record<string, string>;

const projectOf = (files: Files) => new Project(new MemoryFileSystem(files));
const sourcesOf = (files: Files) => Object.keys(files).filter((path) => path.endsWith(".nectar"));

/** Errors, names that mean nothing, and findings that a comment was to allow. */
function faultsIn(files: Files): string[] {
  const project = projectOf(files);
  return sourcesOf(files).flatMap((path) =>
    checkFile(project, path)
      .filter(
        ({ severity, code, message }) =>
          severity === "error" || /^unresolved-|^unknown-/.test(code) || message.includes("`kept"),
      )
      .map(({ message }) => `${path}: ${message}`),
  );
}

function edited(files: Files, edits: readonly PathEdit[]): Files {
  const editsIn = (path: string) => edits.filter((edit) => edit.path === path);
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, applyEdits(text, editsIn(path))]),
  );
}

/** `changes` gives new versions of the files, each with what made it. */
function holds(changes: (files: Files, pick: Pick) => Iterable<[string, Files]>) {
  let changed = 0;
  const property = fc.property(fc.gen(), (generate) => {
    const pick: Pick = (count) => generate(() => fc.noBias(fc.nat(count - 1)));
    const files = generatePackages(pick);
    const shown = Object.entries(files).map(([path, text]) => `//- ${path}\n${text}`);
    assert.deepEqual(faultsIn(files), [], `as generated\n${shown.join("")}`);
    for (const [what, after] of changes(files, pick)) {
      if (sourcesOf(files).some((path) => after[path] !== files[path])) changed++;
      const faults = faultsIn(after);
      assert.deepEqual(faults, [], `${what}: ${faults.join("; ")}\n${shown.join("")}`);
    }
  });
  const numRuns = Number(process.env.NECTAR_RUNS ?? 20);
  fc.assert(property, {
    seed: Number(process.env.NECTAR_SEED ?? 20260),
    numRuns,
    endOnFailure: true,
  });
  assert.ok(changed >= numRuns / 2, `only ${changed} changes were tried`);
}

describe("in generated packages, no error is added and no allowed finding returns by", () => {
  it("the fixes of one file or of all, safe or not", () =>
    holds(function* (files, pick) {
      const all = sourcesOf(files);
      for (const paths of [all, [all[pick(all.length)]]]) {
        for (const unsafe of [false, true]) {
          const { texts } = fixFiles(projectOf(files), paths, { unsafe });
          yield [
            `fixing ${paths.join()}, unsafe ${unsafe}`,
            { ...files, ...Object.fromEntries(texts) },
          ];
        }
      }
    }));

  it("formatting, at any width", () =>
    holds(function* (files, pick) {
      const lineWidth = 20 + pick(100);
      const texts = sourcesOf(files).map((path) => {
        const result = format(parse(files[path]), { lineWidth });
        assert.ok(result.status === "formatted");
        return [path, result.text];
      });
      yield [`formatting at ${lineWidth}`, { ...files, ...Object.fromEntries(texts) }];
    }));

  it("any quick fix", () =>
    holds(function* (files, pick) {
      const project = projectOf(files);
      const path = sourcesOf(files)[pick(sourcesOf(files).length)];
      const file = project.analyze(path);
      assert.ok(file);
      const fixes = quickFixes({ project, file }, checkFile(project, path), file.tree.root);
      for (const { title, edits } of fixes.filter(
        ({ title }) => !title.startsWith("Allow") || pick(8) === 0,
      )) {
        yield [`${title} in ${path}`, edited(files, edits)];
      }
    }));

  it("any rename that is accepted, to a new name or to one in use", () =>
    holds(function* (files, pick) {
      const project = projectOf(files);
      const names = sourcesOf(files).flatMap((path) =>
        [...files[path].matchAll(/\b(?!kept)[A-Za-z_]+\d+/g)].map((match) => ({ path, match })),
      );
      for (let round = 0; round < 5; round++) {
        const { path, match } = names[pick(names.length)];
        const name = [names[pick(names.length)].match[0], "renamed", "Renamed"][pick(3)];
        const file = project.analyze(path);
        assert.ok(file);
        const result = rename({ project, file }, match.index, name);
        if (result.status !== "renamed") continue;
        if (result.move) continue;
        yield [`renaming ${match[0]} in ${path} to ${name}`, edited(files, result.edits)];
      }
    }));

  it("any move of a file that draws no warning", () =>
    holds(function* (files, pick) {
      // Each move starts from the last, so that later ones meet folders.
      for (let round = 0; round < 4; round++) {
        const from = sourcesOf(files)[pick(sourcesOf(files).length)];
        const folder =
          [dirname(from), `/w/${from.split("/")[2]}`][pick(2)] + ["", "/inner"][pick(2)];
        const to = `${folder}/${[basename(from), `moved${round}.nectar`][pick(2)]}`;
        if (to in files) continue;
        const { edits, creates, problem } = planMoves(projectOf(files), [{ from, to }]);
        if (problem !== undefined) continue;
        const made = Object.fromEntries(creates.map((path) => [path, ""]));
        const { [from]: text, ...others } = edited({ ...files, ...made }, edits);
        yield [`moving ${from} to ${to}`, (files = { ...others, [to]: text })];
      }
    }));
});
