import { builtinAttributes } from "@nectar/analysis";
import {
  enclosing,
  isCapitalised,
  type Node,
  nodeAt,
  type NodeOf,
  previousSibling,
  type Span,
  spanOf,
  touches,
} from "@nectar/syntax";
import type { FeatureContext, Hover } from "../context.js";
import { classAt, excerptOf } from "./classes.js";
import { cssAtRules, cssProperties, cssPseudos } from "./css.js";
import { summaryOf, type Term } from "./data.js";
import { type CssDeclaration, declarationOf, inlineDeclarations } from "./declarations.js";
import { htmlAttribute, htmlEvents, htmlTags } from "./html.js";
import { attributeName, isOpeningTag, isText, isValueOf, tagNameOf, wordsIn } from "./markup.js";
import { destinationOf, routesOf, routesReachedBy } from "./routes.js";

const MOST_RULES_SHOWN = 5;

/** Explains the HTML and CSS under the cursor, and shows what a class or a destination means. */
export function webHover({ file }: FeatureContext, offset: number): Hover | undefined {
  const node = nodeAt(file.tree.root, offset);
  const declaration = enclosing(node, "declaration");
  if (declaration) return describeDeclaration(declarationOf(declaration), offset);
  if (!isText(node))
    return describeName(node.parent?.kind === "hyphenated_name" ? node.parent : node);
  if (isValueOf(node, "style")) {
    const around = inlineDeclarations(node).findLast(({ property }) => property.start <= offset);
    return describeDeclaration(around, offset);
  }

  const styled = classAt(file.tree, offset);
  if (styled) {
    const rules = [...new Set(styled.styles.map(({ rule }) => rule))].slice(0, MOST_RULES_SHOWN);
    return {
      span: spanOf(styled.name),
      code: rules.map(excerptOf).join("\n"),
      language: "css",
      paragraphs: [],
    };
  }
  const destination = destinationOf(node);
  const code = destination && routesReachedBy(routesOf(file), destination)[0]?.node.text;
  return code ? { span: spanOf(destination), code, paragraphs: [] } : undefined;
}

function describe(
  span: Span,
  code: string,
  language: "html" | "css",
  term: Term | undefined,
): Hover | undefined {
  if (!term) return undefined;
  const summary = summaryOf(term);
  const url = term.references?.[0]?.url;
  const paragraphs = summary ? [summary] : [];
  return {
    span: spanOf(span),
    code,
    language,
    paragraphs,
    link: url ? { title: "Reference", url } : undefined,
  };
}

function describeName(name: Node): Hover | undefined {
  const { parent, text } = name;
  if (name.kind === "token") return undefined;
  if (name.kind === "at_keyword") return describe(name, text, "css", cssAtRules().get(text));
  if (name.kind === "css_word") return describeSelectorWord(name);
  if (parent?.kind === "attribute") return describeAttribute(parent);
  const isTag = name.field === "name" && (isOpeningTag(parent) || parent?.kind === "end_tag");
  return isTag ? describe(name, `<${text}>`, "html", htmlTags().get(text)) : undefined;
}

function describeSelectorWord(word: Node): Hover | undefined {
  if (word.parent?.kind !== "selector") return undefined;
  const colons = previousSibling(word);
  if (colons?.text !== ":" && colons?.text !== "::") {
    return describe(word, `<${word.text}>`, "html", htmlTags().get(word.text));
  }
  const name = colons.text + word.text;
  const term = cssPseudos().get(name) ?? cssPseudos().get(`${name}()`);
  return describe(spanOf(colons, word), name, "css", term);
}

function describeAttribute(attribute: NodeOf<"attribute">): Hover | undefined {
  const { prefix, name } = attribute;
  if (!name) return undefined;
  const term = termOfAttribute(tagNameOf(attribute), prefix?.text, name.text);
  return describe(spanOf(prefix ?? name, name), attributeName(attribute), "html", term);
}

function termOfAttribute(tag: string, prefix: string | undefined, name: string): Term | undefined {
  if (prefix === "on") return htmlEvents().get(name);
  if (prefix === "bind") {
    return { name, description: `Keeps the element's \`${name}\` and a state variable in step.` };
  }
  const builtin = builtinAttributes(tag).find((attribute) => attribute.name === name);
  // The attributes of a component are its props, whatever HTML means by those names.
  return builtin ?? (isCapitalised(tag) && tag !== "Link" ? undefined : htmlAttribute(tag, name));
}

function describeDeclaration(
  declaration: CssDeclaration | undefined,
  offset: number,
): Hover | undefined {
  const property = declaration && cssProperties().get(declaration.property.text.toLowerCase());
  if (!property) return undefined;
  const { name, syntax, values } = property;
  if (touches(declaration.property, offset)) {
    return describe(declaration.property, syntax ? `${name}: ${syntax}` : name, "css", property);
  }
  const words = declaration.value ? wordsIn(declaration.value, /[\w-]+/g) : [];
  const word = words.find((each) => touches(each, offset));
  const value = values?.find((each) => each.name === word?.text && each.description);
  return word && describe(word, `${name}: ${word.text}`, "css", value);
}
