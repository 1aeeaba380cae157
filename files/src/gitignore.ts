import { dirname, join, relative, sep } from "node:path";
import { diskFileSystem } from "./disk.js";
import { compilePatterns, isSkipped, type Patterns } from "./patterns.js";

interface Layer {
  readonly directory: string;
  readonly lines: readonly string[];
  readonly patterns: Patterns;
}

/** The ignore files in force in one folder, as far as they can be read without git. */
export class Gitignores {
  static readonly NONE = new Gitignores([]);

  private constructor(private readonly layers: readonly Layer[]) {}

  /** Those from the root of the repository down to `directory`, which counts as not ignored. */
  static async of(directory: string, repository: string): Promise<Gitignores> {
    const isTop = directory === repository;
    const outer = isTop ? Gitignores.NONE : await Gitignores.of(dirname(directory), repository);
    // A folder that was asked for by name is walked even if git ignores it.
    const kept = outer.layers.filter(({ patterns }) => patterns(directory, true) !== true);
    return (outer.skip(directory, true) ? new Gitignores(kept) : outer).inside(directory);
  }

  skip(path: string, isDirectory: boolean): boolean {
    const patterns = this.layers.map((layer) => layer.patterns);
    return isSkipped(patterns, path, isDirectory);
  }

  /** Those in force inside a folder that these do not skip. */
  async inside(directory: string, hasOwn = true): Promise<Gitignores> {
    const layers: Layer[] = [];
    for (const layer of this.layers) {
      // An inner file took this folder back, so the outer one must stop covering all that is in it.
      const isOverruled = layer.patterns(directory, true) === true;
      layers.push(isOverruled ? await takingBack(layer, directory) : layer);
    }
    const lines = (hasOwn ? [".git/info/exclude", ".gitignore"] : [])
      .flatMap((name) => diskFileSystem.readFile(join(directory, name))?.split(/\r?\n/) ?? [])
      .filter((line) => line !== "" && !line.startsWith("#"));
    if (lines.length > 0) layers.push(await layerOf(directory, lines));
    return new Gitignores(layers);
  }
}

function takingBack({ directory, lines }: Layer, folder: string): Promise<Layer> {
  const name = relative(directory, folder).replaceAll(sep, "/");
  return layerOf(directory, [...lines, `!/${name.replace(/[\\*?[]/g, "\\$&")}/`]);
}

async function layerOf(directory: string, lines: readonly string[]): Promise<Layer> {
  return { directory, lines, patterns: await compilePatterns(directory, lines) };
}
