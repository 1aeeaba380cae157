import { childrenOfKind } from "@nectar/analysis";
import { fluid } from "@nectar/runtime/attributes";
import { leavesOf, type Node, type NodeOf, stringValue } from "@nectar/syntax";

export interface StyleScope {
  /** The attribute that the component's own elements have. */
  readonly attribute: string;
  /** The least width, in pixels, of each breakpoint. */
  readonly breakpoints: ReadonlyMap<string, string>;
  /** Told of an `@name` that is neither a breakpoint nor CSS. */
  readonly onUnknown: (name: Node) => void;
}

/** The at-rules of CSS that hold rules and need nothing after their name. */
const BARE_AT_RULES = /^(layer|media|scope|starting-style|page|font-face|view-transition)$/i;

/** As written, without comments. */
function sourceOf(node: Node | undefined): string {
  let text = "";
  let end = node?.start;
  for (const leaf of node ? leavesOf(node) : []) {
    text += leaf.start === end ? leaf.text : ` ${leaf.text}`;
    end = leaf.end;
  }
  return text.trim();
}

/** The content of a string that is all there is. */
function unquoted(node: Node | undefined): string | undefined {
  const [only, other] = node?.children ?? [];
  return only?.kind === "string" && !other ? stringValue(only) : undefined;
}

/** The offsets of the characters that are outside all brackets and quotes. */
function outerOffsets(text: string): number[] {
  const offsets: number[] = [];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^]/g)) {
    if (piece === "(" || piece === "[") depth++;
    else if (piece === ")" || piece === "]") depth--;
    else if (depth === 0 && piece.length === 1) offsets.push(index);
  }
  return offsets;
}

function scopeSelector(selector: string, attribute: string): string {
  const outer = outerOffsets(selector);
  const start = (outer.findLast((at) => " >+~".includes(selector.charAt(at))) ?? -1) + 1;
  if (/^(:root|html|body)(?![\w-])/.test(selector.slice(start))) return selector;
  const end = outer.find((at) => at >= start && selector[at] === ":") ?? selector.length;
  return `${selector.slice(0, end)}[${attribute}]${selector.slice(end)}`;
}

function scopeSelectors(list: string, attribute: string): string {
  const commas = outerOffsets(list).filter((at) => list[at] === ",");
  return [-1, ...commas]
    .map((comma, index) => list.slice(comma + 1, commas[index]).trim())
    .filter((selector) => selector !== "")
    .map((selector) => scopeSelector(selector, attribute))
    .join(", ");
}

/** A `content` that is CSS already, and not the text to show. */
const CONTENT_AS_CSS =
  /^(["'].*["']|none|normal|(no-)?(open|close)-quote|(attr|counters?|url|var)\(.*\))$/s;

function valueOf({ name, value }: NodeOf<"declaration">): string {
  const text = unquoted(value);
  if (text !== undefined && sourceOf(name) === "content" && !CONTENT_AS_CSS.test(text)) {
    // A backslash before a hex digit is an escape of CSS.
    const escaped = text.replace(/"|\\(?![\da-f])/gi, "\\$&").replaceAll("\n", "\\a ");
    return `"${escaped}"`;
  }
  return (text ?? sourceOf(value)).replace(
    /\bfluid\( ?(-?[\d.]+)(?:px)? ?, ?(-?[\d.]+)(?:px)? ?\)/g,
    (_, min: string, max: string) => fluid(Number(min), Number(max)),
  );
}

/** A quoted value can hold anything, and must not end its rule or swallow those after it. */
function isWhole(value: string): boolean {
  let rest = value.replace(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"'()]*\)/g, "");
  for (let last = ""; rest !== last;)
    [last, rest] = [rest, rest.replace(/\([^(){}]*\)|\[[^[\]{}]*\]/g, "")];
  return !/[{}()[\]"']|\/\*|\\$/.test(rest);
}

const propertyOf = ({ name }: NodeOf<"declaration">): string => sourceOf(name).replaceAll(" ", "");

function blockOf(head: string, lines: readonly string[]): string[] {
  return head && lines.length > 0 ? [`${head} {`, ...lines.map((line) => `  ${line}`), "}"] : [];
}

function declarationsIn(list: Node | undefined): (readonly [property: string, value: string])[] {
  return childrenOfKind(list, "declaration")
    .map((each) => [propertyOf(each), valueOf(each)] as const)
    .filter(([, value]) => value !== "" && isWhole(value));
}

function rulesIn(list: Node | undefined, scope: StyleScope, isGlobal: boolean): string[] {
  return (list?.namedChildren ?? []).flatMap((rule) => {
    if (rule.kind === "style_rule") {
      const selector = unquoted(rule.selector) ?? sourceOf(rule.selector);
      const lines = declarationsIn(rule.body).map(([property, value]) => `${property}: ${value};`);
      return blockOf(isGlobal ? selector : scopeSelectors(selector, scope.attribute), lines);
    }
    if (rule.kind !== "at_rule") return [];
    const name = rule.name?.text.slice(1).trim() ?? "";
    const width = scope.breakpoints.get(name);
    if (rule.name && !width && !sourceOf(rule.prelude) && !BARE_AT_RULES.test(name)) {
      scope.onUnknown(rule.name);
      return [];
    }
    const head = width
      ? `@media (min-width: ${width})`
      : `@${name} ${sourceOf(rule.prelude)}`.trim();
    return blockOf(head, rulesIn(rule.body, scope, isGlobal || name.endsWith("keyframes")));
  });
}

/** The CSS of an item's `style` and `transition` blocks. */
export function cssOf(members: readonly Node[], scope: StyleScope): string {
  const transitions = members
    .flatMap((member) => (member.kind === "transition_block" ? declarationsIn(member.body) : []))
    .map((parts) => parts.join(" "));
  const own = transitions.length > 0 ? [`transition: ${transitions.join(", ")};`] : [];
  const lines = [
    // No specificity, so that any rule of the component wins.
    ...blockOf(`:where([${scope.attribute}])`, own),
    ...members.flatMap((member) =>
      member.kind === "style_block" ? rulesIn(member.body, scope, false) : [],
    ),
  ];
  // The text may end up in a `<style>`.
  return lines.map((line) => `${line.replaceAll("</", "<\\/")}\n`).join("");
}

/** Adds the widths that a `breakpoints` item declares. */
export function addBreakpoints(item: Node, breakpoints: Map<string, string>): void {
  if (item.kind !== "config_item" || !item.keyword?.text.startsWith("breakpoint") || !item.body)
    return;
  for (const { key, value } of childrenOfKind(item.body, "config_entry")) {
    if (!key || !value) continue;
    const width = value.kind === "string" ? stringValue(value) : value.text.replaceAll("_", "");
    breakpoints.set(key.text, /^[\d.]+$/.test(width) ? `${width}px` : width);
  }
}
