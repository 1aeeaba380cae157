import assert from "node:assert/strict";
import { holds, outputOf } from "./support.js";

const BOX = `struct Spot { x: i32 } struct Crate { spot: Spot, marks: [i32] }
  fn crate() -> Crate { Crate { spot: Spot { x: 1 }, marks: [1] } }`;

describe("value semantics", () => {
  holds(
    "an operand is read before the other changes it",
    `let mut xs = [1]; assert(xs != { xs.push(2); xs.clone() });`,
  );
  holds(
    "changing a copy leaves the original",
    `let c = crate(); let mut s = c.spot; s.x = 9; assert_eq(c.spot.x, 1);`,
    BOX,
  );
  holds(
    "changing the original leaves a copy",
    `let mut c = crate(); let s = c.spot; c.spot.x = 9; assert_eq(s.x, 1);`,
    BOX,
  );
  holds(
    "a callee's change leaves a copy",
    `let mut c = crate(); let s = c.spot; shift(&mut c); assert_eq(s.x, 1);`,
    `${BOX} fn shift(c: &mut Crate) { c.spot.x += 1; }`,
  );
  holds(
    "a closure's change leaves a copy",
    `let mut c = crate(); let bump = || { c.spot.x += 1; }; let s = c.spot; bump(); assert_eq(s.x, 1);`,
    BOX,
  );
  holds(
    "a copy survives the move of its source",
    `let c = crate(); let m = c.marks; let mut d = c; d.marks.push(2); assert_eq(m, [1]);`,
    BOX,
  );
  holds(
    "a copy that is moved on is its own",
    `let c = crate(); let m = c.marks; let mut n = m; n.push(2); assert_eq(c.marks, [1]);`,
    BOX,
  );
  holds(
    "an argument that is passed on is a copy",
    `let c = crate(); outer(c.marks); assert_eq(c.marks, [1]);`,
    `${BOX} fn outer(xs: [i32]) { inner(xs); } fn inner(xs: [i32]) { xs.push(5); }`,
  );
  holds(
    "an argument is read before a later one changes it",
    `let mut c = crate(); assert_eq(size(c.marks, grow(&mut c)), 1);`,
    `${BOX} fn grow(c: &mut Crate) -> i32 { c.marks.push(0); 0 } fn size(xs: [i32], _n: i32) -> i32 { xs.len() }`,
  );
  holds(
    "a returned field is a copy",
    `let c = crate(); let mut m = marks(&c); m.push(2); assert_eq(c.marks, [1]);`,
    `${BOX} fn marks(c: &Crate) -> [i32] { c.marks }`,
  );
  holds(
    "a returned reference is copied when stored",
    `let c = crate(); let mut m: [i32] = marks(&c); m.push(2); assert_eq(c.marks, [1]);`,
    `${BOX} fn marks(c: &Crate) -> &[i32] { &c.marks }`,
  );
  holds(
    "an element of a loop is a copy",
    `let cs = [crate()]; for c in cs { c.spot.x = 5; } assert_eq(cs[0].spot.x, 1);`,
    BOX,
  );
  holds(
    "a closure's argument is a copy",
    `let cs = [crate()]; let ds = cs.map(|c| { c.spot.x = 5; c }); assert_eq([cs[0].spot.x, ds[0].spot.x], [1, 5]);`,
    BOX,
  );
  holds(
    "a filtered array shares nothing",
    `let cs = [crate()]; let mut ds = cs.filter(|c| true); ds[0].marks.push(2); assert_eq(cs[0].marks, [1]);`,
    BOX,
  );
  holds(
    "an unwrapped payload shares nothing",
    `let o = Some(crate()); let mut c = o.unwrap(); c.spot.x = 3; assert_eq(o.unwrap().spot.x, 1);`,
    BOX,
  );
  holds(
    "a matched payload shares nothing",
    `let o = Some([1]); match o { Some(xs) => { xs.push(2); }, None => {} } assert_eq(o, Some([1]));`,
  );
  holds("a tuple is copied", `let a = (1, 2); let mut b = a; b.0 = 9; assert_eq(a.0, 1);`);
  holds(
    "a map's value is a copy",
    `let mut m: HashMap<i32, [i32]> = HashMap::new(); m.insert(1, [1]); let mut v = m.get(1).unwrap(); v.push(2); assert_eq(m.get(1), Some([1]));`,
  );
  holds(
    "a value pushed twice is two values",
    `let c = crate(); let mut all: [Spot] = []; all.push(c.spot); all.push(c.spot); all[0].x = 4; assert_eq(all[1].x, 1);`,
    BOX,
  );
  holds(
    "a dynamic value is copied",
    `let a = { n: { k: 1 } }; let mut b = a.n; b.k = 2; assert_eq(a.n.k, 1);`,
  );
  holds(
    "a store's getter gives a copy",
    `let mut xs = S::get_xs(); xs.push(1); assert_eq(S::get_xs().len(), 0);`,
    `store S { signal xs: [i32] = []; }`,
  );
  holds(
    "a copy survives a wait",
    `let before = S::get_xs(); await spawn { S::add(); }; assert_eq(before.len(), 0);`,
    `store S { signal xs: [i32] = []; action add(&mut self) { self.xs.push(1); } }`,
  );
  holds(
    "a by-value self is a copy",
    `let c = crate(); assert_eq(c.shifted().spot.x, 2); assert_eq(c.spot.x, 1);`,
    `${BOX} impl Crate { fn shifted(mut self) -> Crate { self.spot.x += 1; self } }`,
  );
  holds(
    "a write through a shared reference lands in the original",
    `let c = crate(); let d = c.clone(); poke(&c); assert_eq([c.spot.x, d.spot.x], [7, 1]);`,
    `${BOX} fn poke(c: &Crate) { c.spot.x = 7; }`,
  );
});

