import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { asFileError, diskFileSystem, realPathOf, statOf, writeFiles } from "@nectar/files";
import type { Files } from "../bundle.js";
import { BuildError } from "../errors.js";
import { shown, type Application } from "../locate.js";

/** In the output folder: the files of the last build, with a hash of each. */
const RECORD = ".nectar-build.json";

export interface Written {
  readonly path: string;
  readonly bytes: Buffer;
}

export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 16);

const isWithin = (folder: string, path: string): boolean =>
  (path + sep).startsWith(join(folder, sep));

export function requireFitOutput(folder: string, { root, publicFolder }: Application): void {
  const real = realPathOf(folder);
  const refuse = (cause: string): never => {
    throw new BuildError(`cannot put the site in \`${shown(folder)}\`: ${cause}`, [
      "Give `-o` a folder of its own, such as `dist`.",
    ]);
  };
  if (diskFileSystem.isFile(folder)) refuse("it is a file");
  if (real === root) refuse("it is the project's folder");
  if (isWithin(publicFolder, real)) refuse("each build would copy the last");
}

/**
 * Replaces the last build's files with these, all or none. A file that no build wrote, or that has
 * been edited since, is never deleted.
 */
export function publish(folder: string, files: Files): Written[] {
  const before = readRecord(folder);
  // Pages go last, so that none names a file that is not there yet.
  const written = [...files]
    .sort(([a], [b]) => Number(a.endsWith(".html")) - Number(b.endsWith(".html")))
    .map(([name, content]) => ({ name, path: join(folder, name), bytes: Buffer.from(content) }));
  const changed = written.filter(({ path, bytes }) => !bytesAt(path)?.equals(bytes));

  const foreign = changed.find(({ name, path }) => !before.has(name) && statOf(path));
  if (foreign) throw inTheWay(foreign.path);
  const record = Object.fromEntries(written.map(({ name, bytes }) => [name, hashOf(bytes)]));
  const recordText = `${JSON.stringify(record, null, 2)}\n`;
  writeAll([...changed, { path: join(folder, RECORD), bytes: Buffer.from(recordText) }]);

  // Where the disk ignores case, an old name may be one of the new files.
  const kept = new Set(written.map(({ path }) => realPathOf(path)));
  for (const [name, hash] of before) {
    const path = join(folder, name);
    const real = realPathOf(path);
    const bytes = !kept.has(real) && isWithin(realPathOf(folder), real) && bytesAt(path);
    if (bytes && hashOf(bytes) === hash) remove(path, folder);
  }
  return written;
}

export function inTheWay(path: string): BuildError {
  return new BuildError(`\`${shown(path)}\` is in the way, and no build of ours wrote it`, [
    "Move or delete it, or choose another place with `-o`.",
  ]);
}

export function writeAll(files: readonly Written[]): void {
  for (const { path } of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw asFileError(path, "write", error);
    }
  }
  writeFiles(files);
}

function bytesAt(path: string): Buffer | undefined {
  return diskFileSystem.isFile(path) ? readFileSync(path) : undefined;
}

function readRecord(folder: string): Map<string, unknown> {
  try {
    return new Map(
      Object.entries(JSON.parse(readFileSync(join(folder, RECORD), "utf8")) as object),
    );
  } catch {
    // Without a record, nothing there counts as ours.
    return new Map();
  }
}

function remove(path: string, top: string): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path); folder !== top; folder = dirname(folder)) {
    if (diskFileSystem.readDirectory(folder).length > 0) return;
    rmdirSync(folder);
  }
}
