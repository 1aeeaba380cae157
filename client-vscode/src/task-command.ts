// Decides which program a task runs. Knows nothing of VS Code's API.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import which from "which";
import type { ServerCommand } from "./server-command.js";

export const TASKS = ["check", "test", "dev", "build"] as const;
export type TaskName = (typeof TASKS)[number];

const INSTALLED = "node_modules/nectar-toolchain/dist/nectar.js";

/**
 * The server's own program, so that both give one answer. The bundled one lacks Vite, so `dev` and
 * `build` then need a copy that the user installed, and there may be none.
 */
export function taskCommand(
  task: TaskName,
  server: ServerCommand,
  folder: string,
): ServerCommand | undefined {
  const args = task === "check" ? [task] : [task, "--target", "js"];
  if (server.kind !== "bundled" || task === "check" || task === "test") return { ...server, args };
  for (let at = folder, last = ""; at !== last; last = at, at = dirname(at)) {
    const path = join(at, INSTALLED);
    if (existsSync(path)) return { kind: "script", path, args };
  }
  const path = which.sync("nectar", { nothrow: true });
  return path === null ? undefined : { kind: "program", path, args };
}
