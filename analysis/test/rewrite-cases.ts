// Mistakes from other languages, as what is typed and what it should become.
type Cases = Record<string, readonly (readonly [typed: string, meant: string])[]>;

const indented = (text: string, depth: number) =>
  text.replaceAll("\n", `\n${"    ".repeat(depth)}`);

const program = ({ item = "", member = "", code = "", view = "", root = "", rule = "" }) => `
enum Size { Small, Large }
trait Named {}
struct Pair { a: i32, b: i32 }
impl Pair { fn new() -> Pair { Pair { a: 1, b: 2 } } }
fn same<T>(value: T) -> T { value }
${item}
component A(xs: [i32], o: Option<i32>, s: String, size: Size) {
    let mut n: i32 = 0;
    ${member}
    fn mount(&mut self) {
        let mut a = 1;
        ${indented(code, 2)}
        a = 2;
    }
    fn total(&self) -> i32 { 1 }
    render {
        ${root || `<div>\n            ${indented(view, 3)}\n        </div>`}
    }
    style {
        div {
            ${rule}
            top: 0;
        }
    }
}
`;

export const PLACES = Object.fromEntries(
  ["item", "member", "code", "view", "root", "rule"].map((place) => [
    place,
    (text: string) => program({ [place]: text }),
  ]),
);

