import { byName, onFirstUse, readWebData, type Term } from "./data.js";

export interface CssProperty extends Term {
  readonly syntax?: string;
  readonly values?: readonly Term[];
  /** The kinds of value that it takes, such as `color` and `length`. */
  readonly restrictions?: readonly string[];
  /** How widely it is used, up to 100. */
  readonly relevance?: number;
  readonly status?: string;
  /** The at-rule that takes it as a descriptor. */
  readonly atRule?: string;
}

interface CssData {
  readonly properties: readonly CssProperty[];
  readonly atDirectives: readonly Term[];
  readonly pseudoClasses: readonly Term[];
  readonly pseudoElements: readonly Term[];
}

/** The values that the data names only by their kind. */
const VALUES_BY_RESTRICTION = new Map([
  ["line-style", "solid dashed dotted double groove ridge inset outset none hidden"],
  ["line-width", "thin medium thick"],
  ["position", "center top right bottom left"],
  ["repeat", "no-repeat repeat repeat-x repeat-y round space"],
  ["box", "border-box padding-box content-box"],
  ["timing-function", "ease ease-in ease-out ease-in-out linear cubic-bezier() steps()"],
  ["image", "url() linear-gradient() radial-gradient() conic-gradient()"],
  ["color", "transparent currentColor rgb() rgba() hsl() hsla()"],
  ["length", "calc() min() max() clamp()"],
]);

const css = onFirstUse(() => {
  const data = readWebData("css") as CssData;
  return {
    properties: byName(data.properties.toSorted((a, b) => (b.relevance ?? 0) - (a.relevance ?? 0))),
    atRules: byName(data.atDirectives),
    pseudos: byName([...data.pseudoClasses, ...data.pseudoElements]),
  };
});

/** The most used first. */
export function cssProperties(): ReadonlyMap<string, CssProperty> {
  return css().properties;
}

/** By name with its `@`. */
export function cssAtRules(): ReadonlyMap<string, Term> {
  return css().atRules;
}

/** Pseudo-classes and pseudo-elements, by name with its colons. */
export function cssPseudos(): ReadonlyMap<string, Term> {
  return css().pseudos;
}

/** The keywords and functions that a property takes, colour names aside. */
export function valuesOfProperty(property: CssProperty): Term[] {
  const { values = [], restrictions = [], syntax = "" } = property;
  const inSyntax = syntax.replace(/<[^>]*>/g, "").match(/(?<![\w-])[a-z][a-z-]*(?![\w(-])/g) ?? [];
  const ofKinds = restrictions.flatMap((kind) => VALUES_BY_RESTRICTION.get(kind)?.split(" ") ?? []);
  const named = [...inSyntax, ...ofKinds].map((name) => ({ name }));
  return [...byName<Term>([...values, ...named]).values()];
}

export function takesColor({ restrictions = [], syntax = "" }: CssProperty): boolean {
  return restrictions.includes("color") || /<'?[a-z-]*color'?>|<paint>/.test(syntax);
}
