import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;

/** A new folder, which is removed when the run ends. */
export function scratchFolder(name: string): string {
  root ??= makeRoot();
  return mkdtempSync(join(root, `${name}-`));
}

/** For ending a program that works in a scratch folder: it runs before the folders are removed. */
export function atExit(cleanUp: () => void): () => void {
  process.prependListener("exit", cleanUp);
  return () => {
    process.off("exit", cleanUp);
    cleanUp();
  };
}

function makeRoot(): string {
  const folder = mkdtempSync(join(tmpdir(), "nectar-editors-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  // A signal would otherwise end the run without the `exit` event.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}
