// Drives the built server over a folder of programs. Usage: sweep.ts FOLDER [--seed N] [--samples N]
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Client, RICH_CAPABILITIES } from "../test/support/client.js";
import { sweepRefactorings } from "./sweep/refactorings.js";
import { sweepRenames } from "./sweep/renames.js";
import { sweepRequests } from "./sweep/requests.js";
import { Sweep } from "./sweep/sweep.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, samples: { type: "string", default: "8" } },
});
const [folder] = positionals;
const [seed, samples] = [Number(values.seed), Number(values.samples)];
if (folder === undefined || !Number.isInteger(seed) || !(samples > 0)) {
  console.error("usage: npm run sweep -- FOLDER [--seed N] [--samples N]");
  process.exit(2);
}

if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(`${folder} is not a folder`);
  process.exit(2);
}

const root = mkdtempSync(join(tmpdir(), "nectar-sweep-"));
const client = new Client();
const sweep = new Sweep(client, seed, samples);
try {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const name of names.filter((each) => /\.nectar$|[Nn]ectar\.toml$/.test(each))) {
    cpSync(join(folder, name), join(root, name));
  }
  await client.initialize({ rootUri: pathToFileURL(root).href, capabilities: RICH_CAPABILITIES });
  for (const name of names.filter((each) => each.endsWith(".nectar")).sort()) {
    const uri = pathToFileURL(join(root, name)).href;
    const text = readFileSync(join(root, name), "utf8");
    await sweepRequests(sweep, name, uri, text);
    await sweepRenames(sweep, name, uri, text);
    await sweepRefactorings(sweep, name, uri, text);
  }
} finally {
  await client.stop();
  rmSync(root, { recursive: true, force: true });
}

console.log(Array.from(sweep.counts, ([what, count]) => `${count} ${what}`).join(", "));
console.log(`${sweep.passed} passed, ${sweep.failed} failed`);
process.exitCode = sweep.failed > 0 || sweep.passed === 0 ? 1 : 0;
