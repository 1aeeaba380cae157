import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { findManifest, manifestIn } from "@nectar/manifest/find";
import { diskFileSystem, statOf } from "./disk.js";
import { kindOfFile } from "./walk.js";

interface Nearby {
  readonly links: readonly string[];
  readonly manifests: readonly string[];
  readonly sources: readonly string[];
}

const NEVER_ENTERED = ["node_modules", "target", "dist"];

/** A repository may be someone's whole home folder. */
const MOST_FOLDERS = 10_000;

/**
 * Finds the links and manifests through which other programs may use a file: in its repository, in
 * the given folders, and beside its package. It looks no sooner than it is asked, and only once.
 */
export class Surroundings {
  private readonly byFolder = new Map<string, Nearby>();
  private readonly scans = new Map<string, Nearby>();

  constructor(private readonly folders: readonly string[] = []) {}

  of(path: string): Nearby {
    const folder = dirname(path);
    const found = this.byFolder.get(folder) ?? this.around(folder);
    this.byFolder.set(folder, found);
    return found;
  }

  private around(folder: string): Nearby {
    const manifest = findManifest(diskFileSystem, folder);
    const home = manifest === undefined ? undefined : dirname(manifest);
    const roots = [...new Set([repositoryOf(folder) ?? home ?? [], this.folders].flat())];
    const all = roots
      .filter((root) => !roots.some((other) => root.startsWith(other + sep)))
      .map((root) => this.once(root, () => scan(root)));
    if (home !== undefined) {
      all.push(this.once(`in ${dirname(home)}`, () => packagesIn(dirname(home))));
    }
    return {
      links: all.flatMap(({ links }) => links),
      get sources() {
        return all.flatMap(({ sources }) => sources);
      },
      manifests: [...new Set(all.flatMap(({ manifests }) => manifests))],
    };
  }

  private once(key: string, look: () => Nearby): Nearby {
    const found = this.scans.get(key) ?? look();
    this.scans.set(key, found);
    return found;
  }
}

function repositoryOf(folder: string): string | undefined {
  if (statOf(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !name.startsWith(".") && !NEVER_ENTERED.includes(name),
    );
  } catch {
    return [];
  }
}

function scan(root: string): Nearby {
  const links: string[] = [];
  const manifests: string[] = [];
  const sources: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const kind = kindOfFile(entry.name);
      const path = (): string => join(folder, entry.name);
      if (entry.isDirectory()) {
        if (folders.length < MOST_FOLDERS) folders.push(path());
      } else if (kind === "manifest") {
        manifests.push(path());
      } else if (entry.isSymbolicLink() && (kind || diskFileSystem.isDirectory(path()))) {
        links.push(path());
      } else if (kind === "source") {
        sources.push(path());
      }
    }
  }
  return { links, manifests, sources };
}

function packagesIn(parent: string): Nearby {
  const manifests = entriesOf(parent)
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => manifestIn(diskFileSystem, join(parent, name)) ?? []);
  return { links: [], manifests, sources: [] };
}

/** The disk, for an analysis that must know everyone who uses a file. */
export function diskAround(
  folders: readonly string[] = [],
): typeof diskFileSystem & { surroundingsOf: (path: string) => Nearby } {
  const surroundings = new Surroundings(folders);
  return { ...diskFileSystem, surroundingsOf: (path) => surroundings.of(path) };
}
