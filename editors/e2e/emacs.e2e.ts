import assert from "node:assert/strict";
import { afterEach, before, describe, it } from "mocha";
import { eventually } from "../../e2e-support/eventually.js";
import { SET_UP_MILLISECONDS } from "../../e2e-support/install.js";
import { emacs } from "./support/programs.js";
import { FAILING_TEST, FLAT, INDENTED } from "./support/samples.js";
import { Terminal } from "./support/terminal.js";
import { User } from "./support/user.js";

// This Emacs runs outside its own file system, where its native compiler cannot work.
const EARLY_INIT =
  "(setq native-comp-jit-compilation nil native-comp-enable-subr-trampolines nil)\n";

const FACES = {
  "One row": "comment",
  component: "keyword",
  TreeRow: "type",
  false: "constant",
  "pick(": "function-name",
  render: "keyword",
  button: "function-name",
  click: "variable-name",
  Fill: "string",
};

describe("Emacs", () => {
  let user: User;
  let terminal: Terminal;

  before(function () {
    this.timeout(SET_UP_MILLISECONDS);
    // The Eglot of Emacs 30.1 cannot read back its own URI for a path that is not ASCII.
    user = new User({ commandOnPath: false, name: "Zoe B" });
    user.install("emacs", emacs());
    user.write(".emacs.d/early-init.el", EARLY_INIT);
    user.write(".emacs.d/init.el", "(setq inhibit-startup-screen t eglot-connect-timeout 200)");
    user.setUp("emacs");
  });

  afterEach(() => terminal?.close());

  /** Starts Emacs as its user does, and gives the value of the Lisp in the file's buffer. */
  async function ask(file: string, lisp: string): Promise<unknown> {
    user.write("answer", "");
    const script = user.write(
      "script.el",
      `(require 'json)
       (write-region (json-encode (condition-case failure (progn ${lisp})
                                    (error (format "%S" failure))))
                     nil "~/answer")`,
    );
    terminal = new Terminal(user, "emacs", "-nw", "--no-site-file", file, "--load", script);
    return eventually(() => {
      assert.ok(user.read("answer"), `no answer yet:\n${terminal.screen()}`);
      return JSON.parse(user.read("answer"));
    });
  }

  async function assertFaces(
    file: string,
    mode: string,
    faces: Record<string, string>,
  ): Promise<void> {
    const texts = Object.keys(faces).map((text) => JSON.stringify(text));
    const lisp = `(${mode}) (font-lock-ensure)
      (vconcat (mapcar (lambda (text)
                         (goto-char (point-min))
                         (search-forward text)
                         (format "%s" (get-text-property (match-beginning 0) 'face)))
                       '(${texts.join(" ")})))`;
    const expected = Object.values(faces).map((face) => (face ? `font-lock-${face}-face` : "nil"));
    assert.deepEqual(await ask(file, lisp), expected);
  }

  it("opens a file in the tree-sitter mode, with an index of its items", async () => {
    const lisp =
      "(vector major-mode (vconcat (mapcar #'car (funcall imenu-create-index-function))))";
    assert.deepEqual(await ask("src/harvest.nectar", lisp), ["nectar-ts-mode", ["crates_for"]]);
  });

  for (const mode of ["nectar-mode", "nectar-ts-mode"]) {
    it(`colours a file in ${mode}`, () => assertFaces("src/main.nectar", mode, FACES));

    it(`leaves a soft keyword plain where it is a name in ${mode}`, () =>
      assertFaces("src/harvest.nectar", mode, { page: "", "40": "number" }));

    it(`indents in ${mode}`, async () => {
      const lisp = `(${mode}) (indent-region (point-min) (point-max)) (buffer-string)`;
      assert.equal(await ask(user.write(`${mode}.nectar`, FLAT), lisp), INDENTED);
    });
  }

  it("runs the test at point through Eglot", async () => {
    user.write("my app/tests/sums.nectar", FAILING_TEST);
    terminal = new Terminal(user, "emacs", "-nw", "--no-site-file", "+2:6", "tests/sums.nectar");
    await terminal.shows(/eglot:my app/);
    terminal.press("M-x", "eglot-code-actions", "Enter");
    await terminal.shows(/Pick an action/);
    terminal.press("Run", "Tab", "Enter");
    await terminal.shows(/Flymake\[1 /);
  });

  it("shows a diagnostic through Eglot", async () => {
    terminal = new Terminal(user, "emacs", "-nw", "--no-site-file", "+2:6", "src/ledger.nectar");
    await terminal.shows(/Flymake\[1 .*eglot:my app/);
    await eventually(() => {
      terminal.press("C-f", "C-b");
      return eventually(() => assert.match(terminal.screen(), /[`‘]prise[`‘]/), 5000);
    });
  });

  it("byte-compiles without a warning", () => {
    const compile = `(let ((byte-compile-error-on-warn t)
                           (byte-compile-dest-file-function (lambda (_) (expand-file-name "~/out.elc"))))
      (dolist (file (directory-files "~/.emacs.d/nectar" t "\\\\.el\\\\'"))
        (princ (if (byte-compile-file file) "." (error "Failed: %s" file)))))`;
    const options = [
      "--batch",
      "--no-site-file",
      "--eval",
      EARLY_INIT,
      "-l",
      "bytecomp",
      "-L",
      "~/.emacs.d/nectar",
    ];
    assert.match(user.run("emacs", ...options, "--eval", compile), /^\.{5}$/);
  });
});
