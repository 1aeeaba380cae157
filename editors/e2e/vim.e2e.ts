import assert from "node:assert/strict";
import { before, describe, it } from "mocha";
import { SET_UP_MILLISECONDS } from "../../e2e-support/install.js";
import { vim } from "./support/programs.js";
import { FLAT, INDENTED } from "./support/samples.js";
import { User } from "./support/user.js";

describe("Vim", () => {
  let user: User;

  before(function () {
    this.timeout(SET_UP_MILLISECONDS);
    user = new User();
    user.install("vim", vim());
    user.write(".vimrc", "set nocompatible\nfiletype plugin indent on\nsyntax on\n");
    user.setUp("vim");
  });

  /** Opens the file, runs the commands and gives the expression's value. */
  function ask(file: string, expression: string, ...commands: string[]): unknown {
    const answer = `call writefile([json_encode(${expression})], $HOME . '/answer')`;
    const script = user.write("script.vim", [...commands, answer, "quitall!", ""].join("\n"));
    user.run("vim", "-es", "-V1", "-u", `${user.home}/.vimrc`, "-i", "NONE", "-S", script, file);
    return JSON.parse(user.read("answer"));
  }

  function assertColours(file: string, expected: Record<string, string>): void {
    const found = ask(
      file,
      `map(${JSON.stringify(expected)}, {text -> Group(text)})`,
      "function Group(text)",
      "  call cursor(1, 1)",
      "  let [line, column] = searchpos('\\V' . a:text, 'cW')",
      "  return line ? synIDattr(synID(line, column, 1), 'name') : 'not found'",
      "endfunction",
    );
    assert.deepEqual(found, expected);
  }

  it("knows the filetype and its comments", () => {
    assert.deepEqual(ask("src/main.nectar", "[&filetype, &commentstring]"), ["nectar", "// %s"]);
  });

  it("colours code, styles, templates and f-strings", () => {
    assertColours("src/main.nectar", {
      "One row": "nectarComment",
      component: "nectarStructure",
      TreeRow: "nectarType",
      "pick(": "nectarFunction",
      ".row": "nectarSelector",
      "font-size": "nectarProperty",
      render: "nectarKeyword",
      button: "nectarTagName",
      "on:click": "nectarAttribute",
      Fill: "nectarFormatString",
      "crates_for(": "nectarCall",
      "/button": "nectarTagName",
    });
  });

  it("leaves a soft keyword plain where it is a name", () => {
    assertColours("src/harvest.nectar", { page: "", "40": "nectarNumber" });
  });

  it("indents a whole file", () => {
    const lines = ask(user.write("flat.nectar", FLAT), "getline(1, '$')", "normal gg=G");
    assert.deepEqual(lines, INDENTED.trimEnd().split("\n"));
  });

  it("indents while typing", () => {
    const lines = [
      "page P {",
      "    fn f() {",
      "        let n = xs",
      "            .iter()",
      "            .count();",
      "        n",
      "    }",
      "    render {",
      "        <p>",
      '            "a"',
      "        </p>",
      "    }",
      "}",
    ];
    const keys = JSON.stringify(`i${lines.map((line) => line.trim()).join("\r")}`);
    assert.deepEqual(ask("new.nectar", "getline(1, '$')", `execute 'normal' ${keys}`), lines);
  });

  it("registers the server when vim-lsp announces itself", () => {
    const recorder = "function lsp#register_server(server)\nlet g:server = a:server\nendfunction\n";
    user.write(".vim/autoload/lsp.vim", recorder);
    assert.deepEqual(ask("src/main.nectar", "g:server", "doautocmd User lsp_setup"), {
      name: "nectar",
      cmd: ["nectar", "lsp"],
      allowlist: ["nectar"],
    });
  });
});
