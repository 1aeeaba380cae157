import type { SyntaxTree } from "@nectar/syntax";
import type { Attachments } from "../comments.js";
import { Printer } from "../printer.js";
import { callLayouts } from "./calls.js";
import { chainLayouts } from "./chains.js";
import { expressionLayouts } from "./expressions.js";
import { inline } from "./inline.js";
import { itemLayouts, sourceFile } from "./items.js";
import { memberLayouts } from "./members.js";
import { typeAndPatternLayouts } from "./patterns.js";
import { statementLayouts } from "./statements.js";
import { styleLayouts } from "./styles.js";
import { templateLayouts } from "./templates.js";

let layouts: ReadonlyMap<string, unknown> | undefined;

/** The whole tree in the canonical style. A kind of node with no layout of its own is `inline`. */
export function printTree(tree: SyntaxTree, attachments: Attachments, lineWidth: number): string {
  layouts ??= new Map(
    Object.entries({
      ...itemLayouts,
      ...memberLayouts,
      ...typeAndPatternLayouts,
      ...statementLayouts,
      ...expressionLayouts,
      ...callLayouts,
      ...chainLayouts,
      ...templateLayouts,
      ...styleLayouts,
    }),
  );
  const printer = new Printer(tree, lineWidth, attachments, layouts, inline);
  return printer.toText(sourceFile(tree.root, printer)).trimStart();
}
