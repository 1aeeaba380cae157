import type { NectarSymbol, Type } from "@nectar/analysis";
import { nodeAt, spanOf } from "@nectar/syntax";
import type { FeatureContext, Navigation, Target } from "./context.js";
import { declarationOf, referenceAt } from "./cursor.js";

export function typeDefinition(context: FeatureContext, offset: number): Navigation | undefined {
  const { file } = context;
  const node = nodeAt(file.tree.root, offset);
  const reference = referenceAt(context, offset);
  const expression = node.field === "name" && node.parent?.kind === "field_expression";
  const use = expression ? node.parent : node;
  const call = use?.field === "callee" && use.parent ? file.callOf(use.parent) : undefined;
  // The type at this use says more than the declared one, since generics are filled in.
  const candidates = [
    call?.signature.returns,
    node.kind === "self" ? file.selfTypeAt(offset) : undefined,
    use && node.kind !== "token" ? file.typeOf(use) : undefined,
    reference?.symbol.signature?.returns,
    reference?.symbol.type,
  ];
  const type = candidates.find((each) => each && each.kind !== "unknown");
  const targets = type ? declarationsOfType(type) : [];
  return targets.length > 0 ? { origin: spanOf(node), targets } : undefined;
}

/** Every declared type within a type, outermost first: `Option<[Task]>` leads to `Task`. */
export function declarationsOfType(type: Type): Target[] {
  return [...new Set(symbolsIn(type))].flatMap((symbol) => declarationOf(symbol) ?? []);
}

function symbolsIn(type: Type): NectarSymbol[] {
  switch (type.kind) {
    case "named":
      return [type.symbol, ...type.arguments.flatMap(symbolsIn)];
    case "parameter":
      return type.symbol ? [type.symbol] : [];
    case "array":
      return symbolsIn(type.element);
    case "reference":
      return symbolsIn(type.target);
    case "tuple":
      return type.elements.flatMap(symbolsIn);
    case "function":
      return symbolsIn(type.returns);
    default:
      return [];
  }
}
