// Runs the hooks of the last commit through the real pre-commit, in a scratch repository.
// It needs Python 3.11 or later, and installs pre-commit into the cache folder.
import assert from "node:assert/strict";
import { join } from "node:path";
import {
  cache,
  checkout,
  FIXED,
  folderWith,
  GIT_COMMIT,
  MESSY,
  read,
  run,
  runTrials,
} from "./trial.js";

/** Up to 4.6.0 it installs what `npm pack` makes, and since then the git URL. */
const VERSIONS = ["4.3.0", "4.7.0"];

function trialsOf(version) {
  const venv = join(cache, `pre-commit-${version}`);
  const python = join(venv, "bin/python");

  const rev = run(checkout, ["git", "rev-parse", "HEAD"]).trim();
  const repository = folderWith({
    // JSON is YAML. The machine's own Node spares pre-commit a download.
    ".pre-commit-config.yaml": JSON.stringify({
      default_language_version: { node: "system" },
      repos: [{ repo: checkout, rev, hooks: [{ id: "nectar-lint" }, { id: "nectar-fmt" }] }],
    }),
    "Nectar.toml": '[files]\nexclude = ["generated/**"]\n',
    "src/my app.nectar": MESSY,
    "generated/table.nectar": MESSY,
  });
  const env = { PRE_COMMIT_HOME: folderWith(), npm_config_prefer_offline: "true" };

  function commit(status) {
    run(repository, ["git", "add", "."]);
    run(repository, GIT_COMMIT, { env, status });
  }

  const trials = {
    "pre-commit installs the hooks"() {
      run(checkout, ["python3", "-m", "venv", venv]);
      run(checkout, [python, "-m", "pip", "install", `pre-commit==${version}`]);
      run(repository, ["git", "init"]);
      run(repository, [python, "-m", "pre_commit", "install", "--install-hooks"], { env });
    },
    "they mend all but the excluded file, and stop the commit"() {
      commit(1);
      assert.equal(read(repository, "src/my app.nectar"), FIXED);
      assert.equal(read(repository, "generated/table.nectar"), MESSY);
    },
    "they let the mended commit through": () => commit(0),
  };
  return Object.entries(trials).map(([name, trial]) => [`${version}: ${name}`, trial]);
}

await runTrials(VERSIONS.flatMap(trialsOf));
