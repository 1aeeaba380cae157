import { enclosing, type Node, type Span, spanOf, type SyntaxTree, walk } from "@nectar/syntax";
import NAMED_COLORS from "color-name";
import { colord } from "colord";
import { type CssDeclaration, declarationOf, inlineDeclarations } from "./declarations.js";
import { attributeName, contentOf, textsOf, type Word, wordsIn } from "./markup.js";

/** Each part runs from 0 to 1. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export interface Swatch {
  readonly span: Span;
  readonly color: Color;
}

/** Addresses and quoted names are matched only so that nothing inside them is. */
const VALUE_PART = /url\([^()]*\)|'[^']*'|"[^"]*"|(?:rgb|hsl)a?\([^()]{0,80}\)|#?[\w-]+\(?/gi;

/** In other properties a word such as `tan` or `snow` is the name of something else. */
const PAINTED_PROPERTY =
  /^--|color|background|border|outline|shadow|fill|stroke|decoration|rule|filter/i;

export function colorNames(): string[] {
  return Object.keys(NAMED_COLORS);
}

export function hexOfNamedColor(name: string): string | undefined {
  if (!Object.hasOwn(NAMED_COLORS, name)) return undefined;
  const [r, g, b] = NAMED_COLORS[name as keyof typeof NAMED_COLORS];
  return colord({ r, g, b }).toHex();
}

function swatchesIn(value: Word, withNames: boolean): Swatch[] {
  return wordsIn(value, VALUE_PART).flatMap((word) => {
    const isNumeric = word.text.startsWith("#") || word.text.endsWith(")");
    const spelling = isNumeric ? word.text : withNames && hexOfNamedColor(word.text.toLowerCase());
    const parsed = spelling ? colord(spelling) : undefined;
    if (!parsed?.isValid()) return [];
    const { r, g, b, a } = parsed.toRgb();
    return { span: spanOf(word), color: { red: r / 255, green: g / 255, blue: b / 255, alpha: a } };
  });
}

/** The colours in `style` blocks, `style` attributes and themes, in order. */
export function colorsIn(tree: SyntaxTree): Swatch[] {
  const swatches: Swatch[] = [];
  const add = (value: Word | undefined, withNames: boolean): void => {
    for (const swatch of value ? swatchesIn(value, withNames) : []) swatches.push(swatch);
  };
  const addDeclared = (declaration: CssDeclaration | undefined): void => {
    if (declaration) add(declaration.value, PAINTED_PROPERTY.test(declaration.property.text));
  };
  walk(tree.root, (node) => {
    if (node.kind === "declaration") addDeclared(declarationOf(node));
    else if (node.kind === "attribute" && attributeName(node) === "style") {
      textsOf(node).flatMap(inlineDeclarations).forEach(addDeclared);
    } else if (isThemeValue(node)) add(contentOf(node), true);
    return node.kind !== "attribute" && node.kind !== "function_item";
  });
  return swatches;
}

function isThemeValue(node: Node): boolean {
  if (node.kind !== "string" || node.parent?.kind !== "config_entry") return false;
  return enclosing(node, "config_item")?.keyword?.text === "theme";
}

/** The ways to write a colour that a picker cycles through. */
export function colorSpellings({ red, green, blue, alpha }: Color): string[] {
  const color = colord({ r: red * 255, g: green * 255, b: blue * 255, a: alpha });
  return [color.toHex(), color.toRgbString(), color.toHslString()];
}
