import { fits } from "../model/fit.js";
import { arithmeticType, shareWidth } from "../model/numbers.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  elementOf,
  freshVariable,
  isBuiltinType,
  isNumber,
  isString,
  shallow,
  type Signature,
  type Type,
} from "../model/types.js";
import { argumentsOf, type CallNode } from "./arguments.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";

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
export function collecting(signature: Signature, expected: Type): Signature {
  const wanted = dereferenced(expected);
  const element = elementOf(signature.returns);
  if (!element || wanted.kind === "array") return signature;
  let part: Type | undefined;
  if (isString(wanted)) part = wanted;
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashSet")) part = wanted.arguments[0];
  if (wanted.kind === "named" && isBuiltinType(wanted, "HashMap")) {
    part = { kind: "tuple", elements: wanted.arguments };
  }
  return part && fits(element, part) ? { ...signature, returns: wanted } : signature;
}
