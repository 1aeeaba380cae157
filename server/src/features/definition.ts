import { type Node, nodeAt, spanOf } from "@nectar/syntax";
import type { FeatureContext, Navigation, Target } from "./context.js";
import { declarationOf, referenceAt } from "./cursor.js";
import { declarationsOfType } from "./type-definition.js";

export function definition(context: FeatureContext, offset: number): Navigation | undefined {
  const node = nodeAt(context.file.tree.root, offset);
  const targets = targetsOf(context, node, offset);
  return targets.length > 0 ? { origin: spanOf(node), targets } : undefined;
}

function targetsOf(context: FeatureContext, node: Node, offset: number): Target[] {
  const { file } = context;
  if (node.kind === "self") {
    const type = file.selfTypeAt(offset);
    return type ? declarationsOfType(type).slice(0, 1) : [];
  }
  // From a declaration, go on to what it stands for: shorthand to its field, a method to its trait.
  const field = file.referencesAt(offset).find((each) => each.isShorthand && !each.symbol.isLocal);
  const reference = field ?? referenceAt(context, offset);
  if (!reference) return [];
  const { symbol, role } = reference;
  const target = declarationOf((role === "declaration" && symbol.target) || symbol);
  return target ? [target] : [];
}
