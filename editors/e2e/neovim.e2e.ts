import assert from "node:assert/strict";
import { join } from "node:path";
import { before, describe, it } from "mocha";
import { REPOSITORY, SET_UP_MILLISECONDS } from "../../e2e-support/install.js";
import { neovim10, neovim11 } from "./support/programs.js";
import {
  FAILING_TEST,
  FLAT,
  INDENTED,
  INLINED,
  NEW_FILE,
  TIDIED,
  WITH_VARIABLE,
} from "./support/samples.js";
import { User } from "./support/user.js";

const PROBE = join(REPOSITORY, "editors/e2e/support/probe.lua");

/** Opens the file, and gives what the Lua returns. Any error message of the editor's fails. */
function ask(user: User, file: string, lua: string): unknown {
  const prelude = `local probe = dofile(${JSON.stringify(PROBE)})`;
  const script = user.write("script.lua", `${prelude}\nprobe.answer(function()\n${lua}\nend)\n`);
  user.run("nvim", "--headless", "-n", "-i", "NONE", file, "-S", script);
  const { value, failed, errmsg } = JSON.parse(user.read("answer"));
  assert.ok(!failed, `${JSON.stringify(value)} ${errmsg}`);
  return value;
}

const health = (user: User): string =>
  String(ask(user, "src/main.nectar", 'vim.cmd("checkhealth nectar") return probe.text()'));

