import { FileError, readTextFile, writeTextFiles } from "@nectar/files";
import { failureOf, type Rewrite } from "./outcome.js";

/** Writes all of the files or none, and returns the failure if there is one. */
export function save(rewrites: readonly Rewrite[]): string | undefined {
  try {
    for (const { path, before } of rewrites) {
      if (readTextFile(path).text !== before) {
        throw new FileError(path, "changed while we worked on it, so it was not written");
      }
    }
    writeTextFiles(rewrites.map(({ path, after, encoding }) => ({ path, text: after, encoding })));
    return undefined;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const input = rewrites.find(({ path }) => path === error.path);
    return failureOf(input ?? { path: error.path, shown: error.path }, error);
  }
}
