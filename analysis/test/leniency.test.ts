import { cases } from "./marked.js";

describe("a mistake that rests on an inferred type", () => {
  cases({
    "warns for an option used as its value":
      "fn f(a: [i32]) -> i32 { let n = a.first(); «inferred-type:n + 1» }",
    "warns for a number's method": "fn f(x: f64) -> i32 { «inferred-type:x.round()» }",
    "warns for a free built-in": "fn f() -> String { «inferred-type:max(1, 2)» }",
    "warns for a computed and a selector": `
      store S { signal n: i32 = 0; selector a: self.n; computed b(&self) { self.n } }
      fn f() -> f64 { «inferred-type:S::a()» } fn g() -> f64 { «inferred-type:S.b» }`,
    "warns for a move":
      'fn g() { "a" } fn f() { let a = g(); let b = a; println(«inferred-type:a»); }',
    "warns for a match": "fn g() { 1 } fn f() { «inferred-type:match» g() { 0 => {}, } }",
    "warns for state that later code fills": `component V { let mut o = None;
      fn set(&mut self) { self.o = Some(1); } fn get(&self) -> String { «inferred-type:self.o.unwrap()» }
      render { <p /> } }`,
    "warns in a template":
      'fn g() { 1 } component V { render { <p>{if «inferred-type:g()» { "a" }}</p> } }',
    "is an error once the result is declared": "fn g() -> i32 { 1 } fn f() -> f64 { «type:g()» }",
    "is an error for a result that the language declares":
      "fn f(a: [i32]) -> i32 { «type:a.get(0)» }",
    "is an error for a field that is nowhere":
      "struct P { n: i32 } fn g() { P { n: 1 } } fn f() -> i32 { g().«name:m» }",
    "leaves an error beside it an error":
      'fn g() { 1 } fn f() { let a: f64 = «inferred-type:g()»; let b: f64 = «type:"a"»; }',
  });
});

describe("a page about code", () => {
  const page = (markup: string): string =>
    `router R { route "/api" => V } component Sample(code: String = "", title: String = "") { render { <p /> } }
    component V(name: String = "") { render { <div>${markup}</div> } }`;
  cases({
    "may pass a sample as a prop": page('<Sample code="<b>{name}</b>" />'),
    "may show one under a class": page('<p class="code-block"><b>"{name}"</b></p>'),
    "may show an f-string": page(String.raw`<p>"Write f\"{name}\""</p>`),
    "still needs its f elsewhere": page('<p class="barcode">«missing-f-prefix:"{name}"»</p>'),
    "may link to a short path beside a route": page('<a href="/app">"a"</a>'),
  });
});
