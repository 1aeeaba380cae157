import { builtinNamed } from "../builtins/catalog.js";
import { unify } from "../model/unify.js";
import { arithmeticType, shareWidth } from "../model/numbers.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  arrayOf,
  BOOL,
  dereferenced,
  elementOf,
  FLOAT,
  freshVariable,
  isBuiltinType,
  isNumber,
  isOpaque,
  isString,
  mapParts,
  partOfOpaque,
  payloadOf,
  shallow,
  type Signature,
  STRING,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { lookUp } from "../names/lookup.js";
import { FUNCTION } from "../names/wanted.js";
import { argumentsOf, type CallNode, spanOfCall } from "./arguments.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { checkOrdering } from "./mistakes/values.js";
import { localFunction, stateNamed } from "./values.js";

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

/** As in Rust, `collect` makes what its place asks for: text, a map, a set, or one outcome for all. */
function collecting(c: Checker, node: CallNode, signature: Signature, expected: Type): Signature {
  let wanted = dereferenced(expected);
  const element = elementOf(signature.returns);
  if (!element) return signature;
  const isUndecided = wanted.kind === "unknown" || wanted.kind === "variable";
  const value = dereferenced(element);
  if (value.kind === "named" && payloadOf(value)) {
    const isGathered = isUndecided
      ? node.parent?.kind === "propagate_expression"
      : isBuiltinType(wanted, value.symbol.name);
    const [part = UNKNOWN, ...others] = value.arguments;
    if (isGathered)
      return { ...signature, returns: { ...value, arguments: [arrayOf(part), ...others] } };
  }
  if (isUndecided && isString(value)) {
    const use = useOf(node);
    if (use !== "open") return use === "text" ? { ...signature, returns: STRING } : signature;
    // The uses of the result say whether it is text.
    const target = freshVariable();
    c.lessons.recall(node, target);
    wanted = c.lessons.needed(target);
    c.lessons.guess(wanted, signature.returns);
    if (wanted.kind === "variable") return { ...signature, returns: target };
  }
  if (wanted.kind === "array") return signature;
  let part: Type | undefined;
  if (isString(wanted)) part = wanted;
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashSet")) part = wanted.arguments[0];
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashMap")) {
    part = { kind: "tuple", elements: wanted.arguments };
  }
  return part && unify(element, part) ? { ...signature, returns: wanted } : signature;
}

/** What the code right around a call says of its result, which is text or an array of characters. */
function useOf({ parent }: CallNode): "text" | "array" | "open" {
  if (parent?.kind === "binary_expression") return parent.operator?.text === "+" ? "text" : "open";
  if (parent?.kind === "index_expression" || parent?.kind === "for_expression") return "array";
  if (parent?.kind !== "field_expression") return "open";
  const has = (type: string): boolean =>
    !!builtinNamed(type, "builtin-type")?.membersNamed(parent.name?.text ?? "").length;
  return has("String") && !has("Vec") ? "text" : "array";
}

/** The methods of text that take a test of characters, or several characters, in place of a part. */
const TAKES_PATTERN =
  /^(contains|starts_with|ends_with|r?find|r?split|split_once|matches|replace|trim(_start|_end)?_matches)$/;

/** The signature for this call, where the tables give only the most usual one. */
export function adapted(
  c: Checker,
  node: CallNode,
  { name, owner }: NectarSymbol,
  signature: Signature,
  expected: Type,
): Signature {
  if (name === "collect") return collecting(c, node, signature, expected);
  const [first, ...others] = signature.parameters;
  const [argument] = argumentsOf(node);
  if (!first || !argument) return signature;
  const taking = (type: Type): Signature => ({
    ...signature,
    parameters: [{ ...first, type }, ...others],
  });
  if (name === "flat_map" && first.type.kind === "function") {
    return taking({ ...first.type, returns: freshVariable() });
  }
  if (owner?.name !== "String" || !TAKES_PATTERN.test(name)) return signature;
  if (argument.kind === "array_expression") return taking(arrayOf(STRING));
  const isTest =
    argument.kind === "closure_expression" ||
    argument.kind === "path" ||
    (argument.kind === "identifier" && namesFunction(c, argument.text));
  return isTest ? taking({ kind: "function", parameters: [STRING], returns: BOOL }) : signature;
}

function namesFunction(c: Checker, name: string): boolean {
  const local = c.localNamed(name);
  if (local) return dereferenced(local.type).kind === "function";
  if (stateNamed(c, name)) return false;
  return (localFunction(c, name) ?? lookUp(name, c.site.module, FUNCTION)) !== undefined;
}

function partOf(whole: Type): Type {
  return elementOf(whole) ?? payloadOf(whole) ?? partOfOpaque(whole);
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
  const inner = (): Type => c.lessons.needed(partOf(receiver ?? UNKNOWN));
  if (name === "flatten" && receiver) {
    const [row, target] = [shallow(partOf(receiver)), partOf(inner())];
    unify(row.kind === "reference" && row.mutable ? { ...row, target } : target, partOf(returns));
  } else if (name === "flat_map" && argument && first?.kind === "function") {
    const given = c.lessons.needed(first.returns);
    if (elementOf(given) ?? payloadOf(given) ?? isOpaque(given))
      unify(partOf(given), partOf(returns));
    else c.tolerate(argument, first, { ...first, returns: arrayOf(UNKNOWN) });
  } else if (name === "concat" && receiver && !argument) {
    unify(inner(), returns);
  } else if (name === "unzip") {
    unify(inner(), mapParts(returns, partOf));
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
