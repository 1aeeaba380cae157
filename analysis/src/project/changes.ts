import { extname, isAbsolute } from "node:path";
import type { SyntaxTree } from "@nectar/syntax";
import { startRevision } from "../model/memo.js";
import { EXTENSION, type Sources } from "../sources/sources.js";
import { type Layout, layoutOf, loadsTheSame } from "./layout.js";

/** A tree that is edited in place, as it was at the last question. */
interface OpenTree {
  readonly tree: SyntaxTree;
  revision: number;
  outlineRevision: number;
  layout: Layout | undefined;
}

export function isSource(path: string): boolean {
  return extname(path) === EXTENSION || !isAbsolute(path);
}

/** Tells the changes that memos can follow from those that drop all programs. */
export class Changes {
  private readonly buffers = new Map<string, OpenTree>();
  /** The files that have got another source since the last question, each with its former layout. */
  private readonly replaced = new Map<string, Layout | undefined>();

  constructor(
    private readonly sources: Sources,
    private readonly dropPrograms: (changed: string) => void,
  ) {}

  /** Follows the trees that `other` does. */
  adopt(other: Changes): void {
    for (const [path, { tree }] of other.buffers) this.follow(path, tree);
  }

  follow(path: string, tree: SyntaxTree): void {
    const { revision, outlineRevision } = tree;
    const layout = layoutOf(this.sources.get(path), this.sources);
    this.buffers.set(path, { tree, revision, outlineRevision, layout });
  }

  /** Runs a change that gives a file another source. */
  replace(path: string, hasPrograms: boolean, change: () => void): void {
    const { sources, replaced } = this;
    const isPlain = isSource(path) && sources.identities.twinsOf(path).length === 0;
    // With no program loaded there is nothing to keep, and so no reason to read the file.
    const mayKeep = isPlain && hasPrograms && sources.hasSeen(path);
    if (mayKeep && !replaced.has(path)) {
      replaced.set(path, this.buffers.get(path)?.layout ?? layoutOf(sources.get(path), sources));
    }
    change();
    this.buffers.delete(path);
    if (!mayKeep) this.dropPrograms(path);
    startRevision();
  }

  /** Call before each question. */
  notice(): void {
    const { sources } = this;
    for (const [path, before] of this.replaced) {
      const after = layoutOf(sources.get(path), sources);
      if (!loadsTheSame(before, after, path, sources)) this.dropPrograms(path);
    }
    this.replaced.clear();
    for (const [path, buffer] of this.buffers) {
      const { tree, layout: before } = buffer;
      if (buffer.revision === tree.revision) continue;
      buffer.revision = tree.revision;
      startRevision();
      if (buffer.outlineRevision === tree.outlineRevision) continue;
      buffer.outlineRevision = tree.outlineRevision;
      buffer.layout = layoutOf(sources.get(path), sources);
      const paths = [path, ...sources.identities.twinsOf(path)];
      if (!paths.every((each) => loadsTheSame(before, buffer.layout, each, sources))) {
        this.dropPrograms(path);
      }
    }
  }
}
