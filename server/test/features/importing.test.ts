import assert from "node:assert/strict";
import { checkFile } from "@nectar/linter";
import { applyEdits } from "@nectar/syntax";
import { quickFixes } from "../../src/features/code-actions.js";
import { completions, itemOf } from "../completion/support.js";
import { fixture } from "../support/fixture.js";

const MAIN = "/shop/main.nectar";
const withKit = (main: string) => `//- ${MAIN}
${main}
//- /shop/Nectar.toml
[dependencies]
ui-kit = { path = "../kit" }
//- /shop/util.nectar
pub fn one() {}
//- /kit/Nectar.toml
//- /kit/lib.nectar
pub mod money;
mod button;
pub use button::Button;
//- /kit/money.nectar
pub struct Price { cents: i32 }
pub fn euros(cents: i32) -> String { digits(cents) }
fn digits(n: i32) -> String { n.to_string() }
//- /kit/button.nectar
pub component Button(label: String) { render { <button>{label}</button> } }
`;

describe("a name that only a dependency has", () => {
  /** The text after the first fix, which must leave no error. */
  function fixed(main: string): string | undefined {
    const { context, path, selection, edited } = fixture(withKit(main));
    const [fix] = quickFixes(context, checkFile(context.project, path), selection);
    if (!fix?.title.startsWith("Add `use")) return undefined;
    const text = edited(fix.edits)[path];
    assert.deepEqual(fixture(withKit(text)).context.file.diagnostics(), []);
    return text;
  }

  it("is imported by a fix, above the first item and its comment", () => {
    assert.equal(
      fixed("// Pays.\nfn f() { $0euros(1); }"),
      "use ui_kit::money::euros;\n\n// Pays.\nfn f() { euros(1); }\n",
    );
    assert.match(fixed("fn f(p: $0Price) {}") ?? "", /^use ui_kit::money::Price;/);
  });

  it("is imported by its shortest path, in order", () => {
    const view = 'component A() { render { <$0Button label="a" /> } }';
    assert.match(fixed(`mod util;\n\n${view}`) ?? "", /^mod util;\n\nuse ui_kit::Button;\n\nc/);
    assert.match(fixed(`use util::one;\n${view}`) ?? "", /^use ui_kit::Button;\nuse util::one;\n/);
  });

  it("is not imported if it is private, or a member", () => {
    assert.equal(fixed("fn f() { $0digits(1); }"), undefined);
    assert.equal(fixed("struct S {} fn f(s: S) { s.$0euros(1); }"), undefined);
  });

  it("is completed with its `use` line", () => {
    const accepted = (main: string, label: string) => {
      const { span, text, snippet = text, imports } = itemOf(withKit(main), label);
      return applyEdits(main.replace("$0", ""), [
        { span, text: snippet },
        ...(imports ? [imports] : []),
      ]);
    };
    assert.equal(
      accepted("fn f() { eur$0 }", "euros"),
      "use ui_kit::money::euros;\n\nfn f() { euros(${1:cents})$0 }",
    );
    assert.match(accepted("fn f(p: Pr$0) {}", "Price"), /^use ui_kit::money::Price;/);
    assert.match(
      accepted("component A() { render { <div><Bu$0 /></div> } }", "Button"),
      /^use ui_kit::Button;[^]*<Button label="\$1" \/>/,
    );
  });

  it("needs no second line once it is imported", () => {
    const found = completions(withKit("use ui_kit::money::euros;\nfn f() { eur$0 }"));
    const imports = found.filter(({ label }) => label === "euros").map((each) => each.imports);
    assert.deepEqual(imports, [undefined]);
  });
});
