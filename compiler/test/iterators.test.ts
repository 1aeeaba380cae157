import assert from "node:assert/strict";
import { holds, outputOf } from "./support.js";

describe("an iterator that is stepped through", () => {
  holds(
    "gives its values in order, and leaves its source alone",
    `let rows = [[1], [2], [3]]; let mut it = rows.iter();
    assert_eq(it.peek(), Some([1]));
    let mut row = it.next().unwrap(); row.push(0);
    assert_eq(it.next_if(|each| each[0] > 2), None);
    assert_eq(it.next_if(|each| each[0] == 2), Some([2]));
    assert_eq(f"{it.len()} {it.next()} {it.next()}", "1 Some([3]) None");
    assert_eq(rows, [[1], [2], [3]]);`,
  );
  holds(
    "has the rest in order for any other use",
    `let mut a = [1, 2, 3].iter(); a.next(); assert_eq(f"{a}", "[2, 3]");
    let mut b = [1, 2, 3].iter(); b.next(); assert_eq(b.collect(), [2, 3]);
    let mut c = [1, 2].iter(); c.next(); c = [4, 5].iter(); assert_eq(c.next(), Some(4));
    let mut rest = [1, 2, 3]; rest.next(); assert_eq(Tail { rest: rest }.rest, [2, 3]);`,
    `struct Tail { rest: [i32] }`,
  );
  it("takes its values off the end, which moves no others", () => {
    const code = outputOf(`test "t" { let mut it = "abc".chars(); while it.next().is_some() {} }`);
    assert.match(code, /pop\(/);
    assert.doesNotMatch(code, /next\(/);
  });
});
