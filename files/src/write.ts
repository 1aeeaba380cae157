import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { encode, type DecodedText } from "./encoding.js";
import { asFileError, errorCode, FileError } from "./errors.js";

export interface NewText extends DecodedText {
  readonly path: string;
}

export function writeTextFile(path: string, content: DecodedText): void {
  writeTextFiles([{ path, ...content }]);
}

export function writeTextFiles(files: readonly NewText[]): void {
  writeFiles(files.map(({ path, text, encoding }) => ({ path, bytes: encode(text, encoding) })));
}

/**
 * Replaces or creates files so that a kill or a full disk leaves each with its old content or its
 * new. None is replaced until all are on disk, so a refusal does not leave half of a rename.
 * If one cannot be replaced even so, those before it get their old content back.
 * A symbolic link stays a link, and the mode and owner carry over. Throws a `FileError`.
 *
 * Not write-file-atomic: it takes a short write for a whole one, which truncates on a full disk.
 */
export function writeFiles(files: readonly { path: string; bytes: Buffer }[]): void {
  const staged: Staged[] = [];
  const replaced: Replaced[] = [];
  let current = "";
  try {
    for (const { path, bytes } of files) {
      current = path;
      staged.push(stage(path, bytes));
    }
    for (const { path, temporary, target, isNew } of staged) {
      current = path;
      const before = isNew || files.length === 1 ? undefined : fs.readFileSync(target);
      renameWhenFree(temporary, target);
      replaced.push({ path, before });
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    const failure = asFileError(current, "write", error);
    const left = replaced.filter((file) => !restore(file)).map(({ path }) => path);
    if (left.length === 0) throw failure;
    throw new FileError(current, `${failure.message}; already changed: ${left.join(", ")}`);
  }
}

interface Staged {
  readonly path: string;
  readonly temporary: string;
  readonly target: string;
  readonly isNew: boolean;
}

interface Replaced {
  readonly path: string;
  readonly before: Buffer | undefined;
}

function stage(path: string, bytes: Buffer): Staged {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? writableTarget(path, old) : path;
  const temporary = join(dirname(target), `.nectar-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    fill(descriptor, bytes, old);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  return { path, temporary, target, isNew: !old };
}

function restore({ path, before }: Replaced): boolean {
  let staged: Staged | undefined;
  try {
    staged = before && stage(path, before);
    if (staged) renameWhenFree(staged.temporary, staged.target);
    else fs.rmSync(path);
    return true;
  } catch {
    if (staged) fs.rmSync(staged.temporary, { force: true });
    return false;
  }
}

const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600];

/** On a Windows disk, a virus scanner or an indexer holds a file for a moment after it changes. */
function renameWhenFree(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}

/** A rename asks only for the folder's permission, and would defeat a read-only file. */
function writableTarget(path: string, { mode }: fs.Stats): string {
  if ((mode & 0o222) === 0) throw new FileError(path, "cannot write: it is read-only");
  fs.accessSync(path, fs.constants.W_OK);
  return fs.realpathSync(path);
}

function fill(descriptor: number, bytes: Buffer, old: fs.Stats | undefined): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    if (old) copyOwnerAndMode(descriptor, old);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  whereAllowed(() => fs.fchownSync(descriptor, uid, gid));
  whereAllowed(() => fs.fchmodSync(descriptor, mode));
}

/** Only root may give a file away, and some file systems have no owners or modes. */
function whereAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
  }
}
