import assert from "node:assert/strict";
import { findingsIn, holds } from "./support.js";

const SPOT = `struct Spot { x: i32 }`;

describe("a write to an element of iter_mut", () => {
  holds(
    "lands from the closure of fold, all and position",
    `let mut v = [1, 2, 3];
    assert_eq(v.iter_mut().fold(0, |sum, x| { x += sum; x }), 6);
    assert(v.iter_mut().all(|x| { x += 1; true }));
    assert_eq(v.iter_mut().position(|x| { x *= 10; x > 30 }), Some(1));
    assert_eq(v, [20, 40, 7]);`,
  );
  holds(
    "lands through flatten and filter_map of options",
    `let mut v = [Some(1), None];
    for x in v.iter_mut().flatten() { x += 1; }
    for x in v.iter_mut().filter_map(|each| each.as_mut()) { x *= 5; }
    assert_eq(v, [Some(10), None]);`,
  );
  holds(
    "lands after partition and sort",
    `let mut v = [3, 8, 1]; let (low, _) = v.iter_mut().partition(|x| x < 5);
    for x in low { x += 1; }
    let mut order = v.iter_mut().collect(); order.sort(); order[0] = 0;
    assert_eq(v, [4, 8, 0]);`,
  );
});

describe("references inside a value", () => {
  holds(
    "are shown and compared as their values",
    `let mut v = [5, 1]; let mut spot = Spot { x: 2 };
    assert_eq(format("{} {}", v.iter_mut().enumerate(), part(&mut spot)), "[(0, 5), (1, 1)] Ok(2)");
    assert_eq(v.iter_mut().enumerate().max_by_key(|pair| pair.1), Some((0, 5)));
    let mut twins = [1, 1]; let mut lent = twins.iter_mut().collect(); lent.dedup();
    assert_eq(lent.len(), 1);`,
    `${SPOT} fn part(spot: &mut Spot) -> Result<&mut i32, String> { Ok(&mut spot.x) }`,
  );
  holds(
    "are read by a collection of values",
    `let mut v = ["a", "b"];
    let text: String = v.iter_mut().collect();
    let names: HashMap<i32, String> = v.iter_mut().enumerate().collect();
    let mut all = ["z"]; all.extend(v.iter_mut());
    assert_eq((text, names[1], all), ("ab", "b", ["z", "a", "b"]));
    assert_eq(v.iter_mut().enumerate().unzip(), ([0, 1], ["a", "b"]));
    assert_eq(v.get_mut(7).unwrap_or_default(), "");`,
  );
  holds(
    "are copied by a variable whose written type has no borrow",
    `let mut v = [Spot { x: 1 }];
    let found: Option<Spot> = v.get_mut(0);
    let pairs: [(i32, Spot)] = v.iter_mut().enumerate().collect();
    let head: Spot = first(&v);
    v[0].x = 9;
    assert_eq((found.unwrap().x, pairs[0].1.x, head.x), (1, 1, 1));`,
    `${SPOT} fn first(spots: &[Spot]) -> &Spot { &spots[0] }`,
  );
});

describe("an array of narrower integers", () => {
  it("is not lent to be changed, since the changes would be lost", () => {
    const source = `fn grow(v: &mut [i64]) { v.push(1); }
      test "t" { let mut v: [i32] = []; grow(&mut v); }`;
    assert.match(findingsIn(source).join(), /^error: `\[i32\]` cannot be lent as `&mut \[i64\]`/);
  });
});

describe("a map's retain", () => {
  holds(
    "lets the test change the value",
    `let mut lives = HashMap::from([("a", 1), ("b", 2)]);
    lives.retain(|_, left| { left -= 1; left > 0 });
    lives.retain(is_alive);
    assert_eq((lives.len(), lives["b"]), (1, 1));`,
    `fn is_alive(_name: String, left: i32) -> bool { left > 0 }`,
  );
});

describe("two references declared with let mut", () => {
  holds(
    "are swapped through a third name",
    `let mut a = [1]; let mut b = [2]; let mut front = &mut a; let mut back = &mut b;
    let held = front; front = back; back = held;
    front.push(3); back.push(4);
    assert_eq((a, b), ([1, 4], [2, 3]));`,
  );
});
