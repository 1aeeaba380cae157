import assert from "node:assert/strict";
import { accepted, assertFirst, assertOffers, inCode, itemOf, labels } from "./support.js";

describe("completion after a dot", () => {
  it("gives the fields, then the methods, then what every value has", () => {
    assertFirst(inCode("parcel.$0"), "weight", "label", "size", "is_heavy", "clone");
    assertOffers(inCode("parcel.$0"), [], ["count", "return"]);
  });

  it("gives a component's props, state and methods", () => {
    assertOffers(inCode("self.$0"), ["title", "count", "parcels", "weigh", "reset"], ["parcel"]);
  });

  for (const receiver of [
    "Parcel::empty()",
    "self.parcels[0]",
    "ship(parcel, true)?",
    "(&parcel)",
    "self.parcels\n    .filter(|p| p.weight > 1)[0]\n    ",
  ]) {
    it(`follows the type of ${JSON.stringify(receiver)}`, () => {
      assertFirst(inCode(`${receiver}.$0`), "weight", "label");
    });
  }

  it("works between two dots", () => {
    assertFirst(inCode("parcel.$0.len();"), "weight");
    assertFirst(inCode("count = 1 + self.parcels[0].$0.len();"), "weight");
    assertFirst(inCode("Parcel::empty().$0.len();"), "weight");
  });

  it("types a closure's parameter", () => {
    assertFirst(inCode("self.parcels.map(|each| each.$0);"), "weight", "label");
  });

  it("looks through an Option after ?.", () => {
    assertFirst(inCode("let maybe = Some(parcel);\nmaybe?.$0"), "weight", "label");
  });

  it("puts what has the expected type first", () => {
    assertFirst(inCode("let text: String = parcel.$0;"), "label");
    assertFirst(inCode("if parcel.$0 { }"), "is_heavy");
  });

  it("reaches a store and a namespace", () => {
    assertOffers(inCode("Depot.$0"), ["stock", "refill", "is_low"]);
    assertOffers(inCode("crypto.$0"), ["sha256"]);
  });

  it("replaces the whole word, and adds no second pair of parentheses", () => {
    assert.equal(accepted(inCode("parcel.is$0_x"), "is_heavy"), "parcel.is_heavy(${1:limit})$0");
    assert.equal(accepted(inCode("parcel.is$0(3)"), "is_heavy"), "parcel.is_heavy(3)");
    assert.equal(accepted(inCode("parcel.is$0"), "is_heavy", "text"), "parcel.is_heavy");
  });

  it("describes a member", () => {
    const { kind, detail, documentation } = itemOf(inCode("parcel.$0"), "is_heavy");
    assert.deepEqual(
      [kind, detail, documentation],
      ["method", "fn(&self, limit: i32) -> bool", "Whether it needs two people."],
    );
  });

  it("stays quiet in a number", () => {
    assert.deepEqual(labels(inCode("let x = 1.$0;")), []);
    assert.deepEqual(labels(inCode("let x = 12$0;")), []);
  });
});

