// Installs code-server (VS Code served to a browser) and Chromium, skipping what is already there.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const CODE_SERVER_VERSION = "4.139.1";
/** code-server needs a newer Node than the toolchain does. */
const NODE_VERSION = "24";
/** The pause before each new attempt at a download. */
const RETRY_SECONDS = [5, 20, 60];
const APT_OPTIONS = ["-qq", "-o", "DPkg::Lock::Timeout=600", "-o", "Acquire::Retries=3"];

/** The compilers and Python build VS Code's native modules. */
const DEBIAN_PACKAGES = {
  chromium: "/usr/bin/chromium",
  "fonts-dejavu-core": "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf",
  "g++": "/usr/bin/g++",
  make: "/usr/bin/make",
  python3: "/usr/bin/python3",
};

/** For a hook that may have to install an editor. */
export const SET_UP_MILLISECONDS = 30 * 60_000;
export const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));
export const CACHE = resolve(REPOSITORY, process.env.NECTAR_CACHE || ".cache");
export const CHROMIUM = DEBIAN_PACKAGES.chromium;

const home = join(CACHE, `code-server-${CODE_SERVER_VERSION}`);
const nodeHome = join(home, "node_modules", `node-linux-${process.arch}`);
export const CODE_SERVER_NODE = join(nodeHome, "bin/node");
export const CODE_SERVER_ENTRY = join(home, "node_modules/code-server/out/node/entry.js");

export function installEditor(): void {
  installDebianPackages(DEBIAN_PACKAGES);
  installCodeServer();
}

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

function installCodeServer(): void {
  const finished = join(home, "installed");
  if (existsSync(finished)) return;
  console.log(`Installing code-server ${CODE_SERVER_VERSION} into ${home}`);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), '{ "private": true }\n');

  const install = ["npm", "install", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  const packages = [
    `code-server@${CODE_SERVER_VERSION}`,
    `node-linux-${process.arch}@${NODE_VERSION}`,
  ];
  const vscode = join(home, "node_modules/code-server/lib/vscode");
  download([...install, ...packages], home);
  download(install, vscode);
  download(install, join(vscode, "extensions"));
  run(["npm", "rebuild", "@vscode/spdlog", "@vscode/native-watchdog"], vscode, {
    npm_config_nodedir: nodeHome,
  });
  writeFileSync(finished, "");
}

/** Runs a command that needs the network, which is worth further tries. */
export function download(command: string[], cwd = REPOSITORY): void {
  for (const seconds of RETRY_SECONDS) {
    try {
      run(command, cwd);
      return;
    } catch {
      console.log(`${command[0]} failed. Trying again in ${seconds} s.`);
      execFileSync("sleep", [String(seconds)]);
    }
  }
  run(command, cwd);
}

function run([program = "", ...args]: string[], cwd: string, env: NodeJS.ProcessEnv = {}): void {
  const PATH = [join(nodeHome, "bin"), process.env.PATH].join(delimiter);
  execFileSync(program, args, {
    cwd,
    // `npm run` exports the repository as the project to install into.
    env: {
      ...process.env,
      PATH,
      npm_config_local_prefix: cwd,
      npm_config_loglevel: "error",
      ...env,
    },
    stdio: ["ignore", "inherit", "inherit"],
  });
}
