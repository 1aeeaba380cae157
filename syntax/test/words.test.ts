import assert from "node:assert/strict";
import {
  EXPRESSION_KEYWORDS,
  FIRST_KEY_KEYWORDS,
  parse,
  RESERVED_WORDS,
  SOFT_KEYWORDS,
} from "../src/index.js";

const body = (code: string) => `fn f() { ${code} }`;
const view = (code: string) => `component A() { render { ${code} } }`;
const expressionKeywords = [...EXPRESSION_KEYWORDS];

/** [a place for a name, the soft keywords that may not stand there] */
const PLACES: [string, string[]][] = [
  [body("a.WORD; a?.WORD; a::WORD; a.WORD(1);"), []],
  ["use WORD::WORD; use a::{WORD as WORD}; mod WORD;", []],
  ["fn WORD() {} struct WORD { WORD: WORD } enum E { WORD }", []],
  [
    "component WORD(WORD: i32) { fn WORD() {} render { <WORD WORD on:WORD={a} bind:WORD={b} /> } }",
    [],
  ],
  [
    body("A { WORD: 1 }; for WORD in a {} f(|WORD| 1); try {} catch WORD {} f({ a: 1, WORD: 2 });"),
    [],
  ],
  ["store S { action WORD() {} selector WORD: 1 } form F { field WORD: i32 }", []],
  ['router R { route "/" => WORD, fallback => WORD }', []],
  ["theme T { light { WORD: a WORD: b } }", []],
  [body("let WORD = 1;"), ["secret"]],
  ["fn f(WORD: i32) {}", ["secret"]],
  [body("signal WORD = 1;"), ["atomic", "secret"]],
  [body("f(WORD); return WORD;"), expressionKeywords],
  [body("g()\nWORD.a = 1;"), [...expressionKeywords, "signal", "yield"]],
  [view("<p>{WORD}</p>"), [...expressionKeywords, "lazy"]],
  [body("f({ WORD: 1 });"), [...SOFT_KEYWORDS].filter((word) => !FIRST_KEY_KEYWORDS.has(word))],
  [body("let (WORD, a) = b;"), [...SOFT_KEYWORDS]],
];

describe("soft keywords", () => {
  for (const [template, forbidden] of PLACES) {
    it(template, () => {
      const refused = [...SOFT_KEYWORDS].filter(
        (word) => parse(template.replaceAll("WORD", word)).hasErrors,
      );
      assert.deepEqual(refused.sort(), forbidden.toSorted());
    });
  }
});

it("no reserved word is a name", () => {
  for (const template of [body("a.WORD;"), "struct A { WORD: i32 }", view('<p WORD="a" />')]) {
    const taken = [...RESERVED_WORDS].filter(
      (word) => !parse(template.replace("WORD", word)).hasErrors,
    );
    assert.deepEqual(taken, [], template);
  }
});
