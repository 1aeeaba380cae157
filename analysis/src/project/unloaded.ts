import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { SyntaxTree } from "@nectar/syntax";
import { isNamedItem } from "../names/nodes.js";
import type { LoadedProgram, ProgramHost } from "../names/program.js";
import { isWithin } from "../sources/file-system.js";
import { EXTENSION, remembered, sourcesIn } from "../sources/sources.js";
import { ROOT_NAMES } from "./roots.js";

const OF_OTHER_PROGRAMS = ["examples", "tests", "benches", "bin"];

/** With no manifest, how many folders above a file its program's root may be. */
const MOST_LEVELS = 3;

/** Tells a file that a program is still to load from one that is a program of its own. */
export class UnloadedFiles {
  private readonly homes = new Map<string, LoadedProgram | undefined>();
  private readonly strayCounts = new Map<LoadedProgram, number>();
  private readonly candidates = new Map<LoadedProgram, string[]>();

  constructor(private readonly host: ProgramHost) {}

  forget(): void {
    this.homes.clear();
    this.strayCounts.clear();
    this.candidates.clear();
  }

  /** The program in which a file that nothing loads seems to belong. */
  homeOf(path: string): LoadedProgram | undefined {
    const home = remembered(this.homes, path, () => this.findHome(path));
    const tree = home && this.host.sources.get(path)?.tree;
    return tree && !standsAlone(tree) ? home : undefined;
  }

  /** The files that seem to belong in this program, which does not load them. */
  filesFor(program: LoadedProgram): string[] {
    const { root, files } = program;
    const candidates = remembered(this.candidates, program, () => {
      const paths = this.rootAbove(root) === root ? this.host.packages.filesOf(root) : [];
      return paths.flatMap(({ path }) => (files.has(path) ? [] : path));
    });
    return candidates.filter((path) => this.homeOf(path) === program);
  }

  private findHome(path: string): LoadedProgram | undefined {
    const root = this.rootAbove(path);
    if (root === undefined || ROOT_NAMES.includes(basename(path))) return undefined;
    const folders = relative(dirname(root), dirname(path)).split(sep);
    const program = this.host.programAt(root);
    if (program.files.has(path)) return undefined;
    if (program.files.has(join(dirname(path), `mod${EXTENSION}`))) return program;
    if (folders.some((name) => OF_OTHER_PROGRAMS.includes(name))) return undefined;

    // A package's source folder holds one program.
    const manifest = this.host.packages.manifestFor(path);
    if (manifest && dirname(root) !== manifest.directory) return program;
    // Any other folder may hold several, unless this one takes up most of it.
    const isFolderModule = basename(path) === `mod${EXTENSION}`;
    if (folders.length > 1 || (folders[0] !== "" && !isFolderModule)) return undefined;
    if (manifest?.entry !== root && program.files.size === 1) return undefined;
    const strays = remembered(this.strayCounts, program, () => {
      const beside = sourcesIn(this.host.sources, dirname(root));
      return beside.filter((source) => !program.files.has(source.path)).length;
    });
    return strays <= program.files.size ? program : undefined;
  }

  private rootAbove(path: string): string | undefined {
    if (!isAbsolute(path)) return undefined;
    const { packages, sources } = this.host;
    const manifest = packages.manifestFor(path);
    if (manifest?.entry !== undefined) {
      const { entry } = manifest;
      return sources.isFile(entry) && isWithin(dirname(entry), path) ? entry : undefined;
    }
    let folder = dirname(path);
    for (
      let level = 0;
      manifest ? isWithin(manifest.directory, folder) : level <= MOST_LEVELS;
      level++
    ) {
      const root = ROOT_NAMES.map((name) => join(folder, name)).find((each) =>
        sources.isFile(each),
      );
      if (root !== undefined || folder === dirname(folder)) return root;
      folder = dirname(folder);
    }
    return undefined;
  }
}

/** It can be run as it is: it has an entry, or it has tests and offers nothing to other files. */
function standsAlone({ root }: SyntaxTree): boolean {
  const items = root.children.filter(isNamedItem);
  const isEntry = items.some(
    ({ kind, name }) => kind === "app_item" || (kind === "function_item" && name?.text === "main"),
  );
  const offersItems = items.some(
    (item) => item.token("pub") !== undefined || item.body?.kind === "member_list",
  );
  return isEntry || (!offersItems && root.children.some(({ kind }) => kind === "test_item"));
}
