// What to say about a file that no `mod` line reaches, and the line that would reach it.
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { type FileEdit, parse, pointAt, type SyntaxTree } from "@nectar/syntax";
import { type Details, warning } from "../model/findings.js";
import type { Problem } from "../model/problems.js";
import type { Reference } from "../model/queries.js";
import type { Module } from "../names/module.js";
import { childrenOfKind } from "../names/nodes.js";
import type { LoadedProgram } from "../names/program.js";
import { VIEW } from "../names/wanted.js";
import { isWithin } from "../sources/file-system.js";
import { EXTENSION } from "../sources/sources.js";

const FOLDER_MODULE = `mod${EXTENSION}`;

/** Among more files than this, a component of the same name is as likely another program's. */
const MOST_NEARBY_FILES = 300;

const shownFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll("\\", "/") || ".";

/** The path, less its extension, that a `mod` line spells out from the folder that it is in. */
function stemOf(path: string): string {
  return basename(path) === FOLDER_MODULE ? dirname(path) : path.slice(0, -EXTENSION.length);
}

/** Any file that a program loads from a folder can hold that folder's `mod` lines. */
function loaderIn(folder: string, { paths, root, host }: LoadedProgram): string | undefined {
  if (dirname(root) === folder) return root;
  const own = join(folder, FOLDER_MODULE);
  return host.sources.isFile(own) ? own : paths.find((path) => dirname(path) === folder);
}

/** Among the other `mod` lines, in order if they are, or else above the first item. */
function modLine(
  name: string,
  { root, text, lines, comments }: SyntaxTree,
  path: string,
): FileEdit {
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const others = childrenOfKind(root, "mod_item").filter(({ body }) => !body);
  const isPublic = others.length > 0 && others.every((item) => item.token("pub"));
  const line = `${isPublic ? "pub " : ""}mod ${name};`;
  const before = others.findLast((item) => (item.name?.text ?? "") < name);
  if (before) {
    const rest = { start: before.end, end: lines.lineSpan(lines.lineAt(before.end)).end };
    const endsLine = /^\s*(?:\/\/.*)?$/.test(text.slice(rest.start, rest.end));
    return { path, span: pointAt(endsLine ? rest.end : rest.start), text: newline + line };
  }
  const next = others[0] ?? root.children[0];
  if (!next) {
    const gap = text === "" || text.endsWith("\n") ? "" : newline;
    return { path, span: pointAt(text.length), text: gap + line + newline };
  }
  // A comment directly above an item stays with it, unless it is about the whole file.
  let { start } = next;
  for (const comment of comments.filter(({ end }) => end <= next.start).reverse()) {
    const isAttached = lines.lineAt(comment.end) + 1 >= lines.lineAt(start);
    const startsLine = /(?:^|\n)[ \t]*$/.test(
      text.slice(Math.max(0, comment.start - 80), comment.start),
    );
    const isOfFile = /^\/\/(?:!|\s*lint:\s*allow-file)/.test(
      text.slice(comment.start, comment.end),
    );
    if (!isAttached || !startsLine || isOfFile) break;
    ({ start } = comment);
  }
  const gap = others.length > 0 ? "" : newline;
  return { path, span: pointAt(start), text: line + newline + gap };
}

function isModuleName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !parse(`mod ${name};`).hasErrors;
}

/** How to have the program load the file: in words, and as a fix where there is one. */
function wayToLoad(path: string, home: LoadedProgram): Details & { readonly hint: string } {
  const shown = (other: string): string => shownFrom(dirname(home.root), other);
  const [name, folder] = [basename(stemOf(path)), dirname(stemOf(path))];
  if (!isModuleName(name)) return { hint: `rename \`${name}\`, which no \`mod\` line can name` };
  const editIn = (loader: string | undefined, child: string): FileEdit[] => {
    const tree = loader === undefined ? undefined : home.host.sources.get(loader)?.tree;
    if (loader === undefined || !tree || !isModuleName(child)) return [];
    const isThere = childrenOfKind(tree.root, "mod_item").some((item) => item.name?.text === child);
    return isThere ? [] : [modLine(child, tree, loader)];
  };

  const loader = loaderIn(folder, home);
  if (loader === undefined) {
    const created = join(folder, FOLDER_MODULE);
    const title = `Create ${shown(created)} with \`mod ${name};\``;
    const edits = editIn(loaderIn(dirname(folder), home), basename(folder));
    return {
      hint: `create \`${shown(created)}\` with \`mod ${name};\`, and load it with \`mod ${basename(folder)};\``,
      missing: { kind: "folder-module", title, path: created, text: `mod ${name};\n`, edits },
    };
  }
  const edits = editIn(loader, name);
  if (edits.length === 0)
    return { hint: `\`${name}\` means another module in \`${shown(loader)}\`` };
  const title = `Add \`mod ${name};\` to ${shown(loader)}`;
  return {
    hint: `add \`mod ${name};\` to \`${shown(loader)}\``,
    fixes: () => [{ title, safety: "unsafe", edits }],
  };
}

