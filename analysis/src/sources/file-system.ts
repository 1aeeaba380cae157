import { basename, sep } from "node:path";
import { MANIFEST_NAMES } from "@nectar/manifest";

/** The ways in which programs near a file may reach it. */
export interface Surroundings {
  /** Symbolic links to sources and to folders. */
  readonly links: readonly string[];
  readonly manifests: readonly string[];
  readonly sources: readonly string[];
}

/** All that the analysis reads. Paths are absolute and normalised, and no method throws. */
export interface FileSystem {
  /** The text without a byte order mark, or nothing if the file is missing or cannot be decoded. */
  readFile(path: string): string | undefined;
  isFile(path: string): boolean;
  isDirectory(path: string): boolean;
  /** The names in a folder. Empty if it is missing or cannot be read. */
  readDirectory(path: string): readonly string[];
  /** The one path that all spellings of a file or folder come to. A missing one keeps its own. */
  realPath?(path: string): string;
  /** Without this, only the programs in and above a file's folder are known to use it. */
  surroundingsOf?(path: string): Surroundings;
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

  surroundingsOf(): Surroundings {
    const names: readonly string[] = MANIFEST_NAMES;
    const manifests = [...this.files.keys()].filter((path) => names.includes(basename(path)));
    const sources = [...this.files.keys()].filter((path) => path.endsWith(".nectar"));
    return { links: [], manifests, sources };
  }
}

function withTrailingSeparator(directory: string): string {
  return directory.endsWith(sep) ? directory : directory + sep;
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(withTrailingSeparator(directory));
}
