import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about what strings and lists of names say. */
export const WORD_WARNINGS = {
  "format-arguments": {
    summary: "`format` has more or fewer arguments than its text has holes.",
    details:
      "A hole without an argument stays as written, and a spare argument is dropped. `println` " +
      "and `print` with several arguments are judged the same way.",
    example: rewritten(
      `
pub fn size(width: i32, height: i32) -> String {
    return format("{} px", width, height);
}
`,
      "{} px",
      "{} by {} px",
    ),
  },
  "missing-f-prefix": {
    summary: "A plain string holds `{name}`, and `name` is in scope.",
    details:
      "Only an f-string fills its holes. Left alone are strings with other braces, code samples " +
      "(inside `<code>` or `<pre>`, or under a tag, class or prop named after code), and those " +
      "that are searched for or filled in with `replace`.",
    fixing: "adds the `f`.",
    example: rewritten(
      `
pub fn farewell(guest: String) -> String {
    return "Bye, {guest}";
}
`,
      '"Bye, {guest}"',
      'f"Bye, {guest}"',
    ),
  },
  "duplicate-parameter": {
    summary: "Two parameters of a function or closure have the same name.",
    details: "The second hides the first.",
    example: rewritten(
      `
pub fn gap(from: i32, from: i32) -> i32 {
    return 0;
}
`,
      "from: i32, from: i32)",
      "from: i32, to: i32)",
    ),
  },
  "duplicate-field": {
    summary: "A struct literal, an object or a block of settings gives a field twice.",
    details: "Only one of the values is kept.",
    example: rewritten(
      `
pub struct Size {
    width: i32,
}

pub fn small() -> Size {
    return Size { width: 1, width: 2 };
}
`,
      "width: 1, width: 2",
      "width: 1",
    ),
  },
  "unknown-qualifier": {
    summary: "In `A.B { … }`, nothing is named `A`.",
    details:
      "The form is for structured data, as in `Schema.Article { … }`. A struct of a module is " +
      "written `a::B { … }`.",
    fixing: "removes `A.` before a known struct, or takes `Schema`.",
    example: rewritten(
      `
pub struct Size {
    width: i32,
}

pub fn small() -> Size {
    return Shapes.Size { width: 1 };
}
`,
      "Shapes.Size",
      "Size",
    ),
  },
  "unknown-setting": {
    summary: "A configuration block has a key that nothing reads.",
    details:
      "Blocks that pass any key on, such as `meta` and `payment`, are reported only for a near " +
      "miss.",
    fixing: "takes the near name.",
    example: rewritten(
      `
spring Pop {
    stifness: 200,
}
`,
      "stifness",
      "stiffness",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
