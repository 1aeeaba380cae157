// npm runs this when it installs or packs the package. It builds dist/.
//
// To install from a git URL, npm runs `npm install` in a temporary clone, and passes `--global` on
// to it. pre-commit installs hooks that way. The two steps around the build make up for it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));

function npm(...args) {
  const options = { cwd: root, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  return execFileSync(process.execPath, [process.env.npm_execpath, ...args], options).trim();
}

/** A global install leaves out the tools that the build needs. */
function installTools() {
  if (existsSync(join(root, "node_modules", "esbuild"))) return;
  const here = ["--global=false", "--location=project", "--install-links=false", "--prefix", root];
  npm("ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", ...here);
}

/** It also links the package's place to the clone, so the files would be deleted with that. */
function unlinkTemporaryClone() {
  if (process.env.npm_config_global !== "true") return;
  // npm clones into its cache, where nobody keeps a checkout of their own.
  const cache = npm("config", "get", "cache");
  if (!existsSync(cache) || !root.startsWith(realpathSync(cache) + sep)) return;
  const place = join(npm("root", "--global"), process.env.npm_package_name);
  if (!existsSync(place) || realpathSync(place) !== root) return;
  unlinkSync(place);
  mkdirSync(place);
}

installTools();
execFileSync(process.execPath, [join(root, "scripts", "build.js")], { stdio: "inherit" });
unlinkTemporaryClone();
