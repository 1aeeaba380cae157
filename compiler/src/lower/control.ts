import type { Node, NodeOf } from "@nectar/syntax";
import { block, conditional, isVariant, joined, NOTHING, string, TRUE, use } from "../ir/build.js";
import type { Branch, Expression } from "../ir/expressions.js";
import { BOOL, isOption, NEVER, STRING, type Type, UNIT, UNKNOWN } from "../ir/types.js";
import type { Context, Want } from "./context.js";
import { awaited, commonType, convert } from "./conversions.js";
import { lower, readAs } from "./expressions.js";
import { own, temporary } from "./ownership.js";
import { declareBindings, matchPattern, subjectOf, substituteBindings } from "./patterns.js";
import { leaving } from "./places.js";
import { exit, located } from "./statements.js";
import { textOf } from "./text.js";

interface Condition {
  /** It may declare the temporaries that `bind` reads, so they share a scope. */
  readonly before: Expression[];
  readonly test: Expression;
  /** Declares what an `if let` binds. */
  readonly bind: () => Expression[];
}

function condition(c: Context, node: Node | undefined): Condition {
  if (node?.kind !== "let_condition")
    return { before: [], test: readAs(c, node, BOOL), bind: () => [] };
  const before: Expression[] = [];
  const { value, isLent } = subjectOf(c, awaited(c, node, lower(c, node.value)), before);
  const { tests, bindings } = matchPattern(c, node.pattern, value);
  return { before, test: joined("and", tests), bind: () => declareBindings(c, bindings, isLent) };
}

/** One alternative, whose value leaves it. */
function alternative(
  c: Context,
  node: Node | undefined,
  want: Want,
  bind?: () => Expression[],
): Expression {
  return c.scoped(() => {
    const bindings = bind?.() ?? [];
    const given = lower(c, node, want);
    const isBare = given.kind === "constant" || given.kind === "variant";
    const value = node && node.kind !== "block" && isBare ? located(c, node, given) : given;
    return block(bindings, want.isDiscarded ? value : leaving(c, value, want.type));
  });
}

/** Gives the alternatives one type. */
function unify(
  c: Context,
  node: Node,
  want: Want,
  bodies: readonly Expression[],
): [Type, Expression[]] {
  const diverges = bodies.every(({ type }) => type === NEVER);
  if (want.isDiscarded) return [diverges ? NEVER : UNIT, [...bodies]];
  const type = commonType(c, want.type ?? c.typeOf(node), bodies);
  return [type, bodies.map((body) => convert(c, node, body, type))];
}

function choice(
  c: Context,
  node: Node,
  want: Want,
  given: readonly Branch[],
  last: Expression,
): Expression {
  const [type, bodies] = unify(c, node, want, [...given.map(({ body }) => body), last]);
  const branches = given.map((branch, at) => ({ ...branch, body: bodies[at] ?? NOTHING }));
  const otherwise = bodies.at(-1) ?? NOTHING;
  return branches.length === 0
    ? otherwise
    : { kind: "if", branches, otherwise, type, at: c.at(node) };
}

export function ifElse(c: Context, node: NodeOf<"if_expression">, given: Want): Expression {
  const want = node.alternative ? given : { isDiscarded: true };
  const { before, test, bind } = condition(c, node.condition);
  const branch = { condition: test, body: alternative(c, node.consequence, want, bind) };
  return block(before, choice(c, node, want, [branch], alternative(c, node.alternative, want)));
}

export function match(c: Context, node: NodeOf<"match_expression">, want: Want): Expression {
  const before: Expression[] = [];
  const given = awaited(c, node, lower(c, node.value));
  if (given.type === NEVER) return given;
  const arms = node.body?.namedChildren ?? [];
  // A guard may assign to the variable that is being matched.
  const isGuarded = given.kind === "variable" && arms.some(({ guard }) => guard);
  const { value, isLent } = subjectOf(c, isGuarded ? temporary(c, given, before) : given, before);
  const branches: Branch[] = [];
  let otherwise = c.thrown(node, "no arm of this `match` fits the value");
  for (const arm of arms) {
    const { tests, bindings } = matchPattern(c, arm.pattern, value);
    if (arm.guard) {
      substituteBindings(c, bindings);
      tests.push(readAs(c, arm.guard, BOOL));
    }
    const test = joined("and", tests);
    const body = alternative(c, arm.body, want, () => declareBindings(c, bindings, isLent));
    if (
      test === TRUE ||
      completesEnum(value.type, [...branches.map((each) => each.condition), test])
    ) {
      otherwise = body;
      break;
    }
    branches.push({ condition: test, body });
  }
  return block(before, choice(c, node, want, branches, otherwise));
}

/** Whether these tests name each variant and ask nothing more, so that the last need not run. */
function completesEnum(type: Type, tests: readonly Expression[]): boolean {
  if (type.kind !== "enum" || tests.length !== type.variants.length) return false;
  const names = tests.map((test) => (test.kind === "is" ? test.variant : undefined));
  return !names.includes(undefined) && new Set(names).size === names.length;
}

export function tryCatch(c: Context, node: NodeOf<"try_expression">, want: Want): Expression {
  const { frame } = c;
  frame.tryDepth++;
  const tried = alternative(c, node.body, want);
  frame.tryDepth--;
  const variable = c.variable(node.name?.text ?? "", STRING);
  if (node.name) c.bind(node.name, use(variable));
  const [type, [body = NOTHING, handler = NOTHING]] = unify(c, node, want, [
    tried,
    alternative(c, node.handler, want),
  ]);
  return { kind: "try", body, variable, handler, type, at: c.at(node) };
}

/** `value?`. What is neither an `Option` nor a `Result` has no failure to pass on. */
export function propagate(c: Context, node: Node, given: Expression): Expression {
  const { type } = given;
  if (type === UNKNOWN) return c.needsAnnotation(node);
  if (type.kind !== "enum" || (type.name !== "Option" && type.name !== "Result")) return given;
  const statements: Expression[] = [];
  const value = temporary(c, given, statements);
  const payloadOf = (variant: string): Expression => {
    const [part = UNKNOWN] = type.variants.find(({ name }) => name === variant)?.payload ?? [];
    return { kind: "payload", target: value, position: 0, type: part };
  };
  const error = isOption(type) ? undefined : payloadOf("Err");
  const name = error ? "Err" : "None";

  const { kind, tryDepth, returns } = c.frame;
  const canReturn =
    !returns || returns === UNIT || (returns.kind === "enum" && returns.name === type.name);
  let failure: Expression;
  if (tryDepth > 0 || kind === "test" || kind === "expression" || !canReturn) {
    const text = error ? textOf(c, node, error) : string("None");
    failure = { kind: "throw", value: text, type: NEVER, at: c.at(node.children.at(-1) ?? node) };
  } else {
    const failed = c.types.withArguments(type, [UNKNOWN, error?.type ?? UNKNOWN]);
    failure = exit(c, node, {
      kind: "variant",
      name,
      payload: error ? [own(c, error)] : [],
      type: failed,
    });
  }
  statements.push(conditional(isVariant(value, name), failure));
  return block(statements, payloadOf(error ? "Ok" : "Some"));
}
