import type { Diagnostic, Fix } from "../diagnostic.js";
import { foreignWordAdvice } from "../foreign-words.js";
import { insert, replace, rewrite } from "../report.js";
import { memberWord } from "../schema.js";
import type { Span } from "../span.js";
import type { SyntaxTree } from "../tree.js";
import { coveringNode, enclosing, walk } from "../walk.js";

/** What the text that starts with a foreign word becomes. The first that matches is offered. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/^(?:function|def|func)\b/, "fn"],
  [/^export (?:default )?(async )?function\b/, "pub $1fn"],
  [/^export(?: default)?(?= (?:fn|async|struct|enum|trait|component|page|store)\b)/, "pub"],
  [/^loop(?=\s*\{)/, "while true"],
  [/^async(?=\s*\{)/, "spawn"],
  [/^unsafe\s*(?=\{)/, ""],
  [/^new ([A-Z]\w*)(?=\()/, "$1::new"],
  [/^and\b/, "&&"],
  [/^or\b/, "||"],
  [/^not\s+(?=[\w.]+(?:\(\))?\s*[{;),])/, "!"],
];

const CONSTANT =
  /^(?:const|static) (\w+)\s*(?::\s*([^=\n]+?))?\s*=\s*((?:"(?:[^"\\]|\\.)*"|[^;"])+);/;
const LITERAL_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^-?[\d_]+$/, "i32"],
  [/^-?[\d_]+\.\d+$/, "f64"],
  [/^".*"$/, "String"],
  [/^(?:true|false)$/, "bool"],
];

/** In UTF-16 units. */
const LOOKAHEAD = 2000;

/** Foreign words are reported by recovery and by validation, and only the finished tree has their uses. */
export function withForeignWordFix(diagnostic: Diagnostic, tree: SyntaxTree): Diagnostic {
  const { span, message } = diagnostic;
  const { text } = tree;
  const word = text.slice(span.start, span.end);
  if (diagnostic.fixes || (word !== "#[test]" && foreignWordAdvice(word) !== message)) {
    return diagnostic;
  }
  const fixes = (): Fix[] => {
    const fix = tree.text === text ? fixAt(tree, span) : undefined;
    return fix ? [fix] : [];
  };
  return { ...diagnostic, fixes };
}

function fixAt(tree: SyntaxTree, word: Span): Fix | undefined {
  const ahead = tree.text.slice(word.start, word.start + LOOKAHEAD);
  const written = (length: number, text: string): Fix =>
    rewrite(
      text ? `Write \`${text}\`` : `Remove \`${ahead.slice(0, length).trim()}\``,
      replace({ start: word.start, end: word.start + length }, text),
    );
  const [test, name] = /^#\[test\]\s*(?:async )?fn (\w+)\(\)/.exec(ahead) ?? [];
  if (test && name) return written(test.length, `test "${name.replaceAll("_", " ")}"`);
  const [, keyword] = /^(var|const|static) \w/.exec(ahead) ?? [];
  if (keyword) {
    const body = enclosing(coveringNode(tree.root, word), "block", "member_list");
    if (!body) return constantAsFunction(tree, word.start, ahead);
    if (body.parent && memberWord(body.parent) === "store")
      return written(keyword.length, "signal");
    return written(keyword.length, keyword === "var" ? "let mut" : "let");
  }
  for (const [pattern, replacement] of REWRITES) {
    const [found] = pattern.exec(ahead) ?? [];
    if (found === undefined) continue;
    const rest = ahead.length - found.length;
    const rewritten = ahead.replace(pattern, replacement);
    return written(found.length, rewritten.slice(0, rewritten.length - rest));
  }
  return undefined;
}

/** `const MAX: i32 = 9;` becomes `fn max() -> i32 { 9 }`, and its uses in the file become calls. */
function constantAsFunction(tree: SyntaxTree, start: number, ahead: string): Fix | undefined {
  const [whole, name, annotation, value] = CONSTANT.exec(ahead) ?? [];
  if (!whole || !name || !value) return undefined;
  const type =
    annotation?.replace(/^&(?:'static )?str$/, "String") ??
    LITERAL_TYPES.find(([pattern]) => pattern.test(value))?.[1];
  if (!type) return undefined;
  const end = start + whole.length;
  const uses: Span[] = [];
  let lowerCase = name.toLowerCase();
  walk(tree.root, (node) => {
    if (node.kind !== "identifier" || (node.start >= start && node.end <= end)) return;
    if (node.text === lowerCase && node.field !== "value") lowerCase = name;
    const isRead = node.field !== "name" && node.field !== "key" && node.field !== "pattern";
    if (node.text === name && isRead && node.parent?.kind !== "path") uses.push(node);
  });
  const edits = [
    replace({ start, end }, `fn ${lowerCase}() -> ${type} { ${value.trim()} }`),
    ...uses.map((use) =>
      lowerCase === name ? insert(use.end, "()") : replace(use, `${lowerCase}()`),
    ),
  ];
  return rewrite(`Write a function \`${lowerCase}\``, ...edits);
}
