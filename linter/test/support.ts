import assert from "node:assert/strict";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { applyEdits, parse, type Diagnostic } from "@nectar/syntax";
import { checkFile, fixFiles, lintFile, RULES } from "../src/index.js";

/** One source, or several files by name. The file under test is `main.nectar`. */
export type Files = string | Record<string, string>;

export const MAIN = "/p/main.nectar";

const tableOf = (files: Files) => (typeof files === "string" ? { "main.nectar": files } : files);

export function projectOf(files: Files) {
  const entries = Object.entries(tableOf(files)).map(([name, text]) => [`/p/${name}`, text]);
  return new Project(new MemoryFileSystem(Object.fromEntries(entries)));
}

export function pathsOf(files: Files) {
  const names = Object.keys(tableOf(files)).filter((name) => name.endsWith(".nectar"));
  return names.map((name) => `/p/${name}`);
}

/** The files with a manifest that turns on one rule and no other. */
export function withOnly(rule: string, files: Files) {
  const levels = RULES.map(
    ({ name, severity }) => `${name} = "${name === rule ? severity : "off"}"`,
  );
  return { "Nectar.toml": `[lint]\n${levels.join("\n")}\n`, ...tableOf(files) };
}

export const describeAll = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.map(({ severity, code, message }) => `${severity} [${code}] ${message}`);

const mapTexts = (files: Files, change: (text: string) => string) =>
  Object.fromEntries(Object.entries(tableOf(files)).map(([name, text]) => [name, change(text)]));

/** Fixes every file, and checks what must hold for any fix. */
export function fixed(files: Files, { unsafe = false } = {}) {
  const project = projectOf(files);
  const paths = pathsOf(files);
  const result = fixFiles(project, paths, { unsafe });
  for (const path of paths) {
    const errors = (of: Project) =>
      checkFile(of, path).filter(
        ({ severity, code }) => severity === "error" || code === "unsupported-syntax",
      );
    assert.ok(errors(result.project).length <= errors(project).length, `new errors in ${path}`);
  }
  assert.deepEqual(fixFiles(result.project, paths, { unsafe }).texts, new Map(), "a second run");
  return Object.fromEntries(
    paths.map((path) => [path.slice(3), result.project.textOf(path) ?? ""]),
  );
}

/** Assertions about one rule. In a source, `‸` stands before each place where it must fire. */
export function ruleTester(rule: string) {
  const fixedBy = (files: Files, unsafe: boolean) =>
    fixed(withOnly(rule, files), { unsafe })["main.nectar"];
  const mainOf = (files: Files) => tableOf(files)["main.nectar"] ?? "";
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  const lints = (files: Files) => lintFile(projectOf(withOnly(rule, files)), MAIN);
  const becomes = (files: Files, expected: string, unsafe: boolean) => {
    assert.equal(fixedBy(files, unsafe), expected);
    assert.equal(fixedBy(mapTexts(files, crlf), unsafe), crlf(expected));
  };
  const assertParses = (files: Files) =>
    assert.deepEqual(
      describeAll(parse(mainOf(files)).diagnostics.filter(({ severity }) => severity === "error")),
      [],
    );
  return {
    lints,
    finds(marked: Files) {
      const files = mapTexts(marked, (text) => text.replaceAll("‸", ""));
      assertParses(files);
      const marks = lints(files).map(({ span: { start } }) => ({
        span: { start, end: start },
        text: "‸",
      }));
      assert.equal(applyEdits(mainOf(files), marks), mainOf(marked));
    },
    says(files: Files, ...messages: string[]) {
      assert.deepEqual(
        lints(files).map(({ message }) => message),
        messages,
      );
    },
    fixesSafely(files: Files, expected: string) {
      becomes(files, expected, false);
    },
    fixesUnsafely(files: Files, expected: string) {
      becomes(files, mainOf(files), false);
      becomes(files, expected, true);
    },
    hasNoFix(files: Files) {
      assertParses(files);
      assert.notDeepEqual(lints(files), []);
      assert.deepEqual(
        lints(files).flatMap(({ fixes }) => fixes?.() ?? []),
        [],
      );
    },
  };
}
