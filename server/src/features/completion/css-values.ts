import { type Node, walk } from "@nectar/syntax";
import { colorNames, hexOfNamedColor } from "../web/colors.js";
import { cssProperties, takesColor, valuesOfProperty } from "../web/css.js";
import { summaryOf, type Term } from "../web/data.js";
import { membersAround } from "../web/markup.js";
import { type Candidate, escaped, Tier } from "./item.js";

const GLOBAL_VALUES = ["inherit", "initial", "unset", "revert", "var()"];

/** `snippetFor` writes a whole declaration, and is absent where only the name is wanted. */
export function propertyCandidates(
  snippetFor: ((name: string) => string) | undefined,
): Candidate[] {
  return [...cssProperties().values()]
    .filter(({ name, status }) => status !== "obsolete" && !/^-(ms|moz|o)-/.test(name))
    .filter(({ name, atRule }) => !atRule || name.startsWith("font-")) // Those are properties too.
    .map((property) => ({
      label: property.name,
      kind: "property",
      documentation: summaryOf(property),
      snippet: snippetFor?.(property.name),
      suggestsMore: snippetFor !== undefined,
      tier: property.status === undefined ? Tier.usual : Tier.rare,
    }));
}

function valueCandidate(value: Term, tier: Tier): Candidate {
  const { name } = value;
  const isFunction = name.endsWith("()");
  return {
    label: name,
    kind: isFunction ? "function" : "value",
    documentation: summaryOf(value),
    snippet: isFunction ? `${escaped(name.slice(0, -2))}($1)` : undefined,
    tier,
  };
}

/** The custom properties that the styles of the item around `node` declare. */
function customProperties(node: Node): string[] {
  const names: string[] = [];
  for (const member of membersAround(node)) {
    if (member.kind !== "style_block") continue;
    walk(member, (inner) => {
      if (inner.kind === "property_name" && inner.text.startsWith("--")) names.push(inner.text);
    });
  }
  return names;
}

/** `typedBefore` is the part of the value that precedes the cursor's word. */
export function valueCandidates(
  node: Node,
  propertyName: string,
  typedBefore: string,
): Candidate[] {
  const customs = customProperties(node);
  if (typedBefore.trimEnd().endsWith("var(")) {
    return customs.map((label) => ({ label, kind: "variable", tier: Tier.near }));
  }
  const property = cssProperties().get(propertyName.toLowerCase());
  const values = property ? valuesOfProperty(property) : [];
  const colors = (property ? takesColor(property) : propertyName.startsWith("--"))
    ? colorNames()
    : [];
  return [
    ...values
      .filter(({ name }) => /^[A-Za-z0-9][\w -]*(\(\))?$/.test(name))
      .map((value) => valueCandidate(value, value.name.endsWith("()") ? Tier.usual : Tier.near)),
    ...customs.map((name): Candidate => ({
      label: `var(${name})`,
      kind: "variable",
      tier: Tier.usual,
    })),
    // Editors paint a colour item whose detail is a hexadecimal colour.
    ...colors.map((label): Candidate => ({
      label,
      kind: "color",
      detail: hexOfNamedColor(label),
      tier: Tier.usual,
    })),
    ...GLOBAL_VALUES.map((name) => valueCandidate({ name }, Tier.far)),
  ];
}
