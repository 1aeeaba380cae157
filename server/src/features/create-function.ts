import type { Missing, Project } from "@nectar/analysis";
import { areHarmless } from "@nectar/linter";
import {
  isCapitalised,
  isMissing,
  isWord,
  lineEndingOf,
  type Node,
  nodeAt,
  pointAt,
  RESERVED_WORDS,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import type { FeatureContext, PathEdit } from "./context.js";
import { itemAround } from "./refactor/support/writing.js";
import { signatureFor, type StubSignature } from "./stub-signature.js";

export const INDENT = "    ";
const TAKES_FUNCTIONS = [
  ...["component", "page", "agent", "form", "channel"],
  ...["auth", "payment", "banking", "map", "upload", "miniprogram"],
];

export interface Creation {
  readonly title: string;
  readonly edits: PathEdit[];
}

/** Never into a dependency. */
export function mayWriteTo({ project, file }: FeatureContext, path: string): boolean {
  return project.manifestFor(path)?.path === project.manifestFor(file.path)?.path;
}

/** Declares the method that is named at `use`, with parameters to suit that call. */
export function createMethod(
  context: FeatureContext,
  { name, owner }: Missing & { kind: "method" },
  use: Span,
): Creation | undefined {
  const { project, file } = context;
  const { declaration, kind } = owner;
  if (!declaration || !isWord(name) || RESERVED_WORDS.has(name)) return undefined;
  if (!owner.isDataType && kind !== "store" && !TAKES_FUNCTIONS.includes(kind)) return undefined;
  if (!mayWriteTo(context, declaration.path)) return undefined;
  const callee = calleeEndingIn(nodeAt(file.tree.root, use.start));
  const isInherent = ({ node }: { node: Node }): boolean =>
    node.kind === "impl_item" && !node.trait;
  const impl = owner.isDataType ? project.implementationsOf(owner).find(isInherent) : undefined;
  const { path, node } = impl ?? declaration;

  return firstHarmless(project, (borrows) => {
    const signature = signatureFor(file, callee, { borrows, owner });
    const ofStore = signature.result || isValueUsed(callee) ? "computed" : "action";
    const keyword = kind === "store" ? ofStore : "fn";
    const onData = callee.kind === "path" ? undefined : "&self";
    const onItem = keyword === "computed" ? "&self" : "&mut self";
    const lines = stub(`${keyword} ${name}`, signature, owner.isDataType ? onData : onItem);
    const edit =
      owner.isDataType && !impl
        ? insertionAfter(node, [`impl ${owner.name} {`, ...lines.map((line) => INDENT + line), "}"])
        : insertionInto(node, lines);
    const title = `Create ${kind === "store" ? keyword : "method"} \`${name}\` in \`${owner.name}\``;
    return edit && { title, edits: [{ path, ...edit }] };
  });
}

/** Declares, after the item that calls it, the function that a bare name at `use` does not find. */
export function createFunction({ project, file }: FeatureContext, use: Span): Creation | undefined {
  const name = nodeAt(file.tree.root, use.start);
  const isCalled = name.kind === "identifier" && name.field === "callee" && name.end === use.end;
  if (!isCalled || isCapitalised(name.text) || file.symbolOf(name)) return undefined;
  const item = itemAround(name);
  if (!item) return undefined;
  return firstHarmless(project, (borrows) => {
    const lines = stub(`fn ${name.text}`, signatureFor(file, name, { borrows }), undefined);
    const edit = { path: file.path, ...insertionAfter(item, lines) };
    return { title: `Create function \`${name.text}\``, edits: [edit] };
  });
}

/** By value if that adds no error, else by reference, else not at all. */
function firstHarmless(
  project: Project,
  create: (borrows: boolean) => Creation | undefined,
): Creation | undefined {
  for (const borrows of [false, true]) {
    const creation = create(borrows);
    if (creation && areHarmless(project, creation.edits)) return creation;
  }
  return undefined;
}

function calleeEndingIn(name: Node): Node {
  const { parent } = name;
  return parent?.kind === "field_expression" || parent?.kind === "path" ? parent : name;
}

/** A call is not used for its value as a statement, a closure's body or an event's handler. */
function isValueUsed({ field, parent: call }: Node): boolean {
  const user = field === "callee" ? call?.parent : undefined;
  if (!user || /^(?:expression_statement|closure_expression|match_arm)$/.test(user.kind))
    return false;
  return !(user.parent?.kind === "attribute" && user.parent.text.startsWith("on"));
}

function stub(head: string, signature: StubSignature, receiver: string | undefined): string[] {
  const { typeParameters, parameters, result } = signature;
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  const header = `${head}${generics}(${[receiver ?? [], parameters].flat().join(", ")})`;
  if (!result) return [`${header} {`, "}"];
  return [`${header} -> ${result.type} {`, INDENT + result.placeholder, "}"];
}

/** After the last member of its sort, or else after the state, or else first. */
export function insertionInto(
  item: Node,
  lines: readonly string[],
  sort: "function" | "state" = "function",
): TextEdit | undefined {
  const body = item.children.find((child) => child.kind === "member_list");
  const [opener, closer] = [body?.children[0], body?.children.at(-1)];
  if (!body || !opener || !closer || isMissing(opener)) return undefined;
  const members = body.namedChildren;
  const previous =
    members.findLast(({ kind }) => kind === "function_item" && sort === "function") ??
    members.findLast(({ kind }) => kind === "let_declaration" || kind === "signal_declaration");
  const { tree } = item;
  const outer = indentationAt(tree, item.start);
  const isOneLine = tree.lines.lineAt(opener.start) === tree.lines.lineAt(closer.start);
  const eol = lineEndingOf(tree.text);
  if (previous) {
    const edit = insertionAfter(previous, lines, isOneLine ? outer + INDENT : undefined);
    return sort === "state" ? { ...edit, text: edit.text.slice(eol.length) } : edit;
  }

  const [first] = members;
  const inner = first && !isOneLine ? indentationAt(tree, first.start) : outer + INDENT;
  const after = isOneLine ? eol + outer : first ? eol : "";
  const text = lines.map((line) => eol + inner + line).join("") + after;
  return { span: pointAt(pastTrailingComment(tree, opener.end)), text };
}

export function insertionAfter(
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
