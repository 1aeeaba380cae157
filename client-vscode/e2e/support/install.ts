// Installs code-server (VS Code served to a browser) and Chromium, skipping what is already there.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CACHE, download, installDebianPackages, run } from "../../../e2e-support/install.js";

const CODE_SERVER_VERSION = "4.139.1";
/** code-server needs a newer Node than the toolchain does. */
const NODE_VERSION = "24";
/** The compilers and Python build VS Code's native modules. */
const DEBIAN_PACKAGES = {
  chromium: "/usr/bin/chromium",
  "fonts-dejavu-core": "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf",
  "g++": "/usr/bin/g++",
  make: "/usr/bin/make",
  python3: "/usr/bin/python3",
};

export const CHROMIUM = DEBIAN_PACKAGES.chromium;

const home = join(CACHE, `code-server-${CODE_SERVER_VERSION}`);
const nodeHome = join(home, "node_modules", `node-linux-${process.arch}`);
export const CODE_SERVER_NODE = join(nodeHome, "bin/node");
export const CODE_SERVER_ENTRY = join(home, "node_modules/code-server/out/node/entry.js");

export function installEditor(): void {
  installDebianPackages(DEBIAN_PACKAGES);
  installCodeServer();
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
  const env = { PATH: [join(nodeHome, "bin"), process.env.PATH].join(delimiter) };
  download([...install, ...packages], home, env);
  download(install, vscode, env);
  download(install, join(vscode, "extensions"), env);
  run(["npm", "rebuild", "@vscode/spdlog", "@vscode/native-watchdog"], vscode, {
    ...env,
    npm_config_nodedir: nodeHome,
  });
  writeFileSync(finished, "");
}
