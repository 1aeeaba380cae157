import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Manifest } from "@nectar/manifest";
import { type FileSystem, isWithin, type Surroundings } from "../sources/file-system.js";
import type { Packages } from "../sources/packages.js";
import type { Sources } from "../sources/sources.js";

/** The ways into a file that nothing in or beside it tells of: links, and dependent packages. */
export class OutsideUsers {
  private readonly dependents = new Map<string, { among: Surroundings; found: Manifest[] }>();

  constructor(
    private readonly disk: FileSystem,
    private readonly sources: Sources,
    private readonly packages: Packages,
  ) {}

  forget(): void {
    this.dependents.clear();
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

  /** The files of the packages that depend on this file's, directly or through others. */
  dependentFilesOf(path: string): string[] {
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
