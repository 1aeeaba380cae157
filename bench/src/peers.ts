import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./measure.js";
import { write } from "./sources.js";

export interface Peers {
  readonly folder: string;
  readonly require: NodeJS.Require;
}

/** Installs what we compare ourselves with into the cache folder, unless it is there already. */
export function installPeers(name: string, dependencies: Record<string, string>): Peers {
  const folder = join(ROOT, ".cache/bench-peers", name);
  const manifest = JSON.stringify({ private: true, dependencies });
  const stamp = join(folder, "installed.json");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== manifest) {
    write(folder, { "package.json": manifest });
    const { status, stderr } = spawnSync(
      "npm",
      ["install", "--prefix", folder, "--no-audit", "--no-fund"],
      {
        encoding: "utf8",
      },
    );
    if (status !== 0)
      throw new Error(`cannot install ${Object.keys(dependencies).join(", ")}: ${stderr}`);
    write(folder, { "installed.json": manifest });
  }
  return { folder, require: createRequire(join(folder, "package.json")) };
}

/** What Svelte's guide to testing sets up, in the last versions that run on Node 20. */
export const SVELTE_TOOLS = {
  vitest: "^4.0.0",
  jsdom: "^26.1.0",
  svelte: "5.63.0",
  "@sveltejs/vite-plugin-svelte": "7.4.0",
  "@testing-library/svelte": "5.4.2",
};
