import { basename, dirname, extname, join } from "node:path";
import type { NectarSymbol, Program, Project } from "@nectar/analysis";
import { enclosing, isWord, type ModItem, RESERVED_WORDS } from "@nectar/syntax";
import {
  EXTENSION,
  FOLDER_MODULE,
  isWithin,
  type Move,
  moduleAt,
  pathAfter,
  pathBefore,
} from "./moves.js";

/** A `mod` line that loads a file. */
export interface Link {
  readonly holder: string;
  readonly item: ModItem;
}

/** A `mod` line to write, into a file that may have to be made. */
export interface NewLink {
  readonly holder: string;
  readonly name: string;
  readonly isPublic: boolean;
}

/** The moves leave a file where no `mod` line can load it. The message says why. */
export class Unreachable extends Error {}

export function canNameModule(name: string): boolean {
  return (
    isWord(name) && !RESERVED_WORDS.has(name) && !["_", "crate", "super", "std"].includes(name)
  );
}

/**
 * One program's tree of modules, as it must be after some moves. A `mod` line reaches only into its
 * own folder, so a file that parts from its line is declared anew by the head of its folder: the
 * root, or `mod.nectar`. All paths are those of before the moves.
 */
export class ModuleTree {
  /** The files whose module gets another name. */
  readonly renamed = new Map<string, string>();
  /** The files whose module gets another parent, with the file that will declare it. */
  readonly adopted = new Map<string, string>();
  readonly removed: Link[] = [];
  readonly added: NewLink[] = [];
  private readonly links = new Map<string, Link>();

  constructor(
    private readonly project: Project,
    readonly program: Program,
    private readonly moves: readonly Move[],
  ) {
    for (const path of program.paths) {
      const items = project.textOf(path)?.includes("mod") ? project.analyze(path)?.items : [];
      for (const item of items ?? []) this.noteLink(item);
    }
    for (const path of program.paths) if (path !== program.root) this.follow(path);
  }

  /** The names that lead from the root to a file's module. */
  chainOf(path: string): string[] {
    if (path === this.program.root) return [];
    const { name } = moduleAt(this.after(path));
    const adopter = this.adopted.get(path);
    if (adopter !== undefined) return [...this.chainOf(adopter), name];
    const link = this.links.get(path);
    const inline: string[] = [];
    for (
      let at = enclosing(link?.item.parent, "mod_item");
      at;
      at = enclosing(at.parent, "mod_item")
    ) {
      inline.unshift(at.name?.text ?? "");
    }
    return [...(link ? this.chainOf(link.holder) : []), ...inline, name];
  }

  /** The file that declares this one now. */
  parentOf(path: string): string {
    return this.links.get(path)?.holder ?? this.program.root;
  }

  private noteLink({ kind, modulePath, declaration }: NectarSymbol): void {
    if (kind !== "module" || modulePath === undefined || declaration?.node.kind !== "mod_item")
      return;
    this.links.set(modulePath, { holder: declaration.path, item: declaration.node });
  }

  private after(path: string): string {
    return pathAfter(this.moves, path);
  }

  private follow(path: string): void {
    const link = this.links.get(path);
    const importers = link ? [] : this.importersOf(path);
    // An editor lets a new file see the program before anything loads it.
    if (!link && importers.length === 0) return;
    const now = this.after(path);
    const { name, folder } = moduleAt(now);
    if (now !== path && (extname(now) !== EXTENSION || !canNameModule(name))) {
      throw new Unreachable(
        `no \`mod\` line can load \`${basename(now) === FOLDER_MODULE ? name : basename(now)}\``,
      );
    }
    if (name !== moduleAt(path).name) this.renamed.set(path, name);
    const isBeside = (other: string): boolean => dirname(this.after(other)) === folder;
    const isKept = link
      ? isBeside(link.holder)
      : basename(now) !== FOLDER_MODULE && importers.some(isBeside);
    if (isKept) return;
    if (link) this.removed.push(link);
    this.adopt(path, !!link?.item.token("pub"));
  }

  /** With no `mod` line, a file is loaded by a `use` beside it. */
  private importersOf(path: string): string[] {
    const { name } = moduleAt(path);
    if (!isWord(name)) return [];
    const imports = new RegExp(String.raw`\buse\s+${name}\b`);
    return this.program.paths.filter(
      (other) =>
        other !== path &&
        dirname(other) === dirname(path) &&
        imports.test(this.project.textOf(other) ?? ""),
    );
  }

  private adopt(path: string, isPublic: boolean): void {
    const { name, folder } = moduleAt(this.after(path));
    const holder = this.headOf(folder);
    this.adopted.set(path, holder);
    this.added.push({ holder, name, isPublic });
  }

  private headOf(folder: string): string {
    const { root, paths } = this.program;
    const top = dirname(this.after(root));
    if (folder === top) return root;
    if (!isWithin(top, folder)) {
      throw new Unreachable(`\`${basename(root)}\` cannot load a file outside its own folder`);
    }
    const head = pathBefore(this.moves, join(folder, FOLDER_MODULE));
    if (head !== undefined && (paths.includes(head) || this.adopted.has(head))) return head;

    const rival = pathBefore(this.moves, folder + EXTENSION);
    const name = basename(folder);
    if (
      head === undefined ||
      !canNameModule(name) ||
      (rival && this.project.fileSystem.isFile(rival))
    ) {
      throw new Unreachable(`the folder \`${name}\` cannot be made a module`);
    }
    this.adopt(head, false);
    return head;
  }
}
