import type { Node, NodeOf, Span } from "@nectar/syntax";
import { keywordForms } from "../builtins/catalog.js";
import { counted, declaredHere, type Details } from "../model/findings.js";
import { unify } from "../model/unify.js";
import type { NectarSymbol } from "../model/symbols.js";
import { dereferenced, isNumber, type Signature, type Type, UNKNOWN } from "../model/types.js";
import type { FlowEvent } from "../ownership/flow.js";
import { checkWrittenBorrow, consume, markMutated } from "./assignments.js";
import type { Checker } from "./checker.js";
import { check, evaluate, infer } from "./expressions.js";
import { mentionsParameter } from "./generics.js";
import { checkHandlerArgument, checkShown } from "./mistakes/handlers.js";
import { checkDestination } from "./mistakes/routes.js";
import { checkChange } from "./mistakes/statements.js";

export type CallNode = NodeOf<"call_expression">;

export function argumentsOf(node: CallNode): readonly Node[] {
  return node.arguments?.namedChildren ?? [];
}

/** From the callee's last name on, so that a long chain is not underlined whole. */
export function spanOfCall(node: CallNode): Span {
  const from = node.callee?.kind === "field_expression" ? (node.callee.name ?? node) : node;
  return new NodeRange(from, node);
}

/** It moves with its nodes. */
class NodeRange implements Span {
  constructor(
    private readonly first: Node,
    private readonly last: Node,
  ) {}

  get start(): number {
    return this.first.start;
  }

  get end(): number {
    return this.last.end;
  }
}

/** Checks the arguments and gives the result. `declared` is `signature` with its generics open. */
export function applySignature(
  c: Checker,
  node: CallNode,
  symbol: NectarSymbol | undefined,
  signature: Signature,
  declared: Signature,
): Type {
  const written = argumentsOf(node);
  const { parameters, variadic, tolerant } = signature;
  const isChecked = signature.checked && node !== c.handler;
  const countFits = variadic
    ? written.length >= parameters.length
    : written.length === parameters.length;
  const isUsers = !symbol?.isBuiltin;
  const takesOwnership = isUsers || symbol.kind === "variant" || isStoring(symbol);

  const lent: FlowEvent[] = [];
  let isAsDeclared = countFits || !tolerant;
  for (const [index, argument] of written.entries()) {
    const expected = parameters[index]?.type ?? UNKNOWN;
    const asDeclared = declared.parameters[index]?.type ?? UNKNOWN;
    if (!isChecked || !countFits) {
      const suits = passLoosely(c, argument, expected);
      if (!suits && countFits && signature.checked && isUsers)
        checkHandlerArgument(c, argument, expected);
      if (!isUsers && /^(?:format|print|println)$/.test(symbol.name))
        checkShown(c, argument, c.facts.types.at(-1) ?? UNKNOWN);
      isAsDeclared &&= suits;
    } else if (tolerant) {
      const before = c.toleratedCount;
      evaluate(c, argument, expected, "should");
      isAsDeclared &&= c.toleratedCount === before;
    } else if (c.openParameters.has(expected)) {
      passToClosure(c, argument, expected);
    } else if (check(c, argument, expected).kind !== "unknown" && isUsers) {
      checkWrittenBorrow(c, argument, asDeclared);
    }
    if (symbol?.name === "assert_eq" && !isUsers) c.storeInto(undefined);

    if (asDeclared.kind === "reference") {
      if (asDeclared.mutable) markMutated(c, argument);
      if (asDeclared.mutable && isUsers) checkChange(c, argument, false);
    } else if (takesOwnership && countFits && (signature.checked || !isUsers)) {
      consume(c, argument);
    }
    const { last } = c.flow;
    if (last?.node === argument && last.kind !== "use") lent.push(last);
  }
  if (written[0] && symbol === keywordForms().get("navigate")) checkDestination(c, written[0]);
  if (lent.length > 1) c.flow.calls.push(lent);

  // The count of a keyword form's arguments is a matter of syntax.
  const isCounted = isChecked || (signature.checked && isUsers);
  if (isCounted && !countFits && !(symbol && keywordForms().get(symbol.name) === symbol)) {
    const name = symbol ? `\`${symbol.name}\`` : "this function";
    const given = `${String(written.length)} ${written.length === 1 ? "was" : "were"} given`;
    const message = `${name} takes ${counted(parameters.length, "argument")}, but ${given}`;
    const details = (): Details => ({ related: declaredHere(symbol) });
    // The language accepts any call as a handler.
    if (!isChecked) c.warn("handler-parameters", spanOfCall(node), message, details);
    else if (tolerant) c.warn("builtin-argument", spanOfCall(node), message);
    else return c.error("type", spanOfCall(node), message, details);
  }
  // A result that is inferred from odd arguments cannot be trusted.
  return !isAsDeclared && mentionsParameter(declared.returns) ? UNKNOWN : signature.returns;
}

/** Any value passes, and one that suits the parameter is converted to it. */
export function passLoosely(c: Checker, argument: Node, expected: Type): boolean {
  const type = infer(c, argument, expected);
  const suits = unify(type, expected);
  if (suits || (isNumber(dereferenced(type)) && isNumber(dereferenced(expected)))) {
    c.storeInto(expected);
  }
  return suits;
}

/** A closure's parameter takes its type from its calls, and has none if they disagree. */
function passToClosure(c: Checker, argument: Node, expected: Type): void {
  const parameter = c.openParameters.get(expected);
  if (passLoosely(c, argument, expected) || !parameter) return;
  c.lessons.conflicts.add(parameter);
  c.lessons.askForAnotherWalk();
}

function isStoring({ name, owner }: NectarSymbol): boolean {
  return owner?.kind === "builtin-type" && (name === "push" || name === "insert");
}
