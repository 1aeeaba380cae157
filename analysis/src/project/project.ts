import { dirname, extname, isAbsolute } from "node:path";
import {
  byPosition,
  contains,
  type Diagnostic,
  type Node,
  pointAt,
  type SyntaxTree,
} from "@nectar/syntax";
import {
  DEFAULT_SETTINGS,
  type DependencyOptions,
  type Manifest,
  type Settings,
} from "@nectar/manifest";
import { error } from "../model/findings.js";
import { startRevision } from "../model/memo.js";
import type { FileAnalysis, Program, Reference } from "../model/queries.js";
import { type Declaration, type NectarSymbol, sameSymbol } from "../model/symbols.js";
import { AnalyzedFile, isSpelledInAccessors } from "../queries/file.js";
import { type FileSystem, isWithin } from "../sources/file-system.js";
import type { Identities } from "../sources/identities.js";
import { Packages } from "../sources/packages.js";
import { EXTENSION, remembered, Sources } from "../sources/sources.js";
import { Changes, isSource } from "./changes.js";
import { Programs } from "./programs.js";
import { Users } from "./users.js";

export interface ProjectOptions {
  readonly dependencies?: DependencyOptions;
  /** For an editor: a new file sees its program before a `mod` line loads it, and gets a warning. */
  readonly adoptsUnloadedFiles?: boolean;
}

export interface ProgramError {
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

/**
 * Any number of files and the programs that they belong to. A change to a manifest, to the set of
 * files or to the lines that load them drops all programs. After any other change, only what read
 * the changed part is worked out again.
 */
export class Project {
  private readonly sources: Sources;
  private readonly packages: Packages;
  private readonly users: Users;
  private readonly programs: Programs;
  private readonly changes: Changes;
  private readonly analyses = new Map<string, AnalyzedFile | undefined>();

  constructor(
    private readonly disk: FileSystem,
    readonly options: ProjectOptions = {},
    identities?: Identities,
  ) {
    this.sources = new Sources(disk, identities);
    this.packages = new Packages(this.sources, options.dependencies ?? {});
    this.users = new Users(disk, this.sources, this.packages, (path) =>
      this.programs.allWith(path),
    );
    const adopts = options.adoptsUnloadedFiles ?? false;
    this.programs = new Programs(this.sources, this.packages, this.users, adopts);
    this.changes = new Changes(this.sources, (changed) => this.forgetDerived(changed));
  }

  /** The disk with the overlays laid over it. */
  get fileSystem(): FileSystem {
    return this.sources;
  }

  /** A project in which to try changes. It shares the texts and trees so far, and nothing else. */
  fork({ sharesTrees = true } = {}): Project {
    const copy = new Project(this.disk, this.options, this.sources.identities);
    copy.sources.adopt(this.sources, sharesTrees);
    copy.changes.adopt(this.changes);
    return copy;
  }

  /** Edits made in place to a tree that was given here need no further call. */
  setOverlay(path: string, content: SyntaxTree | string): void {
    if (this.sources.overlays.get(path)?.content === content) return;
    this.replace(path, () => this.sources.overlay(path, content));
    if (typeof content !== "string") this.changes.follow(path, content);
  }

  clearOverlay(path: string): void {
    if (!this.sources.overlays.has(path)) return;
    this.replace(path, () => {
      this.sources.overlays.delete(path);
      this.sources.invalidate(path);
    });
    this.invalidate(path);
  }

  /** A file or folder was changed, created or deleted on disk. */
  invalidate(path: string): void {
    const { sources } = this;
    const others = sources.identities.refresh(path);
    if (sources.overlays.has(path)) sources.invalidate(path);
    else this.replace(path, () => sources.invalidate(path));
    for (const each of others) sources.invalidate(each);
    for (const each of others) if (!sources.overlays.has(each)) this.forgetDerived(each);
  }

  /**
   * Lets go of the tree and analysis of a file that stands alone, so that they die young. Both are
   * made again if they are asked for. Any other file is kept, since other programs hold its nodes.
   */
  release(path: string): void {
    const { sources } = this;
    const isShared = this.holderOf(path) !== path || sources.identities.twinsOf(path).length > 0;
    if (isShared || sources.overlays.has(path) || !this.programs.release(path)) return;
    this.analyses.delete(path);
    this.users.release(path);
    sources.get(path)?.dropTree();
  }

