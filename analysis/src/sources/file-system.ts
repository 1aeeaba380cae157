import { sep } from "node:path";

/** All that the analysis reads. Paths are absolute and normalised, and no method throws. */
export interface FileSystem {
  /** The text without a byte order mark, or nothing if the file is missing or cannot be decoded. */
  readFile(path: string): string | undefined;
  isFile(path: string): boolean;
  isDirectory(path: string): boolean;
  /** The names in a folder. Empty if it is missing or cannot be read. */
  readDirectory(path: string): readonly string[];
}

/** Files held in a map, for tests and for text that has no place on disk. */
export class MemoryFileSystem implements FileSystem {
  readonly files: Map<string, string>;

  constructor(files: Readonly<Record<string, string>> = {}) {
    this.files = new Map(Object.entries(files));
  }

  readFile(path: string): string | undefined {
    return this.files.get(path);
  }

  isFile(path: string): boolean {
    return this.files.has(path);
  }

  isDirectory(path: string): boolean {
    return !this.files.has(path) && this.readDirectory(path).length > 0;
  }

  readDirectory(path: string): string[] {
    const prefix = withTrailingSeparator(path);
    const names = new Set<string>();
    for (const file of this.files.keys()) {
      if (file.startsWith(prefix)) names.add(file.slice(prefix.length).split(sep)[0] ?? "");
    }
    return [...names];
  }
}

function withTrailingSeparator(directory: string): string {
  return directory.endsWith(sep) ? directory : directory + sep;
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(withTrailingSeparator(directory));
}
