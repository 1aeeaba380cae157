import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { Project } from "@nectar/analysis";
import { entryOf, type Manifest, tomlString } from "@nectar/manifest";
import { lineEndingOf, pointAt, type Span } from "@nectar/syntax";
import type { PathEdit } from "../fix/trial.js";
import { filesAfter, type Move, pathAfter } from "./moves.js";

/** Keeps each `[build] entry` and each dependency's `path` leading to the same place. */
export function manifestEdits(project: Project, moves: readonly Move[]): PathEdit[] {
  const manifests = new Set(moves.flatMap(({ from }) => project.manifestsAround(from)));
  const entries = [...manifests].flatMap((manifest) => newEntry(project, manifest, moves) ?? []);
  const paths = [...manifests].flatMap((manifest) =>
    pathsIn(manifest).flatMap(({ value, span }) => {
      const target = pathAfter(moves, resolve(manifest.directory, value));
      const home = dirname(pathAfter(moves, manifest.path));
      if (resolve(home, value) === target) return [];
      const text = quoted(isAbsolute(value) ? target : relative(home, target) || ".");
      return { path: manifest.path, span, text };
    }),
  );
  return [...entries, ...paths];
}

function quoted(path: string): string {
  return tomlString(path.split(sep).join("/"));
}

/** A library's root that loses its usual name must be named, for others to find it. */
function newEntry(
  project: Project,
  manifest: Manifest,
  moves: readonly Move[],
): PathEdit | undefined {
  const { path, directory, text, table } = manifest;
  const old = manifest.entry ? undefined : entryOf(project.fileSystem, directory);
  const home = dirname(pathAfter(moves, path));
  const now = old && pathAfter(moves, old);
  if (!now || entryOf(filesAfter(project.fileSystem, moves, new Map()), home) === now)
    return undefined;
  if (project.filesSeeing(old).every((user) => project.manifestFor(user) === manifest))
    return undefined;
  const eol = lineEndingOf(text);
  const line = `entry = ${quoted(relative(home, now))}`;
  const header = /^[ \t]*\[build\].*/m.exec(text);
  if (header) return { path, span: pointAt(header.index + header[0].length), text: eol + line };
  const section = `${text.trim() === "" ? "" : eol}[build]${eol}${line}${eol}`;
  return table.has("build") ? undefined : { path, span: pointAt(text.length), text: section };
}

function pathsIn({ table, dependencies }: Manifest): { value: string; span: Span }[] {
  const build = table.get("build")?.value;
  const { value, span } = (build instanceof Map && build.get("entry")) || {};
  const entry = typeof value === "string" && span ? [{ value, span }] : [];
  return [...entry, ...dependencies.flatMap(({ path }) => path ?? [])];
}
