import { dirname, sep } from "node:path";
import { Project } from "@nectar/analysis";
import { diskAround, diskFileSystem, FileError, readTextFile, statOf } from "@nectar/files";
import { fixFiles } from "@nectar/linter";
import { findManifest } from "@nectar/manifest";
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

/** Safe fixes stay within the files given. Unsafe ones reach across a program, which must settle as one. */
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
  const project = new Project(diskAround(foldersAround(inputs)));
  const { texts, applied } = fixFiles(project, [...names.keys()], { unsafe });

  const rewrites = [...texts].map(([path, after]) => {
    const { text, encoding } = readTextFile(path);
    return { path, shown: shownOf(path), before: project.textOf(path) ?? text, after, encoding };
  });
  // Files that one rename reaches stand or fall together, and so does all that is unsafe.
  const shared = new Set(
    applied.flatMap(({ edited }) => (unsafe || edited.length > 1 ? edited : [])),
  );
  const groups = [
    shared,
    ...[...texts.keys()].filter((path) => !shared.has(path)).map((path) => new Set([path])),
  ];
  return groups
    .filter(({ size }) => size > 0)
    .map((paths) => ({
      rewrites: rewrites.filter(({ path }) => paths.has(path)),
      fixes: applied
        .filter(({ path }) => paths.has(path))
        .map(({ path, code, title }) => ({ shown: shownOf(path), code, title })),
    }));
}

/** The current folder, and the packages of any files outside it. */
function foldersAround(inputs: readonly Input[]): string[] {
  const here = process.cwd();
  const outside = inputs.filter(({ path }) => !path.startsWith(here + sep));
  const homes = outside.map(({ path }) =>
    dirname(findManifest(diskFileSystem, dirname(path)) ?? path),
  );
  return [...new Set(outside.length < inputs.length ? [here, ...homes] : homes)];
}
