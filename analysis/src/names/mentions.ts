import { type Node, NodeCache } from "@nectar/syntax";
import { poll } from "../model/memo.js";
import { append } from "../model/symbols.js";

const wordsByMember = new NodeCache<ReadonlySet<string>>();
const indexes = new NodeCache<Map<string, Node[]>>();

/** An accessor such as `set_count` mentions `count` too. */
function wordsOf(member: Node): ReadonlySet<string> {
  return wordsByMember.get(member, undefined, () => {
    const words = new Set(member.text.split(/\W+/));
    for (const word of [...words]) words.add(word.replace(/^(?:atomic_)?[a-z]+_/, ""));
    return words;
  });
}

/** The members of a list whose text has this name. Edits that keep that set go unnoticed. */
export function membersMentioning(list: Node | undefined, name: string): readonly Node[] {
  if (!list) return [];
  const build = (): Map<string, Node[]> => {
    const index = new Map<string, Node[]>();
    for (const member of list.children) {
      for (const word of wordsOf(member)) append(index, word, member);
    }
    return index;
  };
  return poll(() => indexes.get(list, undefined, build).get(name)) ?? [];
}
