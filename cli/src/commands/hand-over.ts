import { spawn } from "node:child_process";
import { constants as os } from "node:os";
import { basename, resolve } from "node:path";
import { isatty } from "node:tty";
import { causeOf } from "@nectar/files";
import { CommandError } from "../errors.js";
import { isThisTool, onPath } from "../programs.js";

/**
 * A wrapper script hides what it starts. If that is this tool again, this variable tells it which
 * programs the same command line has already been through, so that it goes on to the next.
 */
const TRAIL = "NECTAR_HANDED_OVER";

const FORWARDED: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"];
/** A terminal sends these to the compiler itself, and a second Ctrl+C may mean "quit at once". */
const FROM_KEYBOARD: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

export async function handOver(argv: readonly string[], command: string): Promise<number> {
  const compiler = otherCompiler(argv);
  if (compiler === undefined) {
    throw new CommandError(
      `\`nectar ${command}\` needs another Nectar compiler, and none was found`,
      [
        "To serve the application while you work on it, run `nectar dev`.",
        "If you have that compiler, put it on PATH or set NECTAR_COMPILER to its path.",
      ],
    );
  }
  const trail = [JSON.stringify(argv), ...triedFor(argv), compiler].join("\n");
  return runToEnd(compiler, argv, { ...process.env, [TRAIL]: trail });
}

/** The program that this command line would be handed to. */
export function otherCompiler(argv: readonly string[]): string | undefined {
  const chosen = process.env.NECTAR_COMPILER ?? "";
  const name = chosen || "nectar";
  const candidates = basename(name) === name ? onPath(name) : [resolve(name)];
  const tried = triedFor(argv);
  const compiler = candidates.find((path) => !tried.includes(path) && !isThisTool(path));
  if (compiler !== undefined || !chosen) return compiler;
  const fault = candidates.length > 0 ? "is this tool, not the compiler" : "is not on PATH";
  throw new CommandError(`NECTAR_COMPILER (\`${chosen}\`) ${fault}`);
}

function triedFor(argv: readonly string[]): string[] {
  const [key, ...trail] = (process.env[TRAIL] ?? "").split("\n");
  return key === JSON.stringify(argv) ? trail : [];
}

function runToEnd(
  program: string,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<number> {
  return new Promise((settle, reject) => {
    const forward = (signal: NodeJS.Signals): void => {
      if (!isatty(0) || !FROM_KEYBOARD.includes(signal)) child.kill(signal);
    };
    for (const signal of FORWARDED) process.on(signal, forward);
    const child = spawn(program, argv, { stdio: "inherit", env });
    child.on("error", (error) => {
      reject(new CommandError(`cannot run the compiler \`${program}\`: ${causeOf(error)}`));
    });
    child.on("exit", (code, signal) => {
      for (const forwarded of FORWARDED) process.off(forwarded, forward);
      // End as the compiler did. Node would take SIGUSR1 as a call for its debugger.
      if (signal && signal !== "SIGUSR1") process.kill(process.pid, signal);
      settle(signal ? 128 + os.signals[signal] : (code ?? 0));
    });
  });
}
