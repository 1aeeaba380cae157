import { displayType, type FileAnalysis, type NectarSymbol, type Type } from "@nectar/analysis";
import {
  commentsIn,
  type Node,
  pointAt,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import { ancestorsOf } from "../../cursor.js";

/** The type as source text at this offset. Nothing if some part has no name there. */
export function typeText(file: FileAnalysis, type: Type, offset: number): string | undefined {
  const isWritable = (part: Type): boolean => {
    switch (part.kind) {
      case "primitive":
        return true;
      case "array":
        return isWritable(part.element);
      case "reference":
        return isWritable(part.target);
      case "tuple":
        return part.elements.every(isWritable);
      case "named": {
        const { symbol } = part;
        return (
          symbol.isDataType && isNamedAt(file, symbol, offset) && part.arguments.every(isWritable)
        );
      }
      default:
        return false;
    }
  };
  return isWritable(type) ? displayType(type) : undefined;
}

function isNamedAt(file: FileAnalysis, symbol: NectarSymbol, offset: number): boolean {
  const { name, declaration, isBuiltin } = symbol;
  if (isBuiltin) return true;
  if (file.resolvePath([name], offset)?.declaration?.name !== declaration?.name) return false;
  const isInScope =
    declaration?.node.parent === file.tree.root || file.imports.some((each) => each.name === name);
  // From elsewhere in the program, a bare name finds it only if no other type has that name.
  return (
    isInScope ||
    file.program.items.filter((each) => each.name === name && each.isDataType).length === 1
  );
}

/** `stem`, or `stem` with a number, whichever is first not taken. */
export function freshName(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = `${stem}${String(count)}`;
  return name;
}

/** A name for an item or member that hides nothing, in any file of the program. */
export function freshItemName(file: FileAnalysis, stem: string): string {
  const taken = new Set([...file.program.items, ...file.tags()].map(({ name }) => name));
  return freshName(stem, (name) => taken.has(name) || hasWord(file.tree.text, name));
}

export function hasWord(text: string, word: string): boolean {
  return new RegExp(String.raw`\b${word}\b`).test(text);
}

export function textOf({ text }: SyntaxTree, { start, end }: Span): string {
  return text.slice(start, end);
}

/** The item at the top of a file or module that holds this node. */
export function itemAround(node: Node): Node | undefined {
  return [...ancestorsOf(node)].find(
    ({ parent }) => parent?.kind === "source_file" || parent?.kind === "item_list",
  );
}

/** A line that loads a file or brings in a name. */
export function isHeader(node: Node): boolean {
  return node.kind === "use_item" || (node.kind === "mod_item" && !node.body);
}

/** With the comment lines just above it, and the comment that ends its last line. */
export function withComments(node: Node): Span {
  const { tree } = node;
  const { lines } = tree;
  let { start, end } = node;
  const startsLine = (offset: number): boolean =>
    textOf(tree, { start: lines.lineSpan(lines.lineAt(offset)).start, end: offset }).trim() === "";
  for (const comment of commentsIn(tree, { start: 0, end: start }).reverse()) {
    const gap = textOf(tree, { start: comment.end, end: start });
    if (!/^[ \t]*\r?\n[ \t]*$/.test(gap) || !startsLine(comment.start)) break;
    if (/^\/\/(?:!|\s*lint:\s*allow-file)/.test(textOf(tree, comment))) break;
    start = comment.start;
  }
  const lineEnd = lines.lineSpan(lines.lineAt(end)).end;
  if (textOf(tree, { start: end, end: lineEnd }).trimStart().startsWith("//")) end = lineEnd;
  return { start, end };
}

/** Takes the lines along if nothing else is on them, and one of two blank lines that would meet. */
export function removal(tree: SyntaxTree, span: Span): TextEdit {
  const { lines, text } = tree;
  const [first, last] = [lines.lineAt(span.start), lines.lineAt(span.end)];
  const { start } = lines.lineSpan(first);
  const { end } = lines.lineSpan(last);
  const rest = text.slice(span.end, end);
  if (text.slice(start, span.start).trim() !== "" || rest.trim() !== "") {
    return { span: { start: span.start, end: end - rest.trimStart().length }, text: "" };
  }
  const isBlank = (line: number): boolean => textOf(tree, lines.lineSpan(line)).trim() === "";
  const next = (first === 0 || isBlank(first - 1)) && isBlank(last + 1) ? last + 2 : last + 1;
  return { span: { start, end: lines.lineSpan(next).start }, text: "" };
}

export function insertionBelow(node: Node, text: string): TextEdit {
  return { span: pointAt(withComments(node).end), text: `\n\n${text}` };
}
