import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about members, built-in types and generics. */
export const TYPE_WARNINGS = {
  "unknown-member": {
    summary: "A built-in type, a form or an agent has no such field or method.",
    details:
      "This covers strings, arrays, numbers, `Option`, `Result`, maps, responses, events, the " +
      "library's structs and the options of `fetch`. It is no error, because canvas builds pass" +
      " any Rust method through.",
    fixing: "takes the near name, or ours for that of another language.",
    example: rewritten(
      `
pub fn is_link(text: String) -> bool {
    return text.startsWith("http");
}
`,
      "startsWith",
      "starts_with",
    ),
  },
  "builtin-argument": {
    summary: "A built-in function or method gets the wrong number or type of arguments.",
    details:
      "That includes a test that does not give a `bool`. An integer may stand for any number. " +
      "The platform's namespaces, such as `mp` and `dom`, take any arguments.",
    example: rewritten(
      `
pub fn named(words: [String]) -> [String] {
    return words.filter(|word| word.len());
}
`,
      "word.len()",
      "word.len() > 0",
    ),
  },
  "inferred-type": {
    summary: "A value is used in a way that its inferred type does not allow.",
    details:
      "The language leaves open what a function without `->` gives, and so it does for built-ins " +
      "such as `first`, `find`, `parse` and `max`. What would be a type, borrow or match error " +
      "is a warning if it rests on such a type.",
    example: rewritten(
      `
pub fn newest(ids: [i32]) -> i32 {
    return ids.last();
}
`,
      "last()",
      "last().unwrap_or(0)",
    ),
  },
  "runtime-helper": {
    summary: "An undeclared name happens to be that of a helper in the compiler's run time.",
    details:
      "Words such as `next`, `origin` and `logout` resolve to such helpers, which hides a " +
      "missing declaration.",
    fixing: "takes the near name.",
    example: rewritten(
      `
pub fn after(step: i32) -> i32 {
    let nest = step + 1;
    return next;
}
`,
      "return next",
      "return nest",
    ),
  },
  "missing-receiver": {
    summary: "A method that takes `self` is called through its type, with no value.",
    details: "Write `value.method()`, or pass the value first: `Type::method(value)`.",
    fixing: "calls it on `self`, inside the type's own methods.",
    example: rewritten(
      `
pub struct Jar {
    coins: i32,
}

impl Jar {
    fn total(&self) -> i32 {
        return self.coins;
    }

    fn is_empty(&self) -> bool {
        return Jar::total() == 0;
    }
}
`,
      "Jar::total",
      "self.total",
    ),
  },
  "namesake-type": {
    summary: "A value's type has the expected name, but is another module's item.",
    details: "Items of one name in two modules are different types, even if their fields agree.",
    example: rewritten(
      `
mod screen {
    pub struct Size {
        width: i32,
    }

    pub fn size() -> Size {
        return Size { width: 800 };
    }
}

pub struct Size {
    width: i32,
}

pub fn page_size() -> Size {
    return screen::size();
}
`,
      "screen::size()",
      "Size { width: screen::size().width }",
    ),
  },
  "unmet-bound": {
    summary: "A type argument does not implement a trait that a `where` clause asks for.",
    details: "Built-in traits are not judged, since every value can be shown.",
    example: rewritten(
      `
trait Priced {
    fn price(&self) -> i32;
}

pub struct Tea {
    cups: i32,
}

impl Priced for Tea {
    fn price(&self) -> i32 {
        return self.cups;
    }
}

fn cost<T>(item: T) -> i32 where T: Priced {
    return item.price();
}

pub fn total() -> i32 {
    return cost("tea");
}
`,
      '"tea"',
      "Tea { cups: 3 }",
    ),
  },
  "unbounded-member": {
    summary: "A value of a type parameter is asked for a member that none of its bounds has.",
    details:
      "It works only for the types that happen to have it. `clone`, `to_string` and `cmp` need " +
      "no bound.",
    fixing: "takes the near name.",
    example: rewritten(
      `
trait Priced {
    fn price(&self) -> i32;
}

pub fn cost<T>(item: T) -> i32 where T: Priced {
    return item.prize();
}
`,
      "prize",
      "price",
    ),
  },
  "generic-mismatch": {
    summary: "A type parameter is used as a concrete type, or the reverse.",
    details:
      "The caller chooses the type, so the body may not assume one, as `x > 0` does without " +
      "a bound. A body that ends without the value it promises is reported too.",
    example: rewritten(
      `
pub fn either<T>(first: T, second: T) -> T {
    return 0;
}
`,
      "return 0",
      "return first",
    ),
  },
  "type-argument-count": {
    summary: "A type is written with more or fewer type arguments than it has parameters.",
    details:
      "Missing ones are unknown, and spare ones are ignored. Inside its own `impl` a type may " +
      "go without.",
    example: rewritten(
      `
pub fn works(outcome: Result<i32>) -> bool {
    return outcome.is_ok();
}
`,
      "<i32>",
      "<i32, String>",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
