import { watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { LOCKFILE_NAME } from "@nectar/manifest";
import { causeOf, diskFileSystem, errorCode, kindOfFile } from "@nectar/files";
import type { Arguments } from "../arguments/parse.js";
import { EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { stdout } from "../output/streams.js";
import { displayPath } from "../paths.js";

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/**
 * Repeats `run` whenever something changes in a folder that it passed to `observe`. Folders are
 * watched rather than files, since many editors save by replacing the file.
 */
export async function runOnChanges(
  args: Arguments,
  run: (observe: (folder: string) => void) => Promise<unknown>,
  activity = "checking",
): Promise<ExitCode> {
  const output = new Console(args);
  while (!stdout.closed) {
    const watchers = new FolderWatchers(output);
    if (stdout.isTerminal) stdout.write(CLEAR_SCREEN);
    output.note(`[${new Date().toTimeString().slice(0, 8)}] ${activity}...`);
    try {
      watchers.observe(process.cwd());
      await run((folder) => watchers.observe(folder));
      if (stdout.closed) break;
      output.note("watching for changes; press Ctrl+C to stop");
      await watchers.changed;
    } finally {
      watchers.close();
    }
  }
  return EXIT.success;
}

class FolderWatchers {
  readonly changed: Promise<void>;
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private announce = (): void => undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly output: Console) {
    this.changed = new Promise((resolve) => (this.announce = resolve));
  }

  observe(folder: string): void {
    if (this.watchers.has(folder)) return;
    this.watchers.set(folder, undefined);
    try {
      const watcher = watch(folder, (_event, name) => {
        if (name === null || this.matters(folder, name)) this.schedule();
      });
      this.watchers.set(
        folder,
        watcher.on("error", () => this.schedule()),
      );
    } catch (error) {
      if (errorCode(error) === "ENOENT") return;
      const cause = errorCode(error) === "ENOSPC" ? "too many watched folders" : causeOf(error);
      this.output.error(`${displayPath(folder)}: cannot watch: ${cause}`);
    }
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.values()) watcher?.close();
  }

  private matters(folder: string, name: string): boolean {
    const path = join(folder, name);
    if (kindOfFile(name) || name === LOCKFILE_NAME || name === ".gitignore") return true;
    if (folder.endsWith("providers") && name.endsWith(".js")) return true;
    return this.watchers.has(path) || (name !== ".git" && diskFileSystem.isDirectory(path));
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.announce, SETTLE_MS);
  }
}