describe("references", () => {
  holds(
    "a map's entry is assigned",
    `let mut m: HashMap<String, i32> = HashMap::new(); m["a"] = 1; m["a"] += 2; assert_eq(m.get("a"), Some(3));`,
  );
  holds(
    "a map's entry is changed in place",
    `let mut m: HashMap<i32, [i32]> = HashMap::new(); m[1] = []; let old = m.clone(); m[1].push(2); assert_eq([m[1], old[1]], [[2], []]);`,
  );
  holds(
    "reading one into a literal gives its value",
    `let mut n = 1; assert_eq(kept(&mut n), [1, 1]);`,
    `fn kept(n: &mut i32) -> [i32] { let xs = [n, Some(n).unwrap()]; n = 5; xs }`,
  );
  holds(
    "one in an Option is written through",
    `let mut xs = [1]; if let Some(x) = head(&mut xs) { x = 3; } assert_eq(xs, [3]);`,
    `fn head(xs: &mut [i32]) -> Option<&mut i32> { if xs.is_empty() { None } else { Some(&mut xs[0]) } }`,
  );
  holds(
    "a method replaces an enum",
    `let mut l = Lamp::Off; l.flip(); assert_eq(l, Lamp::On);`,
    `enum Lamp { Off, On } impl Lamp { fn flip(&mut self) { self = Lamp::On; } }`,
  );
  holds(
    "a number in a payload is written through",
    `let mut o = Some(1); match &mut o { Some(n) => { n += 1; }, None => {} } assert_eq(o, Some(2));`,
  );
  holds(
    "a returned reference is written through",
    `let mut c = crate(); let r = x_of(&mut c); r = 8; assert_eq(c.spot.x, 8);`,
    `${BOX} fn x_of(c: &mut Crate) -> &mut i32 { &mut c.spot.x }`,
  );
  holds(
    "a parameter's address is taken",
    `assert_eq(next(1), 2);`,
    `fn bump(n: &mut i32) { n += 1; } fn next(n: i32) -> i32 { bump(&mut n); n }`,
  );
  holds(
    "state is lent",
    `S::go(); assert_eq(S::get_n(), 2);`,
    `fn bump(n: &mut i32) { n += 1; } store S { signal n: i32 = 1; action go(&mut self) { bump(&mut self.n); } }`,
  );
  holds(
    "an argument may replace the array that it is pushed to",
    `S::go(); assert_eq(S::get_xs(), [5, 1]);`,
    `store S { signal xs: [i32] = []; action go(&mut self) { self.xs.push({ self.xs = [5]; 1 }); } }`,
  );
  holds(
    "iter_mut lends the elements",
    `let mut xs = [1, 2]; for x in xs.iter_mut() { x = x * 2; } assert_eq(xs, [2, 4]);`,
  );
  holds(
    "iter_mut lends them through enumerate",
    `let mut xs = [1, 2]; for (i, x) in xs.iter_mut().enumerate() { x = x + i; } assert_eq(xs, [1, 3]);`,
  );
  holds(
    "iter_mut lends them through filter",
    `let mut cs = [crate(), crate()]; cs[1].spot.x = 2; for c in cs.iter_mut().filter(|c| c.spot.x > 1) { c.spot.x = 0; } assert_eq([cs[0].spot.x, cs[1].spot.x], [1, 0]);`,
    BOX,
  );
  holds(
    "iter_mut lends what it finds",
    `let mut cs = [crate()]; if let Some(c) = cs.iter_mut().find(|c| c.spot.x == 1) { c.spot.x = 6; } assert_eq(cs[0].spot.x, 6);`,
    BOX,
  );
  holds(
    "iter_mut lends to for_each",
    `let mut xs = [1, 2]; xs.iter_mut().for_each(|x| { x = x + 1; }); assert_eq(xs, [2, 3]);`,
  );
});

