import type { Span } from "@nectar/syntax";
import { HYPHENATED_NAME_CHARACTER, wordAround } from "../completion/cursor.js";
import { DEPENDENCY, manifestTables, type TableSchema } from "./schema.js";

/** Where a cursor is in a manifest. It is read line by line, as half-typed TOML does not parse. */
export type ManifestPlace = {
  readonly word: Span;
  /** What follows the word on its line. */
  readonly rest: string;
} & (
  | { readonly kind: "header"; readonly written: readonly string[] }
  | {
      readonly kind: "key";
      readonly table: TableSchema | undefined;
      readonly written: readonly string[];
      /** Above every header, where only a header belongs. */
      readonly isAtTop: boolean;
    }
  | {
      readonly kind: "value";
      readonly table: TableSchema | undefined;
      readonly key: string;
      readonly tableName: string;
      readonly quote: string | undefined;
    }
);

const HEADER = /^[ \t]*\[\[?[ \t]*([^\]\n]*?)[ \t]*\]/gm;
const DEPENDENCIES = /^(?:dev-)?dependencies$/;

const captures = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, name = ""]) => name);

export function placeInManifest(text: string, offset: number): ManifestPlace | undefined {
  const word = wordAround(text, offset, HYPHENATED_NAME_CHARACTER);
  const lineStart = text.slice(0, word.start).lastIndexOf("\n") + 1;
  const before = text.slice(lineStart, word.start);
  const [above, below] = [text.slice(0, lineStart), text.slice(word.end)];
  const rest = (below.split("\n", 1)[0] ?? "").trim();
  if (above.split(/"""|'''/).length % 2 === 0) return undefined;
  if (/^\s*\[\s*$/.test(before)) {
    return { kind: "header", word, rest, written: captures(`${above}\n_${below}`, HEADER) };
  }

  const header = [...above.matchAll(HEADER)].at(-1);
  const [name = "", inner] = header?.[1]?.split(".") ?? [];
  const ofHeader = inner === undefined ? manifestTables().get(name) : undefined;
  const isInline = DEPENDENCIES.test(name) && /^[^#]*\{(?:[^}"#]|"[^"]*")*"?$/.test(before);
  const table = isInline || (DEPENDENCIES.test(name) && inner) ? DEPENDENCY : ofHeader;
  const entry = isInline ? before.replace(/^.*[{,]/, "") : before;
  if (entry.trim() === "") {
    const section = above.slice(header?.index ?? 0) + (below.split(/^\s*\[/m, 1)[0] ?? "");
    const written = isInline
      ? captures(before + rest, /([\w-]+)\s*=/g)
      : captures(section, /^[ \t]*([\w-]+)[ \t]*=/gm);
    return { kind: "key", word, rest, table, written, isAtTop: !header };
  }
  const [, key, quote] = /^\s*([\w-]+)\s*=\s*(["'])?$/.exec(entry) ?? [];
  return key === undefined
    ? undefined
    : { kind: "value", word, rest, table, key, tableName: name, quote };
}
