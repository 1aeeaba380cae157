import { ruleTester } from "../support.js";

describe("unreachable-code", () => {
  const { finds, says, fixesSafely, fixesUnsafely } = ruleTester("unreachable-code");

  it("reports once per block, at the first dead statement", () => {
    says("fn f() { return; g(); return; g(); }", "unreachable code after return statement");
    finds(
      "fn f() { g(|| { return 1; ‸2 }); if a { return; ‸let b = 1; } return; // note\n ‸g(); g(); }",
    );
  });

  it("needs a `return` directly in the block", () => {
    finds(`fn f() { if a { return; } else { return; } g(); for i in v { break; g(); continue; g(); }
      { return; } g(); return; // note\n }`);
  });

  it("deletes it from a function, a loop and an `if` without `else`", () => {
    fixesSafely("fn f() {\n  return;\n\n  g();\n  g();\n}", "fn f() {\n  return;\n}");
    fixesSafely(
      "fn f() { while a { return; g(); } if a { return; g(); } }",
      "fn f() { while a { return; } if a { return; } }",
    );
    fixesSafely("fn f() {\n  return; // out\n  g();\n}", "fn f() {\n  return; // out\n}");
  });

  it("is unsafe in other branches", () => {
    fixesUnsafely(
      "fn f() { if a { return; 1 } else { return; 2 } }",
      "fn f() { if a { return; } else { return; } }",
    );
    fixesUnsafely(
      "fn f() { match a { _ => { return; 1 } } }",
      "fn f() { match a { _ => { return; } } }",
    );
  });

  it("is unsafe if a comment goes with it", () => {
    fixesUnsafely("fn f() {\n  return;\n  g();\n  // why\n  g();\n}", "fn f() {\n  return;\n}");
    fixesUnsafely("fn f() {\n  return;\n  g(); // why\n}", "fn f() {\n  return;\n}");
  });
});
