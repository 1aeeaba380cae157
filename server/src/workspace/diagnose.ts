import { isAbsolute } from "node:path";
import type { Project } from "@nectar/analysis";
import { checkManifest, type DependencyOptions, readManifest } from "@nectar/manifest";
import { encodingWarning, FileError, readTextFile } from "@nectar/files";
import { applyLevels, checkFile, CODES } from "@nectar/linter";
import type { Diagnostic } from "@nectar/syntax";
import { isManifest } from "./buffers.js";

/** What `nectar check` reports for a file. */
export class Diagnoser {
  private readonly encodings = new Map<string, Diagnostic[]>();

  constructor(private readonly dependencies: DependencyOptions | undefined) {}

  diagnose(project: Project, path: string): Diagnostic[] {
    const ofEncoding = this.encodings.get(path) ?? checkEncoding(path);
    this.encodings.set(path, ofEncoding);
    if (!isManifest(path)) {
      return [...applyLevels(ofEncoding, project.settingsFor(path)), ...checkFile(project, path)];
    }
    const manifest = readManifest(project.fileSystem, path);
    if (!manifest) return [];
    const problems = checkManifest(project.fileSystem, manifest, CODES, this.dependencies);
    return applyLevels([...ofEncoding, ...problems], manifest.settings);
  }

  /** The file was saved or closed. */
  forget(path: string): void {
    this.encodings.delete(path);
  }
}

/** An editor sends decoded text, so only the disk can tell. */
function checkEncoding(path: string): Diagnostic[] {
  try {
    const warning = isAbsolute(path) && encodingWarning(readTextFile(path).encoding);
    return warning ? [warning] : [];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}