  /** The same for all the paths of one file. */
  identityOf(path: string): string {
    return this.sources.identities.of(path);
  }

  /** The path itself, and the others that links nearby give the file. */
  spellingsOf(path: string): string[] {
    return this.users.spellingsOf(path);
  }

  /** Of all the paths of this file, the one under which to edit it: an overlay's, or the real one. */
  holderOf(path: string): string {
    return this.sources.holderOf(path);
  }

  /**
   * Every file that can name what this one declares: those of each program that loads it, under any
   * of its paths, and those of the packages that depend on it. A tag or a route reaches further, to
   * the whole of its package.
   */
  filesSeeing(path: string, { byTags = false } = {}): readonly string[] {
    this.changes.notice();
    const paths = this.users.filesSeeing(path, byTags);
    const guests = this.users.programsOf(path).flatMap((each) => this.programs.guestsOf(each));
    return guests.length === 0 ? paths : [...new Set([...paths, ...guests])];
  }

  textOf(path: string): string | undefined {
    return this.sources.readFile(path);
  }

  treeOf(path: string): SyntaxTree | undefined {
    return this.sources.get(path)?.tree;
  }

  manifestFor(path: string): Manifest | undefined {
    return this.packages.manifestFor(path);
  }

  /** The path's own manifest, and those of the packages near it. */
  manifestsAround(path: string): Manifest[] {
    const nearby = this.disk.surroundingsOf?.(path).manifests ?? [];
    return [...new Set([path, ...nearby].flatMap((each) => this.manifestFor(each) ?? []))];
  }

  settingsFor(path: string): Settings {
    return this.manifestFor(path)?.settings ?? DEFAULT_SETTINGS;
  }

  programOf(path: string): Program {
    this.changes.notice();
    return this.programs.find(path);
  }

  /** Every program that loads the file, under any of its paths. */
  programsOf(path: string): readonly Program[] {
    this.changes.notice();
    return this.users.programsOf(path);
  }

  /** Nothing if the file is missing or cannot be read. */
  analyze(path: string): FileAnalysis | undefined {
    this.changes.notice();
    // An edit can turn a guest into a program of its own, as by adding `fn main`.
    const known = this.options.adoptsUnloadedFiles ? this.analyses.get(path) : undefined;
    if (known && known.program !== this.programs.find(path)) this.analyses.delete(path);
    return remembered(this.analyses, path, () => {
      const tree = this.treeOf(path);
      const module = tree && this.programs.find(path).files.get(path);
      return module && new AnalyzedFile(module, tree);
    });
  }

  /**
   * What stops the program of this file from building, file by file: its syntax, name, type, borrow
   * and match errors, and those of every other file that it names, as in a dependency. No warnings.
   */
  errorsOf(path: string): ProgramError[] {
    const paths = new Set(this.programOf(path).paths);
    const errors: ProgramError[] = [];
    for (const each of paths) {
      const file = this.analyze(each);
      const diagnostics: Diagnostic[] = file
        ? [...file.tree.diagnostics, ...file.diagnostics()].sort(byPosition)
        : [error("name", pointAt(0), "this file cannot be read")];
      for (const diagnostic of diagnostics) {
        if (diagnostic.severity === "error") errors.push({ path: each, diagnostic });
      }
      for (const { symbol } of file?.references() ?? []) {
        const home = symbol.modulePath ?? symbol.declaration?.path;
        if (home !== undefined) paths.add(home);
      }
    }
    return errors;
  }

  hasErrors(path: string): boolean {
    return this.errorsOf(path).length > 0;
  }

