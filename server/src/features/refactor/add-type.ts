import type { Type } from "@nectar/analysis";
import { enclosing, type Node, type NodeOf, pointAt } from "@nectar/syntax";
import type { Change, Offer } from "./refactoring.js";
import { isPending } from "./support/evaluation.js";
import { nameAt, nodesIn } from "./support/selection.js";
import { typeText } from "./support/writing.js";

export const addType: Offer = ({ file }, span) => {
  const name = nameAt(file.tree, span);
  const node = name?.parent;
  if (!name || !node || (name.field !== "name" && name.field !== "pattern")) return [];
  const offer = (
    type: Type | undefined,
    after: Node | undefined,
    sign: string,
  ): ReturnType<Offer> => {
    const text = type && typeText(file, type, name.start);
    if (!text || !after) return [];
    const draft = (): Change => ({ edits: [{ span: pointAt(after.end), text: sign + text }] });
    return [{ title: `Add the type \`${text}\``, kind: "refactor.rewrite.addType", draft }];
  };
  switch (node.kind) {
    case "let_declaration":
    case "signal_declaration":
    case "parameter": {
      const type = file.symbolOf(name)?.type;
      // Without the type, `let b = a` reads what the reference `a` leads to; with it, it aliases.
      const reads = type?.kind === "reference" && node.value?.kind !== "reference_expression";
      const isCopied = reads && node.kind !== "parameter";
      return node.type || isCopied || isPending(file, node.value) ? [] : offer(type, name, ": ");
    }
    case "function_item":
      return node.return_type || !meansToReturn(node)
        ? []
        : offer(file.symbolOf(name)?.signature?.returns, node.parameters, " -> ");
    default:
      return [];
  }
};

/** A last expression with a `;` is the result too, but seldom on purpose. */
function meansToReturn(node: NodeOf<"function_item">): boolean {
  const statements = node.body?.namedChildren ?? [];
  const last = statements.at(-1);
  return (
    (last?.kind === "expression_statement" && !last.token(";")) ||
    nodesIn(statements).some(
      (each) =>
        each.kind === "return_statement" && each.value && !enclosing(each, "closure_expression"),
    )
  );
}
