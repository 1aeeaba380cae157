import { nearestName } from "@nectar/syntax";

/** What other languages call our methods, where the spelling alone does not lead there. */
const FOREIGN_NAMES = new Map(
  Object.entries({
    add: ["insert", "push"],
    append: ["push", "push_str"],
    delete: ["remove"],
    every: ["all"],
    findIndex: ["position"],
    has: ["contains_key", "contains"],
    includes: ["contains"],
    length: ["len"],
    lower: ["to_lowercase"],
    put: ["insert"],
    replaceAll: ["replace"],
    set: ["insert"],
    size: ["len"],
    some: ["any"],
    strip: ["trim"],
    toLowerCase: ["to_lowercase"],
    toUpperCase: ["to_uppercase"],
    upper: ["to_uppercase"],
  }),
);

const DECIMALS = 'write `format("{:.2}", x)`';
const PADDING = 'write `format("{:>8}", x)`, or `format("{:02}", n)` for zeros';

/** How to do without methods that we lack. */
const ADVICE = new Map(
  Object.entries({
    pad_end: PADDING,
    pad_start: PADDING,
    shift: "write `remove(0)`",
    splice: "use `remove` and `insert`",
    to_fixed: DECIMALS,
    unshift: "write `insert(0, value)`",
  }),
);

/** Rust's own, which are spelled much like one of ours but do something else. */
const NO_SLIPS = new Set(
  `acosh asinh atanh cosh sinh exp2 rsplitn rmatches rchunks rfold reserve trim_left_matches
  wrapping_div saturating_div`.split(/\s+/),
);

const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export function adviceOnMember(name: string): string | undefined {
  return ADVICE.get(snakeCase(name));
}

/** Which of a built-in type's `members` someone who wrote `name` is after. */
export function memberMeantBy(name: string, members: readonly string[]): string | undefined {
  if (NO_SLIPS.has(name) || adviceOnMember(name) !== undefined) return undefined;
  const ours = (word = ""): string | undefined =>
    [snakeCase(word), ...(FOREIGN_NAMES.get(word) ?? [])].find((each) => members.includes(each));
  return ours(name) ?? nearestName(name, members) ?? ours(nearestName(name, FOREIGN_NAMES.keys()));
}