describe("copies that nothing could observe", () => {
  const copiesIn = (items: string, body: string) =>
    outputOf(
      `${BOX} ${items} test "t" { let mut c = crate(); c.marks.push(1); c.spot.x = 2; ${body} }`,
    ).match(/\$copy|slice|\$clone/g);

  it("are not made for a local that is only read", () => {
    assert.equal(copiesIn("", "let m = c.marks; assert(m.len() > 0);"), null);
  });
  it("are not made for a parameter that is only read", () => {
    assert.equal(
      copiesIn("fn size(xs: [i32]) -> i32 { xs.len() }", "assert(size(c.marks) > 0);"),
      null,
    );
  });
  it("are not made for a loop that fills another array", () => {
    assert.equal(copiesIn("", "let mut out: [i32] = []; for m in c.marks { out.push(m); }"), null);
  });
  it("are not made for a move", () => {
    assert.equal(copiesIn("", "let mut d = c; d.marks.push(1);"), null);
  });
  it("differ from one that is changed", () => {
    assert.deepEqual(copiesIn("", "let mut m = c.marks; m.push(1);"), ["slice"]);
  });
});

describe("a store's getter gives a copy", () => {
  const SHELF = `${BOX} fn empty(marks: &mut [i32]) { marks.clear(); }
    store Shelf { signal top: Crate = crate(); signal notes = { list: [1] }; }`;
  for (const change of [
    "Shelf::get_top().marks.push(2);",
    "Shelf::top().marks.pop();",
    "Shelf::get_top().spot.x = 9;",
    "empty(Shelf::get_top().marks);",
    "for mark in &mut Shelf::get_top().marks { mark = 9; }",
    "Shelf::get_notes().list.push(2);",
  ]) {
    holds(
      change,
      `${change} assert_eq(Shelf::top(), crate()); assert_eq(Shelf::notes().list.len(), 1);`,
      SHELF,
    );
  }
});

describe("a function that gives `&mut`", () => {
  holds(
    "lends `self`",
    `let mut s = Spot { x: 0 }; s.step().step(); assert_eq(s.x, 2);`,
    `${BOX} impl Spot { fn step(&mut self) -> &mut Spot { self.x += 1; self } }`,
  );
  holds(
    "lends an element",
    `let mut spots = [Spot { x: 0 }]; first(&mut spots).x = 3; assert_eq(spots[0].x, 3);`,
    `${BOX} fn first(spots: &mut [Spot]) -> &mut Spot { spots[0] }`,
  );
  holds(
    "lends what a branch chooses",
    `let mut a = 1; let mut b = 2; let r = larger(&mut a, &mut b); r = 0; assert_eq((a, b), (1, 0));`,
    `fn larger(a: &mut i32, b: &mut i32) -> &mut i32 { if a > b { a } else { b } }`,
  );
});

