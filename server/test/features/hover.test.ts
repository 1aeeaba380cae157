import assert from "node:assert/strict";
import { hover } from "../../src/features/hover.js";
import { fixture } from "../support/fixture.js";

function hovered(source: string): string[] | undefined {
  const { context, offset } = fixture(source);
  const found = hover(context, offset);
  return found && [found.code ?? "", ...found.paragraphs];
}

describe("hover", () => {
  it("gives a signature and the comment above it, from another file", () => {
    const source = `
      mod lib;
      fn main() { lib::dou$0ble(1); }
      //- /lib.nectar
      // Twice as much.
      pub fn double(n: i32) -> i32 { n * 2 }
    `;
    assert.deepEqual(hovered(source), ["fn double(n: i32) -> i32", "Twice as much."]);
  });

  it("gives an inferred type", () => {
    assert.deepEqual(hovered('fn f() { let mut na$0mes = ["a"]; }'), ["let mut names: [String]"]);
    assert.deepEqual(hovered('fn f() { let pair = (1, "a"); pair.$01; }'), ["String"]);
  });

  it("shows a generic method as it is called", () => {
    const [code] = hovered("fn f(a: [String]) { a.iter().m$0ap(|each| each.len()); }") ?? [];
    assert.match(code, /fn\(String\) -> i32\) -> Iterator<i32>$/);
  });

  it("explains Nectar's own keywords and the primitive types, but no name spelt like one", () => {
    assert.match(hovered("store S { sig$0nal n: i32 = 0; }")?.[1] ?? "", /Reactive state/);
    assert.deepEqual(hovered("fn f(a: u$032) {}"), ["u32", "An unsigned 32-bit integer."]);
    assert.equal(hovered("fn f() { nothing.pa$0ge; }"), undefined);
  });

  it("says whose member it is, in a template too", () => {
    const source = "component A() { let n: i32 = 0; render { <p>{self.$0n}</p> } }";
    assert.deepEqual(hovered(source), ["let n: i32", "In component `A`."]);
    assert.deepEqual(hovered(source.replace("self.$0", "se$0lf.")), ["self: A"]);
  });

  it("lists the fields of a struct and the variants of an enum", () => {
    assert.deepEqual(hovered("struct $0P { x: i32 }"), ["struct P {\n    x: i32,\n}"]);
    assert.deepEqual(hovered("enum $0E { A, B(i32) }"), ["enum E {\n    A,\n    B(i32),\n}"]);
  });

  it("lists the methods of a type, and the members of a store or a component", () => {
    assert.deepEqual(hovered("struct $0P {} impl P { fn new() -> P { P {} } }"), [
      "struct P\nimpl P {\n    fn new() -> P\n}",
    ]);
    assert.deepEqual(
      hovered("store $0S { signal n: i32 = 0; action add(&mut self, by: i32) {} }"),
      ["store S {\n    signal n: i32\n    action add(&mut self, by: i32)\n}"],
    );
    assert.deepEqual(hovered("component $0C(a: i32) { let mut on = true; render { <p /> } }"), [
      "component C(a: i32) {\n    let mut on: bool\n}",
    ]);
  });

  it("fills in the arguments of a generic type", () => {
    const source = "struct Slot<T> { held: T }\nfn f(slot: Slot<bool>) { slot.he$0ld; }";
    assert.equal(hovered(source)?.[0], "held: bool");
  });

  it("says where an accessor comes from", () => {
    const found = hovered("store S { signal n: i32 = 0; }\nfn f() { S::get$0_n(); }");
    assert.deepEqual(found?.slice(0, 2), ["fn get_n() -> i32", "Generated from the signal `n`."]);
  });

  it("names the provider that the manifest selects", () => {
    const manifest = '\n//- /Nectar.toml\n[providers]\npayment = "stripe"\nminiprogram = "alipay"';
    const provider = (call: string) => hovered(`fn f() { ${call}; }${manifest}`)?.at(-1) ?? "";
    assert.match(provider("pay$0ment::charge(1)"), /^Provider: `stripe`/);
    assert.match(provider("mp::trade$0Pay(1)"), /^Provider: `alipay`/);
    assert.match(provider("bank$0ing::transfer(1)"), /^No provider is selected: set `banking`/);
  });

  it("is silent on punctuation, comments and unknown names", () => {
    for (const source of ["fn f() { $0 }", "// wo$0rds\nfn f() {}", "fn f() { noth$0ing; }"]) {
      assert.equal(hovered(source), undefined);
    }
  });
});
