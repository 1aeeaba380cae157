import { MemoryFileSystem, Project } from "@nectar/analysis";
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { compile } from "@nectar/compiler";
import { scratch } from "../../files/test/scratch.js";
import { buildSandbox } from "../scripts/build.js";
import { type RunnerOptions, type RunOptions, TestRunner } from "../src/index.js";

export const ROOT = resolve("/app/main.nectar");

let sandbox: Promise<string> | undefined;

/** Built from the sources as they are now, whatever `dist/` holds. */
function sandboxFolder() {
  return (sandbox ??= (async () => {
    const folder = scratch();
    await buildSandbox(folder);
    return folder;
  })());
}

/** Runs the tests of a program, which must have no errors. */
export async function run(source: string, options: RunnerOptions & RunOptions = {}) {
  const project = new Project(new MemoryFileSystem({ [ROOT]: source }));
  const compiled = compile(project, ROOT, { mode: "test" });
  const errors = [
    ...project.errorsOf(ROOT).map(({ diagnostic }) => diagnostic),
    ...compiled.diagnostics.filter(({ severity }) => severity === "error"),
  ];
  assert.deepEqual(
    errors.map(({ message, span }) => `${message}: ${source.slice(span.start, span.end)}`),
    [],
  );
  const runner = new TestRunner({ folder: await sandboxFolder(), ...options });
  try {
    return await runner.run(project, compiled, options);
  } finally {
    runner.close();
  }
}
