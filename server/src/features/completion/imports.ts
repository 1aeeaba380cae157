import { dirname, join, parse } from "node:path";
import { isWord, type NodeOf, RESERVED_WORDS } from "@nectar/syntax";
import { type Cursor, isBeingTyped } from "./cursor.js";
import { type Candidate, Tier } from "./item.js";
import { segmentsBefore } from "./members.js";
import { isWritableName, meaningOf, named } from "./symbols.js";

/** A segment of a `use` path, or a name in its braces. */
export function importCandidates(cursor: Cursor, { path }: NodeOf<"use_item">): Candidate[] {
  const { file, offset } = cursor;
  const segments = path ? segmentsBefore(cursor, path) : [];
  if (segments.length === 0) {
    const roots = file.useRootsAt(offset).filter((name) => !RESERVED_WORDS.has(name));
    return roots.map((label) => ({ label, kind: "module", tier: Tier.usual }));
  }
  const qualifier = file.resolvePath(segments, offset, true);
  if (!qualifier) return [];
  const group = cursor.before?.parent?.kind === "use_group" ? cursor.before.parent : undefined;
  const listed = new Set(
    group?.namedChildren
      .filter((each) => !isBeingTyped(cursor, each))
      .map(({ name }) => name?.text),
  );
  return file
    .pathMembersOf(meaningOf(qualifier), offset)
    .filter((symbol) => isWritableName(symbol) && !listed.has(symbol.name))
    .map((symbol) => named(symbol, Tier.usual));
}

/** After `mod`: the files and folders beside this file that it does not declare yet. */
export function moduleFileCandidates(cursor: Cursor): Candidate[] {
  const {
    file,
    project: { fileSystem },
  } = cursor;
  const folder = dirname(file.path);
  const declared = new Set(
    file.tree.root.children.map((item) =>
      item.kind === "mod_item" && !isBeingTyped(cursor, item.name) ? item.name?.text : undefined,
    ),
  );
  const isModule = (name: string): boolean =>
    [join(folder, `${name}.nectar`), join(folder, name, "mod.nectar")].some(
      (path) => path !== file.path && path !== file.program.root && fileSystem.isFile(path),
    );
  return fileSystem
    .readDirectory(folder)
    .map((entry) => parse(entry).name)
    .filter(
      (name) => isWord(name) && !RESERVED_WORDS.has(name) && !declared.has(name) && isModule(name),
    )
    .map((label) => ({
      label,
      kind: "module",
      text: cursor.rest === "" ? `${label};` : label,
      tier: Tier.usual,
    }));
}
