import { spawn } from "node:child_process";
import { constants as os } from "node:os";
import { basename, resolve } from "node:path";
import { isatty } from "node:tty";
import { causeOf } from "@nectar/files";
import { COMPILER_COMMANDS } from "../arguments/commands.js";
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

export async function handOver(argv: readonly string[], subject: string): Promise<number> {
  const key = JSON.stringify(argv);
  const [trailKey, ...trail] = (process.env[TRAIL] ?? "").split("\n");
  const tried = trailKey === key ? trail : [];
  const compiler = findCompiler(subject, (path) => tried.includes(path) || isThisTool(path));
  return runToEnd(compiler, argv, {
    ...process.env,
    [TRAIL]: [key, ...tried, compiler].join("\n"),
  });
}

function findCompiler(subject: string, isOurs: (path: string) => boolean): string {
  const chosen = process.env.NECTAR_COMPILER ?? "";
  const name = chosen || "nectar";
  const candidates = basename(name) === name ? onPath(name) : [resolve(name)];
  const compiler = candidates.find((path) => !isOurs(path));
  if (compiler !== undefined) return compiler;

  if (chosen) {
    const fault = candidates.length > 0 ? "is this tool, not the compiler" : "is not on PATH";
    throw new CommandError(`NECTAR_COMPILER (\`${chosen}\`) ${fault}`);
  }
  const job = Object.hasOwn(COMPILER_COMMANDS, subject)
    ? `\`nectar ${subject}\``
    : "compiling a file";
  throw new CommandError(`${job} needs the Nectar compiler, and none was found`, [
    "Build it from https://github.com/HibiscusConsulting/nectar-lang with `cargo build --release`.",
    "Then put its `nectar` on PATH, or set NECTAR_COMPILER to the path of that program.",
    "To check code without compiling it, run `nectar check`.",
  ]);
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
