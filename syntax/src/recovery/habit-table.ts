import { foreignWordAdvice, NO_NULLISH } from "../foreign-words.js";

/** From the text of each `⟨ ⟩`, what replaces all from the first mark of either kind to the last. */
export type Rewrite = (...parts: string[]) => string | undefined;

/**
 * Habits from other languages that the grammar cannot parse.
 *
 * A pattern is tokens with spaces between. `NAME` is any word, `NUMBER` and `STRING` are literals,
 * `ONE` is any token or bracketed group, `(…)`, `[…]`, `{…}` and `<…>` are groups, `…` is as little as possible of one
 * statement, and `REST` is all that is left of it. `^` is where a statement begins, and `•` where
 * the parse failed. For parsing, the part in `« »` is replaced by `standIn`; `$` in it is the
 * part's last word. With `"fix"` that is also what the author should write; a `Rewrite` is for a fix
 * that differs from it.
 */
export type Habit = readonly [
  pattern: string,
  standIn: string,
  message: string,
  fix?: "fix" | Rewrite,
];

const NO_STEP = "Nectar has no `++` or `--`; write `x += 1` or `x = x - 1`";
const NO_SHIFT = "Nectar has no shifts; multiply or divide by a power of two";
const OPEN_RANGE = "a range needs both ends, as in `0..items.len()`";
const NO_BINDING_MODE = "a pattern takes no `&`, `ref` or `mut`; write the bare name";
const NO_JUMP_VALUE =
  "`return`, `break` and `continue` are statements; write `=> { return value; },`";
const CATCH_NAME = "`catch` takes a bare name; write `catch e { … }`";
const NO_GENERIC_IMPL = "`impl` takes no generics; write `impl Name { … }`";
const NO_TRAIT_TYPE =
  "Nectar has no `dyn` or `impl` types; use a type parameter with a `where` bound";
const NO_ELEMENT_VALUE = "an element is not a value; write `{if condition { <p /> }}`";
const NO_ELEMENT_IN_LOOP = "an element is not a value; write `{for x in items { <p /> }}`";
const NO_MOVE = "Nectar has no `move` closures; leave the word out";
const NO_LABEL = "Nectar has no loop labels; use a flag, or `return` from a function of its own";
const ARM_HOLDS_NODES = "a template's arm holds nodes, not code; write `=> {{value}}`";
const ARROW = "Nectar has no arrow functions; write `|x| …`";
export const TEMPLATE_CONTROL = "control flow in a template goes in braces; write `{if … { … }}`";

const NO_TERNARY = "Nectar has no `? :`; write `if condition { a } else { b }`";
const NO_ATTRIBUTES = "Nectar has no `#[…]` attributes";
const BARE_VALUE = 'an attribute\'s value is quoted or in braces, as in `a="1"` or `a={1}`';

const asIf: Rewrite = (condition, yes, no) =>
  /[,;]|(?<![=!<>])=(?!=)|\breturn\b/.test(condition) || no.includes("?")
    ? undefined
    : `if ${condition} { ${yes} } else { ${no} }`;
const inBraces: Rewrite = (code) => `{${code}}`;
const adviceOn = (word: string): string => foreignWordAdvice(word) ?? "";

