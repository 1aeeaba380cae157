import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { GRAMMARS } from "../src/textmate/index.js";

// Both are UMD bundles, whose exports `import` cannot see.
const require = createRequire(import.meta.url);
const oniguruma: typeof import("vscode-oniguruma") = require("vscode-oniguruma");
const textmate: typeof import("vscode-textmate") = require("vscode-textmate");

export interface Token {
  text: string;
  /** Where the token starts in the whole source. */
  offset: number;
  scopes: string[];
}

export type Tokenizer = (source: string) => Token[];

/** Stands in for VS Code's Markdown grammar, into which our fence rule is injected. */
const MARKDOWN = { scopeName: "text.html.markdown", patterns: [] };

/** Runs our grammars on VS Code's own TextMate engine. */
export async function loadTokenizer(scopeName: string): Promise<Tokenizer> {
  const wasm = require.resolve("vscode-oniguruma/release/onig.wasm");
  await oniguruma.loadWASM(readFileSync(wasm));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (name) => {
      const found = [...GRAMMARS, MARKDOWN].find((grammar) => grammar.scopeName === name);
      return textmate.parseRawGrammar(JSON.stringify(found), "grammar.json");
    },
    getInjections: (name) => (name === MARKDOWN.scopeName ? ["markdown.nectar.codeblock"] : []),
  });
  const grammar = await registry.loadGrammar(scopeName);
  if (!grammar) throw new Error(`no grammar for ${scopeName}`);

  return (source) => {
    const tokens: Token[] = [];
    let state = textmate.INITIAL;
    let lineStart = 0;
    for (const line of source.split("\n")) {
      const result = grammar.tokenizeLine(line, state);
      for (const { startIndex, endIndex, scopes } of result.tokens) {
        tokens.push({
          text: line.slice(startIndex, endIndex),
          offset: lineStart + startIndex,
          scopes,
        });
      }
      state = result.ruleStack;
      lineStart += line.length + 1;
    }
    return tokens;
  };
}
