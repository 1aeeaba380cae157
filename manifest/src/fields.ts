import { nearestName, type Diagnostic, type Severity, type Span } from "@nectar/syntax";
import type { TomlEntry, TomlTable } from "./toml.js";

/** A value of the manifest, and where it is written. */
export interface Written<T> {
  readonly value: T;
  readonly span: Span;
}

export function manifestProblem(severity: Severity, span: Span, message: string): Diagnostic {
  return { code: "manifest", severity, span, message };
}

/** The tail of a message that suggests the nearest name, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : `; did you mean \`${nearest}\`?`;
}

/** Takes typed values out of TOML tables, and notes each one that has the wrong shape. */
export class FieldReader {
  readonly problems: Diagnostic[] = [];

  error(span: Span, message: string): void {
    this.problems.push(manifestProblem("error", span, message));
  }

  warning(span: Span, message: string): void {
    this.problems.push(manifestProblem("warning", span, message));
  }

  table(parent: TomlTable, key: string): TomlTable {
    const entry = parent.get(key);
    if (entry?.value instanceof Map) return entry.value;
    if (entry) this.error(entry.span, `\`${key}\` must be a table, written \`[${key}]\``);
    return new Map();
  }

  string(table: TomlTable, key: string): Written<string> | undefined {
    const entry = table.get(key);
    if (typeof entry?.value === "string") return { value: entry.value, span: entry.span };
    if (entry) this.error(entry.span, `\`${key}\` must be a string in quotes`);
    return undefined;
  }

  strings(table: TomlTable, key: string): string[] {
    const entry = table.get(key);
    if (!entry) return [];
    const complain = ({ span }: TomlEntry): [] => {
      this.error(span, `\`${key}\` must be a list of strings, such as \`["a", "b"]\``);
      return [];
    };
    if (!Array.isArray(entry.value)) return complain(entry);
    return entry.value.flatMap((item) =>
      typeof item.value === "string" ? [item.value] : complain(item),
    );
  }

  onlyKeys(table: TomlTable, owner: string, known: readonly string[]): void {
    for (const [key, { keySpan }] of table) {
      if (known.includes(key)) continue;
      const advice = didYouMean(key, known) || `; it takes \`${known.join("`, `")}\``;
      this.warning(keySpan, `unknown key \`${key}\` in \`[${owner}]\`${advice}`);
    }
  }
}
