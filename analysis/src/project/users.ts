import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Manifest } from "@nectar/manifest";
import { currentRevision } from "../model/memo.js";
import type { LoadedProgram } from "../names/program.js";
import { type FileSystem, isWithin, type Surroundings } from "../sources/file-system.js";
import type { Packages } from "../sources/packages.js";
import { remembered, type Sources } from "../sources/sources.js";

const MOST_LISTED = 64;

/** What is known of one file's users, until the next edit. */
interface Known {
  readonly revision: number;
  readonly among: Surroundings | undefined;
  readonly programs: readonly LoadedProgram[];
}

interface Seeing {
  files?: readonly string[];
  filesWithTags?: readonly string[];
}

/** Everyone who uses a file: the programs that load it, also through links, and other packages. */
export class Users {
  private readonly known = new Map<string, Known>();
  private revision = currentRevision();
  private readonly seeing = new Map<Known, Seeing>();
  private readonly dependents = new Map<string, { among: Surroundings; found: Manifest[] }>();

  constructor(
    private readonly disk: FileSystem,
    private readonly sources: Sources,
    private readonly packages: Packages,
    private readonly programsWith: (path: string) => LoadedProgram[],
  ) {}

  forget(): void {
    this.dependents.clear();
  }

  release(path: string): void {
    const known = this.known.get(path);
    if (known) this.seeing.delete(known);
    this.known.delete(path);
  }

  /** Remembered, and so not for a memo, which must see what it reads. */
  programsOf(path: string): readonly LoadedProgram[] {
    return this.knownOf(path).programs;
  }

  filesSeeing(path: string, byTags: boolean): readonly string[] {
    const known = this.knownOf(path);
    const find = (): string[] => {
      const roots = [...new Set([path, ...known.programs.map(({ root }) => root)])];
      const tagging = byTags ? roots.flatMap((root) => this.packages.filesOf(root)) : [];
      const paths = [
        ...known.programs.flatMap((program) => program.paths),
        ...tagging.map((source) => source.path),
        ...roots.flatMap((root) => this.dependentFilesOf(root)),
      ];
      return [...new Set(paths)];
    };
    // Each holds a list of a whole program's files, and questions come file by file.
    if (this.seeing.size >= MOST_LISTED) this.seeing.clear();
    const seeing = remembered(this.seeing, known, (): Seeing => ({}));
    return byTags ? (seeing.filesWithTags ??= find()) : (seeing.files ??= find());
  }

  /** The path itself, and each other that a link to the file, or to a folder above it, gives it. */
  spellingsOf(path: string): string[] {
    if (!isAbsolute(path)) return [path];
    const { identities } = this.sources;
    const real = identities.of(path);
    const links = this.disk.surroundingsOf?.(path).links ?? [];
    if (real === path && links.length === 0) return [path];
    const linked = links.flatMap((link) => {
      const target = identities.of(link);
      return target !== link && isWithin(target, real) ? join(link, relative(target, real)) : [];
    });
    // A link above the whole package only repeats it, so just those within it are followed back.
    const home = this.packages.manifestFor(path)?.directory ?? dirname(path);
    const isLinked = join(identities.of(home), relative(home, path)) !== real;
    return [...new Set([path, ...(isLinked ? [real] : []), ...linked])];
  }

  private knownOf(path: string): Known {
    const revision = currentRevision();
    const among = isAbsolute(path) ? this.disk.surroundingsOf?.(path) : undefined;
    let known = this.known.get(path);
    if (known?.revision !== revision || known.among !== among) {
      // What is left of an earlier revision would keep its programs in memory.
      if (this.revision !== revision) for (const each of [this.known, this.seeing]) each.clear();
      this.revision = revision;
      this.known.set(path, (known = { revision, among, programs: this.programsWith(path) }));
    }
    return known;
  }

  /** The files of the packages that depend on this file's, directly or through others. */
  private dependentFilesOf(path: string): string[] {
    const among = isAbsolute(path) ? this.disk.surroundingsOf?.(path) : undefined;
    if (!among) return [];
    let known = this.dependents.get(dirname(path));
    if (known?.among !== among) {
      this.dependents.set(
        dirname(path),
        (known = { among, found: this.findDependents(path, among) }),
      );
    }
    return known.found.flatMap((manifest) =>
      this.packages.filesOf(manifest.path).map((source) => source.path),
    );
  }

  private findDependents(path: string, { manifests }: Surroundings): Manifest[] {
    const { packages } = this;
    const real = (folder: string): string => this.sources.identities.of(folder);
    const own = packages.manifestFor(path);
    const candidates = new Set(manifests.flatMap((at) => packages.manifestFor(at) ?? []));
    const found: Manifest[] = [];
    const libraries = [{ directory: packages.directoryOf(path), name: own?.name }];
    for (const library of libraries) {
      for (const manifest of candidates) {
        const depends = manifest.dependencies.some(({ name, path: folder }) =>
          folder
            ? isWithin(real(resolve(manifest.directory, folder.value)), real(library.directory))
            : name === library.name,
        );
        if (!depends || manifest === own) continue;
        candidates.delete(manifest);
        found.push(manifest);
        libraries.push({ directory: manifest.directory, name: manifest.name });
      }
    }
    return found;
  }
}
