import type { NectarSymbol } from "@nectar/analysis";
import {
  enclosing,
  isCapitalised,
  isMissing,
  LAYOUT_TAGS,
  type Node,
  type NodeOf,
  VOID_TAGS,
} from "@nectar/syntax";
import { summaryOf } from "../web/data.js";
import { htmlTags } from "../web/html.js";
import type { Cursor } from "./cursor.js";
import { type Candidate, keywords, likelyFirst, placeholder, Tier } from "./item.js";
import { isWritableName, meaningOf, named } from "./symbols.js";
import { unimportedCandidates } from "./unimported.js";

const EVERYDAY = "div span p button input a h1 h2 h3 ul li img label form section".split(" ");

const LIKELY_CHILDREN = new Map([
  ["ul", ["li"]],
  ["ol", ["li"]],
  ["dl", ["dt", "dd"]],
  ["select", ["option", "optgroup"]],
  ["table", ["tr", "thead", "tbody"]],
  ["thead", ["tr"]],
  ["tbody", ["tr"]],
  ["tr", ["td", "th"]],
  ["details", ["summary"]],
]);

const CONTROL_FLOW = {
  if: "{if ${1:condition} {\n\t$0\n}}",
  for: "{for ${1:item} in ${2:items} {\n\t$0\n}}",
  match: "{match ${1:value} {\n\t$0\n}}",
};

/** The innermost element whose start tag ends before the cursor and whose end tag does not. */
function openElement({ before, word }: Cursor): NodeOf<"element"> | undefined {
  for (let at = enclosing(before, "element"); at; at = enclosing(at.parent, "element")) {
    const { open, close } = at;
    const isBegun = open?.kind === "start_tag" && (before?.parent !== open || before.text === ">");
    const isEnded = close && close.end <= word.start && close.text.endsWith(">");
    if (isBegun && !isEnded) return at;
  }
  return undefined;
}

/** A snippet of the attributes that a component cannot do without. */
function requiredProps({ members }: NectarSymbol): string {
  return members
    .filter(
      ({ kind, declaration }) =>
        kind === "prop" && declaration?.node.kind === "parameter" && !declaration.node.value,
    )
    .map(({ name, type }, index) => {
      const isText = type.kind === "primitive" && type.name === "String";
      return isText ? ` ${name}="$${index + 1}"` : ` ${name}={${placeholder(index + 1, name)}}`;
    })
    .join("");
}

/** `withProps` makes the snippet for a component from its name and the props that it requires. */
function tagNames(cursor: Cursor, withProps: (opening: string) => string | undefined): Candidate[] {
  const likely = LIKELY_CHILDREN.get(openElement(cursor)?.open?.name?.text ?? "") ?? [];
  const elements = likelyFirst(htmlTags().values(), [...likely, ...EVERYDAY]).map(
    (tag): Candidate => {
      const usual = EVERYDAY.includes(tag.name) ? Tier.near : Tier.far;
      const tier = likely.includes(tag.name) ? Tier.expected : usual;
      return { label: tag.name, kind: "property", documentation: summaryOf(tag), tier };
    },
  );
  const own = enclosing(cursor.before, "component_item", "page_item")?.name?.text;
  const tagFor = (symbol: NectarSymbol): Candidate => {
    const isLikely = symbol.kind === "component" && symbol.name !== own;
    const props = requiredProps(meaningOf(symbol));
    const snippet = props ? withProps(symbol.name + props) : undefined;
    return named(symbol, isLikely ? Tier.near : Tier.usual, undefined, snippet);
  };
  const tags = cursor.file.tags();
  const unimported = unimportedCandidates(cursor, tags, (symbol) =>
    meaningOf(symbol).kind === "component" ? tagFor(symbol) : undefined,
  );
  return [...tags.filter(isWritableName).map(tagFor), ...unimported, ...elements];
}

/** After `<`. */
export function tagCandidates(cursor: Cursor): Candidate[] {
  const element = openElement(cursor);
  const isUnclosed =
    element?.close && (isMissing(element.close) || cursor.before?.parent === element.close);
  const closing = isUnclosed && !cursor.rest.startsWith("/") ? closingTagCandidates(cursor) : [];
  const { rest } = cursor;
  const withProps = (opening: string): string | undefined => {
    if (/^\/?>/.test(rest)) return opening;
    return /^(?:$|[<}])/.test(rest) ? `${opening} />$0` : undefined;
  };
  return [
    ...tagNames(cursor, withProps),
    ...closing.map((each) => ({
      ...each,
      label: `/${each.label}`,
      text: `/${each.text}`,
      tier: Tier.usual,
    })),
  ];
}

/** After `</`. */
export function closingTagCandidates(cursor: Cursor): Candidate[] {
  const name = openElement(cursor)?.open?.name?.text;
  if (!name) return [];
  const text = cursor.rest.startsWith(">") ? name : `${name}>`;
  return [{ label: name, kind: "property", text, tier: Tier.exact }];
}

function wholeElement(tag: Candidate): Candidate {
  const name = tag.label;
  if (name === "Outlet") return { ...tag, text: "<Outlet />" };
  if (name === "Link") {
    return {
      ...tag,
      text: '<Link to=""></Link>',
      snippet: '<Link to="$1">$0</Link>',
      suggestsMore: true,
    };
  }
  if (
    VOID_TAGS.has(name) ||
    (isCapitalised(name) && !LAYOUT_TAGS.has(name) && name !== "Fragment")
  ) {
    return { ...tag, text: `<${name} />`, snippet: tag.snippet ?? `<${name}$1 />$0` };
  }
  return { ...tag, text: `<${name}></${name}>`, snippet: `<${name}$1>$0</${name}>` };
}

/** A bare word among a template's children, which can only be the start of something else. */
export function childCandidates(cursor: Cursor, parent: Node): Candidate[] {
  const isRoot = parent.parent?.kind === "render_block" || parent.parent?.kind === "error_boundary";
  const isNode = ({ kind }: Node): boolean => kind !== "token" && kind !== "unquoted_text";
  const followsText = cursor.before?.kind === "unquoted_text" && !cursor.startsLine;
  if (followsText || (isRoot && parent.children.some(isNode))) return [];
  const elements = tagNames(cursor, (opening) => `<${opening} />$0`).map(wholeElement);
  // In an arm, `{` opens a list of nodes.
  if (parent.kind === "template_match_arm") return elements;
  const controlFlow = keywords(CONTROL_FLOW, Tier.near).map((each) => ({
    ...each,
    text: `{${each.label} `,
  }));
  return [...elements, ...controlFlow];
}
