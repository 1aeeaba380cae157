// npm run version:set -- 1.2.3   Writes the version into every manifest and lockfile.
import { readFileSync, writeFileSync } from "node:fs";

const version = process.argv[2] ?? "";
if (!/^\d+\.\d+\.\d+$/.test(version)) {
  console.error("usage: npm run version:set -- MAJOR.MINOR.PATCH");
  process.exit(2);
}

const urlOf = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => readFileSync(urlOf(path), "utf8");

/** Replaces the version that follows each match of `before`, and leaves the layout alone. */
function set(path, ...patterns) {
  let text = read(path);
  for (const before of patterns) {
    text = text.replace(
      new RegExp(`(${before.source})\\d+\\.\\d+\\.\\d+`, before.flags),
      `$1${version}`,
    );
  }
  writeFileSync(urlOf(path), text);
}

const { workspaces } = JSON.parse(read("package.json"));
const folders = [".", ...workspaces];
const names = folders.map((folder) => JSON.parse(read(`${folder}/package.json`)).name);
const dependency = new RegExp(`"(?:${names.join("|")})": "`, "g");

for (const folder of folders) set(`${folder}/package.json`, /"version": "/, dependency);
const entry = `"(?:${["", ...workspaces].join("|")})": \\{\\s*(?:"name": ".*",\\s*)?"version": "`;
set("package-lock.json", /"version": "/, new RegExp(`^ {4}${entry}`, "gm"), dependency);
set("grammar/tree-sitter.json", /"version": "/);
set("editors/zed/extension.toml", /^version = "/m);
set("editors/zed/Cargo.toml", /^version = "/m);
set("editors/zed/Cargo.lock", /name = "zed-nectar"\nversion = "/);
