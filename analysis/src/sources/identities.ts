import { isAbsolute } from "node:path";
import { type FileSystem, isWithin } from "./file-system.js";

/** Which paths lead to one file: through links, or in another case on a disk that ignores it. */
export class Identities {
  private readonly realPaths = new Map<string, string>();
  /** For each real path, the other paths that were seen to lead there. */
  private readonly aliases = new Map<string, Set<string>>();

  constructor(private readonly disk: FileSystem) {}

  of(path: string): string {
    if (!this.disk.realPath || !isAbsolute(path)) return path;
    let real = this.realPaths.get(path);
    if (real === undefined) {
      this.realPaths.set(path, (real = this.disk.realPath(path)));
      if (real !== path) this.aliases.set(real, (this.aliases.get(real) ?? new Set()).add(path));
    }
    return real;
  }

  /** The other paths of this file, among those seen so far. */
  twinsOf(path: string): string[] {
    const real = this.of(path);
    return [real, ...(this.aliases.get(real) ?? [])].filter((other) => other !== path);
  }

  /** A file or folder has changed. Returns the other paths under which that shows. */
  refresh(path: string): string[] {
    const changed = [...new Set([path, this.of(path), this.disk.realPath?.(path) ?? path])];
    const isChanged = (other: string): boolean => changed.some((each) => isWithin(each, other));
    const stale = [...this.realPaths].filter((paths) => paths.some(isChanged));
    for (const [alias, real] of stale) {
      this.realPaths.delete(alias);
      this.aliases.get(real)?.delete(alias);
      this.of(alias);
    }
    return [...changed.slice(1), ...stale.flatMap(([alias]) => (isChanged(alias) ? [] : alias))];
  }
}
