import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about types, values and statements. */
export const VALUE_WARNINGS = {
  "break-outside-loop": {
    summary: "`break` or `continue` stands outside any loop.",
    details: "Neither can leave a function or a closure. Use `return` for that.",
    example: {
      bad: `
pub fn stop(done: bool) {
    if done {
        break;
    }
}
`,
      good: `
pub fn stop(done: bool) {
    if done {
        return;
    }
}
`,
    },
  },
  "propagation-type": {
    summary: "`?` would return a failure that the function's result type cannot hold.",
    details:
      "Inside a `try` block it enters the `catch` instead, and in a test it fails the test, so " +
      "those are left alone.",
    example: rewritten(
      `
pub fn head(words: [String]) -> Result<String, String> {
    return Ok(words.first()?);
}
`,
      "first()?",
      'first().ok_or("no words")?',
    ),
  },
  "missing-await": {
    summary: "The result of an asynchronous call is used while it is still pending.",
    details:
      "A function is asynchronous if it is marked `async` or if its body waits. Dropping the " +
      "result, or keeping it in a variable to wait for later, is fine. Of such a variable, the " +
      "first use is reported. A template cannot wait, except in `suspend`.",
    fixing: "adds the `await`.",
    example: rewritten(
      `
async fn stock() -> i32 {
    return 4;
}

pub async fn is_sold_out() -> bool {
    let count: i32 = stock();
    return count == 0;
}
`,
      "= stock",
      "= await stock",
    ),
  },
  "no-value": {
    summary: "The result of a call that returns nothing is used.",
    details: "`sort`, `reverse` and `push` change an array in place, and give no new one.",
    example: rewritten(
      `
pub fn lowest() -> i32 {
    let mut marks = [3, 1];
    let ranked = marks.sort();
    return ranked[0];
}
`,
      `let ranked = marks.sort();
    return ranked`,
      `marks.sort();
    return marks`,
    ),
  },
  "literal-range": {
    summary: "An integer literal does not fit in the type that its place gives it.",
    details:
      "It wraps around. A literal whose place asks for no type becomes an `i64` if it has to.",
    example: rewritten(
      `
pub fn world_population() -> i32 {
    return 8000000000;
}
`,
      "i32",
      "i64",
    ),
  },
  "always-throws": {
    summary:
      "An integer is divided by `0`, or an array is read at a negative index or at its length.",
    details: "Both throw whenever they are reached.",
    fixing: "counts the index from the end.",
    example: rewritten(
      `
pub fn newest(ids: [i32]) -> i32 {
    return ids[-1];
}
`,
      "-1",
      "ids.len() - 1",
    ),
  },
  "unordered-type": {
    summary: "Structs, enums, maps or sets are compared with `<`, `<=`, `>` or `>=`.",
    details:
      "They can be equal or differ, but have no order. `sort`, `min` and `max` of structs are " +
      "reported too.",
    example: rewritten(
      `
pub struct Bid {
    cents: i32,
}

pub fn beats(next_bid: Bid, best: Bid) -> bool {
    return next_bid > best;
}
`,
      "next_bid > best",
      "next_bid.cents > best.cents",
    ),
  },
  "not-iterable": {
    summary:
      "`for` goes over something that has no elements, or no pairs where it binds two names.",
    details: "It takes an array, an iterator, a range, a map or a set.",
    fixing: "makes a range of a number, takes the characters of a string, or adds `enumerate`.",
    example: rewritten(
      `
pub fn knock(times: i32) {
    for _ in times {
        println("knock");
    }
}
`,
      "in times",
      "in 0..times",
    ),
  },
  "no-effect": {
    summary:
      "A statement compares, names a function or makes a new value, and does nothing with it.",
    details:
      "The usual causes are `==` for `=`, `+` for `+=`, forgotten parentheses, expecting `trim` " +
      "or `filter` to change their receiver, and changing the copy that a `for` binds.",
    fixing: "assigns, adds the parentheses, or loops over `&mut`.",
    example: rewritten(
      `
pub fn shut(wanted: bool) -> bool {
    let mut open = wanted;
    open == false;
    return open;
}
`,
      "==",
      "=",
    ),
  },
  "invalid-assignment": {
    summary: "The target of an assignment is a call, a function or a computed value.",
    details: "Nothing keeps the value. Assign to the state that it comes from.",
    example: rewritten(
      `
store Basket {
    signal count: i32 = 0;

    computed pairs(&self) -> i32 {
        return self.count / 2;
    }

    action empty(&mut self) {
        self.pairs = 0;
    }
}
`,
      "self.pairs =",
      "self.count =",
    ),
  },
  "shared-mutation": {
    summary: "Something is changed through `&self` or another shared reference.",
    details:
      "Callers take `&` as a promise that nothing changes. In components, stores and other " +
      "items with one live instance, `self` may be changed however it is declared.",
    fixing: "turns `&self` into `&mut self`.",
    example: rewritten(
      `
pub struct Door {
    open: bool,
}

impl Door {
    fn shut(&self) {
        self.open = false;
    }
}
`,
      "&self",
      "&mut self",
    ),
  },
  "immutable-change": {
    summary: "A variable declared without `mut` is changed by a method, or lent as `&mut`.",
    details: "Parameters are left alone, since the reference compiler cannot mark them `mut`.",
    fixing: "adds the `mut`.",
    example: rewritten(
      `
pub fn queue() -> [String] {
    let names = ["Ada"];
    names.push("Bo");
    return names;
}
`,
      "let names",
      "let mut names",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
