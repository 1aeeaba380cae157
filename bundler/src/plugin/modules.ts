import { posix } from "node:path";
import type { Compiled, Output } from "@nectar/compiler";
import type { Plugin } from "vite";
import { RUNTIME, runtimeFile } from "../shipped.js";

export type Module = Output | { readonly code: string; readonly map: null };

/** What a page imports to start the program. */
export const ENTRY_URL = "/@nectar/entry";
export const ENTRY_ID = `\0${ENTRY_URL}`;

/** Vite spells paths with slashes everywhere. */
export const idOf = (path: string): string =>
  process.platform === "win32" ? path.replaceAll("\\", "/") : path;

export const plain = (code: string): Module => ({ code, map: null });

export const withQuery = (id: string, query: string): string =>
  id + (id.includes("?") ? "&" : "?") + query;

const STYLE_QUERY = "nectar&lang.css";

/** No code imports a file that only holds keyframes or a theme, so whoever starts the program must. */
export function styleImportsOf(modules: ReadonlyMap<string, Module>): string {
  return [...modules.keys()]
    .filter((id) => id.endsWith(STYLE_QUERY) && !id.includes("?lazy="))
    .map((id) => `\nimport ${JSON.stringify(id)};`)
    .join("");
}

interface ModuleOptions {
  readonly idOfFile: (path: string) => string;
  /** `always` lets a first style be added without a change to the code. */
  readonly styles: "always" | "if any" | "never";
}

/** A compiled program as Vite's modules, by id. */
export function modulesOf(
  compiled: Pick<Compiled, "modules">,
  { idOfFile, styles }: ModuleOptions,
): Map<string, Module> {
  const modules = new Map<string, Module>();
  for (const { path, code, map, css } of compiled.modules()) {
    const id = idOfFile(path);
    const styleId = withQuery(id, STYLE_QUERY);
    const hasStyles = styles === "always" || (styles === "if any" && css !== "");
    // At the end, where it moves nothing that the map points at.
    const styleImport = hasStyles ? `\nimport ${JSON.stringify(styleId)};\n` : "";
    modules.set(id, { code: code + styleImport, map });
    if (hasStyles) modules.set(styleId, plain(css));
  }
  return modules;
}

/** Resolves the runtime, and serves the modules that `find` knows. */
export function servingPlugin(find: (id: string) => Module | undefined): Plugin {
  const runtimeIds = new Set<string>();
  const inRuntime = (id: string): { id: string; moduleSideEffects: false } => {
    runtimeIds.add(id);
    return { id, moduleSideEffects: false };
  };
  return {
    name: "nectar:modules",
    enforce: "pre",
    resolveId(source, importer = "") {
      if (source === ENTRY_URL) return ENTRY_ID;
      if (source.startsWith(RUNTIME)) return inRuntime(idOf(runtimeFile(source)));
      // Under node_modules Vite would add a version to these, and so load a module twice.
      if (source.startsWith(".") && importer.endsWith(".js") && runtimeIds.has(importer)) {
        return inRuntime(posix.join(posix.dirname(importer), source));
      }
      return find(source) ? source : undefined;
    },
    load(id) {
      const module = find(id);
      if (!module) return undefined;
      return { code: module.code, map: module.map && JSON.stringify(module.map), moduleType: "js" };
    },
  };
}
