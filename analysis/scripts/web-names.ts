import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

interface Term {
  readonly name: string;
  readonly relevance?: number;
}

interface HtmlData {
  readonly tags: readonly (Term & { readonly attributes: readonly Term[] })[];
  readonly globalAttributes: readonly Term[];
  readonly valueSets: readonly (Term & { readonly values: readonly Term[] })[];
}

function read(language: string): unknown {
  const name = `@vscode/web-custom-data/data/browsers.${language}-data.json`;
  return JSON.parse(readFileSync(createRequire(import.meta.url).resolve(name), "utf8"));
}

const namesOf = (terms: readonly Term[]): string[] => [...new Set(terms.map(({ name }) => name))];
const isHandler = (name: string): boolean => name.startsWith("on");

function constant(name: string, words: readonly string[]): string {
  const lines = words.join(" ").match(/\S.{0,98}(?= |$)|\S+/g) ?? [];
  return `export const ${name} = \`\n${lines.join("\n")}\n\`;\n`;
}

/** The text of `src/web/generated.ts`: the names alone, a fiftieth of the data. */
export function webNames(): string {
  const { tags, globalAttributes, valueSets } = read("html") as HtmlData;
  const { properties } = read("css") as { readonly properties: readonly Term[] };
  const globals = namesOf(globalAttributes);
  const valuesOf = (set: string): string[] =>
    namesOf(valueSets.find(({ name }) => name === set)?.values ?? []);
  const byUse = properties.toSorted((a, b) => (b.relevance ?? 0) - (a.relevance ?? 0));
  const lists = {
    TAGS: tags.map(({ name, attributes }) =>
      [name, ...namesOf(attributes).filter((each) => !isHandler(each))].join(","),
    ),
    GLOBAL_ATTRIBUTES: globals.filter((name) => !isHandler(name)),
    EVENTS: globals.filter(isHandler).map((name) => name.slice("on".length)),
    ROLES: valuesOf("roles"),
    INPUT_TYPES: valuesOf("t"),
    PROPERTIES: namesOf(byUse).filter((name) => !name.startsWith("-")),
  };
  return [
    "// Generated from @vscode/web-custom-data (MIT) by `npm run generate:web-names`. Do not edit.\n",
    ...Object.entries(lists).map(([name, words]) => constant(name, words)),
  ].join("\n");
}