describe("completion after ::", () => {
  it("gives variants, associated functions, store accessors and built-ins", () => {
    assert.deepEqual(labels(inCode("Size::$0")), ["Small", "Large", "Custom"]);
    assertOffers(inCode("Parcel::$0"), ["empty"], ["weight"]);
    assertOffers(inCode("parcel.$0"), ["is_heavy"], ["empty"]);
    assertOffers(inCode("Duration.$0"), ["hours"]);
    assertOffers(inCode("Depot::$0"), ["get_stock", "set_stock", "refill", "is_low"]);
    assertOffers(inCode("crypto::$0"), ["sha256"]);
  });

  it("reads a signal by a call", () => {
    assert.equal(accepted(inCode("Depot::st$0"), "stock"), "Depot::stock()$0");
  });

  const MODULES = `
    //- /tools.nectar
    pub fn trim_all() {}
    pub struct Knife { sharp: bool }
    fn hidden() {}
    pub mod fine { pub fn file() {} }
  `;

  it("gives the public members of a module in another file", () => {
    const source = `\n    mod tools;\n    fn main() { tools::$0 }${MODULES}`;
    assert.deepEqual(labels(source).sort(), ["Knife", "fine", "trim_all"]);
  });

  it("gives mod the files that are not declared yet", () => {
    const files =
      "\n//- /a.nectar\n\n//- /b.nectar\n\n//- /c/mod.nectar\n\n//- /d/other.nectar\n\n//- /e.txt\n";
    assert.deepEqual(labels(`mod a;\nmod x$0;${files}`), ["b", "c"]);
  });

  it("completes the segments of a use, without calling them", () => {
    assertFirst(`\n    use $0;${MODULES}`, "tools");
    assert.equal(accepted(`\n    use tools::$0;${MODULES}`, "trim_all"), "use tools::trim_all;");
    assert.deepEqual(labels(`\n    use tools::fine::$0;${MODULES}`), ["file"]);
    assertOffers(`\n    use tools::{Knife, $0};${MODULES}`, ["trim_all"], ["Knife", "hidden"]);
  });
});

describe("completion of a name", () => {
  it("puts the nearest local first and the built-ins last", () => {
    const offered = labels(inCode("let near = 1;\n$0\nlet later = 2;"));
    const order = ["near", "parcel", "count", "ship", "println", "sha512"];
    assert.deepEqual(
      offered.filter((label) => order.includes(label)),
      order,
    );
    assert.ok(!offered.includes("later"));
  });

  it("puts first the argument that fits", () => {
    assertFirst(inCode("let slow = false;\nlet other = 1;\nship(parcel, $0);"), "slow");
    assertFirst(inCode("let express = true;\nlet slow = false;\nship(parcel, $0);"), "express");
    assertFirst(inCode("let other = 1;\nship($0);"), "parcel");
  });

  it("offers the variants of the expected enum", () => {
    assertFirst(inCode("let chosen: Size = S$0;"), "Size::Small");
    assertFirst(inCode("let maybe: Option<i32> = $0;"), "Some", "None");
  });

  it("parenthesises a variant that would begin a struct literal", () => {
    assert.equal(
      accepted(inCode("if size == s$0 { }"), "Size::Small"),
      "if size == (Size::Small) { }",
    );
  });

  it("reaches a struct's fields through self", () => {
    const source = "struct P { depth: i32 }\nimpl P {\nfn f(&self) {\nde$0\n} }";
    assert.equal(accepted(source, "self.depth"), "self.depth");
  });

  it("offers no name that the parser would take for a keyword", () => {
    const source = 'component C { let mut prompt = ""; fn f(flag: bool) { $0 } render { <p /> } }';
    assertOffers(source, ["self.prompt"], ["flag", "String", "Self", "i32"]);
    assert.equal(itemOf(source, "prompt").kind, "keyword");
  });

  it("offers statement keywords only where a statement begins", () => {
    assertOffers(inCode("$0"), ["let", "return", "if", "match"], ["break", "else", "component"]);
    assertOffers(inCode("let x = $0;"), ["if", "match"], ["let", "return", "x"]);
    assertOffers(inCode("while true { if true { $0 } }"), ["break", "continue"]);
    assertOffers(inCode("while true { }\n$0"), ["let"], ["break"]);
    assertFirst(inCode("if true { } $0"), "else");
    assertOffers("fn free() { $0 }", ["let"], ["self"]);
  });

  it("writes a keyword's whole form unless the rest is there", () => {
    assert.equal(accepted(inCode("whi$0"), "while"), "while ${1:condition} {\n\t$0\n}");
    assert.equal(accepted(inCode("if$0 count > 1 { }"), "while"), "while count > 1 { }");
  });

  it("works in the holes of an f-string and a prompt", () => {
    assertFirst(inCode('let text = f"a {par$0} b";'), "parcel");
    assertFirst(inCode('let text = f"a {parcel.$0} b";'), "weight");
    assertOffers(inCode('let text = prompt "Say {ti$0}";'), ["title"], ["ship", "self"]);
  });

  for (const code of [
    "// self.$0",
    "// a $0 b",
    "/* self.$0 */",
    'let a = "self.$0";',
    'let a = "$0";',
    'let a = f"$0";',
    'let a = f"self.$0 {count}";',
    'let a = f"{count}$0";',
    'let a = f"{count} co$0";',
    "let na$0 = 1;",
    "for it$0 in self.parcels { }",
    "self.parcels.map(|ea$0| 1);",
  ]) {
    it(`offers nothing in ${code}`, () => assert.deepEqual(labels(inCode(code)), []));
  }
});

