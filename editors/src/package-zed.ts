// Copies the Zed extension to a folder that Zed can install, with this clone as its grammar's source.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const clone = resolve(fileURLToPath(new URL("../..", import.meta.url)));
const source = join(clone, "editors/zed");
const target = resolve(process.argv[2] ?? join(source, "dist"));
const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: clone, encoding: "utf8" }).trim();

for (const entry of ["Cargo.toml", "Cargo.lock", "src", "languages"]) {
  cpSync(join(source, entry), join(target, entry), { recursive: true });
}
const manifest = readFileSync(join(source, "extension.toml"), "utf8")
  .replace(/^repository = .*/m, () => `repository = ${JSON.stringify(pathToFileURL(clone).href)}`)
  .replace(/^rev = .*/m, `rev = "${commit}"`);
writeFileSync(join(target, "extension.toml"), manifest);
console.log(`In Zed, run "zed: install dev extension" and choose ${target}`);
