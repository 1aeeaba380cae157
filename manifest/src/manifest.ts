import { dirname, resolve } from "node:path";
import { nearestName, type Diagnostic, type Span } from "@nectar/syntax";
import { FieldReader, type Written } from "./fields.js";
import type { ManifestFiles } from "./find.js";
import { readSettings, targetOf, type Settings } from "./settings.js";
import { readToml, type TomlEntry, type TomlTable } from "./toml.js";
import {
  describeBadPackageName,
  describeBadRequirement,
  isPackageName,
  isVersion,
  rangeOfRequirement,
} from "./versions.js";

export interface Dependency {
  readonly name: string;
  readonly nameSpan: Span;
  /** In Cargo's syntax. */
  readonly requirement: Written<string> | undefined;
  /** As written, so relative to the manifest's folder. */
  readonly path: Written<string> | undefined;
  readonly features: readonly string[];
  /** From `[dev-dependencies]`, so not needed by those who depend on this package. */
  readonly isDev: boolean;
}

/** A `Nectar.toml`. Whatever is absent or mistaken in the text has its default here. */
export interface Manifest {
  readonly path: string;
  readonly directory: string;
  readonly text: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** The absolute path of `[build] entry`. */
  readonly entry: string | undefined;
  readonly target: "js" | undefined;
  readonly dependencies: readonly Dependency[];
  readonly settings: Settings;
  /** Broken TOML and mistakes in `[format]`, `[lint]` and `[files]`. */
  readonly settingsProblems: readonly Diagnostic[];
  /** Broken TOML and mistakes in the text of `[package]`, `[build]` and `[dependencies]`. */
  readonly packageProblems: readonly Diagnostic[];
  readonly table: TomlTable;
}

const TABLES = [
  "package",
  "dependencies",
  "dev-dependencies",
  "build",
  "providers",
  "format",
  "lint",
  "files",
];
const DEPENDENCY_KEYS = ["version", "path", "features", "registry_url"];

export function readManifest(files: ManifestFiles, path: string): Manifest | undefined {
  const text = files.readFile(path);
  return text === undefined ? undefined : parseManifest(path, text);
}

export function parseManifest(path: string, text: string): Manifest {
  const document = readToml(text);
  const table = document.error ? new Map<string, TomlEntry>() : document.table;
  const broken = document.error ? [document.error] : [];
  const directory = dirname(path);

  const settingsReader = new FieldReader();
  const settings = readSettings(table, settingsReader);
  warnOfMisspeltTables(table, settingsReader);

  const reader = new FieldReader();
  const identity = reader.table(table, "package");
  const name = reader.string(identity, "name");
  const version = reader.string(identity, "version");
  if (version && !isVersion(version.value)) {
    reader.warning(version.span, `\`${version.value}\` is not a version such as \`1.2.0\``);
  }
  const build = reader.table(table, "build");
  const entry = reader.string(build, "entry");
  warnOfMisspeltTarget(build, reader);
  const dependencies = readDependencies(table, "dependencies", reader);
  for (const entry of readDependencies(table, "dev-dependencies", reader)) {
    if (!dependencies.some((other) => other.name === entry.name)) dependencies.push(entry);
  }

  return {
    path,
    directory,
    text,
    name: name?.value,
    version: version?.value,
    entry: entry && resolve(directory, entry.value),
    target: targetOf(table),
    dependencies,
    settings,
    settingsProblems: [...broken, ...settingsReader.problems],
    packageProblems: [...broken, ...reader.problems],
    table,
  };
}

/** Other tools may keep tables here, so only a near miss of one of ours is reported. */
function warnOfMisspeltTables(root: TomlTable, reader: FieldReader): void {
  for (const [key, { keySpan }] of root) {
    if (TABLES.includes(key)) continue;
    const meant = key === "fmt" ? "format" : nearestName(key, TABLES);
    if (meant) reader.warning(keySpan, `unknown table \`[${key}]\`; did you mean \`[${meant}]\`?`);
  }
}

function warnOfMisspeltTarget(build: TomlTable, reader: FieldReader): void {
  const target = build.get("target");
  if (typeof target?.value !== "string" || target.value === "js") return;
  if (/^\.?(js|javascript)$/i.test(target.value.trim())) {
    reader.warning(target.span, `unknown target \`${target.value}\`; did you mean \`js\`?`);
  }
}

function readDependencies(root: TomlTable, key: string, reader: FieldReader): Dependency[] {
  const dependencies: Dependency[] = [];
  for (const [name, entry] of reader.table(root, key)) {
    const fields = typeof entry.value === "string" ? new Map([["version", entry]]) : entry.value;
    if (!isPackageName(name)) {
      reader.error(entry.keySpan, describeBadPackageName(name));
    } else if (!(fields instanceof Map)) {
      reader.error(entry.span, `\`${name}\` must be a version requirement in quotes, or a table`);
    } else {
      reader.onlyKeys(fields, `${key}.${name}`, DEPENDENCY_KEYS);
      const requirement = reader.string(fields, "version");
      if (requirement && rangeOfRequirement(requirement.value) === undefined) {
        reader.error(requirement.span, describeBadRequirement(requirement.value));
      }
      const path = reader.string(fields, "path");
      const features = reader.strings(fields, "features");
      const isDev = key === "dev-dependencies";
      dependencies.push({ name, nameSpan: entry.keySpan, requirement, path, features, isDev });
    }
  }
  return dependencies;
}
