export const PREC = {
  keywordAsName: -2,
  statement: -1,
  closure: 1,
  assign: 2,
  range: 3,
  or: 4,
  and: 5,
  equality: 6,
  comparison: 7,
  sum: 8,
  product: 9,
  cast: 10,
  prefix: 11,
  postfix: 12,
};

/** Where a text has two readings, the one with the greater sum of these wins. */
export const READING = {
  macro: 1,
  struct: 2,
  structuredData: 1000,
  // `geo::Point { x: 1 }` is a mistake, so any reading that the compiler has goes first.
  moduleStruct: -1,
  // Except `geo::Point` and then an object, which it has by accident.
  object: -2,
  skipped: -1000,
  // Skipping an animation inside another must not tie with skipping both.
  skippedBraces: -1,
};

/** Commas are required between members and allowed after the last. */
export const list = (member) => optional(seq(member, repeat(seq(",", member)), optional(",")));

/** Every comma is optional. */
export const loose = (member) => repeat(seq(member, optional(",")));

export const oneOf = (words) => (words.length > 1 ? choice(...words) : words[0]);

/** Soft keywords, read as ordinary names. */
export const asName = ($, words) => alias(oneOf(words), $.identifier);

export const keyword = (...words) => field("keyword", oneOf(words));
export const name = ($) => field("name", $._name);
/** An empty name, where a line ends too soon and the next begins with a reserved word. */
export const unfinished = ($) => alias($._missing_before_keyword, $.identifier);
export const memberBody = ($) => field("body", $.member_list);
