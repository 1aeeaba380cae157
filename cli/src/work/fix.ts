import { Project } from "@nectar/analysis";
import { diskFileSystem, FileError, readTextFile, statOf } from "@nectar/files";
import { fixFiles } from "@nectar/linter";
import { displayPath } from "../paths.js";
import { BATCH_SIZE } from "./analyse.js";
import type { Input } from "./findings.js";
import { failureOf, type Rewrite } from "./outcome.js";

export interface AppliedFix {
  readonly shown: string;
  readonly code: string;
  readonly title: string;
}

/** Files that must be written together or not at all. */
export interface Change {
  readonly rewrites: readonly Rewrite[];
  readonly fixes: readonly AppliedFix[];
}

export type FixOutcome = Change | { readonly failure: string };

/** Safe fixes stay within a file. Unsafe ones reach across a program, which must settle as one. */
export function batchesOf(sources: readonly Input[], unsafe: boolean): Input[][] {
  const batches: Input[][] = [];
  let size = 0;
  for (const source of sources) {
    const current = batches.at(-1);
    if (current && (unsafe || size < BATCH_SIZE)) {
      current.push(source);
    } else {
      batches.push([source]);
      size = 0;
    }
    size += statOf(source.path)?.size ?? 0;
  }
  return batches;
}

/** Lazy, so that after a fault each file is fixed against what the one before it wrote. */
export function* fixBatch(batch: readonly Input[], unsafe: boolean): Generator<FixOutcome> {
  let changes: Change[];
  try {
    changes = changesFor(batch.filter(isReadable), unsafe);
  } catch (error) {
    for (const input of batch) {
      if (batch.length > 1) yield* fixBatch([input], unsafe);
      else yield { failure: failureOf(input, error) };
    }
    return;
  }
  yield* changes;
}

/** The lint that follows the fixes says what is wrong with the others. */
function isReadable({ path }: Input): boolean {
  try {
    readTextFile(path);
    return true;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

function changesFor(inputs: readonly Input[], unsafe: boolean): Change[] {
  const names = new Map(inputs.map(({ path, shown }) => [path, shown]));
  const shownOf = (path: string): string => names.get(path) ?? displayPath(path);
  const project = new Project(diskFileSystem);
  const { texts, applied } = fixFiles(project, [...names.keys()], { unsafe });

  const rewrites = [...texts].map(([path, after]) => {
    const { text, encoding } = readTextFile(path);
    return { path, shown: shownOf(path), before: project.textOf(path) ?? text, after, encoding };
  });
  const fixes = applied.map(({ path, code, title }) => ({ shown: shownOf(path), code, title }));
  if (unsafe) return [{ rewrites, fixes }];
  return rewrites.map((rewrite) => ({
    rewrites: [rewrite],
    fixes: fixes.filter(({ shown }) => shown === rewrite.shown),
  }));
}
