import type { NectarSymbol, Reference } from "@nectar/analysis";
import { contains, type Node, nodeAt, type Span, spanOf } from "@nectar/syntax";
import type { FeatureContext, Target } from "./context.js";
import { ancestorsOf, referenceAt } from "./cursor.js";
import { headingOf, type OutlineKind } from "./document-symbols.js";
import { referencesFrom } from "./references.js";

export interface Callable extends Target {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly detail: string;
}

export interface Calls {
  /** The caller of incoming calls, the callee of outgoing ones. */
  readonly other: Callable;
  /** In the caller's file. */
  readonly sites: Span[];
}

/** The caller found for each node so far, which spares the calls of a long chain its whole climb. */
type Callers = Map<Node, Node>;

/** Naming a handler counts as calling it, and so does a component's tag or route. */
const CALLED_KINDS: readonly NectarSymbol["kind"][] = [
  "function",
  "method",
  "action",
  "computed",
  "effect",
  "tool",
  "query",
  "component",
  "page",
];

export function callableAt(context: FeatureContext, offset: number): Callable | undefined {
  const reference = referenceAt(context, offset);
  const declaration = reference && isCalled(reference) ? reference.symbol.declaration : undefined;
  return declaration && callableOf(declaration.path, declaration.node);
}

/** `offset` is in the name of a `Callable`. */
export function incomingCalls(context: FeatureContext, offset: number): Calls[] {
  const calls = referencesFrom(context, offset).filter(isCall);
  const known: Callers = new Map();
  return grouped(calls, ({ path, node }) => ({ path, node: callerOf(node, known) }));
}

export function outgoingCalls({ file }: FeatureContext, offset: number): Calls[] {
  const known: Callers = new Map();
  const caller = callerOf(nodeAt(file.tree.root, offset), known);
  if (!caller) return [];
  const calls = file
    .units()
    .filter(({ node }) => contains(caller, node))
    .flatMap(({ references }) => references)
    .filter((reference) => isCall(reference) && callerOf(reference.node, known) === caller);
  return grouped(calls, ({ symbol }) => symbol.declaration);
}

function isCalled({ symbol }: Reference): boolean {
  return CALLED_KINDS.includes(symbol.kind);
}

function isCall(reference: Reference): boolean {
  const { role, node } = reference;
  if (role === "declaration" || role === "import" || node.parent?.kind === "end_tag") return false;
  return isCalled(reference);
}

/** The function or handler around a node, or else the item: a component calls what it renders. */
function callerOf(node: Node, known: Callers): Node | undefined {
  const passed: Node[] = [];
  let caller: Node | undefined;
  for (const around of ancestorsOf(node)) {
    caller = known.get(around) ?? (isCaller(around) ? around : undefined);
    if (caller) break;
    passed.push(around);
  }
  if (caller) for (const each of passed) known.set(each, caller);
  return caller;
}

function isCaller(node: Node): boolean {
  const kind = headingOf(node)?.kind;
  const holder = node.parent?.kind;
  const isItem = kind !== undefined && (holder === "source_file" || holder === "item_list");
  return isItem || kind === "method" || kind === "event";
}

function callableOf(path: string, node: Node): Callable | undefined {
  const heading = headingOf(node);
  return heading && { ...heading, path };
}

function grouped(
  calls: readonly Reference[],
  otherEnd: (call: Reference) => { path: string; node: Node | undefined } | undefined,
): Calls[] {
  const groups = new Map<Node, Calls>();
  for (const call of calls) {
    const { path, node } = otherEnd(call) ?? {};
    if (path === undefined || !node) continue;
    const other = groups.has(node) ? undefined : callableOf(path, node);
    if (other) groups.set(node, { other, sites: [] });
    groups.get(node)?.sites.push(spanOf(call.node));
  }
  return [...groups.values()];
}
