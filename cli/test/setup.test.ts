import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { ENTRY } from "./nectar.js";

const LANGUAGES = ".config/helix/languages.toml";
const HELIX_PARSER = ".config/helix/runtime/grammars/nectar.so";

/** Stands in for a C compiler, which only the real editors' tests need: it copies its first source. */
const COMPILER = `#!${process.execPath}
const [target, source] = process.argv.slice(process.argv.indexOf("-o") + 1);
require("node:fs").copyFileSync(source, target);
`;

describe("nectar setup", () => {
  let scratch: string;
  let home: string;
  let bin: string;

  beforeEach(() => {
    scratch = fs.mkdtempSync(join(tmpdir(), "nectar-setup-"));
    [home, bin] = [join(scratch, "home"), join(scratch, "bin")];
    for (const folder of [home, bin]) fs.mkdirSync(folder);
    fs.writeFileSync(join(bin, "cc"), COMPILER, { mode: 0o755 });
    fs.symlinkSync(ENTRY, join(bin, "nectar"));
  });

  afterEach(() => fs.rmSync(scratch, { recursive: true }));

  function setup(args: string, env = {}) {
    return spawnSync(process.execPath, [ENTRY, "setup", ...args.split(" ").filter(Boolean)], {
      env: { HOME: home, PATH: bin, ...env },
      encoding: "utf8",
    });
  }

  function write(path: string, content: string | Buffer): void {
    fs.mkdirSync(dirname(join(home, path)), { recursive: true });
    fs.writeFileSync(join(home, path), content);
  }

  const read = (path: string) => fs.readFileSync(join(home, path), "utf8");
  const exists = (path: string) => fs.existsSync(join(home, path));
  const languages = () => getStaticTOMLValue(parseTOML(read(LANGUAGES)));

  /** Each file, with what would change if it were written again. */
  function files(): Record<string, string> {
    const entries = fs.readdirSync(home, { recursive: true, encoding: "utf8" }).flatMap((path) => {
      const stats = fs.statSync(join(home, path));
      return stats.isFile() ? [[join(home, path), `${stats.ino} ${stats.mtimeMs}`]] : [];
    });
    return Object.fromEntries(entries);
  }

  const pathsAfter = (verbs: string, output: string) =>
    [...output.matchAll(new RegExp(`^(?:${verbs}) (.*)`, "gm"))].map(([, path]) => path).sort();

  for (const editor of ["helix", "neovim", "vim", "emacs"]) {
    it(`${editor}: a dry run names the files that a run writes, and a second run writes none`, () => {
      const dry = setup(`${editor} --dry-run`);
      assert.deepEqual(fs.readdirSync(home), []);

      const first = setup(editor);
      const written = files();
      const paths = Object.keys(written).sort();
      assert.ok(paths.length > 3);
      assert.deepEqual(pathsAfter("would write|would build", dry.stdout), paths);
      assert.deepEqual(pathsAfter("wrote|built", first.stdout), paths);

      const second = setup(editor);
      assert.deepEqual(pathsAfter("up to date:", second.stdout), paths);
      assert.deepEqual(files(), written);
      assert.deepEqual([dry.status, first.status, second.status], [0, 0, 0]);
    });
  }

  it("keeps the text, line endings and link of languages.toml", () => {
    const theirs = '# mine\r\n[[language]]\r\nname = "rust"';
    write("dotfiles/languages.toml", theirs);
    fs.mkdirSync(join(home, ".config/helix"), { recursive: true });
    fs.symlinkSync(join(home, "dotfiles/languages.toml"), join(home, LANGUAGES));
    setup("helix");
    assert.ok(read("dotfiles/languages.toml").startsWith(`${theirs}\r\n`));
    assert.doesNotMatch(read(LANGUAGES), /[^\r]\n/);
    assert.ok(fs.lstatSync(join(home, LANGUAGES)).isSymbolicLink());
    assert.deepEqual(
      languages().language.map(({ name }) => name),
      ["rust", "nectar"],
    );
    assert.match(setup("helix").stdout, /up to date: .*languages.toml/);
  });

  it("adds only the entries that the user lacks", () => {
    write(LANGUAGES, '[language-server]\nnectar = { command = "mine" }\n');
    setup("helix");
    assert.deepEqual(languages()["language-server"], { nectar: { command: "mine" } });
    assert.equal(languages().language.length, 1);
  });

  it("renews its own lines in place, and gives the full path once `nectar` is the compiler", () => {
    setup("helix");
    assert.deepEqual(languages()["language-server"].nectar, { command: "nectar", args: ["lsp"] });
    write(LANGUAGES, `# above\n${read(LANGUAGES)}# below\n`);
    fs.rmSync(join(bin, "nectar"));
    fs.writeFileSync(join(bin, "nectar"), "#!/bin/sh\n", { mode: 0o755 });

    assert.match(setup("helix").stdout, /updated .*languages.toml/);
    assert.match(read(LANGUAGES), /^# above\n.*\n# below\n$/s);
    assert.deepEqual(languages()["language-server"].nectar, {
      command: process.execPath,
      args: [fs.realpathSync(ENTRY), "lsp"],
    });
  });

  it("renews a file of its own", () => {
    setup("vim");
    setup("vim", { PATH: "" });
    assert.ok(
      read(".vim/pack/nectar/start/nectar/plugin/nectar-command.vim").includes(process.execPath),
    );
  });

  it("keeps what the user changed or wrote", () => {
    const folder = ".config/helix/runtime/queries/nectar";
    write(`${folder}/indents.scm`, "; mine\n");
    setup("helix");
    write(`${folder}/highlights.scm`, `${read(`${folder}/highlights.scm`)}(self) @keyword\n`);
    write(LANGUAGES, read(LANGUAGES).replace("auto-format = true", "auto-format = false"));
    const before = files();
    const { stdout, status } = setup("helix");
    assert.equal(stdout.match(/^kept /gm)?.length, 3);
    assert.deepEqual([files(), status, read(`${folder}/indents.scm`)], [before, 0, "; mine\n"]);
  });

  for (const [fault, editor, path, content, line] of [
    ["invalid TOML", "helix", LANGUAGES, "[language\n", /invalid TOML.*name = "nectar"/s],
    [
      "a list that cannot grow",
      "helix",
      LANGUAGES,
      'language = [{ name = "c" }]\n',
      /written inline.*name = "nectar"/s,
    ],
    ["Latin-1", "emacs", ".emacs", Buffer.from(";; café\n", "latin1"), /nectar-init/],
  ] as const) {
    it(`leaves a file with ${fault} as it is, and prints the lines to add`, () => {
      write(path, content);
      const { stderr, status } = setup(editor);
      assert.ok(stderr.startsWith(`nectar: ${join(home, path)}`), stderr);
      assert.match(stderr, line);
      assert.deepEqual([fs.readFileSync(join(home, path)), status], [Buffer.from(content), 2]);
    });
  }

  it("installs the rest, and says so, when there is no C compiler", () => {
    fs.rmSync(join(bin, "cc"));
    const { stderr, status } = setup("helix");
    assert.match(stderr, /no C compiler was found/);
    assert.deepEqual([status, exists(LANGUAGES), exists(HELIX_PARSER)], [2, true, false]);
  });

  it("keeps the old parser when the compiler fails, and replaces it when it works", () => {
    write(HELIX_PARSER, "old");
    fs.writeFileSync(join(bin, "broken"), "#!/bin/sh\necho no headers >&2; exit 1", {
      mode: 0o755,
    });
    assert.match(setup("helix", { CC: "broken -g" }).stderr, /could not build.*\n {2}no headers/);
    assert.deepEqual(fs.readdirSync(dirname(join(home, HELIX_PARSER))), ["nectar.so"]);
    assert.equal(read(HELIX_PARSER), "old");
    setup("helix");
    assert.notEqual(read(HELIX_PARSER), "old");
  });

  for (const [initFile, folder] of [
    [".emacs", ".emacs.d"],
    [".emacs.el", ".emacs.d"],
    [".emacs.d/init.el", ".emacs.d"],
    [".config/emacs/init.el", ".config/emacs"],
  ]) {
    it(`adds to ~/${initFile} when Emacs reads that`, () => {
      write(initFile, "(setq mine t)\n");
      setup("emacs");
      assert.match(read(initFile), /^\(setq mine t\)\n.*nectar-init/s);
      assert.deepEqual(
        [exists(`${folder}/nectar/nectar-init.el`), exists(".emacs.d")],
        [true, folder === ".emacs.d"],
      );
    });
  }

  it("follows the variables that move an editor's folders", () => {
    setup("neovim", { XDG_DATA_HOME: join(home, "data"), NVIM_APPNAME: "trial" });
    setup("helix", { XDG_CONFIG_HOME: join(home, "settings") });
    assert.ok(exists("data/trial/site/parser/nectar.so"));
    assert.ok(exists("settings/helix/languages.toml"));
  });

  it("asks for an editor that it knows", () => {
    assert.match(setup("").stderr, /name an editor: helix, neovim, vim, emacs/);
    const { stderr, status } = setup("helx");
    assert.match(stderr, /did you mean `helix`/);
    assert.equal(status, 2);
  });

  it("points the way for an editor's other name, and for one with an extension", () => {
    assert.match(setup("nvim").stderr, /did you mean `nectar setup neovim`/);
    assert.match(setup("vscode").stderr, /install the Nectar extension/);
    assert.deepEqual(fs.readdirSync(home), []);
  });
});
