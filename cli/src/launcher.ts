#!/usr/bin/env node
// Built as CommonJS into dist/nectar.js. Starts the bundles from V8's code caches, which spares a
// short run the compiling.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Script } from "node:vm";

interface Module {
  exports: unknown;
}

type Bundle = (load: (id: string) => unknown, module: Module, file: string, folder: string) => void;

/** By the path of their cache. Exported for the build, which makes the caches from them. */
export const scripts = new Map<string, Script>();

/**
 * The first line of a cache. V8 accepts the cache of another build of Node that has the same V8
 * version, and then crashes.
 */
export const stamp = `${[
  process.platform,
  process.arch,
  statSync(process.execPath, { throwIfNoEntry: false })?.size,
  ...Object.values(process.versions),
].join(" ")}\n`;

function readCache(path: string): Buffer | undefined {
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  const isOurs = bytes?.toString("latin1", 0, stamp.length) === stamp;
  return isOurs ? bytes.subarray(stamp.length) : undefined;
}

function start(bundle: string, cacheName: string): unknown {
  const filename = join(__dirname, bundle);
  const cache = join(__dirname, `${cacheName}.cache`);
  const cachedData = readCache(cache);
  // The build leaves only ASCII in it, which is far quicker to read than UTF-8.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  scripts.set(cache, script);
  const module: Module = { exports: {} };
  (script.runInThisContext() as Bundle)(load, module, filename, __dirname);
  return module.exports;
}

function load(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundles are CommonJS
  if (id !== "./server.js" && id !== "./test.js") return require(id);
  return start(id, basename(id, ".js"));
}

// Any cache gives the same result, but a larger one takes longer to load.
const analyses = process.argv.includes("check") || process.argv.includes("lint");
if (process.argv[2] === "test") load("./test.js");
else start("main.js", analyses ? "check" : "fmt");
