import { isCapitalised, type Node } from "@nectar/syntax";
import type { Context, Rule } from "../rule.js";
import { renameFix, wordsOf } from "../support/renaming.js";

export const pascalCaseTypes: Rule = {
  name: "pascal-case-types",
  severity: "warning",
  isOptIn: false,
  summary:
    "The name of a struct, enum, trait, component, page, store or form is not in PascalCase.",
  details: `Case has meaning in Nectar: only a capitalised name can begin a struct literal, and only
a capitalised tag is a component. The name must start with \`A\` to \`Z\` and hold no \`_\`. Acronyms and
digits are fine.`,
  fixing: `renames it throughout the program, tags included. Unsafe. There is no fix if the rename
would collide, could miss a use or would change how some code parses.`,
  example: {
    bad: `
enum payment_state {
    Open,
    Settled,
}

pub fn initial() -> payment_state {
    payment_state::Open
}
`,
    good: `
enum PaymentState {
    Open,
    Settled,
}

pub fn initial() -> PaymentState {
    PaymentState::Open
}
`,
  },
  visit: {
    struct_item: checkName,
    enum_item: checkName,
    trait_item: checkName,
    component_item: checkName,
    page_item: checkName,
    store_item: checkName,
    form_item: checkName,
  },
};

interface NamedItem {
  readonly keyword: Node | undefined;
  readonly name: Node | undefined;
}

function checkName({ keyword, name }: NamedItem, { report }: Context): void {
  if (!keyword || !name || (isCapitalised(name.text) && !name.text.includes("_"))) return;
  const wanted = pascalCase(name.text);
  report((file) => ({
    at: name,
    message: `${keyword.text} \`${name.text}\` should use PascalCase naming`,
    ...(isCapitalised(wanted) && {
      hint: `Rename it to \`${wanted}\`.`,
      fix: () => renameFix(file, name, wanted, "unsafe"),
    }),
  }));
}

function pascalCase(name: string): string {
  const isShouted = name === name.toUpperCase();
  return wordsOf(isShouted ? name.toLowerCase() : name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}
