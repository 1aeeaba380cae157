import type { Expression, ExpressionOf } from "../ir/expressions.js";
import { NEVER, UNIT } from "../ir/types.js";
import { DISCARD, type Emitter, type Sink } from "./emitter.js";
import { emitAssignment } from "./places.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

const STATEMENTS: ReadonlySet<Expression["kind"]> = new Set([
  ...(["block", "let", "assign", "if", "while", "count", "each"] as const),
  ...(["break", "continue", "return", "yield", "throw", "try"] as const),
]);

/** Longer chains are written flat, since printers and parsers recurse on each `else if`. */
const MAX_CHAINED = 64;

export function isStatement({ kind }: Expression): boolean {
  return STATEMENTS.has(kind);
}

/** The value of a form that JavaScript has only as a statement. */
export function statementValue(e: Emitter, expression: Expression): js.Expression {
  if (expression.kind === "block") {
    for (const each of expression.statements) e.run(each, DISCARD);
    return e.value(expression.value);
  }
  if (expression.type === UNIT || expression.type === NEVER) {
    e.run(expression, DISCARD);
    return b.UNDEFINED;
  }
  const target = e.fresh();
  const [statements] = e.capture(() => e.run(expression, { kind: "assign", target }));
  const [only, second] = statements;
  const simple = only && !second && assignedValue(only, target);
  if (simple) return simple;
  e.bookkeeping(() => e.push(b.declaration("let", target)));
  e.append(statements);
  return target;
}

/** The conditional expression that an `if` amounts to, when its branches only assign `target`. */
function assignedValue(
  statement: js.Statement | null | undefined,
  target: js.Identifier,
): js.Expression | undefined {
  if (statement?.type === "BlockStatement") {
    return statement.body.length === 1 ? assignedValue(statement.body[0], target) : undefined;
  }
  if (statement?.type === "IfStatement") {
    const [then, otherwise] = [statement.consequent, statement.alternate].map((each) =>
      assignedValue(each, target),
    );
    return then && otherwise && b.conditional(statement.test, then, otherwise);
  }
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "AssignmentExpression" && expression.left === target
    ? expression.right
    : undefined;
}

export function emitStatement(e: Emitter, expression: Expression, sink: Sink): void {
  switch (expression.kind) {
    case "block":
      for (const each of expression.statements) e.run(each, DISCARD);
      if (expression.value.kind !== "constant" || expression.type !== NEVER)
        e.run(expression.value, sink);
      break;
    case "let":
      emitLet(e, expression);
      break;
    case "assign":
      emitAssignment(e, expression);
      break;
    case "if":
      emitIf(e, expression, expression.type === UNIT ? DISCARD : sink);
      break;
    case "while":
      emitWhile(e, expression);
      break;
    case "count":
      emitCount(e, expression);
      break;
    case "each":
      emitEach(e, expression);
      break;
    case "break":
      e.push({ type: "BreakStatement" });
      break;
    case "continue":
      e.push({ type: "ContinueStatement" });
      break;
    case "return": {
      const value = e.value(expression.value);
      if (expression.value.type === UNIT) e.give(value, DISCARD);
      if (expression.value.type !== NEVER)
        e.push(b.returns(expression.value.type === UNIT ? undefined : value));
      break;
    }
    case "yield":
      e.push(
        b.statement({
          type: "YieldExpression",
          argument: e.value(expression.value),
          delegate: false,
        }),
      );
      break;
    case "throw":
      e.push(b.statement(e.runtime("errors", "fail", e.value(expression.value))));
      break;
    case "try":
      emitTry(e, expression, expression.type === UNIT ? DISCARD : sink);
      break;
    default:
  }
}

function emitLet(e: Emitter, { variable, value, at }: ExpressionOf<"let">): void {
  const [before, written] = e.capture(() => e.value(value));
  e.append(before);
  const isOwnName = written.type === "Identifier" && written.name.startsWith("$");
  const takesResult = before.length > 0 && isOwnName;
  const bindsPattern = at === undefined && value.kind === "payload";
  if (takesResult || bindsPattern) e.bookkeeping(() => e.define(variable, written));
  else e.define(variable, written);
}

function emitIf(e: Emitter, { branches, otherwise }: ExpressionOf<"if">, sink: Sink): void {
  const written = branches.map(({ condition, body }) => {
    const [before, test] = e.capture(() => e.value(condition));
    return { before, test, body: e.nested(() => e.run(body, sink)) };
  });
  let rest = e.nested(() => e.run(otherwise, sink));
  if (written.length > MAX_CHAINED) {
    const label = e.fresh();
    const leave: js.Statement = { type: "BreakStatement", label };
    const flat = written.flatMap(({ before, test, body }) => [
      ...before,
      b.ifElse(test, [...body, leave]),
    ]);
    e.push({ type: "LabeledStatement", label, body: b.block([...flat, b.block(rest)]) });
    return;
  }
  for (const { before, test, body } of written.reverse())
    rest = [...before, b.ifElse(test, body, rest)];
  for (const statement of rest) e.push(statement);
}

function emitWhile(e: Emitter, { condition, body }: ExpressionOf<"while">): void {
  let test = b.literal(true);
  const statements = e.nested(() => {
    const [before, value] = e.capture(() => e.value(condition));
    e.append(before);
    if (before.length === 0) test = value;
    else e.push(b.ifElse(b.not(value), [{ type: "BreakStatement" }]));
    e.run(body, DISCARD);
  });
  e.push({ type: "WhileStatement", test, body: b.block(statements) });
}

function emitCount(e: Emitter, { variable, from, to, body }: ExpressionOf<"count">): void {
  const [first = b.UNDEFINED, last = b.UNDEFINED] = e.values([from, to]);
  // The bounds are read once, and in order.
  const isEarly = last.type !== "Literal" && last.type !== "Identifier";
  const start = isEarly ? e.hold(first) : first;
  const end = e.hold(last);
  const loop = e.nested(() => {
    // The body gets a variable of its own if it changes it.
    const counter = variable.isAssigned ? e.fresh() : e.declare(variable);
    const statements = e.nested(() => {
      if (variable.isAssigned) e.define(variable, counter);
      e.run(body, DISCARD);
    });
    e.push({
      type: "ForStatement",
      init: b.declaration("let", counter, start),
      test: b.binary(counter, "<", end),
      update: { type: "UpdateExpression", operator: "++", argument: counter, prefix: false },
      body: b.block(statements),
    });
  });
  e.append(loop);
}

function emitEach(e: Emitter, { variable, source, body, waits }: ExpressionOf<"each">): void {
  const right = e.value(source);
  let name = b.UNDEFINED;
  const statements = e.nested(() => {
    const received = e.receive(variable);
    name = received.name;
    received.enter();
    e.run(body, DISCARD);
  });
  const left = b.declaration(variable.isAssigned && !variable.isAddressed ? "let" : "const", name);
  e.push({ type: "ForOfStatement", left, right, body: b.block(statements), await: waits });
}

function emitTry(e: Emitter, { body, variable, handler }: ExpressionOf<"try">, sink: Sink): void {
  const tried = e.nested(() => e.run(body, sink));
  let param = b.UNDEFINED;
  const handled = e.nested(() => {
    param = e.fresh("$error");
    e.define(variable, e.runtime("errors", "caught", param));
    e.run(handler, sink);
  });
  e.push({
    type: "TryStatement",
    block: b.block(tried),
    handler: { type: "CatchClause", param, body: b.block(handled) },
  });
}
