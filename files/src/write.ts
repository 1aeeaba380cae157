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

/**
 * Replaces or creates files so that a kill or a full disk leaves each with its old content or its
 * new. None is replaced until all are on disk, so a refusal does not leave half of a rename.
 * A symbolic link stays a link, and the mode and owner carry over. Throws a `FileError`.
 *
 * Not write-file-atomic: it takes a short write for a whole one, which truncates on a full disk.
 */
export function writeTextFiles(files: readonly NewText[]): void {
  const staged: { path: string; temporary: string; target: string }[] = [];
  let current = "";
  try {
    for (const { path, text, encoding } of files) {
      current = path;
      const old = fs.statSync(path, { throwIfNoEntry: false });
      const target = old ? writableTarget(path, old) : path;
      const temporary = join(dirname(target), `.nectar-${Math.random().toString(36).slice(2)}.tmp`);
      const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
      staged.push({ path, temporary, target });
      fill(descriptor, encode(text, encoding), old);
    }
    for (const { path, temporary, target } of staged) {
      current = path;
      fs.renameSync(temporary, target);
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    throw asFileError(current, "write", error);
  }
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
