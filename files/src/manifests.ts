import { dirname } from "node:path";
import type { Manifest } from "@nectar/manifest";
import { findManifest } from "@nectar/manifest/find";
import { diskFileSystem } from "./disk.js";
import { FileError } from "./errors.js";
import { compilePatterns, isSkipped, type Patterns } from "./patterns.js";
import { readTextFile } from "./read.js";

/**
 * The manifests on disk that govern files, each read once: make a new one after a manifest changes.
 * Asynchronous, so that the TOML parser loads only when there is something to parse.
 */
export class Manifests {
  private readonly paths = new Map<string, string | undefined>();
  private readonly manifests = new Map<string, Promise<Manifest>>();
  private readonly excludes = new Map<string, Promise<Patterns[]>>();

  /** The nearest manifest at or above a folder. Rejects with a `FileError` if it is unreadable. */
  async governing(directory: string): Promise<Manifest | undefined> {
    const path = this.pathFor(directory);
    return path === undefined ? undefined : remember(this.manifests, path, load);
  }

  /** Whether the `[files] exclude` of any manifest above this path covers it. */
  async excluded(path: string, isDirectory = false): Promise<boolean> {
    return isSkipped(await this.excludesIn(dirname(path)), path, isDirectory);
  }

  private pathFor(directory: string): string | undefined {
    return remember(this.paths, directory, () => findManifest(diskFileSystem, directory));
  }

  private async excludesIn(directory: string): Promise<Patterns[]> {
    const path = this.pathFor(directory);
    if (path === undefined) return [];
    return remember(this.excludes, path, async () => {
      const home = dirname(path);
      const outer = dirname(home) === home ? [] : await this.excludesIn(dirname(home));
      const lines = await this.excludeLinesOf(home);
      return lines.length === 0 ? outer : [...outer, await compilePatterns(home, lines)];
    });
  }

  private async excludeLinesOf(directory: string): Promise<string[]> {
    try {
      const patterns = (await this.governing(directory))?.settings.exclude ?? [];
      // To git `./a` matches nothing, but whoever writes it means the folder beside the manifest.
      return patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
    } catch (error) {
      // Whoever asks for the settings of the files there will hear of it.
      if (error instanceof FileError) return [];
      throw error;
    }
  }
}

async function load(path: string): Promise<Manifest> {
  const { parseManifest } = await import("@nectar/manifest");
  return parseManifest(path, readTextFile(path).text);
}

function remember<T>(known: Map<string, T>, key: string, make: (key: string) => T): T {
  if (!known.has(key)) known.set(key, make(key));
  return known.get(key) as T;
}
