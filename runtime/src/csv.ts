// Comma-separated values, as in RFC 4180.
import { member, toDynamic } from "./conversions.js";
import type { Descriptor } from "./descriptor.js";
import { dynamicText } from "./value-text.js";

export function parse(input: string): string[][] {
  const field = /(?:"([^"]*(?:""[^"]*)*)")?([^,\r\n]*)(,|\r\n?|\n|$)/y;
  const rows: string[][] = [];
  let row: string[] = [];
  field.lastIndex = input.startsWith("\ufeff") ? 1 : 0;
  while (field.lastIndex < input.length || row.length > 0) {
    const [, quoted = "", bare = "", end] = field.exec(input) ?? [];
    row.push(quoted.replaceAll('""', '"') + bare);
    if (end === ",") continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/** Only a text that reads back the same is a number, so `007` stays as it is. */
function typed(cell: string): unknown {
  if (cell === "true" || cell === "false") return cell === "true";
  return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(cell) ? Number(cell) : cell;
}

/** An object for each row, with the first row's names. */
export function parseTyped(input: string): unknown[] {
  const [names = [], ...rows] = parse(input);
  return rows.map((row) =>
    Object.fromEntries(names.map((name, index) => [name, typed(row[index] ?? "")])),
  );
}

export function stringify(rows: readonly (readonly string[])[]): string {
  const written = (cell: string): string =>
    /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((row) => row.map(written).join(",") || '""').join("\n");
}

export function exportItems(type: Descriptor, items: unknown[], columns: string[]): string {
  const rows = (toDynamic(type, items) as unknown[]).map((item) =>
    columns.map((column) => dynamicText(member(item, column))),
  );
  return stringify([columns, ...rows]);
}
