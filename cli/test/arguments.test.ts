import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { parseCommandLine } from "../src/arguments/parse.js";
import { project } from "./nectar.js";

function parsed(line: string) {
  const request = parseCommandLine(line.split(" "));
  assert(request.kind === "command");
  return request;
}

describe("the command line", () => {
  it("takes options anywhere, and operands after --", () => {
    const { command, args } = parsed("--format json check a.nectar -q -- --b.nectar");
    assert.equal(command, "check");
    assert.equal(args.get("format"), "json");
    assert(args.has("quiet"));
    assert.deepEqual(args.operands, ["a.nectar", "--b.nectar"]);
  });

  it("takes --color with a value or without", () => {
    assert.equal(parsed("--color never fmt").args.get("color"), "never");
    assert.equal(parsed("--color fmt").args.get("color"), "always");
    assert.deepEqual(parsed("fmt --color src").args.operands, ["src"]);
  });

  it("tells the --version of add from the tool's", () => {
    assert.equal(parsed("--version 1.2 add ui").args.get("version"), "1.2");
    assert.match(project().run("--version").stdout, /^nectar \d+\.\d+\.\d+\n$/);
  });

  it("reads --lsp as lsp, with the flags that editors append", () => {
    assert.equal(parsed("--stdio --lsp --clientProcessId=7 --dep a=b").command, "lsp");
  });

  const MISTAKES: [string, RegExp][] = [
    ["chekc", /unknown command `chekc`; did you mean `check`/],
    ["format", /did you mean `fmt`/],
    ["fromat", /did you mean `fmt`/],
    ["-v", /did you mean `nectar --version`/],
    ["fmt -x.nectar", /put `--` before a path/],
    ["toString", /unknown command/],
    ["fmt --chek", /did you mean `--check`/],
    ["fmt -check", /unknown option `-check`; did you mean `--check`/],
    ["check --fix", /belongs to `nectar lint`/],
    ["lint --format jsno", /did you mean `json`/],
    ["lint --format --fix", /needs a value/],
    ["fmt --check=yes", /takes no value/],
    ["add a b", /unexpected argument `b`/],
  ];
  for (const [line, expected] of MISTAKES) {
    it(`explains ${line}`, () => assert.throws(() => parseCommandLine(line.split(" ")), expected));
  }

  it("exits 2 on a mistake or with nothing to do", () => {
    const { run } = project();
    assert.deepEqual([run("chekc").status, run("").status], [2, 2]);
  });

  it("says in --help which commands another compiler gets", () => {
    const { run } = project();
    assert.match(run("--help").stdout, /another Nectar compiler[^]*build, test and dev[^]*serve/);
    assert.match(run("help lint").stdout, /--unsafe-fixes/);
  });

  it("completes commands, flags and values in bash", () => {
    const { run, root } = project({ "a b.nectar": "", "c.txt": "" });
    const complete = (words: string, index: number) =>
      `COMP_WORDS=(nectar ${words}); COMP_CWORD=${index}; _nectar; echo "\${COMPREPLY[*]}"`;
    const tries = [
      complete("in", 1),
      complete("lint --un", 2),
      complete("check --format s", 3),
      complete("fmt ''", 2),
    ];
    const script = [run("completions bash").stdout, ...tries].join("\n");
    const { stdout } = spawnSync("bash", ["-c", script], { cwd: root, encoding: "utf8" });
    assert.equal(stdout, "init install\n--unsafe-fixes\nsarif\na b.nectar\n");
  });
});
