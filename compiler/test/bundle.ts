import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { build, type BuildOptions, type Plugin } from "esbuild";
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

async function bundled(entry: string, modules: Map<string, string>, options: BuildOptions) {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const plugin: Plugin = {
    name: "program",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\.nectar/ }, ({ path }) => ({ path, namespace: "program" }));
      onLoad({ filter: /^/, namespace: "program" }, ({ path }) => ({
        contents: modules.get(path),
        resolveDir,
      }));
    },
  };
  const { outputFiles } = await build({
    ...options,
    stdin: { contents: entry, resolveDir },
    bundle: true,
    write: false,
    define: { "import.meta.hot": "undefined" },
    plugins: [plugin],
  });
  return outputFiles[0].text;
}

/** The program with its runtime: a script, or for a server the body of a function of `module`. */
export function bundle(source: string, options: CompileOptions, minify = false) {
  const program = compiled(source, options);
  const modules = new Map(program.modules().map(({ path, code }) => [path, code]));
  return bundled(program.entry(), modules, {
    minify,
    format: options.mode === "server" ? "cjs" : "iife",
  });
}

/** A script in which `versions[n]()` starts a version, on a runtime that all share, as in `dev`. */
export function bundleVersions(sources: string[]) {
  const modules = new Map<string, string>();
  const starters = sources.map((source, version) => {
    const specifierOf = (path: string) => `${path}?${version}`;
    const program = compiled(source, { mode: "browser", development: true, specifierOf });
    for (const { path, code } of program.modules()) modules.set(specifierOf(path), code);
    modules.set(specifierOf("entry.nectar"), program.entry());
    return `() => import("${specifierOf("entry.nectar")}")${version > 0 ? ".then(refresh)" : ""}`;
  });
  return bundled(
    `import { refresh } from "@nectar/runtime/hot";
    globalThis.versions = [${starters.join()}];`,
    modules,
    { format: "iife" },
  );
}

/** What the server's module exports. */
export async function serverOf(source: string, options: Partial<CompileOptions> = {}) {
  const module = { exports: {} as Record<string, CallableFunction> };
  new Function("module", await bundle(source, { ...options, mode: "server" }))(module);
  return module.exports;
}
