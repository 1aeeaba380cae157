import { parse, type SyntaxTree } from "@nectar/syntax";
import type { Plugin } from "prettier";
import { builders } from "prettier/doc";
import { format, type FormatFailure, type FormatOptions } from "./format.js";

/** Prettier's own printing would lose the safety check, so its "tree" is the finished text. */
interface Formatted {
  readonly text: string;
}

/** Kept out of the tree, which `--debug-check` expects to be the same after formatting. */
const sourceLengths = new WeakMap<Formatted, number>();

function asTree(text: string, source: string): Formatted {
  const tree = { text };
  sourceLengths.set(tree, source.length);
  return tree;
}

/** Answers with `undefined` for a file that is to be left as it is. */
export type OptionsForFile = (path: string | undefined) => Promise<FormatOptions | undefined>;

/** Prettier shows the place of an error that has a `loc`, and leaves such a Markdown fence alone. */
function errorFor(failure: FormatFailure, tree: SyntaxTree): Error {
  if (failure.status === "internal-error") return new Error(failure.message);
  const [first] = failure.diagnostics;
  const { line, column } = tree.lines.positionAt(first?.span.start ?? 0);
  const start = { line: line + 1, column: column + 1 };
  const error = new SyntaxError(`${first?.message} (${start.line}:${start.column})`);
  return Object.assign(error, { loc: { start } });
}

/** `hardline` trims the line that it ends, which must not happen inside a string. */
function asDoc(text: string): builders.Doc {
  const { hardline, literalline } = builders;
  const rows = text.split("\n");
  return rows.flatMap((row, i) =>
    i === rows.length - 1 ? row : [row, row === row.trimEnd() ? hardline : literalline],
  );
}

export function createPrettierPlugin(optionsFor: OptionsForFile): Plugin<Formatted> {
  async function formatSource(
    source: string,
    { filepath }: { filepath?: string },
  ): Promise<Formatted> {
    const options = await optionsFor(filepath);
    if (!options) return asTree(source, source);
    const tree = parse(source);
    const result = format(tree, options);
    if (result.status !== "formatted") throw errorFor(result, tree);
    return asTree(result.text, source);
  }
  return {
    languages: [
      {
        name: "Nectar",
        parsers: ["nectar"],
        extensions: [".nectar"],
        vscodeLanguageIds: ["nectar"],
      },
    ],
    parsers: {
      nectar: {
        astFormat: "nectar",
        parse: formatSource,
        locStart: () => 0,
        locEnd: (tree) => sourceLengths.get(tree) ?? 0,
      },
    },
    printers: { nectar: { print: ({ node }) => asDoc(node.text) } },
  };
}
