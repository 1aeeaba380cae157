import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** An entry of `@vscode/web-custom-data`, or one written here in its shape. */
export interface Term {
  readonly name: string;
  /** Markdown. */
  readonly description?: string | { readonly value: string };
  readonly references?: readonly { readonly url: string }[];
}

/** A bundle has a trimmed copy beside it, or one folder up. The sources read the package. */
export function readWebData(language: "html" | "css"): unknown {
  const name = `browsers.${language}-data.json`;
  const bundled = [`./${name}`, `../${name}`].map((path) => new URL(path, import.meta.url));
  const url =
    bundled.find((path) => existsSync(path)) ??
    createRequire(import.meta.url).resolve(`@vscode/web-custom-data/data/${name}`);
  return JSON.parse(readFileSync(url, "utf8"));
}

export function onFirstUse<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

/** Keeps the first term of each name. */
export function byName<T extends Term>(terms: Iterable<T>): Map<string, T> {
  const found = new Map<string, T>();
  for (const term of terms) if (!found.has(term.name)) found.set(term.name, term);
  return found;
}

/** A title may hold bare quotes, and then ends with a full stop. */
const LINK = /\[((?:[^[\]]|\[[^\]]*\])*)\]\((?:[^\s()]|\([^\s()]*\))*(?: "(?:[^"]*|[^]*?\.)")?\)/g;
const EMPHASIS_OR_ESCAPE = /\*\*|(?<![\w`])_(?=[\w`])|(?<=[\w`.])_(?![\w`])|\\(?=\W)/g;
const LEAD_IN_TO_LIST = /\. [^.]*:$/;

const summaries = new WeakMap<Term, string>();

/** The first paragraph of the description, as plain text in which backticks mark code. */
export function summaryOf(term: Term): string | undefined {
  const { description } = term;
  if (description === undefined) return undefined;
  let summary = summaries.get(term);
  if (summary === undefined) {
    const markdown = typeof description === "string" ? description : description.value;
    summary = (markdown.trim().split("\n\n", 1)[0] ?? "")
      .replace(LINK, "$1")
      .replace(EMPHASIS_OR_ESCAPE, "")
      .replace(LEAD_IN_TO_LIST, ".");
    summaries.set(term, summary);
  }
  return summary;
}
