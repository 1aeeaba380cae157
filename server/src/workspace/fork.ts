import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Starts a script of `dist/` in the Node that runs the server, which may be an editor's Electron. */
export function forkScript(name: string, stderr: "pipe" | "inherit"): ChildProcess {
  return fork(fileURLToPath(new URL(name, import.meta.url)), {
    execArgv: [],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
    serialization: "advanced",
    stdio: ["ignore", "ignore", stderr, "ipc"],
  });
}
