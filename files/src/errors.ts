/** A file that could not be read or written, with the cause in the user's terms. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    message: string,
    /** One-based, where the cause has a place. */
    readonly line?: number,
  ) {
    super(message);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program holds it",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would pass the size limit",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

export function asFileError(path: string, verb: "read" | "write", error: unknown): FileError {
  if (error instanceof FileError) return error;
  // Node replaces the stray bytes of a name, and then finds no such file.
  const isMisnamed = errorCode(error) === "ENOENT" && path.includes("\uFFFD");
  const cause = isMisnamed ? "its path is not valid UTF-8; rename it" : causeOf(error);
  return new FileError(path, `cannot ${verb}: ${cause}`);
}
