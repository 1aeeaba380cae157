import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { build } from "esbuild";
import { compile, type CompileOptions } from "../src/index.js";

const ROOT = resolve("/app/main.nectar");
const folder = new URL("samples/", import.meta.url);

export const SAMPLES = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);

/** A program of one file, which must have no errors. */
export function compiled(source: string, options: CompileOptions) {
  const project = new Project(new MemoryFileSystem({ [ROOT]: source }));
  const program = compile(project, ROOT, options);
  const errors = [
    ...project.errorsOf(ROOT).map(({ diagnostic }) => diagnostic),
    ...program.diagnostics,
  ];
  assert.deepEqual(
    errors.map(({ message }) => message),
    [],
  );
  return program;
}

/** The program with its runtime, as the body of a function of `module`. */
export async function bundle(source: string, options: CompileOptions, minify = false) {
  const program = compiled(source, options);
  const modules = new Map(program.modules().map(({ path, code }) => [path, code]));
  const resolveDir = import.meta.dirname;
  const { outputFiles } = await build({
    stdin: { contents: program.entry(), resolveDir },
    bundle: true,
    write: false,
    minify,
    format: options.mode === "server" ? "cjs" : "iife",
    define: { "import.meta.hot": "undefined" },
    plugins: [
      {
        name: "program",
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /\.nectar/ }, ({ path }) => ({ path, namespace: "program" }));
          onLoad({ filter: /^/, namespace: "program" }, ({ path }) => ({
            contents: modules.get(path),
            resolveDir,
          }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}

/** What the server's module exports. */
export async function serverOf(source: string, options: Partial<CompileOptions> = {}) {
  const module = { exports: {} as Record<string, CallableFunction> };
  new Function("module", await bundle(source, { ...options, mode: "server" }))(module);
  return module.exports;
}
