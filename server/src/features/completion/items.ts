import type { Node } from "@nectar/syntax";
import type { Cursor } from "./cursor.js";
import { BODY, type Candidate, keywords, Tier } from "./item.js";

const VIEW = "{\n\trender {\n\t\t<div>$0</div>\n\t}\n}";
const FUNCTION = `fn \${1:name}($2) ${BODY}`;

const namedBlocks = (words: string): Record<string, string> =>
  Object.fromEntries(words.split(" ").map((word) => [word, `${word} \${1:Name} ${BODY}`]));

const EVERYDAY = {
  component: `component \${1:Name}($2) ${VIEW}`,
  fn: FUNCTION,
  ...namedBlocks("struct enum store impl"),
  page: `page \${1:Name}($2) ${VIEW}`,
  use: "use $0;",
  mod: "mod ${1:name};",
  pub: "",
  test: `test "\${1:what it does}" ${BODY}`,
};

const OCCASIONAL = {
  ...namedBlocks("trait router contract form app agent channel theme"),
  async: `async ${FUNCTION}`,
  lazy: `lazy component \${1:Name}($2) ${VIEW}`,
  must_use: `must_use ${FUNCTION}`,
  ...namedBlocks("auth banking cache db embed map miniprogram payment pdf upload"),
  ...namedBlocks("spring keyframes stagger"),
  breakpoints: `breakpoints ${BODY}`,
};

const AFTER_MODIFIER = new Map([
  ["async", ["fn", "must_use"]],
  ["must_use", ["fn"]],
  ["lazy", ["component"]],
]);

/** The modifier that was just typed, as in `pub `. */
export function modifierBefore({ before }: Cursor): string | undefined {
  const isModifier = (node: Node): boolean => node.text === "pub" || AFTER_MODIFIER.has(node.text);
  return before && isModifier(before) ? before.text : undefined;
}

/** At the top of a file or module. */
export function itemCandidates(cursor: Cursor): Candidate[] {
  const modifier = modifierBefore(cursor);
  const allowed = AFTER_MODIFIER.get(modifier ?? "");
  const all = [...keywords(EVERYDAY, Tier.near), ...keywords(OCCASIONAL)];
  return all.filter(({ label }) => (allowed ? allowed.includes(label) : label !== modifier));
}
