import { builtinAttributes } from "@nectar/analysis";
import { enclosing, isCapitalised, type Node, type Span, touches } from "@nectar/syntax";
import { classNamesIn, excerptOf, styledClasses } from "../web/classes.js";
import { summaryOf, type Term } from "../web/data.js";
import { inlineDeclarations } from "../web/declarations.js";
import { htmlAttribute, valuesOfAttribute } from "../web/html.js";
import { attributeHolding, attributeName, contentOf, isClosed, tagNameOf } from "../web/markup.js";
import { isDestination, routesOf } from "../web/routes.js";
import { propertyCandidates, valueCandidates } from "./css-values.js";
import { type Cursor, HYPHENATED_NAME_CHARACTER, restOfLine, wordAround } from "./cursor.js";
import { type Candidate, escaped, type Offer, placeholder, Tier } from "./item.js";
import { propertyNameOf } from "./styles.js";

const PATH_CHARACTER = /[^\s"{}()<>]/;

/** The string, or the part of an f-string or prompt, in whose text the cursor is. */
export function textAround({ before, offset, startsLine }: Cursor): Node | undefined {
  if (!before) return undefined;
  if (before.kind === "string") {
    const isInside = offset < before.end || (!isClosed(before) && !startsLine);
    return isInside ? before : undefined;
  }
  const isTextPart = (node: Node | undefined): boolean =>
    node?.kind === "format_string" || node?.kind === "prompt_string";
  if (before.kind === "string_content" || before.parent?.kind === "doubled_brace") {
    return offset <= before.end || !startsLine ? before : undefined;
  }
  // After the opening quote, or after a hole.
  const part = before.text === "}" ? before.parent : before;
  if (!isTextPart(part?.parent) || part === part?.parent?.children.at(-1) || startsLine)
    return undefined;
  return (
    part?.parent?.children.find(
      (child) => child.kind === "string_content" && touches(child, offset),
    ) ?? before
  );
}

/** Only classes, routes, CSS and the values of attributes. Other text is prose. */
export function textOffer(cursor: Cursor, text: Node): Offer | undefined {
  const { file, offset } = cursor;
  const source = file.tree.text;
  const word = wordAround(source, offset, HYPHENATED_NAME_CHARACTER);
  const declaration = enclosing(text, "declaration");
  if (declaration) {
    const typed = source.slice(text.start, word.start);
    return cssValueOffer(word, source, valueCandidates(text, propertyNameOf(declaration), typed));
  }
  if (isDestination(text)) {
    const span = wordAround(source, offset, PATH_CHARACTER);
    return source[span.start - 1] === '"'
      ? { span, candidates: routeCandidates(cursor) }
      : undefined;
  }
  const attribute = attributeHolding(text);
  if (!attribute) return undefined;
  const [tag, name] = [tagNameOf(attribute), attributeName(attribute)];
  if (name === "class") return { span: word, candidates: classCandidates(text, offset) };
  if (name === "style") return inlineStyleOffer(text, word);
  const candidates = valuesOf(tag, name).map((value): Candidate => ({
    label: value.name,
    kind: "value",
    documentation: summaryOf(value),
    tier: Tier.usual,
  }));
  return { span: wordAround(source, offset, /[\w/-]/), candidates };
}

/** Nothing while a number or a hexadecimal colour is typed. */
function cssValueOffer(span: Span, source: string, candidates: Candidate[]): Offer | undefined {
  return source[span.start - 1] === "#" || /\d/.test(source.charAt(span.start))
    ? undefined
    : { span, candidates };
}

function valuesOf(tag: string, name: string): readonly Term[] {
  const builtin = builtinAttributes(tag).find((each) => each.name === name);
  if (builtin) return builtin.values?.map((value) => ({ name: value })) ?? [];
  const attribute = isCapitalised(tag) && tag !== "Link" ? undefined : htmlAttribute(tag, name);
  return attribute ? valuesOfAttribute(attribute) : [];
}

function classCandidates(text: Node, offset: number): Candidate[] {
  const others = classNamesIn(text).filter((word) => !touches(word, offset));
  const seen = new Set(others.map((word) => word.text));
  return styledClasses(text)
    .filter(({ name }) => seen.size < seen.add(name).size)
    .map(({ name, rule }) => ({
      label: name,
      kind: "class",
      documentation: excerptOf(rule),
      tier: Tier.near,
    }));
}

function inlineStyleOffer(text: Node, word: Span): Offer | undefined {
  const source = text.tree.text;
  const last = inlineDeclarations(text).findLast(({ property }) => property.start < word.start);
  const reach = Math.min(word.start, contentOf(text).end);
  if (last?.value && last.value.start <= word.start && reach <= last.value.end) {
    const typed = source.slice(last.value.start, word.start);
    return cssValueOffer(word, source, valueCandidates(text, last.property.text, typed));
  }
  const hasColon = restOfLine(source, word.end).startsWith(":");
  return {
    span: word,
    candidates: propertyCandidates(hasColon ? undefined : (name) => `${name}: $1;$0`),
  };
}

function routeCandidates({ file }: Cursor): Candidate[] {
  return routesOf(file)
    .filter(({ pattern }) => pattern.startsWith("/") && !/["\\\n{}]/.test(pattern))
    .map(({ pattern, node }) => {
      let stop = 0;
      const segments = pattern
        .split("/")
        .map((segment) =>
          /^[:*]/.test(segment)
            ? placeholder(++stop, segment.slice(1) || "path")
            : escaped(segment),
        );
      const snippet = stop > 0 ? segments.join("/") : undefined;
      return {
        label: pattern,
        kind: "reference",
        detail: node.target?.text,
        snippet,
        tier: Tier.near,
      };
    });
}
