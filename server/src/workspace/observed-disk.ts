import type { Stats } from "node:fs";
import { extname, join, sep } from "node:path";
import type { FileSystem } from "@nectar/analysis";
import { diskFileSystem, kindOfFile, realPathOf, statOf, Surroundings } from "@nectar/files";

/** Changes when a file is written, or when a path becomes or stops being a file or folder. */
export function stampOf(path: string): string {
  return stampFor(statOf(path));
}

function stampFor(stats: Stats | undefined): string {
  if (!stats) return "absent";
  return stats.isDirectory() ? "folder" : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

/**
 * The disk, remembering how it looked to the analysis. That tells of changes which no editor
 * reports: some watch no files, and none watches a dependency outside its folders.
 */
export class ObservedDisk implements FileSystem {
  private readonly stamps = new Map<string, string>();
  private readonly listings = new Map<string, { changed?: number; names: Set<string> }>();

  private surroundings: Surroundings;

  constructor(private folders: readonly string[]) {
    this.surroundings = new Surroundings(folders);
  }

  /** Links or packages may have come or gone. */
  lookAround(folders = this.folders): void {
    this.folders = folders;
    this.surroundings = new Surroundings(folders);
  }

  surroundingsOf(path: string): ReturnType<Surroundings["of"]> {
    return this.surroundings.of(path);
  }

  realPath(path: string): string {
    return realPathOf(path);
  }

  /** Whether the analysis has looked at this path, or below it. */
  hasSeen(path: string): boolean {
    return (
      this.stamps.has(path) || [...this.stamps.keys()].some((seen) => seen.startsWith(path + sep))
    );
  }

  readFile(path: string): string | undefined {
    if (!this.stamps.has(path)) this.observe(path);
    return diskFileSystem.readFile(path);
  }

  isFile(path: string): boolean {
    return this.observe(path)?.isFile() ?? false;
  }

  isDirectory(path: string): boolean {
    return this.observe(path)?.isDirectory() ?? false;
  }

  readDirectory(path: string): string[] {
    const changed = this.observe(path)?.mtimeMs;
    const names = diskFileSystem.readDirectory(path);
    if (!this.listings.has(path)) this.listings.set(path, { changed, names: new Set(names) });
    return names;
  }

  /** Looks again at each path seen so far, and yields what has changed there. */
  *survey(): Generator<string[], void> {
    for (const [path, stamp] of this.stamps) {
      const current = stampOf(path);
      this.stamps.set(path, current);
      yield current === stamp ? this.changedEntries(path) : [path];
    }
  }

  private observe(path: string): Stats | undefined {
    const stats = statOf(path);
    if (!this.stamps.has(path)) this.stamps.set(path, stampFor(stats));
    return stats;
  }

  private changedEntries(folder: string): string[] {
    const before = this.listings.get(folder);
    const changed = before && statOf(folder)?.mtimeMs;
    if (!before || changed === before.changed) return [];
    const names = new Set(diskFileSystem.readDirectory(folder));
    this.listings.set(folder, { changed, names });
    return [...before.names, ...names]
      .filter((name) => before.names.has(name) !== names.has(name) && mayMatter(name))
      .map((name) => join(folder, name));
  }
}

/** Editors keep making and removing swap and backup files beside the sources. */
function mayMatter(name: string): boolean {
  return !name.startsWith(".") && (kindOfFile(name) !== undefined || extname(name) === "");
}
