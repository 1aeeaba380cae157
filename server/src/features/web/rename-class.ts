import { areHarmless } from "@nectar/linter";
import { enclosing, type Node, nodeAt, type Span, touches, walk } from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import { refused, type Renaming, whereIs } from "../renaming.js";
import { classMentions, classNamesIn, styledClasses, usedClasses } from "./classes.js";
import {
  attributeHolding,
  attributeName,
  contentOf,
  isText,
  isValueOf,
  tagNameOf,
  textsOf,
} from "./markup.js";

export function classNameAt({ file }: FeatureContext, offset: number): Span | undefined {
  const mentions = classMentions(file.tree, offset).map(({ span }) => span);
  // On a selector's dot too.
  return mentions.find((span) => touches(span, offset) || span.start === offset + 1);
}

/** A style matches only its own item's elements, so the class is renamed within that item. */
export function renameClass(context: FeatureContext, at: Span, typed: string): Renaming {
  const { path, tree } = context.file;
  const [name, newName] = [tree.text.slice(at.start, at.end), typed.replace(/^\./, "")];
  const node = nodeAt(tree.root, at.start + 1);
  const mentions = classMentions(tree, at.start + 1);
  if (newName === name) return { status: "renamed", edits: [] };
  if (!/^[A-Za-z_][\w-]*$/.test(newName))
    return refused(`\`${newName}\` cannot be the name of a class`);
  if (!mentions.some(({ isSelector }) => isSelector)) {
    return refused(`\`${name}\` is not styled here, so a style sheet elsewhere may rely on it`);
  }
  const others = [
    ...styledClasses(node).map((each) => each.name),
    ...usedClasses(node).map(({ text }) => text),
  ];
  if (others.includes(newName)) return refused(`the class \`${newName}\` is already in use here`);
  const doubt = doubtfulUse(context, node, name);
  if (doubt)
    return refused(`the text at ${doubt} may be a use of \`${name}\` that cannot be followed`);

  const edits = mentions.map(({ span }) => ({ path, span, text: newName }));
  const parses = areHarmless(context.project, edits);
  return parses
    ? { status: "renamed", edits }
    : refused(`\`${newName}\` cannot be the name of a class`);
}

/** Where a string may name the class, or a piece of it, when the program runs. */
function doubtfulUse(
  { project, file }: FeatureContext,
  node: Node,
  name: string,
): string | undefined {
  const item = enclosing(node, "member_list")?.parent;
  if (!item) return undefined;
  const texts = textsIn(item);
  const asSelector = new RegExp(String.raw`(?:^|[\s>+~,])\w*(?:\.[\w-]+)*\.${name}(?![\w-])`);
  const holdsName = (text: Node): boolean => classNamesIn(text).some((word) => word.text === name);
  const isComputed = hasComputedClass(item);
  const own = texts.find((text) => {
    if (isValueOf(text, "class")) return isPieceOf(text, name);
    if (enclosing(text, "declaration_list") || text.parent?.kind === "element") return false;
    return asSelector.test(contentOf(text).text) || (isComputed && holdsName(text));
  });
  if (own) return whereIs(file.path, own);

  // A computed class may come in through a prop.
  const tag = item.children.find(({ field }) => field === "name")?.text ?? "";
  for (const path of isComputed ? project.filesSeeing(file.path, { byTags: true }) : []) {
    const root = project.textOf(path)?.includes(name) ? project.treeOf(path)?.root : undefined;
    const passed = (root ? textsIn(root) : []).find((text) => {
      const attribute = attributeHolding(text);
      return attribute && tagNameOf(attribute) === tag && holdsName(text);
    });
    if (passed) return whereIs(path, passed);
  }
  return undefined;
}

function textsIn(root: Node): Node[] {
  const texts: Node[] = [];
  walk(root, (node) => void (isText(node) && texts.push(node)));
  return texts;
}

function hasComputedClass(item: Node): boolean {
  let found = false;
  walk(item, (attribute) => {
    if (attribute.kind !== "attribute" || attributeName(attribute) !== "class") return !found;
    found ||= textsOf(attribute).length === 0;
    walk(attribute, (part) => {
      const isResult =
        part.kind === "field_expression" ||
        part.kind === "call_expression" ||
        part.kind === "identifier";
      const isName = part.parent === attribute;
      found ||=
        part.kind === "format_hole" ||
        (isResult && !isName && attributeHolding(part) === attribute);
    });
    return false;
  });
  return found;
}

/** As `btn-` is in `f"btn-{size}"` and in `"btn-" + size`. */
function isPieceOf(text: Node, name: string): boolean {
  const content = contentOf(text);
  const whole = text.kind === "string_content" ? text.parent : text;
  const isJoined = whole?.parent?.kind === "binary_expression";
  const { text: source } = text.tree;
  const isOpenAfter = source[content.end] === "{" || (isJoined && whole.field === "left");
  const isOpenBefore = source[content.start - 1] === "}" || (isJoined && whole.field === "right");
  // What is joined to a whole name is taken to begin with a space, as in `"tab" + " active"`.
  return classNamesIn(text).some(
    ({ start, end, text: word }) =>
      word !== name &&
      ((isOpenAfter && end === content.end && name.startsWith(word)) ||
        (isOpenBefore && start === content.start && name.endsWith(word))),
  );
}
