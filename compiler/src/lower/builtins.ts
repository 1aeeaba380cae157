import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { descriptor } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { DYNAMIC, hasIdentity, NEVER, STRING, type Type, UNIT, UNKNOWN } from "../ir/types.js";
import { type Implementation, implementationOf } from "../library/index.js";
import {
  type Argument,
  lowerArguments,
  passOperands,
  typeArgumentsAt,
  valueOfArgument,
} from "./arguments.js";
import { fitted, formOf, mayOmit } from "./builtin-forms.js";
import { callbackOf } from "./callbacks.js";
import type { Context, Want } from "./context.js";
import { convert, plain, waitFor, withValues } from "./conversions.js";
import { intrinsicFor } from "./intrinsics.js";
import { lendOn, settleReferences, wantsValues } from "./lent-elements.js";
import { limited } from "./limits.js";
import { own } from "./ownership.js";
import { borrow, dereference, noteChange } from "./places.js";
import { mirrored } from "./reversed.js";
import { parametersIn, refined } from "./specialise.js";
import { catalogName } from "./symbols.js";
import { argumentsOf } from "./type-table.js";

export interface BuiltinCall {
  readonly node: Node;
  readonly symbol: NectarSymbol;
  readonly receiver: Expression | undefined;
  readonly written: readonly Argument[];
  readonly want: Want;
}

/** Their methods call a function argument at once, and do not keep it. */
const EAGER_OWNERS = new Set([
  "Vec",
  "Iterator",
  "Option",
  "Result",
  "HashMap",
  "HashSet",
  "HashMapEntry",
  "String",
  "i32",
]);

/** Their results hold parts of the receiver, which their signatures do not show. */
const TAKES_APART = new Set(["flatten", "concat", "unzip"]);

export function callBuiltin(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  givenReceiver: Expression | undefined,
  givenArguments: readonly Argument[],
  want: Want,
): Expression {
  let [receiver, written] = [givenReceiver, givenArguments];
  const [first, ...others] = written;
  if (!receiver && symbol.signature?.receiver && first) {
    [receiver, written] = [plain(c, node, valueOfArgument(c, first)), others];
  }
  const lent = receiver && written.length === 0 && lendOn(c, node, symbol.name, receiver);
  if (lent) return lent;
  if (receiver && wantsValues(c, node, symbol, receiver.type))
    receiver = withValues(c, node, receiver);
  const call = { node, symbol, receiver, written, want };
  const name = catalogName(symbol);
  const special = intrinsicFor(name)?.(c, call);
  if (special) return special;
  const implementation = implementationOf(name);
  if (implementation) return callLibrary(c, call, name, implementation);
  return c.unavailable(calleeOf(node), `\`${name.replace(".", "::")}\` is not supported`);
}

function calleeOf(node: Node): Node {
  const callee = node.kind === "call_expression" ? (node.callee ?? node) : node;
  return callee.kind === "field_expression" ? (callee.name ?? callee) : callee;
}

