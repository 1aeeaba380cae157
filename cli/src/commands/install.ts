import { realpathSync } from "node:fs";
import { join, relative } from "node:path";
import {
  defaultCacheDirectory,
  LOCKFILE_NAME,
  parseLockfile,
  printLockfile,
  type LockedPackage,
} from "@nectar/manifest";
import { diskFileSystem, readTextFile, UTF8, writeTextFile } from "@nectar/files";
import { lineEndingOf } from "@nectar/syntax";
import type { Arguments } from "../arguments/parse.js";
import { EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { stdout } from "../output/streams.js";
import { counted } from "../output/wording.js";
import { CHECKSUM_PREFIX, checksumOf } from "../packages/cache.js";
import type { Package } from "../packages/graph.js";
import { openManifest, requireNoError } from "../packages/manifest-file.js";
import { resolveDependencies } from "../packages/resolve.js";
import { withSlashes } from "../paths.js";

export function install(args: Arguments): ExitCode {
  const manifest = openManifest(process.cwd())?.manifest;
  if (!manifest) return EXIT.success;
  requireNoError(manifest.path, manifest.text, manifest.packageProblems);

  const lockPath = join(manifest.directory, LOCKFILE_NAME);
  const old = diskFileSystem.isFile(lockPath) ? readTextFile(lockPath) : undefined;
  const lock = parseLockfile(old?.text ?? "");
  const problems = lock.problems.map((problem) => ({
    ...problem,
    message: `${problem.message}; mend the lockfile, or delete it to resolve afresh`,
  }));
  requireNoError(lockPath, old?.text ?? "", problems);
  if (manifest.dependencies.length === 0 && lock.packages.length === 0) return EXIT.success;

  const versions = new Map(lock.packages.map(({ name, version }) => [name, version]));
  const packages = resolveDependencies(manifest, defaultCacheDirectory(), versions).map((found) =>
    lockEntry(found, realpathSync(manifest.directory)),
  );
  const text = printLockfile(packages).replaceAll("\n", lineEndingOf(old?.text ?? ""));
  if (text !== old?.text) writeTextFile(lockPath, { text, encoding: old?.encoding ?? UTF8 });
  if (packages.length === 0) return EXIT.success;

  const output = new Console(args);
  for (const { name, version } of packages.filter((now) => hasChanged(now, lock.packages))) {
    output.error(
      `warning: the cached files of \`${name}\` v${version} differ from the locked ones`,
    );
  }
  output.note(`resolved ${counted(packages.length, "dependency", "dependencies")}`, stdout);
  for (const { name, version } of packages) output.note(`  ${name} v${version}`, stdout);
  return EXIT.success;
}

function lockEntry(found: Package, project: string): LockedPackage {
  const { name, version = "0.0.0", directory } = found;
  if (found.origin !== "cache") {
    return { name, version, source: `path+${withSlashes(relative(project, directory))}` };
  }
  // The source is a label in the manual's spelling. The folder follows from name and version.
  const source = `registry+~/.nectar/cache/${name}-${version}`;
  return { name, version, source, checksum: checksumOf(directory) };
}

function hasChanged(now: LockedPackage, locked: readonly LockedPackage[]): boolean {
  const before = locked.find(({ name, version }) => name === now.name && version === now.version);
  if (!now.checksum || !before?.checksum?.startsWith(CHECKSUM_PREFIX)) return false;
  return before.checksum !== now.checksum;
}
