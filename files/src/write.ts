import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { encode, type DecodedText } from "./encoding.js";
import { asFileError, errorCode, FileError } from "./errors.js";

/**
 * Replaces or creates a file so that a kill or a full disk leaves the old content or the new.
 * A symbolic link stays a link, and the mode and owner carry over. Throws a `FileError`.
 *
 * Not write-file-atomic: it takes a short write for a whole one, which truncates on a full disk.
 */
export function writeTextFile(path: string, { text, encoding }: DecodedText): void {
  let temporary: string | undefined;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync(path) : path;
    // A rename asks only for the folder's permission, and would defeat a read-only file.
    if (old && (old.mode & 0o222) === 0) throw new FileError(path, "cannot write: it is read-only");
    if (old) fs.accessSync(target, fs.constants.W_OK);

    const name = join(dirname(target), `.nectar-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = fs.openSync(name, "wx", old ? 0o600 : 0o666);
    temporary = name;
    try {
      fs.writeFileSync(descriptor, encode(text, encoding));
      if (old) copyOwnerAndMode(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw asFileError(path, "write", error);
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
