import assert from "node:assert/strict";
import { formatOnce } from "./support.js";

const MANY = 10_000;
const DEEP = 256;

const inFunction = (body: string) => `fn f() { ${body} }`;
const inRender = (node: string) => `component C { render { ${node} } }`;
const nested = (open: string, close: string, depth = DEEP, core = "a") =>
  open.repeat(depth) + core + close.repeat(depth);

const SOURCES = {
  "nested closures": inFunction(nested("a.b(1, |x| { ", " })")),
  "nested literals": inFunction(nested("P { a: [", "] }")),
  "nested chains": inFunction(nested("a.b().c(", ").d()")),
  "nested templates": inRender(nested("<p>{if a { ", " }}</p>", DEEP, '"x"')),
  "a ladder of statements": inFunction(nested("if a { b(); } else { ", " }")),
  "a ladder of values": inFunction(`let x = ${nested("if a { 1 } else { ", " }")};`),
  "1,300 nested arrays": inFunction(nested("[", "]", 1300)),
  "a chain of operators": inFunction(`a${" + b * c".repeat(MANY)}`),
  "a chain of calls, each with a comment": inFunction(`a${".b() // c\n".repeat(MANY)}`),
  "a run of padded comments": inFunction("a();  // c\n".repeat(MANY)),
  "a long match": inFunction(`match a { ${"1 => b, ".repeat(MANY)} }`),
  "a long list of members": `store S { ${"action a() {} ".repeat(MANY)} }`,
  "a long paragraph": inRender(`<p>${'"a" {b} '.repeat(MANY / 2)}</p>`),
  "a line of a megabyte": inFunction(`g(${`"${"é".repeat(100)}", `.repeat(MANY)})`),
};

describe("large input", () => {
  const code = (text: string) => text.replace(/[\s,;]/g, "");
  for (const [name, source] of Object.entries(SOURCES)) {
    it(`formats ${name}`, () => assert.equal(code(formatOnce(source)), code(source)));
  }
});
