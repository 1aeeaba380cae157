import { basename, dirname, join } from "node:path";
import type { Project } from "@nectar/analysis";
import { type Candidate, type Completion, ranked, Tier } from "../completion/item.js";
import type { Hover } from "../context.js";
import { type ManifestPlace, placeInManifest } from "./place.js";
import { type KeySchema, manifestTables } from "./schema.js";

export function manifestCompletions(project: Project, path: string, offset: number): Completion[] {
  const text = project.textOf(path) ?? "";
  const place = placeInManifest(text, offset);
  if (!place) return [];
  const ownProviders = (): string[] =>
    project.fileSystem
      .readDirectory(join(dirname(path), "providers"))
      .flatMap((name) => (/^[\w-]+\.js$/.test(name) ? basename(name, ".js") : []));
  const candidates = candidatesAt(place, ownProviders);
  return ranked({ span: place.word, candidates }, text.slice(place.word.start, offset));
}

function candidatesAt(place: ManifestPlace, ownProviders: () => string[]): Candidate[] {
  const tables = [...manifestTables()];
  const header = (name: string, summary: string, text: string): Candidate => ({
    label: name,
    kind: "module",
    documentation: summary,
    text,
    tier: Tier.usual,
  });
  switch (place.kind) {
    case "header":
      return tables
        .filter(([name]) => !place.written.includes(name))
        .map(([name, { summary }]) =>
          header(name, summary, place.rest.startsWith("]") ? name : `${name}]`),
        );
    case "key":
      if (!place.table && place.isAtTop) {
        return tables.map(([name, { summary }]) => header(name, summary, `[${name}]`));
      }
      return [...(place.table?.keys ?? [])]
        .filter(([key]) => !place.written.includes(key))
        .map(([key, schema]) => keyCandidate(key, schema, place.rest.startsWith("=")));
    case "value": {
      const { choices = [] } = place.table?.keys.get(place.key) ?? {};
      const own = place.tableName === "providers" ? ownProviders() : [];
      const closing = /^["']/.test(place.rest) ? "" : (place.quote ?? '"');
      return [...choices, ...own].map((label) => ({
        label,
        kind: "value",
        text: `${place.quote ? "" : '"'}${label}${closing}`,
        tier: Tier.usual,
      }));
    }
  }
}

function keyCandidate(key: string, schema: KeySchema, hasValue: boolean): Candidate {
  const { summary, choices, value = '"$1"' } = schema;
  const name: Candidate = {
    label: key,
    kind: "property",
    documentation: summary,
    tier: Tier.usual,
  };
  if (hasValue) return name;
  return { ...name, text: `${key} = `, snippet: `${key} = ${value}`, suggestsMore: !!choices };
}

export function manifestHover(project: Project, path: string, offset: number): Hover | undefined {
  const text = project.textOf(path) ?? "";
  const place = placeInManifest(text, offset);
  if (!place || place.kind === "value") return undefined;
  const name = text.slice(place.word.start, place.word.end);
  const key = place.kind === "key" ? place.table?.keys.get(name) : undefined;
  const summary = (place.kind === "header" ? manifestTables().get(name) : key)?.summary;
  if (summary === undefined) return undefined;
  const choices = key?.choices?.map((choice) => `\`"${choice}"\``).join(", ");
  return { span: place.word, paragraphs: [summary, ...(choices ? [`Values: ${choices}.`] : [])] };
}
