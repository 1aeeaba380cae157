import type { NectarSymbol } from "../model/symbols.js";

const SEQUENCE =
  "len is_empty contains map filter fold any all count take skip enumerate zip collect";
const EITHER = "unwrap unwrap_or map";

/** Of the types that we describe more fully than the language does, the members that it types. */
const DECLARED: Readonly<Record<string, string>> = {
  String: `new from len is_empty contains starts_with ends_with trim split to_upper to_lower
    to_uppercase to_lowercase capitalize push_str char_at concat substring slice replace index_of
    parse_int parse_float parse_f64 rev reverse`,
  Vec: `${SEQUENCE} new with_capacity push pop insert remove swap get iter`,
  Iterator: `${SEQUENCE} next rev`,
  Option: `${EITHER} Some None is_some is_none`,
  Result: `${EITHER} Ok Err is_ok is_err map_err`,
  HashMap: "new insert get remove contains_key keys values len",
};

/** The owners of which it types no member. */
const OPEN_OWNERS =
  /^(?:[iuf](?:32|64)|bool|HashSet|Response|Headers|Event|EventTarget|Channel|ai)$/;
const OPEN_FUNCTIONS =
  /^(?:abs|min|max|clamp|cmp|fetch|serialize|get_status|get_system_prompt|current|atomic_cas_\w+)$/;

/** Whether the language says what a built-in gives. If not, its type in the tables is our reading. */
export function declaresResult({ owner, name }: NectarSymbol): boolean {
  const type = owner?.isBuiltin ? owner.name : "";
  const declared = Object.hasOwn(DECLARED, type) ? DECLARED[type] : undefined;
  if (declared !== undefined) return declared.split(/\s+/).includes(name);
  return !OPEN_OWNERS.test(type) && !OPEN_FUNCTIONS.test(name);
}
