#!/usr/bin/env node
// Built as CommonJS into dist/nectar.js. Starts the bundled main.ts from V8's code cache, which
// spares a short run the compiling. V8 sets aside a cache made by another version, and compiles.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "main.js");
const cache = join(__dirname, "main.cache");

/** Exported for the build, which makes the cache from it. */
export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

type Bundle = (load: NodeJS.Require, filename: string, dirname: string) => void;
(script.runInThisContext() as Bundle)(require, filename, __dirname);
