import type { Project } from "@nectar/analysis";
import { stringValue, walk, type Node } from "@nectar/syntax";

export type Json = string | number | boolean | readonly Json[] | { readonly [key: string]: Json };
type Settings = Readonly<Record<string, Json>>;

/** What a build needs to know of a program without running it. */
export interface SiteFacts {
  /** The paths of the routes that have no parameter and no wildcard, in source order. */
  readonly staticRoutes: readonly string[];
  /** The blocks of an `app` item, as far as their values are written out. */
  readonly webManifest: Settings | undefined;
  readonly offline: Settings | undefined;
  /** By keyword, such as `payment`: the provider that an item names itself. */
  readonly providers: Readonly<Record<string, string>>;
}

export function siteFacts(project: Project, paths: readonly string[]): SiteFacts {
  const routes = new Set<string>();
  const blocks = new Map<string, Settings>();
  const providers: Record<string, string> = {};
  const visit = (node: Node): boolean => {
    if (node.kind === "route" && node.path) {
      const path = stringValue(node.path);
      if (path.startsWith("/") && !/(^|\/):|\*/.test(path)) routes.add(path);
    } else if (node.kind === "config_block" && node.parent?.parent?.kind === "app_item") {
      const name = node.key?.text ?? "";
      if (!blocks.has(name)) blocks.set(name, settingsOf(node.body));
    } else if (node.kind === "config_item" && node.keyword) {
      const { provider } = settingsOf(node.body);
      if (typeof provider === "string") providers[node.keyword.text] ??= provider;
    }
    return /^(source_file|(mod|app|router)_item|\w+_list)$/.test(node.kind);
  };
  for (const path of paths) {
    const tree = project.treeOf(path);
    if (tree) walk(tree.root, visit);
  }
  return {
    staticRoutes: [...routes],
    webManifest: blocks.get("manifest"),
    offline: blocks.get("offline"),
    providers,
  };
}

function settingsOf(holder: Node | undefined): Settings {
  const entries = (holder?.children ?? []).flatMap((entry) => {
    if ((entry.kind !== "config_entry" && entry.kind !== "pair") || !entry.key) return [];
    const value = entry.value && literalOf(entry.value);
    const key = entry.key.kind === "string" ? stringValue(entry.key) : entry.key.text;
    return value === undefined ? [] : [[key, value] as const];
  });
  return Object.fromEntries(entries);
}

function literalOf(node: Node): Json | undefined {
  switch (node.kind) {
    case "string":
      return stringValue(node);
    case "boolean":
      return node.text === "true";
    case "integer":
    case "float":
      return Number(node.text.replaceAll("_", ""));
    case "array_expression":
      return node.children.map(literalOf).filter((item) => item !== undefined);
    case "object_expression":
      return settingsOf(node);
    default:
      return undefined;
  }
}
