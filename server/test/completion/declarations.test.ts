import assert from "node:assert/strict";
import { accepted, assertFirst, assertOffers, desk, labels } from "./support.js";

describe("completion of items", () => {
  it("gives the item keywords at the top of a file or module", () => {
    for (const source of [
      "$0",
      "fn a() {}\nco$0\nfn b() {}",
      "mod inner { $0 }",
      "use a::b;\n$0",
    ]) {
      assertOffers(source, ["component", "store", "fn", "use"], ["let", "signal", "println"]);
    }
  });

  it("offers nothing for a new name", () => {
    assert.deepEqual(labels("fn na$0() {}"), []);
    assert.deepEqual(labels("struct P { na$0: i32 }"), []);
    assert.deepEqual(labels("enum E { A, B$0 }"), []);
    assert.deepEqual(labels("fn f(a: i32, na$0: i32) {}"), []);
  });

  it("changes only the keyword of an item that is already written", () => {
    assert.equal(accepted("str$0uct P { a: i32 }", "contract"), "contract P { a: i32 }");
  });
});

describe("completion among an item's members", () => {
  it("gives what that kind of item takes", () => {
    assert.deepEqual(labels("store S { $0 }").sort(), [
      "action",
      "async action",
      "computed",
      "effect",
      "selector",
      "signal",
    ]);
    assertOffers("page P { $0 }", ["meta", "render", "fn"], ["async fn", "action", "skeleton"]);
    assertOffers("router R { $0 }", ["route", "fallback", "layout"], ["fn"]);
  });

  it("leaves out a second render", () => {
    assertOffers(desk({ member: "$0" }), ["let", "signal", "fn", "fn init"], ["render", "action"]);
  });

  it("gives the keys of a configuration block that are not set yet", () => {
    assertOffers('channel C { url: "/ws", $0 }', ["heartbeat", "reconnect", "on_message"], ["url"]);
    assert.deepEqual(labels("app A { offline { $0 } }"), ["precache", "strategy", "fallback"]);
    assertOffers(
      "form F { field a: String { required, $0 } }",
      ["min_length", "email"],
      ["required"],
    );
    assert.equal(accepted("cache C {\npers$0\n}", "persist"), "persist: ${1:true},");
  });

  it("gives the values that a key takes", () => {
    assert.deepEqual(labels("cache C { persist: t$0 }"), ["true", "false"]);
    assert.deepEqual(labels("cache C { ttl: t$0 }"), []);
    assertFirst("fn is_adult() {} form F { field a: i32 { validate: i$0 } }", "is_adult");
  });

  it("gives a route its pages and components", () => {
    const source = desk({}) + 'router More { route "/x" => H$0, }';
    assert.deepEqual(labels(source).sort(), ["Badge", "Desk", "Home"]);
  });

  it("writes the methods that a trait still needs", () => {
    const source = `
      trait Shape { fn name(&self) -> String { "" } fn area(&self, scale: f64) -> f64; fn sides(&self) -> i32; }
      struct Dot { r: f64 }
      impl Shape for Dot {
          fn sides(&self) -> i32 { 0 }
          $0
      }`;
    assertFirst(source, "fn area", "fn name");
    assertOffers(source, [], ["fn sides"]);
    assert.equal(accepted(source, "fn area"), "fn area(&self, scale: f64) -> f64 {\n\t$0\n}");
  });

  it("offers a method its receiver", () => {
    assert.deepEqual(labels("impl P { fn f($0) {} }"), ["&self", "&mut self", "self"]);
    assert.deepEqual(labels("fn f($0) {}"), []);
  });
});
