import { holds } from "./support.js";

describe("compiled numbers", () => {
  holds(
    "only format takes a precision, as the checker says",
    `let n = 1.25; assert_eq(f"{n:.1}" + format(" {:.1}", n), "1.25 1.2");`,
  );
  holds(
    "i32 products keep their low bits",
    `let seed = 123456789; assert_eq(seed * 1103515245 + 12345, 231794730);`,
  );
  holds("u32 wraps below zero", `let n: u32 = 1; assert_eq(n - 3, 4294967294);`);
  holds(
    "u64 is exact",
    `let half: u64 = 9223372036854775807; let n = half * 2 + 1; assert_eq(n / 5, 3689348814741910323); assert_eq(n + 2, 1);`,
  );
  holds(
    "mixed integers compute in the wider type",
    `let a = 2000000000; let b: i64 = 3; assert_eq(a * b, 6000000000);`,
  );
  holds(
    "a comparison uses the mathematical values",
    `let a = -1; let b: u32 = 4294967295; assert(a < b); assert(a != b);`,
  );
  holds(
    "storing wraps to the declared type",
    `let wide: i64 = 4294967297; let n: i32 = wide; assert_eq(n, 1);`,
  );
  holds(
    "a zero divisor throws",
    `let z = 0; assert_eq(try { f"{1 / z}" } catch e { e }, "division by zero");`,
  );
  holds(
    "the minimum over -1 throws",
    `let low = -2147483648; let m = -1; assert(try { low / m == 0 && false } catch _e { true });`,
  );
  holds("f32 rounds after each step", `let a: f32 = 16777216.0; assert_eq(a + 1.0 - a, 0.0);`);
  holds(
    "generic arithmetic has its argument's width",
    `let w: i64 = 2000000000; assert_eq(twice(w), 4000000000); assert_eq(twice(2000000000), -294967296); assert_eq(twice(0.25), 0.5);`,
    `fn twice<T>(n: T) -> T { n + n }`,
  );
  holds(
    "a range reads its bounds once",
    `let mut end = 3; let mut turns = 0; for _ in 0..end { end += 1; turns += 1; } assert_eq(turns, 3);`,
  );
  holds(
    "assigning the counter leaves the loop alone",
    `let mut turns = 0; for i in 0..3 { i = i + 10; turns += 1; } assert_eq(turns, 3);`,
  );
  holds(
    "a range of wide integers",
    `let from: i64 = 9007199254740992; let mut last: i64 = 0; for n in from..from + 2 { last = n; } assert_eq(last, 9007199254740993);`,
  );
  holds(
    "a wide index does not wrap into the bounds",
    `let i: i64 = 4294967296; let xs = [7]; assert_eq(try { xs[i] } catch _e { -1 }, -1);`,
  );
});

describe("min, max and clamp of mixed numbers", () => {
  holds(
    "keep a float, whichever side it is on",
    `let x = 0.75; assert_eq([max(0, x), min(1, x), clamp(1, 0.25, 0.5)], [0.75, 0.75, 0.5]);`,
  );
  holds(
    "work in the wider integer type",
    `let one: i32 = 1; let large: i64 = 4294967296;
    assert_eq(max(one, large), large); assert_eq(one.min(large), 1);`,
  );
  holds(
    "compare signed and unsigned by value",
    `let one: i32 = 1; let large: u32 = 4000000000; let five: u32 = 5;
    assert_eq(min(one, large), 1); assert_eq(max(five, 0 - one), 5);`,
  );
});

describe("integers of another width", () => {
  holds(
    "widen the branches and elements before them",
    `let one: i32 = 1; let large: i64 = 4294967297;
    let chosen = if one > 1 { one } else { large };
    let matched = match one { 0 => one, _ => { large } };
    let both = [one, large];
    assert_eq(f"{chosen} {matched} {both}", "4294967297 4294967297 [1, 4294967297]");`,
  );
  holds(
    "wrap inside an array, as they do alone",
    `let wide: [i64] = [4294967297]; let narrow: [i32] = wide; assert_eq(narrow, [1]);
    let signed: [i32] = [-1]; let unsigned: [u32] = signed; assert_eq(unsigned[0], 4294967295);`,
  );
  holds(
    "compare by value inside an option or a tuple",
    `let one: i32 = 1; let large: i64 = 4294967297;
    let found = Some(large); let small = Some(one); assert(small != found); assert((large, 0) != (one, 0));`,
  );
  holds(
    "take a write through a reference",
    `let mut counts: [i32] = [1]; bump(&mut counts[0]); assert_eq(counts, [2]);`,
    `fn bump(n: &mut i64) { n += 1; }`,
  );
});
