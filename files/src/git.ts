import { dirname, join, relative, sep } from "node:path";
import { statOf } from "./disk.js";

/** The nearest folder at or above this one that holds `.git`. */
export function repositoryOf(directory: string): string | undefined {
  if (statOf(join(directory, ".git"))) return directory;
  return dirname(directory) === directory ? undefined : repositoryOf(dirname(directory));
}

/** Not `:(icase)`, with which git lists nothing from inside a folder that it does not track yet. */
const PATHSPECS = ["*.nectar", "*nectar.toml"].map((pattern) =>
  pattern.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`),
);

/**
 * Tells whether git lists a source or manifest under `directory`, or a folder on the way to one.
 * Nothing if git is missing, refuses the repository, or ignores `directory` itself.
 */
export async function listedByGit(
  directory: string,
): Promise<((path: string) => boolean) | undefined> {
  const listing = await git(directory, "ls-files", "-coz", "--exclude-standard", ...PATHSPECS);
  if (listing === undefined) return undefined;
  if (listing === "" && (await git(directory, "check-ignore", "."))) return undefined;

  const listed = new Set<string>();
  for (const name of listing.split("\0")) {
    for (let key = keyOf(name); !listed.has(key); key = dirname(key)) listed.add(key);
  }
  return (path) => listed.has(keyOf(relative(directory, path).replaceAll(sep, "/")));
}

/** Where the disk takes two spellings for one name, git may remember the other. */
function keyOf(name: string): string {
  return process.platform === "linux" ? name : name.normalize().toLowerCase();
}

async function git(directory: string, ...args: string[]): Promise<string | undefined> {
  const { execFile } = await import("node:child_process");
  // A hook's variables describe the repository as seen from another folder.
  const kept = Object.entries(process.env).filter(([name]) => !/^GIT_(?!CONFIG)/.test(name));
  const options = {
    env: Object.fromEntries(kept),
    // Windows looks for a program in the current folder first, which may be a stranger's.
    cwd: dirname(process.execPath),
    maxBuffer: Infinity,
    timeout: 30_000,
    windowsHide: true,
  };
  // A repository's own settings must not make us run a program.
  const line = ["-C", directory, "-c", "core.fsmonitor=", ...args];
  return new Promise((settle) => {
    execFile("git", line, options, (error, stdout) => settle(error ? undefined : stdout));
  });
}
