import { childrenOfKind } from "@nectar/analysis";
import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { builtin, isPure, joined, string, TRUE, use } from "../../ir/build.js";
import type { Expression, Variable } from "../../ir/expressions.js";
import {
  BOOL,
  DYNAMIC,
  hasIdentity,
  I32,
  NEVER,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../../ir/types.js";
import {
  type ChoiceNode,
  isView,
  literalOf,
  type ViewBranch,
  type ViewNode,
} from "../../ir/views.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { plain } from "../conversions.js";
import { lower, read, readAs } from "../expressions.js";
import { elementsOf, receiverOf } from "../loops.js";
import { originsOf, own } from "../ownership.js";
import { matchPattern, substituteBindings } from "../patterns.js";
import { isPlace } from "../places.js";
import { holeText } from "./attributes.js";
import { element } from "./elements.js";
import { keyOf } from "./keys.js";

/** What a part of a template takes from the parts around it. */
export interface Surroundings {
  /** The attribute that scopes the component's styles, if it has any. */
  readonly scope: string | undefined;
  /** Unknown where another component supplies the parent. */
  readonly isInSvg: boolean | undefined;
  /** The items of the rows around it, innermost first. */
  readonly items: readonly Expression[];
  /** Collects the rules that built-in tags need. */
  readonly sharedCss: Set<string>;
}

/** The children of a block or an element. Neighbouring literals become one text. */
export function templateNodes(
  c: Context,
  parent: Node | undefined,
  around: Surroundings,
): ViewNode[] {
  const nodes: ViewNode[] = [];
  for (const node of (parent?.children ?? []).flatMap((child) => templateNode(c, child, around))) {
    const [last, text] = [literalOf(nodes.at(-1)), literalOf(node)];
    if (last !== undefined && text !== undefined)
      nodes.splice(-1, 1, { kind: "text", value: string(last + text) });
    else if (text !== "") nodes.push(node);
  }
  return nodes;
}

function templateNode(c: Context, node: Node | undefined, around: Surroundings): ViewNode[] {
  switch (node?.kind) {
    case "string":
      return [{ kind: "text", value: string(stringValue(node)) }];
    case "element":
      return element(c, node, around);
    case "template_block":
      return templateNodes(c, node, around);
    case "interpolation":
      return node.value ? hole(c, node.value, around) : [];
    case "template_if":
    case "template_else_if":
      return [ifElse(c, node, around)];
    case "template_match":
      return [match(c, node, around)];
    case "template_for":
      return [list(c, node, around)];
    default:
      return [];
  }
}

/** What a block holds, if that is one expression or element. */
function soleValue(node: Node | undefined): Node | undefined {
  if (node?.kind !== "block" || node.namedChildren.length !== 1) return node;
  const [only] = node.namedChildren;
  const value = only?.kind === "expression_statement" ? only.namedChildren[0] : only;
  return value && !/_(statement|declaration|item)$/.test(value.kind) ? soleValue(value) : node;
}

function shown(c: Context, node: Node, value: Expression): ViewNode[] {
  if (value.kind === "view") return [...value.nodes];
  return [
    isView(value.type)
      ? { kind: "embed", value }
      : { kind: "text", value: holeText(c, node, value) },
  ];
}

/** An expression where markup goes. */
export function hole(c: Context, node: Node, around: Surroundings): ViewNode[] {
  if (node.kind === "element") return element(c, node, around);
  if (node.kind === "virtual_expression") return virtualList(c, node, around);
  if (node.kind === "suspend_expression") return suspense(c, node, around);
  if (!isChildren(c, node)) return shown(c, node, read(c, node));
  // A prop of that name may also be given as an attribute.
  const isData = c.symbolOf(node)?.kind === "prop" && c.typeOf(node) === STRING;
  return [{ kind: "slot", fallback: [] }, ...(isData ? shown(c, node, read(c, node)) : [])];
}

function isChildren(c: Context, node: Node): boolean {
  if (node.kind !== "identifier" || node.text !== "children") return false;
  const symbol = c.symbolOf(node);
  if (!symbol?.declaration) return true;
  const type = c.typeOf(node);
  const isContent =
    type === STRING || type === UNKNOWN || type === DYNAMIC || type.kind === "opaque";
  return symbol.kind === "prop" && isContent;
}

/** What a row or a branch looks at. `finish` gives the value, once all that uses it is lowered. */
interface Followed {
  readonly variable: Variable;
  readonly finish: () => Expression;
}

/** The `xs` of `xs.iter_mut()`, which for an array means `&mut xs`. */
function lentArray(c: Context, node: Node | undefined): Node | undefined {
  const receiver = receiverOf(node, "iter_mut");
  return receiver && c.typeOf(receiver).kind === "array" ? receiver : undefined;
}

function isLent(c: Context, node: Node | undefined): boolean {
  if (node?.kind === "reference_expression") return node.token("mut") !== undefined;
  return lentArray(c, node) !== undefined;
}

/** Under `&mut` a change reaches the state. Otherwise it is made to a copy. */
function followed(
  c: Context,
  node: Node | undefined,
  value: Expression,
  type: Type,
  name = "",
): Followed {
  const variable = c.variable(name, type, { isReactive: true });
  const usage = c.usageOf(variable);
  if (isLent(c, node)) usage.origins = originsOf(c, value);
  const finish = (): Expression =>
    usage.isChanged && usage.origins.length === 0 ? own(c, value) : value;
  return { variable, finish };
}

function subjectOf(c: Context, node: Node | undefined): Followed {
  const value = read(c, node);
  return followed(c, node, value, value.type);
}

function choice(
  subject: Followed | undefined,
  branches: ViewBranch[],
  failure?: Expression,
): ChoiceNode {
  return {
    kind: "choice",
    subject: subject && { variable: subject.variable, value: subject.finish() },
    branches,
    failure,
  };
}

function patternTests(c: Context, pattern: Node | undefined, subject: Expression): Expression[] {
  const { tests, bindings } = matchPattern(c, pattern, subject);
  substituteBindings(c, bindings);
  return tests;
}

function ifElse(
  c: Context,
  node: NodeOf<"template_if" | "template_else_if">,
  around: Surroundings,
): ChoiceNode {
  const first = node.condition;
  const subject = first?.kind === "let_condition" ? subjectOf(c, first.value) : undefined;
  const branches: ViewBranch[] = [];
  let next: Node | undefined = node;
  for (
    ;
    next?.kind === "template_if" || next?.kind === "template_else_if";
    next = next.alternative
  ) {
    const test: Node | undefined = next.condition;
    // A later `if let` has a subject of its own.
    if (next !== node && test?.kind === "let_condition") break;
    const condition =
      subject && test?.kind === "let_condition"
        ? joined("and", patternTests(c, test.pattern, use(subject.variable)))
        : readAs(c, test, BOOL);
    branches.push({ condition, nodes: templateNodes(c, next.consequence, around) });
  }
  if (next) branches.push({ condition: TRUE, nodes: templateNode(c, next, around) });
  return choice(subject, branches);
}

function match(c: Context, node: NodeOf<"template_match">, around: Surroundings): ChoiceNode {
  const subject = subjectOf(c, node.value);
  const branches: ViewBranch[] = [];
  for (const { pattern, guard, body } of node.body?.namedChildren ?? []) {
    const tests = patternTests(c, pattern, use(subject.variable));
    if (guard) tests.push(readAs(c, guard, BOOL));
    branches.push({ condition: joined("and", tests), nodes: templateNode(c, body, around) });
    if (tests.length === 0) return choice(subject, branches);
  }
  return choice(subject, branches, c.thrown(node, "no arm of this `match` fits the value"));
}

/** `for x in &mut xs` over values such as strings, which can be changed only through `xs[i]`. */
function listByIndex(
  c: Context,
  { pattern, body }: NodeOf<"template_for">,
  array: Expression,
  type: Type,
  around: Surroundings,
): ViewNode {
  const pair = c.types.tuple([I32, type]);
  const variable = c.variable("", pair, { isReactive: true });
  const index: Expression = { kind: "element", target: use(variable), position: 0, type: I32 };
  const item: Expression = { kind: "index", target: array, index, type };
  substituteBindings(c, matchPattern(c, pattern, item).bindings);
  const row = templateNodes(c, body, { ...around, items: [item, ...around.items] });
  const source = builtin("Vec.enumerate", [array], c.types.array(pair));
  return { kind: "list", variable, key: keyOf(c, body, pattern), row, source };
}

function list(c: Context, node: NodeOf<"template_for">, around: Surroundings): ViewNode {
  const { pattern, body } = node;
  const listed = lentArray(c, node.value) ?? node.value;
  const source = elementsOf(c, listed ?? node, read(c, listed));
  if (source.type === NEVER) return { kind: "text", value: source };
  const type = source.type.kind === "array" ? source.type.element : UNKNOWN;
  const isState = isPlace(source) && isPure(source) && originsOf(c, source).length > 0;
  if (isLent(c, node.value) && isState && !hasIdentity(type))
    return listByIndex(c, node, source, type, around);
  const name = pattern?.kind === "identifier" && pattern.text !== "_" ? pattern.text : "";
  const { variable, finish } = followed(c, node.value, source, type, name);
  const { bindings } = matchPattern(c, pattern, use(variable));
  substituteBindings(c, bindings);
  const items = [...bindings.map(({ value }) => value).reverse(), use(variable), ...around.items];
  const row = templateNodes(c, body, { ...around, items });
  return { kind: "list", variable, key: keyOf(c, body, pattern), row, source: finish() };
}

/** `virtual list={items} { |item, index| .. }` shows every row. */
function virtualList(
  c: Context,
  node: NodeOf<"virtual_expression">,
  around: Surroundings,
): ViewNode[] {
  const listed = childrenOfKind(node, "virtual_option").find(
    ({ name }) => name?.text === "list",
  )?.value;
  const closure = soleValue(node.body);
  if (!listed || closure?.kind !== "closure_expression") {
    return shown(
      c,
      node,
      c.refuse(node, "`virtual` needs a `list`, and a closure that gives a row"),
    );
  }
  const array = elementsOf(c, listed, read(c, listed));
  const type = array.type.kind === "array" ? array.type.element : UNKNOWN;
  const pair = c.types.tuple([I32, type]);
  const source = builtin("Vec.enumerate", [array], c.types.array(pair));
  const variable = c.variable("", pair, { isReactive: true });
  const items = [type, I32].map((each, at): Expression => ({
    kind: "element",
    target: use(variable),
    position: 1 - at,
    type: each,
  }));
  for (const [at, { name }] of childrenOfKind(closure.parameters, "parameter").entries()) {
    const value = items[at];
    if (name && value) c.bind(name, value);
  }
  const body = soleValue(closure.body);
  const row = body ? hole(c, body, { ...around, items: [...items, ...around.items] }) : [];
  return [{ kind: "list", variable, source, key: keyOf(c, body), row }];
}

function suspense(
  c: Context,
  node: NodeOf<"suspend_expression">,
  around: Surroundings,
): ViewNode[] {
  const body = soleValue(node.body);
  if (body?.kind === "element") return element(c, body, around);
  const load = closureOf(c, node, [], () => plain(c, node, lower(c, node.body)));
  const returns = load.type.kind === "function" ? load.type.returns : UNIT;
  if (returns.kind !== "pending")
    return shown(c, node, { kind: "invoke", callee: load, arguments: [], type: returns });
  const variable = c.variable("", returns.result, { isReactive: true });
  const [written] = node.arguments?.namedChildren ?? [];
  const fallback = written ? hole(c, written, around) : [];
  return [{ kind: "suspense", load, variable, fallback, nodes: shown(c, node, use(variable)) }];
}
