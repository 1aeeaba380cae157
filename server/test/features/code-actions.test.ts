import assert from "node:assert/strict";
import { checkFile } from "@nectar/linter";
import { quickFixes } from "../../src/features/code-actions.js";
import { fixAll } from "../../src/features/fix-all.js";
import { prepareRename, rename } from "../../src/features/rename.js";
import { dedent, fixture } from "../support/fixture.js";

function offered(source: string) {
  const given = fixture(source);
  const { context, path, selection } = given;
  return { ...given, fixes: quickFixes(context, checkFile(context.project, path), selection) };
}

/** Applies the fix, and requires that no error is left. */
function fixed(source: string, title: RegExp): string {
  const { fixes, edited, texts } = offered(source);
  const fix = fixes.find((each) => title.test(each.title));
  assert.ok(fix, `offered: ${fixes.map((each) => each.title).join(", ")}`);
  const changed = edited(fix.edits);
  const files = Object.entries({ ...texts, ...changed });
  const { context, path } = fixture(files.map(([name, text]) => `//- ${name}\n${text}\n`).join(""));
  const errors = checkFile(context.project, path).filter(({ severity }) => severity === "error");
  assert.deepEqual(errors, []);
  return Object.values(changed).join("");
}

describe("quick fixes", () => {
  it("mends a habit from another language", () => {
    assert.match(fixed("fn f(a: i32) -> bool { a =$0== 1 }", /./), /a == 1/);
  });

  it("mends a misspelt name", () => {
    assert.match(fixed("fn f(count: i32) -> i32 { co$0ut }", /count/), /\{ count \}/);
  });

  it("adds missing arms and fields", () => {
    assert.match(
      fixed("enum E { A, B }\nfn f(e: E) { ma$0tch$0 e { E::A => {}, } }", /arm/),
      /E::B =>/,
    );
    assert.match(
      fixed("struct P { x: i32, y: i32 }\nfn f() -> P { $0P { x: 1 } }", /field/),
      /y: /,
    );
  });

  it("offers to allow a rule, after the fixes", () => {
    const source = "fn main() {\n    let un$0used = 1;\n}\n";
    assert.match(offered(source).fixes.at(-1)?.title ?? "", /^Allow/);
    assert.match(fixed(source, /^Allow.*here/), /\/\/ lint: allow\(unused-variable\)\n {4}let/);
  });

  it("creates a function that is called but not declared", () => {
    assert.equal(
      fixed("fn main(title: String) {\n    sh$0ow(title, 2);\n}\n", /^Create function `show`/),
      "fn main(title: String) {\n    show(title, 2);\n}\n\nfn show(title: String, value2: i32) {\n}\n",
    );
  });

  it("offers nothing away from a diagnostic", () => {
    assert.deepEqual(offered("fn ma$0in() {\n    let unused = 1;\n}\n").fixes, []);
  });

  it("offers either file for a missing module", () => {
    const files = offered("mod pa$0ges;").fixes.map(({ title, creates }) => [title, creates]);
    assert.deepEqual(files, [
      ["Create `pages.nectar`", "/pages.nectar"],
      ["Create `pages/mod.nectar`", "/pages/mod.nectar"],
    ]);
  });
});

