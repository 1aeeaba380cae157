import { parse, walk, type Node } from "@nectar/syntax";

/** A whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(1, limit);
  };
}

export function pick<T>(random: Random, among: readonly T[]): T {
  return among[random(among.length)] as T;
}

/** Joined, they give the text back. */
export function pieces(text: string): string[] {
  return text.match(/\w+|\s+|::|->|=>|[=!<>]=|<\/|\/>|[^]/gu) ?? [];
}

const AWKWARD = [
  ...'{ } ( ) [ ] < > </ /> " f" f"{ \\ , ; : :: . .. | || & ? = => -> # @ _ 0 1. é 🍯 “'.split(
    " ",
  ),
  ..."self Self mut pub fn let if else match for in use mod impl async render style".split(" "),
  ...["\0", "\r", "\r\n", "\n\n", "\t", "\u00a0", "\u2028", "\ufeff", "\ud800", "/*", "*/", "//"],
  ...["constructor", "__proto__", "toString"],
];
const GAPS = [
  ...[" ", "\n", "\n\n\n", " /* note */ ", " // note\n", "\n// note\n", "\n/* two\nlines */\n"],
  ...["\n// fmt: skip\n", "\n// fmt: off\n", "\n// fmt: on\n", " // lint: allow(empty-block)\n"],
];

type Mutation = (text: string, random: Random, seeds: readonly string[]) => string;

const byBytes: Mutation = (text, random) => {
  const bytes = Buffer.from(text);
  const at = random(bytes.length);
  const added = Buffer.from(Array.from({ length: random(3) }, () => random(random(4) ? 128 : 256)));
  return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + random(4))]).toString();
};

const cutShort: Mutation = (text, random) => {
  const at = random(text.length);
  const lineEnd = text.indexOf("\n", at);
  return text.slice(0, at) + (lineEnd >= 0 && random(4) ? text.slice(lineEnd) : "");
};

const byTokens: Mutation = (text, random, seeds) => {
  const tokens = pieces(text);
  const source = pick(random, [[""], AWKWARD, tokens, pieces(pick(random, seeds))]);
  return tokens.toSpliced(random(tokens.length), random(3), pick(random, source)).join("");
};

const inGaps: Mutation = (text, random) =>
  pieces(text)
    .map((token) => (token.trim() === "" && random(8) === 0 ? pick(random, GAPS) : token))
    .join("");

function nodesOf(text: string): Node[] {
  const nodes: Node[] = [];
  walk(parse(text).root, (node) => nodes.push(node));
  return nodes;
}

/** Puts a node where one like it was. That mostly parses, and so reaches the later stages. */
const byNodes: Mutation = (text, random, seeds) => {
  const old = pick(random, nodesOf(text));
  const alike = nodesOf(random(2) ? text : pick(random, seeds)).filter(
    ({ kind, field, parent }) =>
      kind === old.kind || (field === old.field && parent?.kind === old.parent?.kind),
  );
  const fresh = alike.length > 0 ? pick(random, alike).text : "";
  return text.slice(0, old.start) + fresh + text.slice(old.end);
};

const MUTATIONS = [byBytes, cutShort, byTokens, byTokens, inGaps, byNodes, byNodes, byNodes];

export function mutate(text: string, random: Random, seeds: readonly string[]): string {
  const mutation = pick(random, MUTATIONS);
  for (let count = 1 + random(4); count > 0; count--) {
    text = (random(4) ? mutation : pick(random, MUTATIONS))(text, random, seeds);
  }
  return random(20) ? text : text.replaceAll("\n", "\r\n");
}
