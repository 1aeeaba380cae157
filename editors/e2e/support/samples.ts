import { readFileSync } from "node:fs";

/** Indented as the editors should, with a string that spans lines. */
export const INDENTED = readFileSync(new URL("../indented.nectar", import.meta.url), "utf8");

/** The same without indentation, but for the line inside the string. */
export const FLAT = INDENTED.replace(/^( {4})+/gm, "");

/** For `src/row.nectar`, which no `mod` line loads. It calls into `harvest.nectar`. */
export const NEW_FILE = "pub fn rows() -> i32 {\n    crates_for(80)\n}\n";

export const TIDIED = "pub fn twice(n: i32) -> i32 {\n    n * 2\n}\n";

export const WITH_VARIABLE =
  "pub fn sixfold(n: i32) -> i32 {\n    let doubled = n + n;\n    doubled * 3\n}\n";
export const INLINED = "pub fn sixfold(n: i32) -> i32 {\n    (n + n) * 3\n}\n";

export const FAILING_TEST = 'test "adds" {\n    assert_eq(1 + 1, 3);\n}\n';