describe("completion of a type", () => {
  it("gives types and nothing else", () => {
    for (const code of ["let a: $0 = 1;", "let a: [P$0] = [];", "let a: Option<$0> = None;"]) {
      assertOffers(
        inCode(code),
        ["Parcel", "Size", "i32", "String", "Vec"],
        ["ship", "count", "Self", "Depot"],
      );
    }
  });

  it("knows type parameters, Self and traits", () => {
    assertFirst("fn first<Item>(all: [Item]) -> I$0 { }", "Item");
    assertOffers("struct P { a: i32 } impl P { fn new() -> S$0 { } }", ["Self"]);
    assertFirst("trait Named { } fn f<T>(a: T) where T: N$0 { }", "Named");
  });
});

describe("completion in a struct literal", () => {
  it("gives the missing fields", () => {
    assert.deepEqual(labels(inCode("let p = Parcel { $0 };")), ["weight", "label", "size"]);
    assert.deepEqual(labels(inCode('let p = Parcel { label: "", $0 };')), ["weight", "size"]);
    assert.equal(accepted(inCode("let p = Parcel {\nwei$0\n};"), "weight"), "weight: $0,");
    assert.equal(
      accepted(inCode("let Parcel { wei$0, .. } = parcel;"), "weight"),
      "let Parcel { weight, .. } = parcel;",
    );
  });

  it("puts the value of the field's name first", () => {
    assertFirst(
      inCode("let weight = 1;\nlet other = 2;\nlet p = Parcel { weight: $0 };"),
      "weight",
    );
  });
});

describe("completion in a match", () => {
  it("gives the variants, those still missing first", () => {
    assertFirst(inCode("match size {\n$0\n}"), "Size::Small", "Size::Large", "Size::Custom");
    assertFirst(inCode("match size {\nSize::Small => 1,\n$0\n}"), "Size::Large", "Size::Custom");
    assertFirst(
      inCode("match size {\nSize::Small => 1,\nSize::$0 => 2,\n}"),
      "Large",
      "Custom",
      "Small",
    );
    assertFirst(inCode("match true {\ntrue => 1,\n$0\n}"), "false", "_");
  });

  it("writes the arm, or all the missing ones", () => {
    const source = inCode("match ship(parcel, true) {\n$0\n}");
    assert.equal(accepted(source, "Ok"), "Ok(${1:value}) => $0,");
    assert.equal(accepted(source, "all missing arms"), "Ok(_) => ${1:{\\}},\nErr(_) => ${2:{\\}},");
  });

  it("knows the type of a payload", () => {
    assertFirst(inCode("match Some(size) {\nSome($0) => 1,\n}"), "Size::Small", "Size::Large");
  });
});

describe("completion on a trigger character", () => {
  it("opens where a name must follow", () => {
    assert.equal(labels(inCode("parcel.$0"), ".")[0], "weight");
    assert.equal(labels(inCode("Size::$0"), ":")[0], "Small");
  });

  for (const code of [
    "if true {$0}",
    "let a = 1 <$0 2;",
    "let a = 4 /$0 2;",
    "let a:$0 i32 = 1;",
    "for i in 0..$0 3 { }",
  ]) {
    it(`stays shut in ${code}`, () => {
      assert.notDeepEqual(labels(inCode(code)), []);
      assert.deepEqual(labels(inCode(code), code[code.indexOf("$0") - 1]), []);
    });
  }
});
