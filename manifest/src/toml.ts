import type { Diagnostic, Span } from "@nectar/syntax";
import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import { describeError, syntaxError } from "./toml-errors.js";

export type TomlTable = Map<string, TomlEntry>;
export type TomlValue = string | bigint | number | boolean | Date | TomlEntry[] | TomlTable;

/** A value with its place. Headers, dotted keys and inline tables all give the same entries. */
export interface TomlEntry {
  readonly value: TomlValue;
  readonly keySpan: Span;
  /** The value as written; for a table with a header, its key. */
  readonly span: Span;
}

export type TomlDocument =
  | { readonly table: TomlTable; readonly syntax: AST.TOMLTopLevelTable; readonly error?: never }
  | { readonly error: Diagnostic };

export function spanOfToml({ range }: AST.HasLocs): Span {
  return { start: range[0], end: range[1] };
}

export function keyName(key: AST.TOMLBare | AST.TOMLQuoted): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

export function readToml(text: string, tomlVersion: "1.0" | "1.1" = "1.1"): TomlDocument {
  try {
    const [syntax] = parseTOML(text, { tomlVersion }).body;
    return { table: tableOf(syntax.body), syntax };
  } catch (error) {
    if (error instanceof ParseError) return { error: describeError(text, error) };
    if (!(error instanceof RangeError)) throw error;
    return { error: syntaxError(text, 0, "values are nested too deeply") };
  }
}

function tableOf(members: readonly (AST.TOMLKeyValue | AST.TOMLTable)[]): TomlTable {
  const table: TomlTable = new Map();
  for (const member of members) {
    if (member.type === "TOMLKeyValue") {
      assign(table, member);
    } else {
      const section =
        member.kind === "array" ? append(table, member) : open(table, member.key.keys);
      for (const pair of member.body) assign(section, pair);
    }
  }
  return table;
}

/** The table that the keys lead to, made on the way. In an array of tables, the latest one. */
function open(root: TomlTable, keys: AST.TOMLKey["keys"]): TomlTable {
  let table = root;
  for (const key of keys) {
    const found = table.get(keyName(key))?.value;
    const existing = Array.isArray(found) ? found.at(-1)?.value : found;
    const inner = existing instanceof Map ? existing : new Map<string, TomlEntry>();
    if (inner !== existing) table.set(keyName(key), entryAt(key, inner));
    table = inner;
  }
  return table;
}

function append(root: TomlTable, { key: { keys } }: AST.TOMLTable): TomlTable {
  const parent = open(root, keys.slice(0, -1));
  const table: TomlTable = new Map();
  for (const key of keys.slice(-1)) {
    const tables = parent.get(keyName(key))?.value;
    if (Array.isArray(tables)) tables.push(entryAt(key, table));
    else parent.set(keyName(key), entryAt(key, [entryAt(key, table)]));
  }
  return table;
}

function assign(table: TomlTable, { key: { keys }, value }: AST.TOMLKeyValue): void {
  for (const key of keys.slice(-1)) {
    open(table, keys.slice(0, -1)).set(keyName(key), entryAt(key, valueOf(value), value));
  }
}

function valueOf(node: AST.TOMLContentNode): TomlValue {
  if (node.type === "TOMLInlineTable") return tableOf(node.body);
  if (node.type === "TOMLArray") return node.elements.map((item) => entryAt(item, valueOf(item)));
  return node.kind === "integer" ? node.bigint : node.value;
}

function entryAt(key: AST.HasLocs, value: TomlValue, written: AST.HasLocs = key): TomlEntry {
  return { value, keySpan: spanOfToml(key), span: spanOfToml(written) };
}

/** JSON's escapes are all TOML's too. Only DEL needs one in TOML alone. */
export function tomlString(text: string): string {
  return JSON.stringify(text).replaceAll("\x7f", String.raw`\u007f`);
}
