import { dereferenced, type FileAnalysis } from "@nectar/analysis";
import { commentsIn, coveringNode, type Node, type NodeOf, spanOf } from "@nectar/syntax";
import { ancestorsOf } from "../cursor.js";
import type { Change, Offer } from "./refactoring.js";

export const toFormatString: Offer = ({ file }, span) => {
  for (const node of ancestorsOf(coveringNode(file.tree.root, span))) {
    if (node.kind === "block" || node.kind === "format_hole") break;
    const isOutermostSum = isSum(node) && !(isSum(node.parent) && node.field === "left");
    const parts = isOutermostSum
      ? partsOfSum(file, node)
      : node.kind === "call_expression"
        ? partsOfCall(file, node)
        : undefined;
    if (!parts || parts.includes(undefined) || commentsIn(file.tree, node).length > 0) continue;
    const draft = (): Change => ({ edits: [{ span: spanOf(node), text: `f"${parts.join("")}"` }] });
    return [{ title: "Convert to an f-string", kind: "refactor.rewrite.formatString", draft }];
  }
  return [];
};

/** Missing where a piece cannot be written in an f-string. */
type Parts = (string | undefined)[];

function isSum(node: Node | undefined): node is NodeOf<"binary_expression"> {
  return node?.kind === "binary_expression" && node.operator?.text === "+";
}

/** The inside of a plain string, as the text of an f-string. */
function escaped(text: string): string {
  return text.replace(/\\[^]|[{}]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function partFor(file: FileAnalysis, node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if (node.kind === "string") return escaped(node.text.slice(1, -1));
  if (node.kind === "format_string") return node.text.slice(2, -1);
  if (node.kind === "parenthesized_expression") return partFor(file, node.value);
  const callee = node.kind === "call_expression" ? node.callee : undefined;
  if (callee?.kind === "field_expression" && callee.name?.text === "to_string") {
    if (file.callOf(node)?.symbol?.isBuiltin) return partFor(file, callee.value);
  }
  // The end of a hole is found by counting braces, even those in strings.
  return /[\\{}\n]/.test(node.text) ? undefined : `{${node.text}}`;
}

function partsOfSum(file: FileAnalysis, sum: Node): Parts | undefined {
  const operands: (Node | undefined)[] = [];
  let node: Node | undefined = sum;
  for (; isSum(node); node = node.left) operands.unshift(node.right);
  operands.unshift(node);
  const isText = (each: Node | undefined): boolean => {
    const type = each && dereferenced(file.typeOf(each));
    return type?.kind === "primitive" && type.name === "String";
  };
  if (!operands.some((each) => each?.kind.endsWith("string")) || !operands.every(isText))
    return undefined;
  return operands.map((each) => partFor(file, each));
}

function partsOfCall(file: FileAnalysis, call: NodeOf<"call_expression">): Parts | undefined {
  if (call.callee?.text !== "format" || !file.callOf(call)?.symbol?.isBuiltin) return undefined;
  const [template, ...values] = call.arguments?.namedChildren ?? [];
  // An f-string has no width or precision, and reads doubled braces differently.
  if (template?.kind !== "string" || /\{:|\{\{|\\[{}]/.test(template.text)) return undefined;
  const texts = template.text.slice(1, -1).split("{}");
  if (texts.length !== values.length + 1 || values.length === 0) return undefined;
  return texts.flatMap((text, index) =>
    index === 0 ? escaped(text) : [partFor(file, values[index - 1]), escaped(text)],
  );
}
