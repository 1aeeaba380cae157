import { basename, dirname, extname, join, sep } from "node:path";
import type { FileSystem } from "@nectar/analysis";

/** Of a file or a folder. A rename is a move too. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

export const EXTENSION = ".nectar";
export const FOLDER_MODULE = `mod${EXTENSION}`;

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function pathAfter(moves: readonly Move[], path: string): string {
  const move = moves.find(({ from }) => isWithin(from, path));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** Where what will be at this path is now. Nothing if the moves leave the path empty. */
export function pathBefore(moves: readonly Move[], path: string): string | undefined {
  const move = moves.find(({ to }) => isWithin(to, path));
  if (move) return move.from + path.slice(move.to.length);
  return moves.some(({ from }) => isWithin(from, path)) ? undefined : path;
}

/** The name by which `mod` loads a file, and the folder in which that line must stand. */
export function moduleAt(path: string): { readonly name: string; readonly folder: string } {
  const named = basename(path) === FOLDER_MODULE ? dirname(path) : path;
  const name =
    named === path && extname(path) === EXTENSION ? basename(path, EXTENSION) : basename(named);
  return { name, folder: dirname(named) };
}

/** The files as they will be. `texts` holds new contents, by the paths of now. */
export function filesAfter(
  files: FileSystem,
  moves: readonly Move[],
  texts: ReadonlyMap<string, string>,
): FileSystem {
  const arriving = [
    ...moves.map(({ to }) => to),
    ...[...texts.keys()].map((path) => pathAfter(moves, path)),
  ];
  const asking = <T>(path: string, ask: (old: string) => T): T | undefined => {
    const old = pathBefore(moves, path);
    return old === undefined ? undefined : ask(old);
  };
  const arrivalsIn = (folder: string): string[] =>
    arriving
      .filter((path) => path !== folder && isWithin(folder, path))
      .map((path) => path.slice(join(folder, sep).length).split(sep)[0] ?? "");
  return {
    readFile: (path) => asking(path, (old) => texts.get(old) ?? files.readFile(old)),
    isFile: (path) => asking(path, (old) => texts.has(old) || files.isFile(old)) ?? false,
    isDirectory: (path) =>
      (asking(path, (old) => files.isDirectory(old)) ?? false) || arrivalsIn(path).length > 0,
    readDirectory: (path) => {
      const staying = (asking(path, (old) => files.readDirectory(old)) ?? []).filter(
        (name) => pathBefore(moves, join(path, name)) !== undefined,
      );
      return [...new Set([...staying, ...arrivalsIn(path)])];
    },
  };
}
