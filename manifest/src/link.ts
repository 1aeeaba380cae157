import { join, relative } from "node:path";
import { pointAt, type Diagnostic } from "@nectar/syntax";
import { FieldReader, manifestProblem } from "./fields.js";
import type { ManifestFiles } from "./find.js";
import type { Manifest } from "./manifest.js";
import type { TomlEntry } from "./toml.js";

const NAMESPACES = new Map([
  ["payment", "payment"],
  ["banking", "banking"],
  ["map", "map"],
  ["maps", "map"],
  ["miniprogram", "mp"],
]);

export interface Linked {
  /** By namespace: the absolute path of its provider. */
  readonly providers: Record<string, string>;
  /** One without a path is about an item of the program. */
  readonly warnings: (Diagnostic & { readonly path: string | undefined })[];
}

/**
 * Finds `providers/NAME.js` for each namespace. `[providers]` wins over `ofItems`, the names that
 * items give by keyword. `home` stands in for the manifest's folder where there is none.
 */
export function linkProviders(
  files: ManifestFiles,
  manifest: Manifest | undefined,
  home: string,
  ofItems: Readonly<Record<string, string>> = {},
): Linked {
  const reader = new FieldReader();
  const table = reader.table(manifest?.table ?? new Map<string, TomlEntry>(), "providers");
  const directory = manifest?.directory ?? home;
  const chosen = new Map<string, { name: string; place?: Diagnostic["span"] | undefined }>();
  for (const [keyword, namespace] of NAMESPACES) {
    const entry = reader.string(table, keyword);
    const name = entry?.value ?? ofItems[keyword];
    if (name !== undefined && (entry || !chosen.has(namespace))) {
      chosen.set(namespace, { name, place: entry?.span });
    }
  }

  const linked: Linked = { providers: {}, warnings: [] };
  for (const [namespace, { name, place }] of chosen) {
    const path = join(directory, "providers", `${name}.js`);
    if (files.isFile(path)) {
      linked.providers[namespace] = path;
      continue;
    }
    const message = `\`${namespace}::\` has no provider until you put \`${name}\` in \`${relative(directory, path)}\``;
    const warning = manifestProblem("warning", place ?? pointAt(0), message);
    linked.warnings.push({ ...warning, path: place && manifest?.path });
  }
  return linked;
}
