import type { MarkupContent } from "vscode-languageserver";
import type { Hover } from "../features/context.js";

type Description = Omit<Hover, "span">;

export function markupOf(description: Description, asMarkdown: boolean): MarkupContent {
  const { code, language = "nectar", paragraphs, link } = description;
  const parts = asMarkdown
    ? [
        code && fenced(code, language),
        ...paragraphs.map(escaped),
        link && `[${escaped(link.title)}](<${link.url}>)`,
      ]
    : [code, ...paragraphs, link && `${link.title}: ${link.url}`];
  return { kind: asMarkdown ? "markdown" : "plaintext", value: parts.filter(Boolean).join("\n\n") };
}

/** For the fields that also take a plain string, which every client understands. */
export function documentation(
  text: string | undefined,
  asMarkdown: boolean,
): string | MarkupContent | undefined {
  return text && asMarkdown ? markupOf({ paragraphs: [text] }, true) : text;
}

function fenced(code: string, language: string): string {
  let fence = "```";
  while (code.includes(fence)) fence += "`";
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Keeps `code` and line breaks. All else reads as it was written, and so is never a link. */
function escaped(text: string): string {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line) =>
      line
        .trim()
        .replace(
          /(?<!`)(`[^`]+`)(?!`)|[\\`*_[\]<>&|~$]/g,
          (all, code?: string) => code ?? `\\${all}`,
        )
        .replace(/^(\d*)([-+#=]|(?<=\d)[.)])/, "$1\\$2"),
    )
    .join("  \n");
}
