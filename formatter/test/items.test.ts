import assert from "node:assert/strict";
import { canonical, check, formatted } from "./support.js";

describe("items and members", () => {
  it("keeps an animation in a component as written where it is CSS", () => {
    for (const body of [
      '{\n  0%, 50% { font-size: "1px"; } // half\n    }',
      "{ easing: ease-out; }",
      "{ from { margin: 0 auto } }",
    ]) {
      check(
        `component A { keyframes  k ${body} render { <p/> } }`,
        `component A {\n    keyframes k ${body}\n\n    render {\n        <p />\n    }\n}`,
      );
    }
  });

  it("parts items by one blank line, but lets imports stand together", () => {
    check(
      "use a::b;mod c;\n\n\nuse d::{e,f as g,};struct S{a:i32,pub b:[& mut T]}enum E{A,B(i32,),}",
      `
      use a::b;
      mod c;

      use d::{e, f as g};

      struct S {
          a: i32,
          pub b: [&mut T],
      }

      enum E {
          A,
          B(i32),
      }`,
    );
  });

  it("leaves an empty file empty, and ends any other in one newline", () => {
    assert.equal(formatted(" \n\n"), "");
    assert.equal(formatted("\n\nfn f(){\n\n}\n\n\n"), "fn f() {}\n");
    assert.equal(formatted("// only this"), "// only this\n");
  });

  it("breaks parameters before a return type, and puts no comma after a bound", () => {
    canonical(
      `
      fn short<T>(a: T) where T: Eq {}

      fn longest_of<T, U>(
          first: T,
          second: U,
      ) -> Result<T, Failure>
      where
          T: Ord,
          U: Ord
      {
          first
      }`,
      44,
    );
  });

  it("puts blank lines around members that have a body", () => {
    check(
      `component C{let a=1;signal b=2;fn f(&self){}chunk "c" a11y auto render{<p/>}}`,
      `
      component C {
          let a = 1;
          signal b = 2;

          fn f(&self) {}

          chunk "c";
          a11y auto;

          render {
              <p />
          }
      }`,
    );
  });

  it("tells a route's transition from the router's", () => {
    check(
      `router R { route "/" => A transition "x" route "/b" => B, transition "y" fallback => C }`,
      `
      router R {
          route "/" => A transition "x",
          route "/b" => B,
          transition "y";
          fallback => C,
      }`,
    );
  });

  it("gives each configuration member the separator that it accepts", () => {
    check(
      `db D { store "s" { key: "k" index "i" => "j" } version: 2 }
      form F { field a: i32 field b: String { required email }; }
      app A { offline { precache: ["/" "/a"] } }`,
      `
      db D {
          store "s" {
              key: "k",
              index "i" => "j",
          }

          version: 2,
      }

      form F {
          field a: i32;

          field b: String {
              required,
              email,
          }
      }

      app A {
          offline {
              precache: ["/", "/a"],
          }
      }`,
    );
  });

  it("puts no comma after the second half of a map's center", () => {
    canonical(
      `
      map M {
          center: (
              home_latitude,
              home_longitude
          ),
      }`,
      30,
    );
  });
});
