import { type Node, NodeCache, walk } from "@nectar/syntax";
import { HOLE } from "../../web/addresses.js";
import { spellingsOf } from "../../web/spellings.js";

/** The classes that the elements of an item may have. */
export interface ClassUses {
  readonly names: ReadonlySet<string>;
  /** How computed names begin. An empty one allows any class. */
  readonly prefixes: readonly string[];
}

const wordsByMember = new NodeCache<readonly string[]>();
const usesByItem = new NodeCache<ClassUses | undefined>();

/** In code any string counts, since it may reach an element through a script or as markup. */
function classWordsIn(member: Node): readonly string[] {
  return wordsByMember.get(member, undefined, () => {
    const isCode = member.kind !== "render_block";
    const words: string[][] = [];
    walk(member, (node) => {
      if (node.kind === "attribute" && /^class(_?name)?$/i.test(node.name?.text ?? "")) {
        words.push(spellingsOf(node.value).flatMap((text) => text.split(/\s+/)));
      } else if (isCode && (node.kind === "string" || node.kind === "string_content")) {
        words.push(node.text.split(/[^\w-]+/));
      }
    });
    return [...new Set(words.flat())];
  });
}

/** Nothing for an item that has no template yet. */
export function classUsesOf(members: Node): ClassUses | undefined {
  return usesByItem.get(members, undefined, () => {
    const { namedChildren } = members;
    if (!namedChildren.some(({ kind }) => kind === "render_block")) return undefined;
    const names = new Set<string>();
    for (const member of namedChildren) {
      if (member.kind !== "style_block") for (const word of classWordsIn(member)) names.add(word);
    }
    const computed = [...names].filter((word) => word.includes(HOLE));
    // After `btn-` comes the rest of a name. After `btn` may come a space and any other.
    const prefixes = computed.map((word) => /^[^\0]*[-_](?=\0)/.exec(word)?.[0] ?? "");
    return { names, prefixes: [...new Set(prefixes)] };
  });
}
