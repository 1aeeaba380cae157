import type { Node, NodeOf } from "@nectar/syntax";
import { block, conditional, declare, joined, not, NOTHING, use, zeroOf } from "../ir/build.js";
import type { Expression, ExpressionOf } from "../ir/expressions.js";
import { NEVER, UNIT, UNKNOWN } from "../ir/types.js";
import { asResult } from "./closures.js";
import type { Context, Want } from "./context.js";
import { awaited, convert, noteWait, refuseToWait } from "./conversions.js";
import { isGivenBorrows, isHandedOn } from "./cursors.js";
import { lower, read } from "./expressions.js";
import { holdsReference, isShared, moved, originsOf, own } from "./ownership.js";
import { declareBindings, matchPattern, subjectOf } from "./patterns.js";
import { borrow, leaving } from "./places.js";
import { isOnlyStepped, reversedInto } from "./reversed.js";
import { typeOfHolder } from "./specialise.js";
import { textOf } from "./text.js";

/** A block, whose value is its last expression, with or without a semicolon. */
export function statements(c: Context, node: NodeOf<"block">, want: Want): Expression {
  const outerCopies = c.openCopies.length;
  const written = node.namedChildren;
  const last = written.at(-1);
  const isValue = last?.kind === "expression_statement" || last?.kind === "element";
  const result = isValue && !want.isDiscarded ? last : undefined;
  const lowered: Expression[] = [];
  for (const each of written) if (each !== result) statement(c, each, lowered);
  const value =
    result?.kind === "expression_statement"
      ? blockValue(c, result, lower(c, result.value, want), want)
      : lower(c, result);
  c.closeScope(outerCopies);
  return block(lowered, value);
}

function blockValue(
  c: Context,
  node: NodeOf<"expression_statement">,
  given: Expression,
  want: Want,
): Expression {
  const isOwnLocal = c.symbolOf(node.value)?.declaration?.node.parent === node.parent;
  const value = isOwnLocal ? moved(c, given) : given;
  const isLent = want.isTail && c.frame.returnsShared;
  return located(c, node, isLent ? value : leaving(c, value, want.type));
}

/** A statement is where a debugger stops, so each has a position. */
export function located(c: Context, node: Node, value: Expression): Expression {
  const isPatchedLater = value.kind === "copy" || value.kind === "return";
  return value.at || isPatchedLater ? value : { ...value, at: c.at(node) };
}

function statement(c: Context, node: Node, lowered: Expression[]): void {
  const at = c.at(node);
  switch (node.kind) {
    case "let_declaration":
      declaration(c, node, node.pattern, lowered);
      break;
    case "signal_declaration":
      declaration(c, node, node.name, lowered);
      break;
    case "return_statement":
      lowered.push(
        exit(
          c,
          node,
          lower(c, node.value, { type: c.frame.returns, isTail: c.frame.tryDepth === 0 }),
        ),
      );
      break;
    case "throw_statement":
      lowered.push({ kind: "throw", value: textOf(c, node, read(c, node.value)), type: NEVER, at });
      break;
    case "yield_statement":
      lowered.push(yielded(c, node));
      break;
    case "break_statement":
    case "continue_statement": {
      const kind = node.kind === "break_statement" ? "break" : "continue";
      const isInLoop = c.frame.loopDepth > 0;
      lowered.push(
        isInLoop ? { kind, type: NEVER, at } : c.refuse(node, `this \`${kind}\` is in no loop`),
      );
      break;
    }
    case "expression_statement":
      lowered.push(located(c, node, lower(c, node.value, { isDiscarded: true })));
      break;
    case "function_item":
      // It captures nothing, and is lowered like any other function once something calls it.
      break;
    default:
      lowered.push(lower(c, node, { isDiscarded: true }));
  }
}

/** `return value`. */
export function exit(c: Context, node: Node, value: Expression): Expression {
  if (c.frame.kind === "expression")
    return c.refuse(node, "there is no function here to return from");
  const result: ExpressionOf<"return"> = {
    kind: "return",
    value: asResult(c, node, value),
    type: NEVER,
    at: c.at(node),
  };
  c.frame.exits.push(result);
  return result;
}

function yielded(c: Context, node: NodeOf<"yield_statement">): Expression {
  if (!noteWait(c)) return refuseToWait(c, node);
  const given = read(c, node.value, c.frame.yields);
  const type = (c.frame.yields ??= given.type);
  return {
    kind: "yield",
    value: own(c, convert(c, node, given, type)),
    type: UNIT,
    at: c.at(node),
  };
}

function declaration(
  c: Context,
  node: NodeOf<"let_declaration" | "signal_declaration">,
  pattern: Node | undefined,
  lowered: Expression[],
): void {
  const known = node.type ? c.declaredTypeOf(node.type) : c.typeOf(pattern);
  const start = node.value ? lower(c, node.value, { type: known }) : zeroOf(known);
  const isCursor =
    start.kind === "deref" &&
    pattern !== undefined &&
    (isGivenBorrows(c, pattern) || isHandedOn(c, node, start));
  const given = isCursor ? borrow(c, start) : start;
  if (pattern?.kind !== "identifier") {
    const value = node.type ? convert(c, node, given, known) : awaited(c, node, given);
    const subject = subjectOf(c, value, lowered);
    const { tests, bindings } = matchPattern(c, pattern, subject.value);
    const failure = c.thrown(node, "the value does not fit this pattern");
    if (tests.length > 0) lowered.push(conditional(not(joined("and", tests)), failure, NOTHING));
    lowered.push(...declareBindings(c, bindings, subject.isLent));
    return;
  }
  if (pattern.text === "_") {
    lowered.push(located(c, node, given));
    return;
  }
  // Reading a reference gives its value. Only a written borrow, or a call, makes another.
  const isReference = node.type ? known.kind === "reference" : given.type.kind === "reference";
  const fits =
    node.type !== undefined || given.type.kind !== "function" || known.kind === "function";
  // A written type without a borrow asks for a value of one's own.
  const isOwned = node.type !== undefined && !node.type.text.includes("&");
  const actual = isOwned ? c.types.withoutReferences(given.type) : given.type;
  const type =
    isReference && !node.type ? given.type : typeOfHolder(c.types, fits ? known : UNKNOWN, actual);
  const value = convert(c, node.value ?? node, given, type);
  const isBorrowed =
    node.value?.kind === "reference_expression" ||
    (value.kind === "call" && value.routine.returnsShared && !node.token("mut"));
  const isAlias = isBorrowed && !isOwned && isShared(value);
  const variable = c.variable(pattern.text, type, { isAlias });
  if (isAlias || holdsReference(type)) c.usageOf(variable).origins = originsOf(c, value);
  const held = isAlias ? value : own(c, value, variable);
  const isStepped = type.kind === "array" && !isAlias && isOnlyStepped(node, pattern);
  const first = isStepped ? reversedInto(c, variable, held) : held;
  lowered.push({ ...declare(variable, first), at: c.at(node) });
  const place = use(variable);
  c.bind(
    pattern,
    type.kind === "reference" ? { kind: "deref", target: place, type: type.target } : place,
  );
}
