// Fetches what the editor tests need, into the cache or from Debian.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The pause before each new attempt at a download. */
const RETRY_SECONDS = [5, 20, 60];
const APT_OPTIONS = ["-qq", "-o", "DPkg::Lock::Timeout=600", "-o", "Acquire::Retries=3"];

/** For a hook that may have to install an editor. */
export const SET_UP_MILLISECONDS = 30 * 60_000;
export const REPOSITORY = fileURLToPath(new URL("..", import.meta.url));
export const CACHE = resolve(REPOSITORY, process.env.NECTAR_CACHE || ".cache");

/** Takes the packages' names, each with a file that it installs. */
export function installDebianPackages(packages: Record<string, string>): void {
  const missing = Object.entries(packages)
    .filter(([, file]) => !existsSync(file))
    .map(([name]) => name);
  if (missing.length === 0) return;
  apt("update");
  apt("install", "-y", "-o", "Dpkg::Use-Pty=0", "--no-install-recommends", ...missing);
}

export function apt(...args: string[]): void {
  const sudo = process.getuid?.() === 0 ? [] : ["sudo"];
  download([...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...APT_OPTIONS, ...args]);
}

/** Runs a command that needs the network, which is worth further tries. */
export function download(command: string[], cwd = REPOSITORY, env: NodeJS.ProcessEnv = {}): void {
  for (const seconds of RETRY_SECONDS) {
    try {
      run(command, cwd, env);
      return;
    } catch {
      console.log(`${command[0]} failed. Trying again in ${seconds} s.`);
      execFileSync("sleep", [String(seconds)]);
    }
  }
  run(command, cwd, env);
}

export function run([program = "", ...args]: string[], cwd: string, env: NodeJS.ProcessEnv): void {
  execFileSync(program, args, {
    cwd,
    // `npm run` exports the repository as the project to install into.
    env: { ...process.env, npm_config_local_prefix: cwd, npm_config_loglevel: "error", ...env },
    stdio: ["ignore", "inherit", "inherit"],
  });
}
