import { unify } from "../model/unify.js";
import { arithmeticType, shareWidth } from "../model/numbers.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  elementOf,
  FLOAT,
  freshVariable,
  isBuiltinType,
  isNumber,
  isOpaque,
  isString,
  partOfOpaque,
  payloadOf,
  shallow,
  type Signature,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { argumentsOf, type CallNode, spanOfCall } from "./arguments.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { checkOrdering } from "./mistakes/values.js";

/** Built-in functions that, like the operators, take numbers of any kinds. */
export function mixesNumbers({ name, owner, isBuiltin }: NectarSymbol): boolean {
  return isBuiltin && !owner && (name === "min" || name === "max" || name === "clamp");
}

/** The type in which the arguments are compared, which each is converted to. */
export function commonType(c: Checker, node: CallNode, first: Type | undefined): Type {
  const result = freshVariable();
  let common = first;
  for (const argument of argumentsOf(node)) {
    const type = c.lessons.needed(infer(c, argument));
    c.storeInto(result);
    if (common?.kind === "primitive" && type.kind === "primitive") {
      if (isNumber(common) && isNumber(type)) {
        shareWidth(common, type);
        common = arithmeticType(common, type);
      } else {
        c.tolerate(argument, type, common);
      }
    } else if (!common || type.kind === "dynamic" || type.kind === "unknown") {
      common = type;
    }
  }
  result.bound = common;
  return shallow(result);
}

/** As in Rust, `collect` makes what its place asks for: text, a map or a set. */
export function collecting(
  c: Checker,
  node: CallNode,
  signature: Signature,
  expected: Type,
): Signature {
  let wanted = dereferenced(expected);
  const element = elementOf(signature.returns);
  const isBound = wanted.kind === "unknown" && node.parent?.kind === "let_declaration";
  if (element && isBound && isString(dereferenced(element))) {
    // The uses of the variable say whether it is text.
    const target = freshVariable();
    c.lessons.recall(node, target);
    wanted = c.lessons.needed(target);
    c.lessons.guess(wanted, signature.returns);
    if (wanted.kind === "variable") return { ...signature, returns: target };
  }
  if (!element || wanted.kind === "array") return signature;
  let part: Type | undefined;
  if (isString(wanted)) part = wanted;
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashSet")) part = wanted.arguments[0];
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashMap")) {
    part = { kind: "tuple", elements: wanted.arguments };
  }
  return part && unify(element, part) ? { ...signature, returns: wanted } : signature;
}

/** What the notation of the tables cannot say about a call whose arguments were just checked. */
export function refine(
  c: Checker,
  node: CallNode,
  name: string,
  signature: Signature,
  receiver?: Type,
): void {
  const { parameters, returns } = signature;
  const [argument] = argumentsOf(node);
  const first = parameters[0] && dereferenced(parameters[0].type);
  if (name === "flatten" && receiver) {
    const inner = c.lessons.needed(elementOf(receiver) ?? UNKNOWN);
    unify(
      elementOf(inner) ?? payloadOf(inner) ?? partOfOpaque(inner),
      elementOf(returns) ?? UNKNOWN,
    );
  } else if (/^(sort|sort_unstable|min|max|sum|product)$/.test(name) && receiver && !argument) {
    checkElements(c, node, name, dereferenced(elementOf(receiver) ?? UNKNOWN));
  } else if (name === "abs" && argument && first && !isNumber(first)) {
    c.tolerate(argument, first, FLOAT);
  } else if (
    /^(sort|sort_by|sort_unstable_by|min_by|max_by)$/.test(name) &&
    argument &&
    first?.kind === "function"
  ) {
    const sign = dereferenced(first.returns);
    if (isNumber(sign) || isOpaque(sign)) return;
    const message = `a comparison must give a number whose sign decides, not ${quoted(sign)}`;
    c.warn("builtin-argument", argument, message, () => ({ hint: "write `a.cmp(b)`" }));
  }
}

/** For a method that orders or adds up whole elements. */
function checkElements(c: Checker, node: CallNode, name: string, element: Type): void {
  if (name !== "sum" && name !== "product") {
    const isRanked = element.kind === "named" && element.symbol.kind === "enum";
    const advice = `name a field with \`${name}_by_key(|x| …)\``;
    if (!isRanked) checkOrdering(c, spanOfCall(node), element, advice);
  } else if (!isNumber(element) && !isOpaque(element)) {
    const message = `\`${name}\` needs numbers, but these elements are ${quoted(element)}`;
    c.warn("builtin-argument", spanOfCall(node), message);
  }
}