/** For the file that a program has taken in although nothing loads it. */
export function unloadedFileWarning(
  file: Module,
  tree: SyntaxTree,
  references: () => readonly Reference[],
): Problem[] {
  const { program, path } = file;
  if (program.guest !== path) return [];
  const home = program.host.programAt(program.root);
  const needsHome = ({ symbol }: Reference): boolean =>
    home.files.has(symbol.declaration?.path ?? "") && !VIEW(symbol) && symbol.kind !== "prop";
  // A tag reaches any file of the package, so a component that needs nothing else works as it is.
  if (isShownByTag(file, home) && !references().some(needsHome)) return [];
  const message = `nothing loads this file, so it is no part of \`${basename(home.root)}\`'s program`;
  return [warning("unloaded-file", tree.lines.lineSpan(0), message, wayToLoad(path, home))];
}

function isShownByTag(file: Module, { paths, host }: LoadedProgram): boolean {
  const names = file.itemsWithin().flatMap((item) => (VIEW(item) ? item.name : []));
  if (names.length === 0) return false;
  const use = new RegExp(String.raw`(?:<|=>\s*)(?:${names.join("|").replace(/[^\w|]/g, ".")})\b`);
  return paths.some((path) => use.test(host.sources.readFile(path) ?? ""));
}

/** Where a name that is not found is declared after all, and how to reach it. */
export function outOfReach(name: string, { program, path }: Module): Details | undefined {
  const { host, root } = program;
  if (!isAbsolute(path)) return undefined;
  const declaredIn = (other: string): string =>
    `\`${name}\` is declared in \`${shownFrom(dirname(path), other)}\``;

  const home = host.homeOf(root);
  const there = home?.itemsNamed(name)[0]?.declaration?.path;
  if (home && there !== undefined) {
    const way = wayToLoad(root, home);
    return {
      ...way,
      hint: `${declaredIn(there)}, but nothing loads \`${basename(root)}\`: ${way.hint}`,
    };
  }

  const declares = (other: string): boolean =>
    !!host.programOf(other).files.get(other)?.itemsWithinNamed(name).length;
  const manifest = host.packages.manifestFor(path);
  const candidates = manifest || program.files.size > 1 ? host.packages.mayDeclare(root, name) : [];
  for (const other of candidates) {
    const theirs = program.files.has(other) ? undefined : host.homeOf(other);
    if (theirs?.root !== root || host.programOf(other).root !== other || !declares(other)) continue;
    const way = wayToLoad(other, theirs);
    return { ...way, hint: `${declaredIn(other)}, which nothing loads: ${way.hint}` };
  }
  return undefined;
}

/** With no manifest a tag reaches only the root's folder and those in it. */
export function viewOutOfReach(name: string, { program, path }: Module): Details | undefined {
  const { host } = program;
  if (!isAbsolute(path) || host.packages.manifestFor(path)) return undefined;
  const nearby = host.sources.nearby(path);
  const found = (nearby.length > MOST_NEARBY_FILES ? [] : nearby).find(
    (other) =>
      host.sources.itemNamesIn(other).has(name) &&
      !host.packages.manifestFor(other) &&
      host.programOf(other).files.get(other)?.itemsWithinNamed(name).some(VIEW),
  );
  if (found === undefined) return undefined;
  let common = dirname(program.root);
  while (!isWithin(common, found) && common !== dirname(common)) common = dirname(common);
  const shown = (other: string): string => `\`${shownFrom(dirname(path), other)}\``;
  const manifest = shown(join(common, "Nectar.toml"));
  return {
    hint: `\`${name}\` is declared in ${shown(found)}; create ${manifest}, so that tags reach it`,
  };
}