for (const [version, program] of [
  [10, neovim10],
  [11, neovim11],
] as const) {
  describe(`Neovim 0.${version}`, () => {
    let user: User;

    before(function () {
      this.timeout(SET_UP_MILLISECONDS);
      user = new User({ commandOnPath: version === 11 });
      user.install("nvim", program());
      user.setUp("neovim");
      assert.equal(ask(user, "Nectar.toml", "return vim.version().minor"), version);
    });

    it("colours with tree-sitter", () => {
      const expected = {
        "One row": "comment",
        component: "keyword.type",
        TreeRow: "type",
        "picked = true": "variable.member",
        "pick(": "function.method",
        "font-size": "property",
        button: "tag",
        click: "tag.attribute",
        Fill: "string",
        "crates_for(": "function.call",
      };
      const texts = Object.keys(expected).map((text) => JSON.stringify(text));
      const colours = ask(user, "src/main.nectar", `return vim.tbl_map(probe.colour, {${texts}})`);
      assert.deepEqual(colours, Object.values(expected));
    });

    it("shows a diagnostic, once", () => {
      const lua = `
        local function errors() return vim.diagnostic.get(0, { severity = "ERROR" }) end
        probe.wait("a diagnostic", function() return #errors() > 0 end)
        return vim.tbl_map(function(d) return { d.lnum, d.col, d.message } end, errors())`;
      const found = ask(user, "src/ledger.nectar", lua) as [number, number, string][];
      assert.deepEqual(
        found.map(([line, column]) => [line, column]),
        [[1, 4]],
      );
      assert.match(found[0][2], /prise/);
    });

    it("goes to a definition in another file", () => {
      const lua = `
        probe.wait_for_server()
        probe.go_to("crates_for(")
        vim.lsp.buf.definition()
        probe.wait("the jump", function() return vim.fn.expand("%:t") ~= "main.nectar" end)
        return { vim.fn.expand("%:t"), vim.fn.line("."), vim.fn.expand("<cword>") }`;
      assert.deepEqual(ask(user, "src/main.nectar", lua), ["harvest.nectar", 2, "crates_for"]);
    });

    it("shows what an unsaved edit breaks in a closed file", () => {
      const lua = `
        probe.wait_for_server()
        vim.cmd("%s/apples: i32/apples: i32, size: i32/")
        local function errors() return vim.diagnostic.get(vim.fn.bufnr("main.nectar"), { severity = "ERROR" }) end
        probe.wait("the error", function() return vim.fn.bufnr("main.nectar") > 0 and #errors() > 0 end)
        return { vim.fn.bufloaded("src/main.nectar"), errors()[1].message }`;
      const [isLoaded, message] = ask(user, "src/harvest.nectar", lua) as [number, string];
      assert.equal(isLoaded, 0);
      assert.match(message, /crates_for.*2 arguments/);
    });

    it("says that nothing loads a new file, and adds the `mod` line", () => {
      const lua = `
        vim.fn.setline(1, vim.split(${JSON.stringify(NEW_FILE.trim())}, "\\n"))
        vim.cmd("silent write")
        probe.wait("the warning", function() return #vim.diagnostic.get(0) > 0 end)
        probe.go_to("crates_for")
        local place = vim.lsp.util.make_position_params(0, "utf-16")
        local _, hover = next(vim.lsp.buf_request_sync(0, "textDocument/hover", place, 120000))
        local codes = vim.tbl_map(function(d) return d.code end, vim.diagnostic.get(0))
        vim.lsp.buf.code_action({ context = { only = { "quickfix" } }, apply = true })
        probe.wait("the warning to go", function() return #vim.diagnostic.get(0) == 0 end)
        vim.fn.delete("src/row.nectar")
        return { codes, hover.result.contents.value, vim.fn.getbufline("main.nectar", 3)[1] }`;
      const [codes, hover, line] = ask(user, "src/row.nectar", lua) as [string[], string, string];
      assert.deepEqual([codes, line], [["unloaded-file"], "mod row;"]);
      assert.match(hover, /fn crates_for\(apples: i32\)/);
    });

    it("runs a test from its lens, and shows the failure as a diagnostic", () => {
      user.write("my app/tests/sums.nectar", FAILING_TEST);
      const lua = `
        probe.wait("the lens", function() return #vim.lsp.codelens.get(0) > 0 end)
        vim.lsp.codelens.run()
        probe.wait("the failure", function() return #vim.diagnostic.get(0) > 0 end)
        vim.fn.delete("tests", "rf")
        return vim.tbl_map(function(d) return { d.lnum, d.message } end, vim.diagnostic.get(0))`;
      assert.deepEqual(ask(user, "tests/sums.nectar", lua), [
        [1, 'test "adds" failed: the two values are not equal (left: 2, right: 3)'],
      ]);
    });

    it("formats", () => {
      const lua = `
        probe.wait_for_server()
        vim.lsp.buf.format({ timeout_ms = 120000 })
        return probe.text()`;
      assert.equal(ask(user, "src/untidy.nectar", lua), TIDIED);
    });

    it("refactors", () => {
      const lua = `
        probe.wait_for_server()
        probe.go_to("doubled")
        vim.lsp.buf.code_action({ context = { only = { "refactor.inline" } }, apply = true })
        probe.wait("the edit", function() return not probe.text():find("doubled") end)
        return probe.text()`;
      assert.equal(ask(user, user.write("inline.nectar", WITH_VARIABLE), lua), INLINED);
    });

    it("indents", () => {
      const lua = 'vim.cmd("normal gg=G") return probe.text()';
      assert.equal(ask(user, user.write("flat.nectar", FLAT), lua), INDENTED);
    });

    it("indents a chain while it is typed", () => {
      const lines = [
        "fn f() {",
        "    let n = xs",
        "        .iter()",
        "        .count();",
        "    n",
        "}",
      ];
      const keys = JSON.stringify(`i${lines.map((line) => line.trim()).join("\r")}`);
      const lua = `vim.cmd.normal(${keys}) return probe.text()`;
      assert.equal(ask(user, user.write("chain.nectar", ""), lua), `${lines.join("\n")}\n`);
    });

    it("folds", () => {
      const lua = `
        vim.treesitter.get_parser():parse()
        vim.wo.foldmethod = "expr"
        probe.wait("folds", function() return vim.fn.foldlevel(12) > 0 end)
        return { vim.fn.foldlevel(1), vim.fn.foldlevel(9), vim.fn.foldlevel(12) }`;
      assert.deepEqual(ask(user, "src/main.nectar", lua), [0, 1, 2]);
    });

    it("passes :checkhealth", () => {
      const report = health(user);
      assert.match(report, /OK .*lsp` runs/);
      assert.match(report, /OK textobjects.scm/);
      assert.doesNotMatch(report, /ERROR|WARNING/);
    });

    it("works from a clone: plain colours at first, tree-sitter once the parser is built", () => {
      const other = new User();
      other.install("nvim", program());
      const plugin = JSON.stringify(join(REPOSITORY, "editors/neovim"));
      other.write(".config/nvim/init.lua", `vim.opt.runtimepath:append(${plugin})\n`);
      assert.match(health(other), /ERROR the parser does not load/);

      const build = `
        probe.wait_for_server()
        vim.cmd("NectarBuildParser")
        return { vim.b.current_syntax, vim.bo.shiftwidth }`;
      assert.deepEqual(ask(other, "src/main.nectar", build), ["nectar", 4]);
      assert.equal(ask(other, "src/main.nectar", 'return probe.colour("button")'), "tag");
    });
  });
}
