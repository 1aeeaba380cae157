// npm runs this when it installs or packs the package. It builds dist/.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

// For `npm install --global` from a git URL, which is also how pre-commit installs hooks, npm
// passes its options on to the install in the clone, and so leaves the clone without its tools.
if (!existsSync(join(root, "node_modules", "esbuild"))) {
  const here = ["--global=false", "--location=project", "--install-links=false", "--prefix", root];
  const install = [
    "ci",
    "--include=dev",
    "--ignore-scripts",
    "--prefer-offline",
    "--no-audit",
    ...here,
  ];
  execFileSync(process.execPath, [process.env.npm_execpath, ...install], {
    cwd: root,
    // Standard output is npm's: `npm pack` prints the name of the tarball there.
    stdio: ["ignore", 2, 2],
  });
}
execFileSync(process.execPath, [join(root, "scripts", "build.js")], { stdio: "inherit" });
