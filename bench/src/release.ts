import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CACHE, download, REPOSITORY, run } from "../../e2e-support/install.js";

/** Version 0.1.0. */
const COMMIT = "4dcb14d";

/** The command of the release, built into the cache folder from this repository's history. */
export function release(): string {
  const folder = join(CACHE, "bench-peers", `release-${COMMIT}-${process.version}`);
  const command = join(folder, "dist/nectar.js");
  if (existsSync(command)) return command;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run(["git", "archive", "--output", join(folder, "source.tar"), COMMIT], REPOSITORY, {});
  run(["tar", "xf", "source.tar"], folder, {});
  download(["npm", "ci", "--no-audit", "--no-fund"], folder);
  return command;
}
