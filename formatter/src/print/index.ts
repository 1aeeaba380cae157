import type { SyntaxTree } from "@nectar/syntax";
import type { Attachments } from "../comments.js";
import { Printer } from "../printer.js";
import { callLayouts } from "./calls.js";
import { chainLayouts } from "./chains.js";
import { compactLayouts } from "./compact.js";
import { expressionLayouts } from "./expressions.js";
import { inline } from "./inline.js";
import { itemLayouts, sourceFile } from "./items.js";
import { memberLayouts } from "./members.js";
import { typeAndPatternLayouts } from "./patterns.js";
import { statementLayouts } from "./statements.js";
import { styleLayouts } from "./styles.js";
import { templateLayouts } from "./templates.js";

const EXPANDED = new Map<string, unknown>(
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
const COMPACT = new Map([...EXPANDED, ...Object.entries(compactLayouts)]);

/** The whole tree in the canonical style. A kind of node with no layout of its own is `inline`. */
export function printTree(
  tree: SyntaxTree,
  attachments: Attachments,
  lineWidth: number,
  isCompact: boolean,
): string {
  const printer = new Printer(tree, lineWidth, attachments, isCompact ? COMPACT : EXPANDED, inline);
  return printer.toText(sourceFile(tree.root, printer)).trimStart();
}
