import { enclosing, type Node, NodeCache, type Span, walk } from "@nectar/syntax";
import { warning } from "../../model/findings.js";
import { subjectsOf } from "../../web/selectors.js";
import { canvasProperties, cssProperties } from "../../web/vocabulary.js";
import type { Checker } from "../checker.js";
import { type ClassUses, classUsesOf } from "./classes.js";
import { misspelt, nearMiss, rewriting, within } from "./wording.js";

/** A `style` or `transition` block. */
export function checkStyles(c: Checker, block: Node): void {
  const { kind } = c.site.owner ?? {};
  walk(block, (node) => {
    if (node.kind === "selector" && (kind === "component" || kind === "page")) {
      for (const part of subjectsOf(node).flat())
        if (part.kind === "class_selector") checkClass(c, part);
    } else if (node.kind === "declaration" && node.name) {
      const { name } = node;
      checkProperty(c, name.text, () => name);
    }
    return node.kind !== "selector" && node.kind !== "declaration";
  });
}

const DECLARED_NAME = /\s*[A-Za-z][\w-]*(?=\s*:)/y;

/** The value of a `style` attribute. */
export function checkInlineStyle(c: Checker, value: Node): void {
  const literal = value.kind === "interpolation" ? value.value : value;
  if (literal?.kind === "object_expression") {
    c.warn("unknown-attribute-value", literal, "`style` takes text, not an object", () => ({
      hint: 'write `style="color: red"`, or `style={f"color: {color}"}`',
    }));
  }
  if (literal?.kind !== "string" && literal?.kind !== "format_string") return;
  const { text } = literal;
  const known = cssProperties();
  for (let start = text.indexOf('"') + 1; start > 0; start = text.indexOf(";", start) + 1) {
    DECLARED_NAME.lastIndex = start;
    if (!DECLARED_NAME.test(text)) continue;
    const end = DECLARED_NAME.lastIndex;
    const name = text.slice(start, end).trimStart();
    if (!known.has(name)) checkProperty(c, name, within(literal, end - name.length, name.length));
  }
}

const FOREIGN_PROPERTIES = new Map([
  ["text-color", "color"],
  ["font-color", "color"],
  ["text-size", "font-size"],
  ["bg-color", "background-color"],
]);

const withDashes = (name: string): string =>
  name.replace(/_|(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();

function checkProperty(c: Checker, name: string, place: () => Span): void {
  const known = cssProperties();
  if (known.has(name.toLowerCase()) || name.startsWith("-") || canvasProperties().has(name)) return;
  const dashed = withDashes(name);
  const meant = known.has(dashed)
    ? dashed
    : (FOREIGN_PROPERTIES.get(dashed) ?? nearMiss(dashed, known));
  if (meant === undefined) return;
  c.report(misspelt("unknown-css-property", place, `CSS has no property \`${name}\``, meant));
}

/** A frame cannot hold a hyphen, so its properties have `_` or capitals. */
export function checkFrameKey(c: Checker, key: Node): void {
  const dashed = withDashes(key.text);
  const meant = cssProperties().has(dashed) ? undefined : nearMiss(dashed, cssProperties());
  if (meant === undefined || canvasProperties().has(dashed)) return;
  const message = `CSS has no property \`${key.text}\``;
  c.report(misspelt("unknown-css-property", () => key, message, meant.replaceAll("-", "_")));
}

const styledClasses = new NodeCache<ReadonlySet<string>>();

function classesStyledIn(members: Node): ReadonlySet<string> {
  return styledClasses.get(members, undefined, () => {
    const blocks = members.children.filter(({ kind }) => kind === "style_block");
    return new Set(blocks.flatMap(({ text }) => text.match(/(?<=\.)[\w-]+/g) ?? []));
  });
}

function mayUse({ names, prefixes }: ClassUses, name: string): boolean {
  return names.has(name) || prefixes.some((prefix) => name.startsWith(prefix));
}

/** The template is another unit, so it is read when the finding is put into words. */
function checkClass(c: Checker, selector: Node): void {
  const name = selector.text.slice(1);
  c.report(() => {
    const members = enclosing(selector, "member_list");
    if (!members || members.tree.hasErrorIn(members)) return undefined;
    const uses = classUsesOf(members);
    if (!uses || mayUse(uses, name)) return undefined;
    const unstyled = [...uses.names].filter((each) => !classesStyledIn(members).has(each));
    const meant = nearMiss(name, unstyled);
    const message = `no element of this template has the class \`${name}\``;
    if (meant === undefined) {
      const hint = "a style reaches only the elements written in its own component";
      return warning("unused-class", selector, message, { hint, unnecessary: true });
    }
    const details = rewriting(`Change to \`.${meant}\``, selector, `.${meant}`);
    return warning("unused-class", selector, `${message}; did you mean \`${meant}\`?`, details);
  });
}
