import type { Node, NodeOf } from "@nectar/syntax";
import { arithmeticType } from "../model/numbers.js";
import { unify, merged } from "../model/unify.js";
import {
  BOOL,
  elementOf,
  isBuiltinType,
  isNumber,
  isOpaque,
  NEVER,
  partOfOpaque,
  payloadOf,
  shallow,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { withoutParentheses } from "../names/nodes.js";
import type { Block } from "../ownership/flow.js";
import { type Checker, isStored, type Mode } from "./checker.js";
import { check, evaluate, infer } from "./expressions.js";
import { Instance } from "./generics.js";
import { checkArms } from "./matches.js";
import { checkOperand } from "./mistakes/generics.js";
import { checkLoopPattern, reportNotIterable } from "./mistakes/loops.js";
import { bindPattern } from "./patterns.js";
import { block } from "./statements.js";

/** Joins the types of alternatives, which must agree with each other only if the value is used. */
export class Alternatives {
  private known: Type = NEVER;
  private hasUnknown = false;
  private hasUnit = false;
  readonly isImposed: boolean;

  constructor(
    private readonly expected: Type,
    private readonly mode: Mode,
  ) {
    this.isImposed = isStored(mode) && shallow(expected).kind !== "unknown";
  }

  get type(): Type {
    const { mode } = this;
    // Branches that are there for their effects may end in anything.
    if (mode === "drop" || (mode === "loose" && this.hasUnit)) return UNIT;
    return this.hasUnknown ? UNKNOWN : this.known;
  }

  add(walk: (expected: Type, mode: Mode) => Type): void {
    const { known, expected, mode } = this;
    const followsFirst = !this.isImposed && known !== NEVER && (mode === "must" || mode === "hint");
    const given = followsFirst ? walk(known, "must") : walk(expected, mode);
    if (mode === "drop") return;
    const type = shallow(given);
    if (type.kind === "never") return;
    this.hasUnit ||= type.kind === "unit";
    if (type.kind === "unknown" || !(this.isImposed || unify(known, type))) this.hasUnknown = true;
    else if (this.isImposed) this.known = merged(known === NEVER ? expected : known, type);
    else this.known = wider(known, type) ?? merged(known, type);
  }
}

/** A later alternative of more bits must not be cut to fit the first. */
function wider(first: Type, later: Type): Type | undefined {
  const known = shallow(first);
  if (known.kind !== "primitive" || later.kind !== "primitive") return undefined;
  return isNumber(known) && arithmeticType(known, later) === later ? later : undefined;
}

/** Checks a condition. What an `if let` binds goes into the current scope. */
export function condition(c: Checker, node: Node | undefined): void {
  if (node?.kind !== "let_condition") {
    check(c, node, BOOL);
    return;
  }
  const binding = { kind: "binding", declaration: node, after: node } as const;
  bindPattern(c, node.pattern, infer(c, node.value), binding, "match");
}

export function ifElse(
  c: Checker,
  node: NodeOf<"if_expression">,
  expected: Type,
  mode: Mode,
): Type {
  const { flow } = c;
  const { consequence, alternative } = node;
  const branches = new Alternatives(expected, mode);
  const fork = c.scoped(consequence ?? node, () => {
    condition(c, node.condition);
    const before = flow.current;
    flow.follow([before]);
    branches.add((type, how) => block(c, consequence, type, how));
    return before;
  });
  const taken = flow.current;
  flow.follow([fork]);
  if (alternative?.kind === "block") branches.add((type, how) => block(c, alternative, type, how));
  else if (alternative) branches.add((type, how) => evaluate(c, alternative, type, how));
  flow.follow([taken, flow.current]);
  return branches.type;
}

export function match(
  c: Checker,
  node: NodeOf<"match_expression">,
  expected: Type,
  mode: Mode,
): Type {
  const branches = new Alternatives(expected, mode);
  checkArms(c, node, (body) => {
    branches.add((type, how) => evaluate(c, body, type, how));
  });
  return branches.type;
}

export function tryCatch(
  c: Checker,
  node: NodeOf<"try_expression">,
  expected: Type,
  mode: Mode,
): Type {
  const { flow } = c;
  const { name, handler } = node;
  const branches = new Alternatives(expected, mode);
  const fork = flow.current;
  flow.follow([fork]);
  c.frame.tryDepth++;
  branches.add((type, how) => block(c, node.body, type, how));
  c.frame.tryDepth--;
  const tried = flow.current;
  flow.follow([fork]);
  c.scoped(handler ?? node, () => {
    if (name) c.declare(name, STRING, { kind: "binding", declaration: name, after: name });
    branches.add((type, how) => block(c, handler, type, how));
  });
  flow.follow([tried, flow.current]);
  return branches.type;
}

/** `enter` returns the block from which the loop can end by itself, if there is one. */
function loop(c: Checker, scope: Node, enter: () => Block | undefined, body: () => void): void {
  const { flow, frame } = c;
  const outer = frame.loop;
  const jumps = { breaks: [] as Block[], continues: [] as Block[] };
  flow.repeat(() =>
    c.scoped(scope, () => {
      const exit = enter();
      if (exit) jumps.breaks.push(exit);
      frame.loop = jumps;
      flow.follow([flow.current]);
      body();
      frame.loop = outer;
      return [...jumps.continues, flow.current];
    }),
  );
  flow.follow(jumps.breaks);
}

export function whileLoop(c: Checker, node: NodeOf<"while_expression">): Type {
  const test = withoutParentheses(node.condition);
  const isEndless = test?.kind === "boolean" && test.text === "true";
  const enter = (): Block | undefined => {
    condition(c, node.condition);
    return isEndless ? undefined : c.flow.current;
  };
  loop(c, node.body ?? node, enter, () => block(c, node.body, UNKNOWN, "drop"));
  return c.flow.current.isReachable ? UNIT : NEVER;
}

export function forLoop(c: Checker, node: NodeOf<"for_expression">): Type {
  forEach(c, node, () => block(c, node.body, UNKNOWN, "drop"));
  return UNIT;
}

/** What a `for` binds. A map gives its keys and values in pairs. */
function elementVisited(c: Checker, value: Node | undefined, source: Type): Type {
  if (source.kind === "named" && isBuiltinType(source, "HashMap")) {
    return { kind: "tuple", elements: source.arguments };
  }
  if (source.kind === "named" && isBuiltinType(source, "HashSet"))
    return source.arguments[0] ?? UNKNOWN;
  const element = elementOf(source);
  if (value) checkOperand(c, value, source, "a list");
  if (element ?? isOpaque(source)) return element ?? partOfOpaque(source);
  const next = source.kind === "named" && source.symbol.membersNamed("next")[0];
  const result = next && next.signature && new Instance(next, source).type(next.signature.returns);
  if (!result && value) reportNotIterable(c, value, source);
  return (result && payloadOf(result)) || UNKNOWN;
}

/** A `for` in code or in a template. */
export function forEach(
  c: Checker,
  node: NodeOf<"for_expression" | "template_for">,
  body: () => void,
): void {
  const { pattern, value } = node;
  const source = shallow(infer(c, value));
  const element = elementVisited(c, value, c.lessons.needed(source));
  if (pattern && value) checkLoopPattern(c, pattern, value, element);
  const isLent = source.kind === "reference";
  const isReadOnly = isLent && !source.mutable;
  const after = value ?? node;
  loop(
    c,
    node.body ?? node,
    () => c.flow.current,
    () => {
      const binding = {
        kind: "binding",
        declaration: pattern ?? node,
        after,
        isLent,
        isReadOnly,
      } as const;
      c.quietly(() => bindPattern(c, pattern, element, binding, "let"));
      body();
    },
  );
}
