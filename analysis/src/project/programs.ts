import { isAbsolute } from "node:path";
import { inferDeclaration } from "../check/inference.js";
import { LoadedProgram, type ProgramHost } from "../names/program.js";
import type { Packages } from "../sources/packages.js";
import { remembered, type Sources } from "../sources/sources.js";
import { RootFinder } from "./roots.js";
import { UnloadedFiles } from "./unloaded.js";
import type { Users } from "./users.js";

/** Finds the programs that a file is in, and keeps those loaded so far. */
export class Programs {
  readonly roots: RootFinder;
  private readonly host: ProgramHost;
  private readonly unloaded: UnloadedFiles;
  private readonly programs = new Map<string, LoadedProgram>();
  /** The roots whose programs another has asked for, as for a dependency. */
  private readonly shared = new Set<string>();

  constructor(
    private readonly sources: Sources,
    private readonly packages: Packages,
    private readonly users: Users,
    private readonly adoptsUnloadedFiles: boolean,
  ) {
    this.roots = new RootFinder(sources);
    this.host = {
      sources,
      packages,
      programAt: (root) => {
        this.shared.add(root);
        return this.programAt(root);
      },
      programOf: (path) => this.loadingProgram(path),
      homeOf: (path) => this.unloaded.homeOf(path),
      programsWith: (path) => this.allWith(path),
      inferInitializer: inferDeclaration,
    };
    this.unloaded = new UnloadedFiles(this.host);
  }

  get isEmpty(): boolean {
    return this.programs.size === 0;
  }

  forget(): void {
    this.programs.clear();
    this.unloaded.forget();
  }

  /** Forgets the file's program if no other file or package has a part in it, and says if so. */
  release(path: string): boolean {
    const isAlone =
      this.programs.get(path)?.files.size === 1 &&
      !this.packages.manifestFor(path) &&
      !this.shared.has(path) &&
      this.roots.rootOf(path) === path &&
      [...this.programs.values()].every(({ root, files }) => root === path || !files.has(path));
    return isAlone && this.programs.delete(path);
  }

  /** Several roots can load one file. */
  allWith(path: string): LoadedProgram[] {
    const loaders = new Set([path]);
    for (const file of isAbsolute(path) ? loaders : []) {
      for (const spelling of this.users.spellingsOf(file)) loaders.add(spelling);
      for (const loader of this.roots.allLoadersOf(file)) loaders.add(loader);
    }
    return [...new Set(Array.from(loaders, (file) => this.find(file)))];
  }

  /** The files that see this program only because they are taken in as its guests. */
  guestsOf(program: LoadedProgram): string[] {
    return this.adoptsUnloadedFiles ? this.unloaded.filesFor(program) : [];
  }

  /** The one in which the file is analysed. */
  find(path: string): LoadedProgram {
    const own = this.loadingProgram(path);
    const home = this.adoptsUnloadedFiles ? this.unloaded.homeOf(own.root) : undefined;
    if (!home) return own;
    const adopt = (): LoadedProgram => new LoadedProgram(home.root, this.host, own.root);
    return remembered(this.programs, `${home.root}\0${own.root}`, adopt);
  }

  private loadingProgram(path: string): LoadedProgram {
    if (!isAbsolute(path)) return this.programAt(path);
    const reaching = (root: string | undefined): LoadedProgram | undefined => {
      const program = root !== undefined && this.sources.isFile(root) && this.programAt(root);
      return program && program.files.has(path) ? program : undefined;
    };
    return (
      reaching(this.packages.manifestFor(path)?.entry) ??
      reaching(this.roots.rootOf(path)) ??
      this.programAt(path)
    );
  }

  private programAt(root: string): LoadedProgram {
    return remembered(this.programs, root, () => new LoadedProgram(root, this.host));
  }
}
