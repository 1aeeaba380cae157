import assert from "node:assert/strict";
import { resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { compile, type Compiled, type CompileOptions } from "../src/index.js";

export const MAIN = resolve("/app/main.nectar");

export type Sources = string | Record<string, string>;

/** Compiles a program that the checker accepts. Paths are from the main file's folder. */
export function compiled(sources: Sources, options: Partial<CompileOptions> = {}) {
  const named = typeof sources === "string" ? { "main.nectar": sources } : sources;
  const files = Object.entries(named).map(([name, text]) => [resolve("/app", name), text]);
  const project = new Project(new MemoryFileSystem(Object.fromEntries(files)));
  const errors = project.errorsOf(MAIN).map(({ path, diagnostic: { message, span } }) => {
    return `${message}: ${project.textOf(path)?.slice(span.start, span.end)}`;
  });
  assert.deepEqual(errors, []);
  return compile(project, MAIN, { mode: "test", ...options });
}

/** Gives a function that makes the program afresh, in this process. `foreign` are other modules. */
export async function loaded(program: Compiled, foreign: Record<string, unknown> = {}) {
  const { code } = program.script();
  const modules = new Map(Object.entries(foreign));
  for (const [, specifier = ""] of code.matchAll(/require\("(@nectar\/runtime\/.*?)"\)/g)) {
    modules.set(specifier, await import(specifier));
  }
  const make = new Function("require", code);
  return () => make((specifier: string) => modules.get(specifier)) as (() => unknown)[];
}

/** Runs each `test` of the program, and throws what the first that fails throws. */
export async function passes(sources: Sources, options: Partial<CompileOptions> = {}) {
  const program = compiled(sources, options);
  assert.deepEqual(
    program.diagnostics.filter(({ severity }) => severity === "error"),
    [],
  );
  assert.notEqual(program.tests.length, 0);
  const fresh = await loaded(program);
  for (const index of program.tests.keys()) {
    try {
      await fresh()[index]?.();
    } catch (error) {
      const { left, right } = error as { left?: string; right?: string };
      if (left !== undefined) assert.equal(left, right);
      throw error;
    }
  }
}

/** A case whose `body` is the one test of a program with these `items`. */
export function holds(title: string, body: string, items = "") {
  it(title, () => passes(`${items}\ntest "case" {\n${body}\n}`));
}

/** The JavaScript of the main file. */
export function outputOf(sources: Sources, options: Partial<CompileOptions> = {}) {
  return (
    compiled(sources, options)
      .modules()
      .find(({ path }) => path === MAIN)?.code ?? ""
  );
}

/** The compiler's own diagnostics, each with the text that it points at. */
export function findingsIn(source: string, options: Partial<CompileOptions> = {}) {
  return compiled(source, options).diagnostics.map(({ severity, message, span }) => {
    return `${severity}: ${message} [${source.slice(span.start, span.end)}]`;
  });
}

let importCount = 0;

/** The module that a browser gets for a program of one file, with its `pub` functions. */
export async function imported(source: string, options: Partial<CompileOptions> = {}) {
  const code = outputOf(source, { mode: "browser", ...options }).replace(
    /"@nectar\/runtime\/(.*?)"/g,
    (_, topic) => JSON.stringify(new URL(`../../runtime/src/${topic}.ts`, import.meta.url)),
  );
  return import(dataUrl(`${code}// ${++importCount}`));
}

export const dataUrl = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;
