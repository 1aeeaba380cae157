import { type Node, stringValue } from "@nectar/syntax";
import { HOLE } from "./addresses.js";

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
