import type { NodeOf } from "@nectar/syntax";
import { type Cursor, isBeingTyped } from "./cursor.js";
import { type Candidate, Tier } from "./item.js";
import { segmentsBefore } from "./members.js";
import { isWritableName, meaningOf, named } from "./symbols.js";

/** A segment of a `use` path, or a name in its braces. */
export function importCandidates(cursor: Cursor, { path }: NodeOf<"use_item">): Candidate[] {
  const { file, offset } = cursor;
  const segments = path ? segmentsBefore(cursor, path) : [];
  if (segments.length === 0) {
    return file.useRootsAt(offset).map((label) => {
      const isOwn = file.resolvePath([label], offset, true)?.isBuiltin === false;
      return { label, kind: "module", tier: isOwn ? Tier.near : Tier.usual };
    });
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
