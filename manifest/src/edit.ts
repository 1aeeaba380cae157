import { applyEdits, LineIndex, lineEndingOf, pointAt } from "@nectar/syntax";
import type { AST } from "toml-eslint-parser";
import { parseManifest, type Manifest } from "./manifest.js";
import { keyName, readToml, spanOfToml, tomlString } from "./toml.js";

export interface DependencyChange {
  readonly version?: string | undefined;
  readonly path?: string | undefined;
  /** Added to those already enabled. */
  readonly features: readonly string[];
}

type Keys = readonly string[];

/** Whatever holds pairs: the top of the file, a table under a header, or an inline table. */
interface Container {
  readonly keys: Keys;
  readonly node: AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLInlineTable;
  readonly pairs: readonly { readonly keys: Keys; readonly node: AST.TOMLKeyValue }[];
}

const DEPENDENCIES = "dependencies";

/**
 * The manifest's text with a dependency added or updated, and every other character as it was.
 * Nothing if the manifest has a shape in which the result would not say what was asked.
 */
export function withDependency(
  manifest: Manifest,
  name: string,
  change: DependencyChange,
): string | undefined {
  const text = edited(manifest, name, change);
  const after = parseManifest(manifest.path, text).dependencies.find((d) => d.name === name);
  const holds =
    after !== undefined &&
    (change.version === undefined || after.requirement?.value === change.version) &&
    (change.path === undefined || after.path?.value === change.path) &&
    change.features.every((feature) => after.features.includes(feature));
  return holds ? text : undefined;
}

function edited(manifest: Manifest, name: string, change: DependencyChange): string {
  const old = manifest.dependencies.find((dependency) => dependency.name === name);
  const keys = [old?.isDev ? "dev-dependencies" : DEPENDENCIES, name];
  const features = [...new Set(change.features)].filter((f) => !old?.features.includes(f));
  const written = valueAt(manifest.text, keys);

  if (old && written?.type !== "TOMLValue") {
    let text = manifest.text;
    for (const field of ["version", "path"] as const) {
      const value = change[field];
      if (value !== undefined) text = set(text, [...keys, field], tomlString(value));
    }
    return features.length === 0 ? text : extendList(text, [...keys, "features"], features);
  }

  const { path } = change;
  const version =
    change.version ?? old?.requirement?.value ?? (path === undefined ? "*" : undefined);
  if (version !== undefined && path === undefined && features.length === 0) {
    return version === old?.requirement?.value
      ? manifest.text
      : set(manifest.text, keys, tomlString(version));
  }
  // A bare `*` says nothing that a folder needs.
  const keepsVersion = version !== undefined && (change.version || !path || version !== "*");
  const fields = [
    ...(keepsVersion ? [`version = ${tomlString(version)}`] : []),
    ...(path === undefined ? [] : [`path = ${tomlString(path)}`]),
    ...(features.length === 0 ? [] : [`features = [${listOf(features)}]`]),
  ];
  // In place, an entry keeps its position and its comment.
  return written || valueAt(manifest.text, [DEPENDENCIES])
    ? set(manifest.text, keys, `{ ${fields.join(", ")} }`)
    : addSection(manifest.text, keys, fields);
}

const listOf = (items: Keys): string => items.map(tomlString).join(", ");
const dotted = (keys: Keys): string =>
  keys.map((key) => (/^[\w-]+$/.test(key) ? key : tomlString(key))).join(".");
const startsWith = (keys: Keys, prefix: Keys): boolean => prefix.every((key, i) => keys[i] === key);

/** Outer ones before those inside them. */
function containersOf(text: string): Container[] {
  const document = readToml(text);
  const containers: Container[] = [];
  const visit = (node: Container["node"], keys: Keys): void => {
    const members: readonly (AST.TOMLKeyValue | AST.TOMLTable)[] = node.body;
    const pairs = members
      .filter((member) => member.type === "TOMLKeyValue")
      .map((pair) => ({ keys: [...keys, ...pair.key.keys.map(keyName)], node: pair }));
    containers.push({ keys, node, pairs });
    for (const pair of pairs) {
      if (pair.node.value.type === "TOMLInlineTable") visit(pair.node.value, pair.keys);
    }
    for (const member of members) {
      if (member.type === "TOMLTable") visit(member, member.resolvedKey.map(String));
    }
  };
  if (!document.error) visit(document.syntax, []);
  return containers;
}

function valueAt(text: string, keys: Keys): AST.TOMLContentNode | undefined {
  const pairs = containersOf(text).flatMap((container) => container.pairs);
  return pairs.find((pair) => pair.keys.length === keys.length && startsWith(pair.keys, keys))?.node
    .value;
}

function set(text: string, keys: Keys, value: string): string {
  const old = valueAt(text, keys);
  if (old) return applyEdits(text, [{ span: spanOfToml(old), text: value }]);

  const parent = keys.slice(0, -1);
  const [container] = containersOf(text)
    .filter((candidate) => startsWith(parent, candidate.keys))
    .sort((a, b) => b.keys.length - a.keys.length);
  const last = container?.pairs.findLast((pair) => startsWith(pair.keys, parent))?.node;
  const pair = `${dotted(keys.slice(container?.keys.length))} = ${value}`;
  const node = container?.node;

  if (node?.type === "TOMLInlineTable") {
    const sibling = node.body.at(-1);
    return sibling
      ? insert(text, sibling.range[1], `, ${pair}`)
      : insert(text, node.range[0] + 1, ` ${pair} `);
  }
  const anchor = last ?? (node?.type === "TOMLTable" ? node.key : undefined);
  if (!anchor) return addSection(text, parent, [`${dotted(keys.slice(-1))} = ${value}`]);
  const indent = last ? text.slice(last.range[0] - last.loc.start.column, last.range[0]) : "";
  return insertLines(text, anchor.range[1], [indent + pair]);
}

function extendList(text: string, keys: Keys, items: Keys): string {
  const list = valueAt(text, keys);
  if (list?.type !== "TOMLArray") return set(text, keys, `[${listOf(items)}]`);
  const last = list.elements.at(-1);
  if (!last) return insert(text, list.range[0] + 1, listOf(items));
  return insert(text, last.range[1], `, ${listOf(items)}`);
}

/** After the other dependencies, or else at the end of the file. */
function addSection(text: string, keys: Keys, pairs: Keys): string {
  const lines = ["", `[${dotted(keys)}]`, ...pairs];
  const neighbour = containersOf(text).findLast(
    ({ node, keys: [first] }) => node.type === "TOMLTable" && first === DEPENDENCIES,
  );
  if (neighbour) return insertLines(text, neighbour.node.range[1], lines);
  if (text.trim() === "") return [...lines.slice(1), ""].join(lineEndingOf(text));
  return insertLines(text, text.trimEnd().length, lines);
}

/** Below the line that holds `offset`, so past any comment on it. */
function insertLines(text: string, offset: number, lines: Keys): string {
  const index = new LineIndex(text);
  const { end } = index.lineSpan(index.lineAt(offset));
  const ended = end === text.length ? [...lines, ""] : lines;
  return insert(text, end, ["", ...ended].join(lineEndingOf(text)));
}

function insert(text: string, offset: number, addition: string): string {
  return applyEdits(text, [{ span: pointAt(offset), text: addition }]);
}