export const HABITS: readonly Habit[] = [
  ["} « ; » • else", "", "no `;` belongs before `else`", "fix"],
  ["> • « ; »", "", "no `;` follows an element", "fix"],
  ["^ • « ; »", "", "no `;` belongs here", "fix"],
  ["• « ; » }", "", "no `;` belongs here: these braces hold one expression", "fix"],

  [
    "{ ⟨ … ⟩ . map ( | ⟨ NAME ⟩ | « ⟨ < … > ⟩ » ⟨ ) ⟩ }",
    "_",
    NO_ELEMENT_IN_LOOP,
    (items, item, row) => `for ${item} in ${items} { ${row} }`,
  ],
  ...["⟨ NAME ⟩", "( ⟨ NAME ⟩ )"].map((parameter): Habit => [
    `{ ⟨ … ⟩ . map ( « ${parameter} => ⟨ < … > ⟩ » ⟨ ) ⟩ }`,
    "_",
    NO_ELEMENT_IN_LOOP,
    (items, item, row) => `for ${item} in ${items} { ${row} }`,
  ]),
  ["| « < … > » )", "_", NO_ELEMENT_IN_LOOP],
  ["{ ⟨ … ⟩ « && ⟨ < … > ⟩ » }", "", NO_ELEMENT_VALUE, (test, node) => `if ${test} { ${node} }`],
  ["« && < … > » }", "", NO_ELEMENT_VALUE],
  ["{ ⟨ … ⟩ « ? ⟨ < … > ⟩ : ⟨ < … > ⟩ » }", "", NO_ELEMENT_VALUE, asIf],
  ["« ? < … > » }", "", NO_ELEMENT_VALUE],
  ["= ⟨ … ⟩ « ? ⟨ … ⟩ : » ⟨ … ⟩ ;", "+", NO_TERNARY, asIf],
  ["« ? … : »", "+", NO_TERNARY],
  ["« ( ⟨ … ⟩ ) • => »", "||", ARROW, (parameters) => `|${parameters}|`],
  ["« ( ⟨ NAME • : … ⟩ ) => »", "||", ARROW, (parameters) => `|${parameters}|`],
  ["= « NAME • => »", "|$|", ARROW, "fix"],
  ["• « and »", "&&", adviceOn("and"), "fix"],
  ["• « or »", "||", adviceOn("or"), "fix"],
  ["« not » • NAME", "!", adviceOn("not")],
  ["( « NAME • => »", "|$|", ARROW, "fix"],
  ["« function »", "fn", "Nectar has no `function`; write `fn`", "fix"],
  ["^ « + + » ⟨ NAME … ⟩ ;", "", NO_STEP, (place) => `${place} += 1`],
  ["⟨ NAME ⟩ « + + »", "+= 1", NO_STEP, (place) => `${place} += 1`],
  ["« + + »", "+= 1", NO_STEP, "fix"],
  [
    "^ ⟨ NAME … ⟩ « - - » ;",
    "",
    NO_STEP,
    (at) => (/[=(]/.test(at) ? undefined : `${at} = ${at} - 1`),
  ],
  ["« - - » ;", "", NO_STEP],
  ["« move » |", "", NO_MOVE, "fix"],
  ["« move » ||", "", NO_MOVE, "fix"],
  ["^ « NAME : = »", "let $ =", "Nectar has no `:=`; write `let`", "fix"],
  ["• « . » NUMBER", "0.", "a float needs a digit before its point; write `0.5`", "fix"],
  ["^ « ' NAME : »", "", NO_LABEL],
  ["break « ' NAME »", "", NO_LABEL],
  ["continue « ' NAME »", "", NO_LABEL],
  [
    ": ⟨ NAME ⟩ • « ? »",
    "",
    "only a contract has `?` types; write `Option<T>`",
    (type) => `Option<${type}>`,
  ],
  ["« * • * »", "*", "Nectar has no `**`; multiply, or call a function"],
  [
    "• « * » NAME",
    "",
    "Nectar has no `*` dereference: a reference is read and written like its value",
    "fix",
  ],
  ["« < < »", "*", NO_SHIFT],
  ["« > > »", "*", NO_SHIFT],
  ...[")", "}", ","].map((end): Habit => [
    `⟨ ONE ⟩ « ? ? » ⟨ ONE … ⟩ ${end}`,
    "+",
    NO_NULLISH,
    (value, fallback) => `${value}.unwrap_or(${fallback})`,
  ]),
  ["« ? ? »", "+", NO_NULLISH],
  ["NAME « :: <…> »", "", "a call takes no type arguments; annotate the `let` instead"],
  [
    "« self :: »",
    "",
    "a path cannot begin with `self`; write `self.name`, or the bare name",
    "fix",
  ],
  [
    "[ … • « ; … » ]",
    "",
    "Nectar has no `[value; count]`: an array type is `[T]`, and a literal lists its elements",
  ],
  ["« .. » ]", "", OPEN_RANGE],
  ["[ « .. »", "0..", OPEN_RANGE, "fix"],
  ["• « .. … » }", "", "Nectar has no spread or `..base`; write out each field"],
  ["• « .. . »", "", "Nectar has no spread; write out each value"],
  [
    "NAME { ⟨ NAME ⟩ « = » … • ,",
    ":",
    "a field takes `:`, not `=`; write `name: value`",
    (name) => `${name}:`,
  ],
  [
    "{ « ⟨ NAME • , … ⟩ » }",
    "",
    "an object has no shorthand; write `{ name: name }`",
    (names) => (/^[\w\s,]*$/.test(names) ? names.replace(/\w+/g, "$&: $&") : undefined),
  ],
  [
    "| • « (…) »",
    "_",
    "a closure's parameter is a plain name; take it apart with `let` in the body",
  ],
  ["| « & »", "", NO_BINDING_MODE, "fix"],
  ["| « mut »", "", NO_BINDING_MODE, "fix"],
  ["| « -> … » {…}", "", "a `|…|` closure has no return type; write `fn(x: T) -> R { … }`"],
  ["|| « -> … » {…}", "", "a `||` closure has no return type; write `fn() -> R { … }`"],
  ["^ « signal » .", "_", "`signal` begins a declaration; write `(signal).name`"],
  ["^ « yield » .", "_", "`yield` begins a statement; write `(yield).name`"],
  ["ONE « | » ONE", "||", "Nectar has no bitwise `|`; for a condition, write `||`"],

  ...["const", "let"].map((word): Habit => [
    `for « ( ${word} ⟨ NAME ⟩ of ⟨ … ⟩ ) » {…}`,
    "_ in _",
    "Nectar's `for` has no parentheses and no `of`; write `for item in items { … }`",
    (item, items) => `${item} in ${items}`,
  ]),
  [
    "for « (…) » {…}",
    "_ in _",
    "Nectar's `for` has no parentheses and no C form; write `for i in 0..n { … }`",
  ],
  ["for « mut »", "", NO_BINDING_MODE, "fix"],
  ["for « & »", "", NO_BINDING_MODE, "fix"],
  ["( « ref » NAME", "", NO_BINDING_MODE, "fix"],
  ["( « mut » NAME", "", NO_BINDING_MODE, "fix"],
  ["• « & » … =>", "", NO_BINDING_MODE, "fix"],
  ["« .. ONE » =>", "", "Nectar has no range patterns; write a guard, as in `n if n < 10`"],
  ["« ..= ONE » =>", "", "Nectar has no range patterns; write a guard, as in `n if n <= 10`"],
  ["NAME • « @ … » =>", "", "Nectar has no `@` patterns; write a guard, as in `n if n == 1`"],
  ["=> « return » ,", "_", NO_JUMP_VALUE, () => "{ return; }"],
  ["=> « return » ⟨ … ⟩ ,", "", NO_JUMP_VALUE, (value) => `{ return ${value}; }`],
  ["=> « return »", "", NO_JUMP_VALUE],
  ["=> « break »", "_", NO_JUMP_VALUE, () => "{ break; }"],
  ["=> « continue »", "_", NO_JUMP_VALUE, () => "{ continue; }"],
  ["catch « ( NAME ) »", "$", CATCH_NAME, "fix"],
  ["« catch » • {…}", "catch _", CATCH_NAME, "fix"],
  ["« try » {…} •", "", "`try` needs a `catch`; write `try { … } catch e { … }`"],
  ["let … « else {…} »", "", "Nectar has no `let … else`; write a `match`"],

  ["• « # [ test ] »", "", `${NO_ATTRIBUTES}; write a test as \`test "what it does" { … }\``],
  [
    "• « # [ derive (…) ] »",
    "",
    `${NO_ATTRIBUTES}; every value can already be cloned and compared`,
    "fix",
  ],
  ["• « # […] »", "", `${NO_ATTRIBUTES}; leave this one out`, "fix"],
  ["pub « (…) »", "", "`pub` takes no scope; write plain `pub`", "fix"],
  ["struct NAME « ; »", "{}", "a struct needs braces; write `struct Name {}`", "fix"],
  [
    "struct NAME « (…) REST »",
    "{}",
    "Nectar has no tuple structs; give the fields names, in braces",
  ],
  [
    "enum … { … NAME • « {…} »",
    "",
    "a variant holds values in parentheses, as in `Name(i32, String)`, not named fields",
  ],
  [
    "enum … { … NAME « = ONE »",
    "",
    "a variant takes no `= value`; write a function with a `match`",
  ],
  ["impl « <…> NAME <…> »", "_", NO_GENERIC_IMPL],
  ["impl « <…> »", "", NO_GENERIC_IMPL],
  ["impl … • « <…> »", "", NO_GENERIC_IMPL],
  ["trait NAME « : … » {…}", "", "a trait cannot extend another; list both in a `where` clause"],
  [
    "NAME : NAME « + NAME »",
    "",
    "a bound is one trait; repeat the parameter, as in `where T: A, T: B`",
  ],
  ["« dyn » NAME", "", NO_TRAIT_TYPE],
  [": « impl » NAME", "", NO_TRAIT_TYPE],
  ["-> « impl » NAME", "", NO_TRAIT_TYPE],
  [
    "use … :: { … NAME « :: ONE »",
    "",
    "a `use` group holds plain names; write another `use` for this path",
  ],
  [
    "« fn • NAME REST »",
    "",
    "a function cannot stand here; move it to the top level, or write a closure",
  ],

  ["^ render • « ( ) » {…}", "", "`render` takes no parentheses; write `render { … }`", "fix"],
  [
    "« ⟨ < > … < / > ⟩ »",
    '""',
    "Nectar has no `<>`; write `<Fragment>`",
    (all) => all.replace("<>", "<Fragment>").replace(/<\/>$/, "</Fragment>"),
  ],
  [
    "< NAME … NAME = • « ⟨ ONE ⟩ »",
    '""',
    BARE_VALUE,
    (value) => (/^\w+$/.test(value) ? `{${value}}` : undefined),
  ],
  [
    "< NAME … • « : ⟨ NAME ⟩ = ⟨ STRING ⟩ »",
    "",
    "an attribute takes no `:`; write its expression in braces, as in `class={name}`",
    (name, value) => `${name}={${value.slice(1, -1)}}`,
  ],
  ["< NAME … • « @ » NAME =", "on:", "a handler is written `on:click={self.method}`", "fix"],
  ["< NAME … • « {…} »", "", "a tag takes no spread or bare `{…}`; write `name={value}`"],
  ["on : NAME « | NAME »", "", "an event takes no modifiers; do that work in the handler"],
  ["on : NAME « . NAME »", "", "an event takes no modifiers; do that work in the handler"],
  ["< NAME « . NAME »", "", "a tag is one name; components need no path"],
  ["< NAME « :: NAME »", "", "a tag is one name; components need no path"],
  ["=> • « ⟨ NAME … ⟩ » ,", '""', ARM_HOLDS_NODES, (code) => `{{${code}}}`],
  ["=> • « ⟨ NAME … ⟩ » }", '""', ARM_HOLDS_NODES, (code) => `{{${code}}}`],
  ["{ • « let … ; » }", "_", "a template holds no statements; compute this in a method"],
  [
    "{ if … {…} ⟨ } ⟩ « ⟨ else {…} ⟩ »",
    "",
    "`else` belongs inside the braces of its `if`; write `{if … { … } else { … }}`",
    (_, branch) => ` ${branch}}`,
  ],
  ["^ « ⟨ if … {…} else {…} ⟩ »", '""', TEMPLATE_CONTROL, inBraces],
  ["^ « ⟨ if … {…} ⟩ »", '""', TEMPLATE_CONTROL, inBraces],
  ["^ « ⟨ for … {…} ⟩ »", '""', TEMPLATE_CONTROL, inBraces],
  ["^ « ⟨ match … {…} ⟩ »", '""', TEMPLATE_CONTROL, inBraces],
];
