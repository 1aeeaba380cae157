import { type Node, NodeCache, stringValue, walk } from "@nectar/syntax";
import { HOLE } from "../../web/addresses.js";

/** The classes that the elements of an item may have. */
export interface ClassUses {
  readonly names: ReadonlySet<string>;
  /** How computed names begin. An empty one allows any class. */
  readonly prefixes: readonly string[];
}

const MAX_SPELLINGS = 64;

/** The texts that an expression can yield, with `HOLE` for what is not written out. */
export function spellingsOf(node: Node | undefined): string[] {
  switch (node?.kind) {
    case "string":
      return [stringValue(node)];
    case "string_content":
      return [node.text];
    case "format_string":
      return joined(node.namedChildren);
    case "binary_expression":
      return node.operator?.text === "+" ? joined(operandsOf(node)) : [HOLE];
    case "interpolation":
    case "format_hole":
    case "parenthesized_expression":
    case "expression_statement":
      return spellingsOf(node.value);
    case "block":
      return spellingsOf(node.namedChildren.at(-1));
    case "if_expression":
      return [node.consequence, node.alternative].flatMap((each) =>
        each ? spellingsOf(each) : "",
      );
    case "match_expression":
      return node.body?.namedChildren.flatMap(({ body }) => spellingsOf(body)) ?? [HOLE];
    case "call_expression": {
      const template =
        node.callee?.text === "format" ? node.arguments?.namedChildren[0] : undefined;
      return [template?.kind === "string" ? stringValue(template).replace(/\{.*?\}/g, HOLE) : HOLE];
    }
    default:
      return [HOLE];
  }
}

/** A long sum leans left, and is too deep to recurse into. */
function operandsOf(sum: Node): (Node | undefined)[] {
  const operands: (Node | undefined)[] = [];
  let node: Node | undefined = sum;
  for (; node?.kind === "binary_expression" && node.operator?.text === "+"; node = node.left) {
    operands.push(node.right);
  }
  return [node, ...operands.reverse()];
}

function joined(parts: readonly (Node | undefined)[]): string[] {
  let texts = [""];
  for (const part of parts) {
    const endings = spellingsOf(part);
    if (texts.length * endings.length > MAX_SPELLINGS) return [HOLE];
    texts = texts.flatMap((text) => endings.map((ending) => text + ending));
  }
  return texts;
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
    return words.flat();
  });
}

/** Nothing for an item that has no template yet. */
export function classUsesOf(members: Node): ClassUses | undefined {
  return usesByItem.get(members, undefined, () => {
    const { namedChildren } = members;
    if (!namedChildren.some(({ kind }) => kind === "render_block")) return undefined;
    const words = namedChildren.filter(({ kind }) => kind !== "style_block").flatMap(classWordsIn);
    const computed = words.filter((word) => word.includes(HOLE));
    // After `btn-` comes the rest of a name. After `btn` may come a space and any other.
    const prefixes = computed.map((word) => /^[^\0]*[-_](?=\0)/.exec(word)?.[0] ?? "");
    return { names: new Set(words), prefixes: [...new Set(prefixes)] };
  });
}
