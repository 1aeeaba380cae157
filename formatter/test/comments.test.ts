import assert from "node:assert/strict";
import { canonical, canonicalBody, check, checkBody, formatted } from "./support.js";

describe("comments", () => {
  it("settles when a block comment and a line comment are all of a body", () => {
    check("fn f(//\n){/**///\n}", "fn f( //\n) { /**/ //\n}");
  });

  it("stay after code or on their own line", () => {
    canonical(`
      // The file.

      // The function.
      fn f( // opening
          a: i32, // first
          // before the end
      ) {
          if a { // why
              // nothing
          } // after
          // otherwise
          else {
              let b = // the value
                  1;
          }
      } // done
      // The end.`);
  });

  it("do not break the code before them", () => {
    canonicalBody("water(beds, pots); // this runs well past the margin", 30);
  });

  it("move past a separator", () => {
    checkBody(
      "f(a // one\n, b // two\n) // three\n;",
      "f(\n    a, // one\n    b, // two\n); // three",
    );
  });

  it("keep the operator that they follow", () => {
    canonicalBody("let ok = a && // first\n    b // second\n    && c;");
  });

  it("are part of an f-string's text inside a hole", () => {
    assert.equal(formatted('fn f(){f"{a // b  \n}"}'), 'fn f() {\n    f"{a // b  \n}"\n}\n');
  });

  it("line up where the author padded them, and only there", () => {
    checkBody('a=1;  // one\nbb="字"; // two', 'a = 1;     // one\nbb = "字"; // two');
    canonicalBody("a = 1; // one\nbbb = 2; // two");
    checkBody(
      "a = 1;   // a long remark\nbbbbbbbb = 2; // two",
      "a = 1; // a long remark\nbbbbbbbb = 2; // two",
      30,
    );
  });

  it("keep their further lines under their start", () => {
    checkBody(
      "a( 1 ); // one\n        // more\n// about b\nb();",
      "a(1); // one\n      // more\n// about b\nb();",
    );
    canonicalBody("a();      // one\n          // more\nlonger(); // two");
  });

  it("stay inside the line if they are block comments", () => {
    canonicalBody("f(/* a */ x, y /* b */, z /* c */);\ng(/* none */);\nlet v: V<T /* d */> = 1;");
    checkBody("P { x: 1 /* a */, }", "P { x: 1 /* a */ }");
    checkBody("a[b /* c */\n]", "a[b /* c */]");
  });
});

describe("directives", () => {
  it("`fmt: skip` keeps the next statement, member or item", () => {
    checkBody(
      "a( );\n// fmt: skip\nb( 1,\n  2 ) ;\nc( );",
      "a();\n// fmt: skip\nb( 1,\n  2 ) ;\nc();",
    );
    check("// fmt: skip\nfn  f( ) { }\nfn  g( ) { }", "// fmt: skip\nfn  f( ) { }\n\nfn g() {}");
    check(
      "enum E {\n// fmt: skip\nA( i32 ),B( i32 )}",
      "enum E {\n    // fmt: skip\n    A( i32 ),\n    B(i32),\n}",
    );
  });

  it("`fmt: skip` after a statement keeps that one", () => {
    checkBody("a( ); // fmt: skip\nb( );", "a( ); // fmt: skip\nb();");
  });

  it("`fmt: off` keeps all up to `fmt: on`, at any depth", () => {
    check(
      "fn  f( ) {\n// fmt: off\n a( )\n\n\n b( ) }\nfn  g( ) {\n    // fmt: on\nc( ) }",
      "fn f() {\n    // fmt: off\n a( )\n\n\n b( ) }\nfn  g( ) {\n    // fmt: on\n    c()\n}",
    );
  });

  it("`fmt: off` alone keeps the rest of the file", () => {
    check("fn  f( ) { }\n// fmt: off\nfn  g( ) { }", "fn f() {}\n\n// fmt: off\nfn  g( ) { }");
  });

  it("are not found in strings or longer words", () => {
    checkBody('"// fmt: off";\n// fmt: offer\na( )', '"// fmt: off";\n// fmt: offer\na()');
  });
});
