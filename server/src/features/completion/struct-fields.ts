import { displayType } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { type Cursor, isBeingTyped } from "./cursor.js";
import { type Candidate, Tier } from "./item.js";
import { meaningOf, named } from "./symbols.js";

/** The fields that a struct literal or a `let T { … }` pattern does not name yet. */
export function fieldCandidates(cursor: Cursor, list: Node): Candidate[] {
  const { file, offset, rest } = cursor;
  const name = list.parent?.children.find(({ field }) => field === "name");
  const segments = (name?.kind === "path" ? name.namedChildren : name ? [name] : []).map(
    ({ text }) => text,
  );
  const struct = segments.length > 0 ? file.resolvePath(segments, offset) : undefined;
  if (!struct) return [];
  const written = new Set<string | undefined>();
  for (const entry of list.children) {
    if (entry.kind !== "initializer" && entry.kind !== "field_pattern") continue;
    if (!isBeingTyped(cursor, entry)) written.add(entry.name?.text);
  }
  const needsValue = list.kind === "initializer_list" && !rest.startsWith(":");
  const comma = rest === "" ? "," : "";
  return meaningOf(struct)
    .members.filter((member) => member.kind === "field" && !written.has(member.name))
    .map((field) => {
      const candidate = named(field, Tier.expected, displayType(field.type));
      if (!needsValue) return candidate;
      return { ...candidate, text: `${field.name}: `, snippet: `${field.name}: $0${comma}` };
    });
}
