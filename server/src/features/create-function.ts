import { displayType, type FileAnalysis, type Missing, type Type } from "@nectar/analysis";
import {
  enclosing,
  isCapitalised,
  isMissing,
  isWord,
  lineEndingOf,
  type Node,
  nodeAt,
  pointAt,
  RESERVED_WORDS,
  SOFT_KEYWORDS,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import type { FeatureContext, PathEdit } from "./context.js";
import { ancestorsOf } from "./cursor.js";

const INDENT = "    ";
const TAKES_FUNCTIONS = [
  ...["component", "page", "agent", "form", "channel"],
  ...["auth", "payment", "banking", "map", "upload", "miniprogram"],
];

/** Declares the method that is named at `use`, with parameters to suit that call. */
export function createMethod(
  { project, file }: FeatureContext,
  { name, owner }: Missing & { kind: "method" },
  use: Span,
): { title: string; edits: PathEdit[] } | undefined {
  const { declaration, kind } = owner;
  if (!declaration || !isWord(name) || RESERVED_WORDS.has(name)) return undefined;
  // Never write into a dependency.
  if (project.manifestFor(declaration.path)?.path !== project.manifestFor(file.path)?.path) {
    return undefined;
  }
  const keyword = kind === "store" ? "action" : "fn";
  const callee = calleeEndingIn(nodeAt(file.tree.root, use.start));
  const onData = callee.kind === "path" ? undefined : "&self";
  const signature = signatureFor(file, callee, owner.isDataType ? onData : "&mut self");
  const lines = [`${keyword} ${name}${signature} {`, "}"];
  const title = `Create ${kind === "store" ? "action" : "method"} \`${name}\` in \`${owner.name}\``;

  let { path, node } = declaration;
  if (owner.isDataType) {
    const isInherent = ({ node: impl }: { node: Node }): boolean =>
      impl.kind === "impl_item" && !impl.trait;
    const impl = project.implementationsOf(owner).find(isInherent);
    if (!impl) {
      const block = [`impl ${owner.name} {`, ...lines.map((line) => INDENT + line), "}"];
      return { title, edits: [{ path, ...insertionAfter(node, block) }] };
    }
    ({ path, node } = impl);
  } else if (kind !== "store" && !TAKES_FUNCTIONS.includes(kind)) {
    return undefined;
  }
  const edit = insertionInto(node, lines);
  return edit && { title, edits: [{ path, ...edit }] };
}

/** Declares, after the item that calls it, the function that a bare name at `use` does not find. */
export function createFunction(
  { file }: FeatureContext,
  use: Span,
): { title: string; edits: PathEdit[] } | undefined {
  const name = nodeAt(file.tree.root, use.start);
  const isCalled = name.kind === "identifier" && name.field === "callee" && name.end === use.end;
  if (!isCalled || isCapitalised(name.text) || file.symbolOf(name)) return undefined;
  const item = [...ancestorsOf(name)].find(
    ({ parent }) => parent?.kind === "source_file" || parent?.kind === "item_list",
  );
  if (!item) return undefined;
  const lines = [`fn ${name.text}${signatureFor(file, name, undefined)} {`, "}"];
  const edit = { path: file.path, ...insertionAfter(item, lines) };
  return { title: `Create function \`${name.text}\``, edits: [edit] };
}

function calleeEndingIn(name: Node): Node {
  const { parent } = name;
  return parent?.kind === "field_expression" || parent?.kind === "path" ? parent : name;
}

function signatureFor(file: FileAnalysis, callee: Node, receiver: string | undefined): string {
  const call = callee.field === "callee" ? enclosing(callee, "call_expression") : undefined;
  const taken = new Set<string>();
  const parameters = (call?.arguments?.namedChildren ?? []).map((value, index) => {
    const suggested = parameterName(value);
    const chosen = suggested && !taken.has(suggested) ? suggested : `value${index + 1}`;
    taken.add(chosen);
    return `${chosen}: ${writtenType(file.typeOf(value)) ?? "String"}`;
  });
  if (receiver) parameters.unshift(receiver);
  const result = call && writtenType(file.hintedTypeOf(call));
  return `(${parameters.join(", ")})${result ? ` -> ${result}` : ""}`;
}

function parameterName(value: Node): string | undefined {
  const target = value.kind === "reference_expression" ? value.value : value;
  const name = target?.kind === "field_expression" ? target.name : target;
  const isUsable = name?.kind === "identifier" && /^[a-z]/.test(name.text);
  return isUsable && !SOFT_KEYWORDS.has(name.text) ? name.text : undefined;
}

/** Nothing for a type that is unknown in any part, which cannot be written. */
function writtenType(type: Type): string | undefined {
  const text = displayType(type);
  return type.kind === "unit" || /\b_\b|!/.test(text) ? undefined : text;
}

/** After the last function, or else after the state, or else first. */
function insertionInto(item: Node, lines: readonly string[]): TextEdit | undefined {
  const body = item.children.find((child) => child.kind === "member_list");
  const [opener, closer] = [body?.children[0], body?.children.at(-1)];
  if (!body || !opener || !closer || isMissing(opener)) return undefined;
  const members = body.namedChildren;
  const previous =
    members.findLast(({ kind }) => kind === "function_item") ??
    members.findLast(({ kind }) => kind === "let_declaration" || kind === "signal_declaration");
  const { tree } = item;
  const outer = indentationAt(tree, item.start);
  const isOneLine = tree.lines.lineAt(opener.start) === tree.lines.lineAt(closer.start);
  if (previous) return insertionAfter(previous, lines, isOneLine ? outer + INDENT : undefined);

  const eol = lineEndingOf(tree.text);
  const [first] = members;
  const inner = first && !isOneLine ? indentationAt(tree, first.start) : outer + INDENT;
  const after = isOneLine ? eol + outer : first ? eol : "";
  const text = lines.map((line) => eol + inner + line).join("") + after;
  return { span: pointAt(pastTrailingComment(tree, opener.end)), text };
}

function insertionAfter(
  node: Node,
  lines: readonly string[],
  indentation = indentationAt(node.tree, node.start),
): TextEdit {
  const eol = lineEndingOf(node.tree.text);
  const text = eol + lines.map((line) => eol + indentation + line).join("");
  return { span: pointAt(pastTrailingComment(node.tree, node.end)), text };
}

function indentationAt({ text, lines }: SyntaxTree, offset: number): string {
  const before = text.slice(lines.lineSpan(lines.lineAt(offset)).start, offset);
  return before.slice(0, before.length - before.trimStart().length);
}

function pastTrailingComment({ text, lines }: SyntaxTree, offset: number): number {
  const { end } = lines.lineSpan(lines.lineAt(offset));
  return text.slice(offset, end).trimStart().startsWith("//") ? end : offset;
}
