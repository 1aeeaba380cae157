import { COMPONENT_WARNINGS } from "./warnings/components.js";
import type { WarningGuide } from "./warnings/guide.js";
import { MARKUP_WARNINGS } from "./warnings/markup.js";
import { ROUTE_WARNINGS } from "./warnings/routes.js";
import { TYPE_WARNINGS } from "./warnings/types.js";
import { VALUE_WARNINGS } from "./warnings/values.js";
import { WORD_WARNINGS } from "./warnings/words.js";

const GUIDED = {
  ...TYPE_WARNINGS,
  ...VALUE_WARNINGS,
  ...WORD_WARNINGS,
  ...COMPONENT_WARNINGS,
  ...MARKUP_WARNINGS,
  ...ROUTE_WARNINGS,
};

/** The warnings that one line explains. */
const PLAIN = {
  "ambiguous-module": "Both `m.nectar` and `m/mod.nectar` exist, and only the first is loaded.",
  "unloaded-file":
    "No `mod` line loads a file that lies among a program's. Only an editor shows it.",
  "unresolved-import": "The first segment of a `use` names no module, file or dependency.",
  "private-item": "A private item of another module is imported, or called by its bare name.",
  "duplicate-definition": "Two items, fields or members in one scope have the same name.",
  "unknown-component": "A tag, route or fallback names a component that is declared nowhere.",
  "unknown-bound": "A `where` clause names a trait that is declared nowhere.",
  "unknown-builtin": "A built-in namespace or type is not known to have this function.",
  "trait-mismatch": "A method in a trait's `impl` is not in the trait, or has another signature.",
  "variant-as-binding": "A bare name in a pattern is spelled like a variant but matches anything.",
  "unused-must-use": "The result of a `must_use` function is dropped.",
  "logged-secret": "A `secret` value is written to the log.",
  "immutable-assignment": "A prop, or a variable declared without `mut`, is assigned to.",
  "ambiguous-lifetime": "A returned reference could come from several reference parameters.",
} as const;

export type WarningCode = keyof typeof PLAIN | keyof typeof GUIDED;

export const WARNING_GUIDES: ReadonlyMap<string, WarningGuide> = new Map(Object.entries(GUIDED));

/** The checker's warnings: the code that `[lint]` and `// lint: allow` use, and what it marks. */
export const WARNINGS: Readonly<Record<string, string>> = {
  ...PLAIN,
  ...Object.fromEntries(Array.from(WARNING_GUIDES, ([code, { summary }]) => [code, summary])),
};
