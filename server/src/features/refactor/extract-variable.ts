import type { FileAnalysis } from "@nectar/analysis";
import { nextSibling, type Node, RESERVED_WORDS, SOFT_KEYWORDS, spanOf } from "@nectar/syntax";
import type { Change, Offer } from "./refactoring.js";
import { isChangedInPlace, needsItsPlace, statementLedBy } from "./support/evaluation.js";
import { selectedExpression } from "./support/selection.js";
import { freshName, hasWord, textOf, typeText } from "./support/writing.js";

export const extractVariable: Offer = ({ file }, span) => {
  const node = selectedExpression(file.tree, span);
  const statement = node && statementLedBy(file, node, node);
  if (!node || !statement || isChangedInPlace(file, node)) return [];
  const type = file.typeOf(node);
  if (/^(?:unit|never|function)$/.test(type.kind)) return [];
  const isWhole = node.parent === statement && statement.kind === "expression_statement";
  if (isWhole && nextSibling(statement)?.text !== "}") return [];

  const isAnnotated = needsItsPlace(file, node);
  const written = isAnnotated ? typeText(file, type, node.start) : undefined;
  if (isAnnotated && written === undefined) return [];
  const value = (node.kind === "parenthesized_expression" && node.value) || node;
  const draft = (): Change => {
    const name = nameFor(file, value, statement);
    const inner = value === node ? node.text : node.text.slice(1, -1);
    const declaration = `let ${name}${written === undefined ? "" : `: ${written}`} = ${inner};`;
    const before = textOf(file.tree, { start: statement.start, end: node.start });
    const text = `${declaration}\n${before}${name}`;
    return { edits: [{ span: spanOf(statement, node), text }], newName: name };
  };
  return [{ title: "Extract into a variable", kind: "refactor.extract.variable", draft }];
};

/** After the field that it fills or reads, or the function that it calls. */
function nameFor(file: FileAnalysis, value: Node, statement: Node): string {
  const named = value.kind === "call_expression" ? value.callee : value;
  const source = value.parent?.kind === "initializer" ? value.parent : named;
  const hint =
    source?.kind === "initializer" || source?.kind === "field_expression" ? source.name : undefined;
  const word = hint?.text.replace(/^(?:get|to)_/, "") ?? "";
  const isUsable = /^[a-z]\w*$/.test(word) && !RESERVED_WORDS.has(word) && !SOFT_KEYWORDS.has(word);
  // A name after a dot is no variable that the new one could hide.
  const code = (file.unitOf(statement)?.node.text ?? "").replace(/(?<!\.)\.\w+/g, "");
  const isTaken = (name: string): boolean => hasWord(code, name);
  return freshName(isUsable && !isTaken(word) ? word : "value", isTaken);
}
