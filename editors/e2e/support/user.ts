// A person with an empty home folder, a project, and the npm package installed.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { REPOSITORY } from "../../../e2e-support/install.js";
import { scratchFolder } from "../../../e2e-support/scratch.js";
import { installTools, type Program } from "./programs.js";

const RUN_MILLISECONDS = 240_000;

let installed: string | undefined;

/** The folder that holds the command. NECTAR_BIN stands in for the packed and installed package. */
function installToolchain(): string {
  if (installed !== undefined) return installed;
  installTools();
  const prefix = scratchFolder("npm");
  const bin = join(prefix, "bin");
  if (process.env.NECTAR_BIN) {
    fs.mkdirSync(bin);
    fs.symlinkSync(process.env.NECTAR_BIN, join(bin, "nectar"));
  } else {
    execFileSync("npm", ["run", "--silent", "build"], { cwd: REPOSITORY });
    const pack = ["pack", "--silent", "--ignore-scripts", "--pack-destination", prefix];
    execFileSync("npm", pack, { cwd: REPOSITORY });
    const tarballs = fs.readdirSync(prefix).map((name) => join(prefix, name));
    const install = ["install", "--global", "--offline", "--silent", "--prefix", prefix];
    execFileSync("npm", [...install, ...tarballs], { cwd: prefix });
  }
  return (installed = bin);
}

export const shellWord = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

export class User {
  readonly home: string;
  readonly project: string;
  readonly env: Record<string, string>;
  private readonly bin: string;
  private readonly nectar = join(installToolchain(), "nectar");

  /** Without the command on PATH, as after `npx`, the editor must be given its full path. */
  constructor({ commandOnPath = true, name = "Zoë B" } = {}) {
    this.home = join(scratchFolder("user"), name);
    this.project = join(this.home, "my app");
    this.bin = join(this.home, "bin");
    fs.cpSync(join(REPOSITORY, "editors/e2e/project"), this.project, { recursive: true });
    fs.mkdirSync(this.bin);
    fs.symlinkSync(process.execPath, join(this.bin, "node"));
    if (commandOnPath) fs.symlinkSync(this.nectar, join(this.bin, "nectar"));
    const PATH = [this.bin, "/usr/bin", "/bin"].join(delimiter);
    this.env = { HOME: this.home, PATH, LANG: "C.UTF-8", TERM: "xterm-256color" };
  }

  install(name: string, { command, env = {} }: Program): void {
    const variables = Object.entries(env).map(([key, value]) => `${key}=${value}`);
    const line = ["env", ...variables, ...command].map(shellWord).join(" ");
    fs.writeFileSync(join(this.bin, name), `#!/bin/sh\nexec ${line} "$@"\n`, { mode: 0o755 });
  }

  /** Runs a command in the project. It must succeed. */
  run(program: string, ...args: string[]): string {
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.project,
      env: this.env,
      encoding: "utf8",
      timeout: RUN_MILLISECONDS,
      killSignal: "SIGKILL",
    });
    assert.equal(status, 0, `${program} failed: ${error?.message ?? ""}\n${stdout}${stderr}`);
    return stdout;
  }

  setUp(editor: string): string {
    return this.run(this.nectar, "setup", editor);
  }

  /** Paths are from the home folder. */
  write(path: string, text: string): string {
    const file = join(this.home, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  }

  read(path: string): string {
    return fs.readFileSync(join(this.home, path), "utf8");
  }
}
