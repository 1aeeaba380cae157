// Runs the hooks of the last commit through the real pre-commit, in a scratch repository.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, folderWith, FORMATTED, MESSY, run } from "./trial.js";

if (spawnSync("pre-commit", ["--version"]).error) {
  console.log("installing pre-commit with apt-get");
  run(checkout, ["apt-get", "update"]);
  run(checkout, ["apt-get", "install", "--yes", "pre-commit"]);
}

const hooks = [{ id: "nectar-lint" }, { id: "nectar-fmt" }];
const rev = run(checkout, ["git", "rev-parse", "HEAD"]).trim();
const repository = folderWith({
  // JSON is YAML. The machine's own Node spares pre-commit a download.
  ".pre-commit-config.yaml": JSON.stringify({
    default_language_version: { node: "system" },
    repos: [{ repo: checkout, rev, hooks }],
  }),
  "Nectar.toml": '[files]\nexclude = ["generated/**"]\n',
  "src/my app.nectar": MESSY,
  "generated/table.nectar": MESSY,
});
const env = {
  PRE_COMMIT_HOME: folderWith(),
  npm_config_prefer_offline: "true",
};
const commit = [
  "git",
  "-c",
  "user.name=trial",
  "-c",
  "user.email=trial@example.com",
  "commit",
  "-m",
  "Add",
];
const read = (name) => readFileSync(join(repository, name), "utf8");

run(repository, ["git", "init"]);
run(repository, ["pre-commit", "install", "--install-hooks"], { env });
run(repository, ["git", "add", "."]);
run(repository, commit, { env, status: 1 });
assert.equal(read("src/my app.nectar"), FORMATTED.replace("mut ", ""));
assert.equal(read("generated/table.nectar"), MESSY);

run(repository, ["git", "add", "."]);
run(repository, commit, { env });
console.log("pre-commit: the hooks mended a commit, then let it through");