  /** Those of `candidates` whose diagnostics a change to `changed` may alter. */
  affectedBy(changed: string, candidates: Iterable<string>): string[] {
    this.changes.notice();
    if (!isAbsolute(changed)) return [...candidates].filter((path) => path === changed);
    const spellings = [changed, ...this.sources.identities.twinsOf(changed)];
    const holdsChange = (folder: string): boolean =>
      spellings.some((each) => isWithin(folder, each) || isWithin(this.identityOf(folder), each));
    return [...candidates].filter((path) => {
      if (!isAbsolute(path)) return false;
      // What no longer loads a file cannot be seen in its program, so go by where the files lie.
      if (extname(changed) !== EXTENSION || isWithin(dirname(changed), path)) return true;
      const { root, dependencies } = this.programs.find(path);
      const directories = [this.packages.directoryOf(root), ...dependencies().keys()];
      return directories.some(holdsChange);
    });
  }

  /** In every file that can see the symbol, and in `alsoIn`. The declaration is among them. */
  referencesTo(symbol: NectarSymbol, alsoIn: Iterable<string> = []): Reference[] {
    // A file with two paths is searched under each, as its names may mean other things there.
    const seen = new Set<Node>();
    return [...this.referencesByFile(symbol, alsoIn)].flatMap((references) => {
      const fresh = references.filter(({ node }) => !seen.has(node));
      for (const { node } of fresh) seen.add(node);
      return fresh;
    });
  }

  /** Whether anything refers to the symbol, not counting what lies within `outside`. */
  isUsed(symbol: NectarSymbol, outside?: Node): boolean {
    const counts = ({ node, role }: Reference): boolean =>
      role !== "declaration" && !(outside?.tree === node.tree && contains(outside, node));
    for (const references of this.referencesByFile(symbol, [])) {
      if (references.some(counts)) return true;
    }
    return false;
  }

  /**
   * The `impl` blocks of a trait or type, or the methods that fulfil a trait's method. With `root`,
   * also those in that program and its dependencies.
   */
  implementationsOf(symbol: NectarSymbol, root?: string): Declaration[] {
    this.changes.notice();
    const item = symbol.kind === "method" ? symbol.owner : symbol;
    if (!item?.declaration) return [];
    const programs = this.programs.allWith(item.declaration.path);
    if (root !== undefined) {
      // A package may implement the trait of another.
      const program = this.programs.find(root);
      programs.push(program, ...program.dependencies().values());
    }
    const impls = programs.flatMap((each) => each.implsOf(item));
    const found = impls.flatMap(({ node, module, methods }): Declaration[] => {
      if (item === symbol) return [{ path: module.path, node, name: node.name }];
      return methods()
        .filter(({ target }) => target && sameSymbol(target, symbol))
        .flatMap(({ declaration }) => declaration ?? []);
    });
    return [...new Map(found.map((each) => [each.node, each])).values()];
  }

  private *referencesByFile(given: NectarSymbol, alsoIn: Iterable<string>): Generator<Reference[]> {
    const symbol = given.origin ?? given;
    const home = (symbol.declaration ?? symbol.owner?.declaration)?.path;
    if (home !== undefined) yield this.analyze(home)?.referencesTo(symbol) ?? [];
    if (symbol.isLocal || symbol.kind === "type-parameter") return;

    const byTags = isReachedByTags(symbol);
    const seeing = home === undefined ? [] : this.filesSeeing(home, { byTags });
    const paths = new Set([...alsoIn, ...seeing]);
    for (const path of paths) {
      const source = path === home ? undefined : this.sources.get(path);
      const mayRefer = isSpelledInAccessors(symbol)
        ? source?.text?.includes(symbol.name)
        : source?.hints.mayMention(symbol.name);
      if (mayRefer) yield this.analyze(path)?.referencesTo(symbol) ?? [];
    }
  }

  private replace(path: string, change: () => void): void {
    this.changes.replace(path, !this.programs.isEmpty, change);
    this.analyses.delete(path);
    this.programs.roots.forget(path);
  }

  private forgetDerived(changed: string): void {
    startRevision();
    this.programs.forget();
    this.analyses.clear();
    const { roots } = this.programs;
    if (isSource(changed)) {
      for (const path of [changed, ...this.sources.identities.twinsOf(changed)]) roots.forget(path);
    } else {
      roots.forget();
      this.users.forget();
    }
    this.packages.forget(!isSource(changed));
  }
}

/** Any file of the package may name a component, and with it its props. */
function isReachedByTags({ kind }: NectarSymbol): boolean {
  return ["component", "page", "agent", "form", "prop"].includes(kind);
}