describe("creating a method", () => {
  /** What the fix adds is written in «». */
  function check(title: string, source: string, eol = "\n") {
    it(title, () => {
      const text = dedent(source).replaceAll("\n", eol);
      const expected = text.replace(/[«»]|\$0/g, "");
      assert.equal(fixed(text.replace(/«[^]*»/, ""), /^Create/), expected);
    });
  }
  const handler = `
    component A() {
        let n: i32 = 0; // so far«

        fn save(&mut self) {
        }»

        render { <button on:click={self.sa$0ve}>"Save"</button> }
    }
  `;
  check("puts a handler after the state, past its comment", handler);
  check("keeps the line ending", handler, "\r\n");
  check(
    "puts a first member at the top",
    `
    component A() {«
        fn save(&mut self) {
        }
    »
        render { <button on:click={self.sa$0ve}>"Save"</button> }
    }
  `,
  );
  check(
    "takes parameters from the call, in a new impl",
    `
    struct Pen {}«

    impl Pen {
        fn draw(&self, width: i32, value2: String) {
        }
    }»
    fn f(pen: Pen, width: i32) { pen.dr$0aw(width, "red"); }
  `,
  );
  check(
    "gives a store an action",
    `
    store Cart {
        signal n: i32 = 0;«

        action clear(&mut self) {
        }»
    }
    component A() { render { <button on:click={Cart::cle$0ar}>"x"</button> } }
  `,
  );
  check(
    "gives a store a computed where a value is wanted",
    `
    store Cart {
        signal n: i32 = 0;«

        computed total(&self) -> i32 {
            0
        }»
    }
    fn f() -> i32 { Cart::to$0tal() }
  `,
  );
  check(
    "declares the caller's type parameters, and one for what is not known",
    `
    fn f<T>(items: [T]) { sh$0ow(items, lost::value()); }«

    fn show<T, U>(items: [T], value2: U) {
    }»
    use far::lost;
  `,
  );
  check(
    "borrows what the caller goes on using",
    `
    fn f(title: String) -> String { sh$0ow(title); title }«

    fn show(title: &String) {
    }»
  `,
  );

  it("offers no action that would have to be generic", () => {
    const source = "use far::lost; store S { signal n: i32 = 0; } fn f() { S::ta$0ke(lost()); }";
    assert.deepEqual(offered(source).fixes, []);
  });
});

describe("fix all", () => {
  it("edits only the lines that change, and deletes nothing", () => {
    const source = "fn main() {\n    let mut a = 1;\n    log(a);\n}\n\nfn spare() {}\n";
    const { context, textAt } = fixture(source);
    const edits = fixAll(context).map(({ span, text }) => [textAt(span), text]);
    assert.deepEqual(edits, [["    let mut a = 1;\n", "    let a = 1;\n"]]);
  });
});

describe("rename", () => {
  function renamed(source: string, name: string): string {
    const { context, offset, edited } = fixture(source);
    const result = rename(context, offset, name);
    return result.status === "refused" ? "refused" : Object.values(edited(result.edits)).join("");
  }

  it("follows accessors, and prepares only the signal's part of one", () => {
    const source = "store S { signal n: i32 = 0; }\nfn f() { S::set_n(S::get_$0n()); }";
    assert.equal(
      renamed(source, "m"),
      "store S { signal m: i32 = 0; }\nfn f() { S::set_m(S::get_m()); }",
    );
    const { context, offset, textAt } = fixture(source);
    const target = prepareRename(context, offset);
    assert.equal(target?.status === "found" && textAt(target.span), "n");
  });

  it("follows closing tags and `bind:`", () => {
    const source = `component A() { let mut text: String = ""; render { <A><input bind:value={text} /></A> } }`;
    assert.equal(renamed(source.replace("A", "$0A"), "B"), source.replaceAll("A", "B"));
    assert.equal(renamed(source.replace("text", "$0text"), "b"), source.replaceAll("text", "b"));
  });

  it("refuses keywords, collisions, built-ins and what is no name", () => {
    assert.equal(renamed("fn $0a() {}", "while"), "refused");
    assert.equal(renamed("fn $0a() {}\nfn b() {}", "b"), "refused");
    assert.equal(renamed("fn a(v: [i32]) { v.$0len(); }", "size"), "refused");
    assert.equal(renamed("fn a() { $0 }", "b"), "refused");
  });

  it("takes the new name of an accessor with or without its prefix", () => {
    const program = (name: string, cursor = "") =>
      `store S { signal ${name}: i32 = 0; }\nfn f() { S::${cursor}get_${name}(); }`;
    assert.equal(renamed(program("count", "$0"), "total"), program("total"));
    assert.equal(renamed(program("count", "$0"), "get_total"), program("total"));
  });

  it("changes both tags of an HTML element, and no other", () => {
    const view = (nodes: string) => `component C { render { <div>${nodes}<b></b></div> } }`;
    const source = view('<b>"a"</$0b>');
    assert.equal(renamed(source, "em"), view('<em>"a"</em>'));
    assert.equal(renamed(source, "my-tag"), "refused");
    const { context, offset } = fixture(source);
    const span = { start: offset, end: offset + 1 };
    assert.deepEqual(prepareRename(context, offset), { status: "found", span });
  });
});