describe("a reference", () => {
  const LINK = `struct Link { n: i32, next: Option<Link> }`;
  holds(
    "declared `mut` moves on to another borrow",
    `let mut a = 1; let mut b = 2; let mut r = &mut a; r += 10; r = &mut b; r += 10; r = r + 1;
    assert_eq((a, b), (11, 13));`,
  );
  holds(
    "walks down a tree that it changes",
    `let mut root = Tree { n: 0, kids: [] }; let mut at = &mut root;
    for n in 1..3 { at.kids.push(Tree { n: n, kids: [] }); at = &mut at.kids[0]; }
    assert_eq((root.n, root.kids[0].kids[0].n), (0, 2));`,
    `struct Tree { n: i32, kids: [Tree] }`,
  );
  holds(
    "starts a walk at `self`, and moves on to what a pattern or a call lends",
    `let mut trie = Trie { ends: 0, kids: HashMap::new() };
    trie.add("ab"); trie.add("ab"); trie.add("a"); trie.forget("ab");
    assert_eq((trie.ends, trie.kids["a"].ends, trie.kids["a"].kids["b"].ends), (0, 1, 1));`,
    `struct Trie { ends: i32, kids: HashMap<String, Trie> }
    impl Trie {
      fn add(&mut self, word: String) { let mut at = self; for c in word.chars() { at = at.kids.entry(c).or_default(); } at.ends += 1; }
      fn forget(&mut self, word: String) {
        let mut at = &mut self;
        for c in word.chars() { match at.kids.get_mut(&c) { Some(kid) => { at = kid; }, None => { return; } } }
        at.ends -= 1;
      }
    }`,
  );
  holds(
    "is read as its value by a variable that is given no borrow",
    `let mut marks = [1]; assert_eq(longer(&mut marks), [1, 2, 3]); assert_eq(marks, [1]);`,
    `fn longer(marks: &mut [i32]) -> [i32] { let mut own_marks = marks; own_marks.push(2); own_marks = own_marks.concat([3]); own_marks }`,
  );
  it("walks along a list, and stands for a call's result, without a copy", () => {
    const code = outputOf(`${LINK} fn rest(link: &Link) -> &Option<Link> { &link.next }
      test "t" { let mut head = Some(Link { n: 0, next: None }); if let Some(l) = &mut head { l.n = 1; }
        let mut at = &head; while at.is_some() { if let Some(link) = at { at = &link.next; } }
        let one = Link { n: 0, next: None }; let tail = rest(&one); assert(tail.is_none()); }`);
    assert.doesNotMatch(code, /clone/);
  });
  holds(
    "in a tuple lends what a pattern binds",
    `let mut a = Some(1); let mut b = Some(2);
    match (&mut a, &mut b) { (Some(x), Some(y)) => { x += y; }, _ => {} }
    assert_eq(a, Some(3));`,
  );
  holds(
    "in an array stays one",
    `let mut a = [1]; let mut b = [2]; for each in [&mut a, &mut b] { each.push(0); }
    assert_eq((a, b), ([1, 0], [2, 0]));`,
  );
  holds(
    "reaches a closure's parameter that has no type",
    `let bump = |n| { n += 1; }; let mut k = 1; bump(&mut k); assert_eq(k, 2);`,
  );
});

describe("a tuple of places", () => {
  holds(
    "is assigned after the whole value is known",
    `let mut a = 1; let mut b = [2, 3]; (a, (b[0], b[1])) = (b[0], (a + b[1], 9)); assert_eq((a, b), (2, [4, 9]));`,
  );
  holds(
    "swaps values that move",
    `let mut a = [1]; let mut b = [2]; for _ in 0..3 { (a, b) = (b, a); } a.push(0); assert_eq((a, b), ([2, 0], [1]));`,
  );
});
