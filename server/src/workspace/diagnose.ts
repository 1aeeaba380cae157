import { isAbsolute } from "node:path";
import type { Project } from "@nectar/analysis";
import type { DependencyOptions } from "@nectar/manifest";
import { encodingWarning, FileError, readTextFile } from "@nectar/files";
import { diagnose } from "@nectar/linter";
import type { Diagnostic } from "@nectar/syntax";

/** What `nectar check` reports for a file. */
export class Diagnoser {
  private readonly encodings = new Map<string, Diagnostic | undefined>();

  constructor(private readonly dependencies: DependencyOptions | undefined) {}

  diagnose(project: Project, path: string): Diagnostic[] {
    if (!this.encodings.has(path)) this.encodings.set(path, checkEncoding(path));
    const { dependencies } = this;
    return diagnose(project, path, { encoding: this.encodings.get(path), dependencies });
  }

  /** The file was saved or closed. */
  forget(path: string): void {
    this.encodings.delete(path);
  }
}

/** An editor sends decoded text, so only the disk can tell. */
function checkEncoding(path: string): Diagnostic | undefined {
  try {
    return isAbsolute(path) ? encodingWarning(readTextFile(path).encoding) : undefined;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
