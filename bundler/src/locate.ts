import { basename, dirname, join, relative, resolve } from "node:path";
import type { Project } from "@nectar/analysis";
import { diskFileSystem, readTextFile, realPathOf, walkFolder } from "@nectar/files";
import { BuildError } from "./errors.js";
import { compileProgram } from "./program.js";

/** Where an application lies. All paths are absolute, with links resolved. */
export interface Application {
  /** The root file of the program. */
  readonly entry: string;
  /** The folder of the manifest, or else of the program. It holds `.env` and `index.html`. */
  readonly root: string;
  readonly publicFolder: string;
  readonly name: string;
}

export const shown = (path: string): string => relative(process.cwd(), path) || ".";

export async function locate(
  project: Project,
  { file, folder = "." }: { file?: string | undefined; folder?: string | undefined },
): Promise<Application> {
  const isFolder = file === undefined || diskFileSystem.isDirectory(file);
  const found = isFolder ? await entryIn(project, realPathOf(resolve(file ?? folder))) : file;
  if (!diskFileSystem.isFile(found)) throw new BuildError(`${found}: no such file`);
  if (!found.toLowerCase().endsWith(".nectar")) {
    throw new BuildError(`${found}: not a \`.nectar\` file`);
  }
  const entry = realPathOf(resolve(found));
  // The analysis reads leniently, and this says what is wrong with the bytes.
  readTextFile(entry);

  const manifest = project.manifestFor(entry);
  const home = dirname(entry);
  const root = manifest?.directory ?? (basename(home) === "src" ? dirname(home) : home);
  const besideEntry = join(home, "public");
  const hasOwn = diskFileSystem.isDirectory(join(root, "public"));
  return {
    entry,
    root,
    publicFolder:
      !hasOwn && diskFileSystem.isDirectory(besideEntry) ? besideEntry : join(root, "public"),
    name: manifest?.name ?? basename(entry).replace(/\.nectar$/i, ""),
  };
}

async function entryIn(project: Project, folder: string): Promise<string> {
  if (!diskFileSystem.isDirectory(folder)) throw new BuildError(`${shown(folder)}: no such folder`);
  const manifest = project.manifestFor(join(folder, "main.nectar"));
  if (manifest?.entry !== undefined) {
    if (diskFileSystem.isFile(manifest.entry)) return manifest.entry;
    throw new BuildError(`the entry file \`${shown(manifest.entry)}\` does not exist`, [
      `Create it, or change \`entry\` under \`[build]\` in ${shown(manifest.path)}.`,
    ]);
  }

  const roots = new Set<string>();
  for await (const found of walkFolder(folder)) {
    const isOurs = found.kind === "source" && project.manifestFor(found.path) === manifest;
    if (isOurs) roots.add(project.programOf(found.path).root);
  }
  const [first, ...others] = roots.size > 1 ? startingPoints(project, [...roots]) : roots;
  if (first === undefined) {
    throw new BuildError(`there is no Nectar program in \`${shown(folder)}\``, [
      "Name its root file, or start one with `nectar new NAME`.",
    ]);
  }
  if (others.length === 0) return first;
  // A package often keeps pages that no route names yet. Its one router is still the application.
  const routing = [first, ...others].filter((root) =>
    project.programOf(root).items.some(({ kind }) => ROUTING.includes(kind)),
  );
  if (manifest && routing.length === 1) return routing[0] ?? first;
  const names = [first, ...others].map(shown);
  throw new BuildError(`\`${shown(folder)}\` holds ${names.length} programs`, [
    names.slice(0, 8).join(", ") + (names.length > 8 ? ", …" : ""),
    "Name one on the command line, or as `entry` under `[build]` in Nectar.toml.",
  ]);
}

const ROUTING = ["router", "app"];
const SHOWN = [...ROUTING, "page", "component", "agent"];

export function hasStart(project: Project, root: string): boolean {
  const { items } = project.programOf(root);
  return items.some(({ kind, name }) => SHOWN.includes(kind) || name === "main");
}

/** Leaves out files of tests or helpers, and those that another reaches by a tag or a route. */
function startingPoints(project: Project, roots: readonly string[]): string[] {
  const starting = roots.filter((root) => hasStart(project, root));
  const left = new Set(starting.length > 0 ? starting : roots);
  for (const root of left) {
    if (left.size === 1) break;
    const { paths } = compileProgram(project, root, { mode: "browser", check: false });
    for (const path of paths) if (path !== root) left.delete(path);
  }
  return [...left];
}