/** The first quick fix makes the one into the other. */
export const FIXED: Cases = {
  code: [
    ["<p />;", "<p />"],
    ["todo!();", 'throw "not done yet";'],
    [
      'a = match a { 1 => 2, _ => panic!("{}", a) };',
      'a = match a { 1 => 2, _ => { throw format("{}", a); } };',
    ],
    ["dbg!(a);", "println(a);"],
    ["assert_ne!(a, 1);", "assert(a != 1);"],
    ["let q = matches!(a, 1);", "let q = match a { 1 => true, _ => false };"],
    ["let q = o ?? 3;", "let q = o.unwrap_or(3);"],
    ["println(o ?? 3);", "println(o.unwrap_or(3));"],
    ['let q = r"\\d";', 'let q = "\\\\d";'],
    ['println(r#"a"#);', 'println("a");'],
    ["a = this.n;", "a = self.n;"],
    ["let q: Option<i32> = null;", "let q: Option<i32> = None;"],
    ["if o == null {}", "if o == (None) {}"],
    ["let q: Array<i32> = [];", "let q: Vec<i32> = [];"],
    ["let q = Pair::new().await.a;", "let q = await Pair::new().a;"],
    ["let q = Math.floor(1.5);", "let q = floor(1.5);"],
    ["let q = JSON.stringify(xs);", "let q = json::encode(xs);"],
    ["a = len(xs);", "a = xs.len();"],
    ["for (const x of xs) {}", "for x in xs {}"],
    ["let q: number = 1;", "let q: i32 = 1;"],
    ["let q: number = 1.5;", "let q: f64 = 1.5;"],
    ["let q: boolean = true;", "let q: bool = true;"],
    ["let q: Size = Small;", "let q: Size = Size::Small;"],
    [
      "a = match size { Small => 1, Large => 2 };",
      "a = match size { Size::Small => 1, Size::Large => 2 };",
    ],
    ["a = self.total;", "a = self.total();"],
    ["a = self.total + 1;", "a = self.total() + 1;"],
    ["a = s.len;", "a = s.len();"],
    ["if a = 3 {}", "if a == 3 {}"],
    ['let q = "a{" + a + "b" + s;', 'let q = f"a\\{{a}b{s}";'],
    ["let q = a + 1 + s;", 'let q = f"{a + 1}{s}";'],
    ['let q = String::from("a");', 'let q = "a";'],
    ["let q = String::from(s);", "let q = s.to_string();"],
    ["var q = 1;", "let mut q = 1;"],
    ["const q: i32 = 1;", "let q: i32 = 1;"],
    ["static q = 1;", "let q = 1;"],
    ["loop { break; }", "while true { break; }"],
    ["async { a = 1; }", "spawn { a = 1; }"],
    ["unsafe { a = 1; }", "{ a = 1; }"],
    ["let q = new Pair();", "let q = Pair::new();"],
    ["if a > 1 and a < 3 {}", "if a > 1 && a < 3 {}"],
    ["if a > 1 or a < 3 {}", "if a > 1 || a < 3 {}"],
    ["if not true {}", "if !true {}"],
    ["let q = () => 1;", "let q = || 1;"],
    ["let q = (b: i32, c: i32) => b + c;", "let q = |b: i32, c: i32| b + c;"],
    ["let q = b => b;", "let q = |b| b;"],
    ["for i in 0..=9 {}", "for i in 0..10 {}"],
    ["for i in 0..=a {}", "for i in 0..a + 1 {}"],
    [
      "if let Some(b) = o {\n    a = b;\n}",
      "match o {\n    Some(b) => {\n        a = b;\n    },\n    _ => {},\n}",
    ],
    [
      "a = if let Some(b) = o { b } else { 0 };",
      "a = match o {\n    Some(b) => { b },\n    _ => { 0 },\n};",
    ],
    [
      "while let Some(b) = o {}",
      "while true {\n    match o {\n        Some(b) => {},\n        _ => {\n            break;\n        },\n    }\n}",
    ],
    ["a++;", "a += 1;"],
    ["++a;", "a += 1;"],
    ["self.n--;", "self.n = self.n - 1;"],
    ["a = a > 1 ? 2 : 3;", "a = if a > 1 { 2 } else { 3 };"],
    ["if a > 1 {}; else {}", "if a > 1 {} else {}"],
    [";", ""],
    ["let q = xs.map(move |x| x);", "let q = xs.map(|x| x);"],
    ["let q = xs.map(|&x| x);", "let q = xs.map(|x| x);"],
    ["q := 1;", "let q = 1;"],
    ["let q = .5;", "let q = 0.5;"],
    ["let q: i32? = None;", "let q: Option<i32> = None;"],
    ["let q = *a;", "let q = a;"],
    ["let q = xs[..2];", "let q = xs[0..2];"],
    ["let q = Pair { a = 1, b: 2 };", "let q = Pair { a: 1, b: 2 };"],
    ["let q = { a, s };", "let q = { a: a, s: s };"],
    ["match a { 1 => return, _ => {} }", "match a { 1 => { return; }, _ => {} }"],
    ["try {} catch (e) {}", "try {} catch e {}"],
    ["a = self::total();", "a = total();"],
  ],
  view: [
    ['<p v-if="n > 0" id="a" />', '{if n > 0 {\n    <p id="a" />\n}}'],
    ['<p v-for="x in xs">{x}</p>', "{for x in xs {\n    <p>{x}</p>\n}}"],
    ['<input v-model="n" />', "<input bind:value={n} />"],
    ['<p data-x="1" />', '<p data_x="1" />'],
    ['<p :id="s" />', "<p id={s} />"],
    ['<p title=r"a" />', '<p title="a" />'],
    ["<p width=3 />", "<p width={3} />"],
    ["<button @click={self.mount} />", "<button on:click={self.mount} />"],
    ['<button on:click="mount()" />', "<button on:click={self.mount} />"],
    ["<button on:click={() => self.mount()} />", "<button on:click={|| self.mount()} />"],
    ["{#if n > 0}<p />{:else}<b />{/if}", "{if n > 0 {<p />} else {<b />}}"],
    [
      "{#if n > 0}<p />{:else if n < 0}<b />{/if}",
      "{if n > 0 {<p />} else { {if n < 0 {<b />}} }}",
    ],
    ["{#each xs as x}<p>{x}</p>{/each}", "{for x in xs {<p>{x}</p>}}"],
    ["{if let Some(x) = o { {x} }}", '{match o {\n    Some(x) => { {x} },\n    _ => "",\n}}'],
    ["<!-- a\nb --><p />", "// a\n// b\n<p />"],
    ["{/* a */}", "// a"],
    ["<><p /></>", "<Fragment><p /></Fragment>"],
    ["{n > 0 && <p />}", "{if n > 0 { <p /> }}"],
    ["{n > 0 ? <p /> : <b />}", "{if n > 0 { <p /> } else { <b /> }}"],
    ["{xs.map(|x| <li />)}", "{for x in xs { <li /> }}"],
    ["{xs.map(x => <li />)}", "{for x in xs { <li /> }}"],
    ["{xs.map((x) => <li>{x}</li>)}", "{for x in xs { <li>{x}</li> }}"],
    ["if n > 0 { <p /> }", "{if n > 0 { <p /> }}"],
    ['{match n { 1 => n, _ => "a" }}', '{match n { 1 => {{n}}, _ => "a" }}'],
    ["{if n > 0 { <p /> }} else { <b /> }", "{if n > 0 { <p /> } else { <b /> }}"],
    ["{n;}", "{n}"],
  ],
  root: [
    ["return <p />;", "<p />"],
    ["return (\n<p />\n);", "<p />"],
  ],
  rule: [['color: "red",', 'color: "red";']],
  member: [
    ["function g() {}", "fn g() {}"],
    ["var q = 1;", "let mut q = 1;"],
  ],
  item: [
    ["#[test]\nfn adds_up() {}", 'test "adds up" {}'],
    ["#[derive(Clone)]struct B {}", "struct B {}"],
    ["#[inline]fn g() {}", "fn g() {}"],
    [
      "const LIMIT: i32 = 9;\nfn g() -> i32 { LIMIT + 1 }",
      "fn limit() -> i32 { 9 }\nfn g() -> i32 { limit() + 1 }",
    ],
    ["def g() {}", "fn g() {}"],
    ["func g() {}", "fn g() {}"],
    ["export function g() {}", "pub fn g() {}"],
    ["export struct B {}", "pub struct B {}"],
    ["pub(crate) fn g() {}", "pub fn g() {}"],
    ["struct B;", "struct B{}"],
    ["store S { fn g(&mut self) {} }", "store S { action g(&mut self) {} }"],
    ["store S { let mut n: i32 = 0; }", "store S { signal n: i32 = 0; }"],
    [
      "impl Pair { fn g() -> Self { Self { a: 1, b: 2 } } }",
      "impl Pair { fn g() -> Self { Pair { a: 1, b: 2 } } }",
    ],
    ["page P { render() { <p /> } }", "page P { render { <p /> } }"],
  ],
};