export function callLibrary(
  c: Context,
  { node, symbol, receiver, written }: BuiltinCall,
  listedName: string,
  implementation: Implementation,
): Expression {
  const { signature, name } = formOf(c, node, symbol, written.length, listedName);
  const isInline = EAGER_OWNERS.has(symbol.owner?.name ?? "");
  if (isInline && receiver && written.length < signature.parameters.length && !mayOmit(symbol)) {
    return c.unavailable(calleeOf(node), `\`${symbol.name}\` is given too few arguments`);
  }
  const bound = typeArgumentsAt(c, node);
  const held = receiver ? c.types.typeArgumentsOf(receiver.type) : new Map<string, Type>();
  for (const [parameter, type] of held)
    bound.set(parameter, refined(c.types, type, bound.get(parameter) ?? UNKNOWN));
  if (receiver) bound.set("Self", receiver.type);

  const ownsFirst = symbol.name === "fold" || (symbol.name === "reduce" && written.length === 2);
  const offset = receiver ? 1 : 0;
  const callback = implementation.callback ?? -1;
  const given = written.map((each, at) =>
    at + offset === callback ? callbackOf(c, node, each) : each,
  );
  const values = lowerArguments(c, signature.parameters, given, bound, { isInline, ownsFirst });
  settleReferences(c, symbol, values, held, bound);
  const limit = limited(c, node, symbol.name, receiver ? [receiver, ...values] : values);
  if (limit) return limit;

  const isChanging = signature.receiver === "&mut self";
  const resultParameters = parametersIn(signature.returns);
  const operands = values.map((operand, at) => {
    if (at + offset === callback) return operand;
    const declared = signature.parameters[at]?.type;
    const type = declared ? c.types.from(declared, bound) : UNKNOWN;
    // `sort` takes a comparison or the name of a field.
    const value =
      isInline && !symbol.name.startsWith("sort") ? fitted(c, node, operand, type) : operand;
    if (type.kind === "reference" && hasIdentity(type.target)) noteChange(c, dereference(value));
    const open = implementation.takesDynamic ? DYNAMIC : UNKNOWN;
    if (symbol.name === "scan" && at === 0) return borrow(c, own(c, convert(c, node, value, type)));
    const converted = convert(
      c,
      node,
      type === UNKNOWN ? plain(c, node, value) : value,
      type === UNKNOWN ? open : type,
    );
    const isKept =
      isChanging ||
      !isInline ||
      (declared && parametersIn(declared).some((each) => resultParameters.includes(each)));
    return isKept ? own(c, converted) : converted;
  });
  if (
    values.some(({ type, kind }) => type.kind === "function" && (!isInline || kind !== "closure"))
  ) {
    c.frame.effects.push({ kind: "anything" });
  }
  // A range may be far too long to be made into an array.
  const ofRange = `range.${symbol.name}`;
  const isRange = receiver?.kind === "builtin" && receiver.name === "language.range";
  const bounds = isRange && implementationOf(ofRange) ? receiver.arguments : undefined;
  const lends = implementation.types?.includes("part") === true;
  if (receiver && isChanging) {
    if (hasIdentity(receiver.type) || lends) noteChange(c, receiver);
    operands.unshift(borrow(c, receiver));
  } else if (bounds) operands.unshift(...bounds);
  else if (receiver) operands.unshift(receiver);

  const result = resultOf(c, node, c.types.from(signature.returns, bound));
  const isShared =
    !isChanging &&
    !lends &&
    (TAKES_APART.has(symbol.name) ||
      resultParameters.some((each) => each === "Self" || held.has(each)));
  const type = implementation.timing ? c.types.pending(result) : result;
  const call = passOperands(c, node, operands, false, (passed) => {
    const types = (implementation.types ?? []).map((each) => {
      const last = passed.at(-1)?.type;
      if (each === "key") return describe(c, last?.kind === "function" ? last.returns : DYNAMIC);
      if (each === "part")
        return describe(c, (receiver && argumentsOf(receiver.type).at(-1)) ?? UNKNOWN);
      const described = each === "result" ? result : (passed[each]?.type ?? UNIT);
      return describe(c, described.kind === "reference" ? described.target : described);
    });
    const at = c.at(calleeOf(node));
    return {
      kind: "builtin",
      name: bounds ? ofRange : (mirrored(c, symbol.name, receiver) ?? name),
      arguments: [...types, ...passed],
      type,
      isShared: isShared && !implementation.timing,
      at,
    };
  });
  return implementation.timing === "waits" && call.type !== NEVER
    ? waitFor(c, node, call, result)
    : call;
}

/** The declared type, unless only the place of the call says what it gives, as with `collect`. */
function resultOf(c: Context, node: Node, declared: Type): Type {
  const found = node.kind === "call_expression" ? c.typeOf(node) : UNKNOWN;
  const isCollected =
    declared.kind === "array" &&
    (found === STRING || found.kind === "opaque" || found.kind === "enum");
  const type = isCollected ? found : refined(c.types, declared, found);
  return type === UNKNOWN ? DYNAMIC : type;
}

/** A type as an argument for the library, which may show values of it. */
export function describe(c: Context, type: Type): Expression {
  c.lowering.prepareText(c, type);
  return descriptor(type);
}
