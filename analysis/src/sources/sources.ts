import { basename, dirname, extname, isAbsolute, join } from "node:path";
import { parse, spanOf, type SyntaxTree, unitsOf } from "@nectar/syntax";
import { memoBy, poll } from "../model/memo.js";
import { watchOutline } from "../model/watch.js";
import { type FileSystem, isWithin } from "./file-system.js";
import { TextHints } from "./hints.js";
import { Identities } from "./identities.js";

export const EXTENSION = ".nectar";

const NO_NAMES: ReadonlySet<string> = new Set();

/** One file, read and parsed no sooner than it must be. */
export class Source {
  private knownHints: TextHints | undefined;
  private parsed: SyntaxTree | undefined;
  private read: { readonly text: string | undefined } | undefined;

  constructor(
    readonly path: string,
    readonly content: SyntaxTree | string | FileSystem,
    /** The same file under another path, whose text and tree this one shares. */
    private readonly twin?: Source,
  ) {
    if (typeof content !== "string" && "root" in content) this.parsed = content;
  }

  /** Missing if the file cannot be read. */
  get text(): string | undefined {
    const { content, twin } = this;
    if (twin) return twin.text;
    if (typeof content === "string") return content;
    if ("root" in content) return content.text;
    return (this.read ??= { text: content.readFile(this.path) }).text;
  }

  get tree(): SyntaxTree | undefined {
    if (this.twin) return this.twin.tree;
    const { text } = this;
    return text === undefined ? undefined : (this.parsed ??= parse(text));
  }

  dropTree(): void {
    this.parsed = undefined;
  }

  /** The same text, for a holder whose tree of it is not to stay in memory with this one. */
  withOwnTree(): Source {
    const copy = new Source(this.path, this.content);
    copy.read = this.read;
    copy.knownHints = this.knownHints;
    return copy;
  }

  /** Whether its tree is an editor's, which changes in place. */
  get isLive(): boolean {
    const { content, twin } = this;
    return twin ? twin.isLive : typeof content !== "string" && "root" in content;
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

  constructor(
    private readonly disk: FileSystem,
    readonly identities = new Identities(disk),
  ) {}

  /** Starts from all that `other` has read, parsed and laid over the disk. */
  adopt(other: Sources, sharesTrees: boolean): void {
    for (const [path, source] of other.overlays) this.overlays.set(path, source);
    for (const [path, source] of other.files) {
      if (sharesTrees) this.files.set(path, source);
      // A twin finds its holder's new tree when it is looked up again.
      else if (other.holderOf(path) === path) this.files.set(path, source?.withOwnTree());
    }
  }

  /** The source files of the repository and the folders that are being worked on. */
  nearby(path: string): readonly string[] {
    return this.disk.surroundingsOf?.(path).sources ?? [];
  }

  get(path: string): Source | undefined {
    return (
      this.overlays.get(path) ??
      remembered(this.files, path, () => {
        if (!isAbsolute(path) || !this.disk.isFile(path)) return undefined;
        const holder = this.holderOf(path);
        return new Source(path, this.disk, holder === path ? undefined : this.get(holder));
      })
    );
  }

  /** Whether the path was found to be a file, without asking the disk. */
  hasSeen(path: string): boolean {
    return this.overlays.has(path) || this.files.get(path) !== undefined;
  }

  /** As `get`, for a memo that must follow when the file is opened, closed or written. */
  readonly watched = memoBy((path: string) => poll(() => this.get(path)));

  /** At least the names of the file's items. */
  readonly itemNamesIn = memoBy((path: string): ReadonlySet<string> => {
    const source = this.outlined(path);
    // The hints would count each method too, and so change whenever one is named.
    return source?.isLive ? itemNamesOf(source) : (source?.hints.items() ?? NO_NAMES);
  });

  /** At least the types and traits that its `impl` blocks name. */
  readonly implementedIn = memoBy(
    (path: string) => this.outlined(path)?.hints.implemented() ?? NO_NAMES,
  );

  /** At least the first segments of its `use` paths. */
  readonly importRootsIn = memoBy(
    (path: string) => this.outlined(path)?.hints.imports() ?? NO_NAMES,
  );

  private outlined(path: string): Source | undefined {
    const source = this.watched(path);
    if (source?.isLive && source.tree) watchOutline(source.tree.root);
    return source;
  }

  /** Of all the paths of this file, the one whose text the others share. */
  holderOf(path: string): string {
    if (this.overlays.has(path)) return path;
    const { identities, overlays } = this;
    return identities.twinsOf(path).find((twin) => overlays.has(twin)) ?? identities.of(path);
  }

  realPath(path: string): string {
    return this.identities.of(path);
  }

  /** Lays a text over the file, under all its paths. */
  overlay(path: string, content: SyntaxTree | string): void {
    this.overlays.set(path, new Source(path, content));
    for (const twin of this.identities.twinsOf(path)) this.files.delete(twin);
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

function itemNamesOf({ tree, hints }: Source): Set<string> {
  const names = new Set<string>();
  for (const { node } of tree ? unitsOf(tree) : []) {
    const isItem = node.parent?.kind !== "member_list" || node.kind === "router_item";
    if (!isItem || !("name" in node) || !node.name) continue;
    // An item whose keyword had to be repaired is not found in a closed file, and so not here.
    const isSound = !node.tree.hasErrorIn(spanOf(node, node.name));
    if (isSound || hints.items().has(node.name.text)) names.add(node.name.text);
  }
  return names;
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
