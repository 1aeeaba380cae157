import { once, SINGLETON_KINDS } from "../model/symbols.js";

const DECLARING = [
  ...SINGLETON_KINDS,
  ...["fn", "struct", "enum", "trait", "contract", "router", "app", "embed"],
  ...["spring", "keyframes", "stagger"],
];

/** The lookahead lets the word after one keyword be a keyword itself. */
const wordAfter = (keywords: readonly string[]): RegExp =>
  new RegExp(
    String.raw`\b(?:${keywords.join("|")})(?=(?:\s|//[^\n]{0,500}\n|/\*(?:(?!\*/)[^]){0,500}\*/)+(\w+))`,
    "g",
  );

const patterns = once(() => ({
  mod: wordAfter(["mod"]),
  use: wordAfter(["use"]),
  item: wordAfter(DECLARING),
  impl: wordAfter(["impl", "for"]),
}));

/** After this many searches of one text, listing its words is cheaper than searching on. */
const SEARCHES_BEFORE_INDEXING = 16;

/**
 * A cheap guess at what a text holds, to choose which files are worth parsing. It may say too much,
 * as for words in comments, so every hit is confirmed on the tree.
 */
export class TextHints {
  private searches = 0;

  constructor(readonly text: string) {}

  readonly modules = once(() => this.captures(patterns().mod));
  /** The first segments of `use` paths. */
  readonly imports = once(() => this.captures(patterns().use));
  readonly items = once(() => this.captures(patterns().item));
  /** The types and traits that `impl` headers name, and what they may be aliases of. */
  readonly implemented = once(() =>
    /\bimpl\b/.test(this.text)
      ? new Set([...this.captures(patterns().impl), ...this.captures(/\b(\w+)\s+as\s/g)])
      : new Set<string>(),
  );
  private readonly words = once(() => new Set(this.text.split(/\W+/)));

  /** Never false if the text has this word. */
  mayMention(word: string): boolean {
    if (++this.searches > SEARCHES_BEFORE_INDEXING) return this.words().has(word);
    return this.text.includes(word);
  }

  private captures(pattern: RegExp): ReadonlySet<string> {
    const { text } = this;
    const words = new Set<string>();
    for (let found = pattern.exec(text); found; found = pattern.exec(text))
      words.add(found[1] ?? "");
    return words;
  }
}
