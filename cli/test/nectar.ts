import assert from "node:assert/strict";
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratch, type Layout } from "../../files/test/scratch.js";

export const ENTRY = resolve(process.env.NECTAR_BIN ?? "dist/nectar.js");

export const MESSY = "fn  main( ) { println(1) ; }";
export const TIDY = "fn main() {\n    println(1);\n}\n";
export const BROKEN = "fn main() {\n    let a = 1\n    println(a);\n}\n";
export const NEEDLESS_MUT = "fn main() {\n    let mut a = 1;\n    println(a);\n}\n";
export const MISTYPED = 'fn main() {\n    let a: i32 = "one";\n    println(a);\n}\n';

interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  cwd?: string;
}

/** A scratch folder, which is also the home folder, and the built command to run in it. */
export function project(layout: Layout = {}) {
  const root = scratch(layout);
  const settings = ({ env, cwd = "." }: RunOptions) => ({
    cwd: join(root, cwd),
    env: { HOME: root, USERPROFILE: root, PATH: "", ...env },
  });
  return {
    root,
    read: (name: string) => readFileSync(join(root, name), "utf8"),
    bytes: (name: string) => readFileSync(join(root, name)),
    start: (args: string[], options: RunOptions = {}) =>
      spawn(process.execPath, [ENTRY, ...args], settings(options)),
    /** A string is split at its spaces. */
    run(line: string | string[], options: RunOptions = {}) {
      const args = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
      const { status, signal, stdout, stderr } = spawnSync(process.execPath, [ENTRY, ...args], {
        ...settings(options),
        input: options.input,
        encoding: "utf8",
        maxBuffer: 2 ** 26,
        timeout: 50_000,
      });
      assert.doesNotMatch(stderr, /^\s+at .*:\d+:\d+|internal error/m);
      return { status, signal, stdout, stderr };
    },
  };
}

/** Resolves once the child prints something that matches, from now on. */
export function printed(child: ChildProcess, pattern: RegExp) {
  return new Promise<void>((done, fail) => {
    let text = "";
    const listen = (data: Buffer) => pattern.test((text += String(data))) && done();
    child.stdout?.on("data", listen);
    child.stderr?.on("data", listen);
    child.on("close", () => fail(new Error(`ended without printing ${pattern}: ${text}`)));
  });
}