/** The message says what to write, and the second text does as it says. */
export const ADVISED: Cases = {
  code: [
    ["'outer: for i in 0..2 {}", "for i in 0..2 {}"],
    ["a = a ** 2;", "a = a * a;"],
    ["a = a << 2;", "a = a * 4;"],
    ["a = same::<i32>(1);", "let q: i32 = same(1);"],
    ["let q = [0; 2];", "let q = [0, 0];"],
    ["let q = xs[1..];", "let q = xs[1..xs.len()];"],
    ["let q = Pair { a: 1, ..p };", "let q = Pair { a: 1, b: a };"],
    ["let q = [...xs];", "let q = [xs[0]];"],
    ["let q = |(b, c)| b;", "let q = |pair| { let (b, c) = pair; b };"],
    ["let q = |b| -> i32 { b };", "let q = fn(b: i32) -> i32 { b };"],
    ["let q = || -> i32 { 1 };", "let q = fn() -> i32 { 1 };"],
    ["signal.len();", "let signal = s; (signal).len();"],
    ["yield.len();", "let yield = s; (yield).len();"],
    ["if a > 1 | a < 3 {}", "if a > 1 || a < 3 {}"],
    ["for (let i = 0; i < 3; i++) {}", "for i in 0..3 {}"],
    ["match a { 0..9 => {}, _ => {} }", "match a { b if b < 9 => {}, _ => {} }"],
    ["match a { 0..=9 => {}, _ => {} }", "match a { b if b <= 9 => {}, _ => {} }"],
    ["match a { b @ 1 => {}, _ => {} }", "match a { b if b == 1 => {}, _ => {} }"],
    ["try { a = 1; }", "try { a = 1; } catch e {}"],
    ["try {} catch e {} finally { a = 1; }", "try {} catch e {} a = 1;"],
    ["let q = o else { return; };", "let q = match o { Some(b) => b, None => { return; } };"],
    ["fn g() {}", "let g = || {};"],
    ["do { a = 1; }", "while a < 1 { a = 1; }"],
    ["switch (a) { case 1: a = 2; }", "match a { 1 => { a = 2; }, _ => {} }"],
    ["if a > 1 {}\nelif a < 1 {}", "if a > 1 {} else { if a < 1 {} }"],
    ["use a::b;", ""],
    ["struct B { a: i32 }", ""],
    ["enum B { C }", ""],
    ["impl Pair {}", ""],
    ["trace_it!(a);", "same(a);"],
    ["dyn Named;", ""],
  ],
  view: [
    ["<p {...xs} />", "<p id={s} />"],
    ["<p on:click|once={self.mount} />", "<p on:click={self.mount} />"],
    ["<ui.Row />", "<Row />"],
    ["{let b = 1;}", "{self.total()}"],
    ["<p v-else />", "{if n > 0 { <b /> } else { <p /> }}"],
  ],
  item: [
    ["struct B(i32);", "struct B { a: i32 }"],
    ["enum B { C { a: i32 } }", "enum B { C(i32) }"],
    ["enum B { C = 1 }", "enum B { C } fn code(b: B) -> i32 { match b { B::C => 1 } }"],
    ["impl<T> Pair {}", "impl Pair {}"],
    ["trait B: Named {}", "trait B {} fn g<T>(a: T) where T: B, T: Named {}"],
    ["fn g<T>(a: T) where T: Named + Named {}", "trait B {} fn g<T>(a: T) where T: Named, T: B {}"],
    ["fn g(a: &dyn Named) {}", "fn g<T>(a: &T) where T: Named {}"],
    ["use m::{a::b};", "mod m { pub mod a { pub fn b() {} } } use m::a::b;"],
    ["class B {}", "struct B {} impl B {}"],
    ["interface B { a: string; }", "struct B { a: String }"],
    ["type Id = i32;", "struct Id { value: i32 }"],
    ['import { b } from "./m";', "mod m { pub fn b() {} } use m::b;"],
  ],
};
