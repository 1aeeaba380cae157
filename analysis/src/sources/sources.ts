import { basename, dirname, extname, isAbsolute, join } from "node:path";
import { parse, type SyntaxTree } from "@nectar/syntax";
import { type FileSystem, isWithin } from "./file-system.js";
import { TextHints } from "./hints.js";

export const EXTENSION = ".nectar";

/** One file, read and parsed no sooner than it must be. */
export class Source {
  private knownHints: TextHints | undefined;
  private parsed: SyntaxTree | undefined;
  private read: { readonly text: string | undefined } | undefined;

  constructor(
    readonly path: string,
    readonly content: SyntaxTree | string | FileSystem,
  ) {
    if (typeof content !== "string" && "root" in content) this.parsed = content;
  }

  /** Missing if the file cannot be read. */
  get text(): string | undefined {
    const { content } = this;
    if (typeof content === "string") return content;
    if ("root" in content) return content.text;
    return (this.read ??= { text: content.readFile(this.path) }).text;
  }

  get tree(): SyntaxTree | undefined {
    const { text } = this;
    return text === undefined ? undefined : (this.parsed ??= parse(text));
  }

  get hints(): TextHints {
    const text = this.text ?? "";
    if (this.knownHints?.text !== text) this.knownHints = new TextHints(text);
    return this.knownHints;
  }
}

/** The disk as last seen, with open buffers and unsaved texts laid over it. */
export class Sources implements FileSystem {
  readonly overlays = new Map<string, Source>();
  private readonly files = new Map<string, Source | undefined>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly directories = new Map<string, boolean>();

  constructor(private readonly disk: FileSystem) {}

  /** Starts from all that `other` has read, parsed and laid over the disk. */
  adopt(other: Sources): void {
    for (const [path, source] of other.overlays) this.overlays.set(path, source);
    for (const [path, source] of other.files) this.files.set(path, source);
  }

  get(path: string): Source | undefined {
    return (
      this.overlays.get(path) ??
      remembered(this.files, path, () =>
        isAbsolute(path) && this.disk.isFile(path) ? new Source(path, this.disk) : undefined,
      )
    );
  }

  readFile(path: string): string | undefined {
    return this.get(path)?.text;
  }

  isFile(path: string): boolean {
    return this.get(path) !== undefined;
  }

  isDirectory(path: string): boolean {
    return remembered(this.directories, path, () => this.disk.isDirectory(path));
  }

  readDirectory(path: string): string[] {
    const names = new Set(remembered(this.listings, path, () => this.disk.readDirectory(path)));
    for (const overlay of this.overlays.keys()) {
      if (dirname(overlay) === path) names.add(basename(overlay));
    }
    return [...names].sort();
  }

  /** Forgets what the disk said about a file, or about a folder and all in it. */
  invalidate(path: string): void {
    const isKnownFile = this.files.get(path) !== undefined;
    this.files.delete(path);
    if (!isKnownFile) forgetWhere(this.files, (file) => isWithin(path, file));
    // A new file may have brought new folders with it.
    const isRelated = (other: string): boolean => isWithin(path, other) || isWithin(other, path);
    forgetWhere(this.listings, isRelated);
    forgetWhere(this.directories, isRelated);
  }
}

export function sourcesIn(sources: Sources, directory: string): Source[] {
  return sources
    .readDirectory(directory)
    .filter((name) => extname(name) === EXTENSION)
    .flatMap((name) => sources.get(join(directory, name)) ?? []);
}

export function remembered<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

function forgetWhere(cache: Map<string, unknown>, test: (path: string) => boolean): void {
  for (const path of cache.keys()) if (test(path)) cache.delete(path);
}
