import type { Node } from "@nectar/syntax";
import {
  append,
  concat,
  group,
  groupId,
  headThenTail,
  indent,
  indentIfFlat,
  isWithin,
  line,
  softline,
  type Doc,
} from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { hugsLastArgument } from "./calls.js";
import { SHORT } from "./inline.js";
import { shortList, TIGHT_UNTRAILED } from "./lists.js";

/** A receiver no wider than the indentation keeps its first call beside it. */
const SHORT_RECEIVER = 4;
/** A last link longer than this share of a line will hardly fit on a line of its own. */
const LONG_LINK = 0.8;
/** An index this short never leaves the line of its brackets. */
const SHORT_INDEX = 24;

/** A receiver, and the fields, calls, indexes and `?`s applied to it, innermost first. */
interface Chain {
  readonly receiver: Node;
  readonly steps: readonly Node[];
}

function isStep({ kind }: Node): boolean {
  return (
    kind === "field_expression" ||
    kind === "call_expression" ||
    kind === "index_expression" ||
    kind === "propagate_expression"
  );
}

function chainOf(node: Node): Chain {
  const steps: Node[] = [];
  for (; isStep(node); node = node.children[0] as Node) steps.push(node);
  return { receiver: node, steps: steps.reverse() };
}

/** Such a closure has no brackets to open, so it gains more from a line for its method. */
function endsInBareClosure(steps: readonly Node[]): boolean {
  const last = steps.at(-1) as Node;
  return steps.length > 2 && takesClosure(last) && !hugsLastArgument(last.children[1] as Node);
}

interface Shape {
  /** The index of the first step that starts a line when the chain is broken, or -1. */
  readonly firstBreak: number;
  /** Whether the dots break before any argument list does. */
  readonly dotsFirst: boolean;
}

/** The length of an index with its brackets: a guess, unless it is a name or a path. */
function indexLength(step: Node): number {
  let length = "[]".length;
  let node = step.children[2] as Node;
  for (; node.kind === "field_expression"; node = node.children[0] as Node) {
    length += (node.name?.text.length ?? 0) + ".".length;
  }
  return length + (node.children.length === 0 ? node.end - node.start : SHORT_INDEX);
}

/** A path such as `self.shelf.books` stays whole unless it is long or holds a comment. */
function shapeOf({ receiver, steps }: Chain, printer: Printer): Shape {
  let calls = receiver.kind === "fetch_expression" ? 1 : 0;
  let firstDot = -1;
  let firstBreak = -1;
  let pathLength = receiver.children.length === 0 ? receiver.end - receiver.start : 0;
  let namesLength = pathLength;
  let commented = false;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i] as Node;
    if (step.kind === "call_expression") calls++;
    if (step.kind === "index_expression") namesLength += indexLength(step);
    if (step.kind !== "field_expression") continue;
    const [, dot, name] = step.children as [Node, Node, Node];
    commented ||= printer.hasComments(dot);
    // `self` is not worth a line of its own.
    if (firstDot < 0 && (i > 0 || commented || receiver.kind !== "self")) firstDot = i;
    namesLength += name.end - name.start + 1;
    if (firstBreak >= 0) continue;
    if (commented || calls > 0 || steps[i + 1]?.kind === "call_expression") firstBreak = i;
    else pathLength = namesLength;
  }
  const short = printer.lineWidth * SHORT;
  const dotsFirst = commented || (firstBreak >= 0 && (calls > 1 || endsInBareClosure(steps)));
  if (pathLength > short * 1.5) return { firstBreak: firstDot, dotsFirst };
  return { firstBreak: dotsFirst || namesLength > short ? firstBreak : -1, dotsFirst };
}

export function isBrokenAtDots(node: Node, printer: Printer): boolean {
  if (!isStep(node)) return false;
  const chain = chainOf(node);
  return shapeOf(chain, printer).dotsFirst && !takesManyLines(finalHugged(chain));
}

/** Whether it is a closure that is never on one line. */
function takesManyLines(node: Node | undefined): boolean {
  const body = node?.kind === "closure_expression" ? node.body : undefined;
  return body?.kind === "block" ? body.namedChildren.length > 1 : body?.kind === "match_expression";
}

/** Whether space must part the step from what it applies to: `a? .b` is not `a?.b`. */
function needsSpace(step: Node): boolean {
  if (step.kind !== "field_expression") return false;
  const [value, dot, name] = step.children as [Node, Node, Node];
  if (value.kind === "propagate_expression") return dot.text === ".";
  return name.kind === "integer" && value.kind === "integer";
}

function appendStep(parts: Doc[], step: Node, printer: Printer): void {
  const { children } = step;
  const first = children[1] as Node;
  const second = children[2];
  if (step.kind === "index_expression") {
    append(
      parts,
      shortList({ children: children.slice(1) }, TIGHT_UNTRAILED, printer, SHORT_INDEX),
    );
    return;
  }
  append(parts, printer.print(first));
  if (!second) return;
  append(parts, printer.gap(second, ""));
  append(parts, printer.print(second));
}

function takesClosure(step: Node): boolean {
  if (step.kind !== "call_expression") return false;
  return step.arguments?.children.some(({ kind }) => kind === "closure_expression") ?? false;
}

/** The last argument of the last call, if it may open on the line of the whole chain. */
function finalHugged({ steps }: Chain): Node | undefined {
  const at = steps.findLastIndex(({ kind }) => kind !== "propagate_expression");
  const last = steps[at];
  if (last?.kind !== "call_expression" || !hugsLastArgument(last.arguments as Node))
    return undefined;
  return steps.slice(0, at).some(takesClosure) ? undefined : last.arguments?.namedChildren.at(-1);
}

function startsStatement(node: Node): boolean {
  return node.parent?.kind === "expression_statement";
}

/** After a receiver of several lines, the dots line up with its closing bracket. */
function brokenAtDots(head: Doc, links: Doc[]): Doc {
  if (typeof head === "string") return group([head, indent(links)]);
  const id = groupId();
  return group([group(head, id), indentIfFlat(links, id)]);
}

function printChain(node: Node, printer: Printer): Doc {
  const chain = chainOf(node);
  const { firstBreak, dotsFirst } = shapeOf(chain, printer);
  const head = [printer.print(chain.receiver)];
  const links: Doc[] = [];
  let link = head;
  for (let i = 0; i < chain.steps.length; i++) {
    const step = chain.steps[i] as Node;
    const start = step.children[1] as Node;
    const spaced = needsSpace(step);
    const besideReceiver =
      i === 0 &&
      i === firstBreak &&
      !printer.hasComments(start) &&
      startsStatement(node) &&
      isWithin(head, SHORT_RECEIVER);
    if (step.kind === "field_expression" && firstBreak >= 0 && i >= firstBreak && !besideReceiver) {
      link = [];
      links.push(printer.gap(start, spaced ? line : softline), link);
    } else {
      const gap = printer.gap(start, spaced ? " " : "");
      append(link, typeof gap === "string" || link !== head ? gap : indent(gap));
    }
    appendStep(link, step, printer);
  }
  if (links.length === 0) return concat(head);
  const opensAtEnd = finalHugged(chain) && !isWithin(link, printer.lineWidth * LONG_LINK);
  if (dotsFirst && !opensAtEnd) return brokenAtDots(concat(head), links);
  return group(headThenTail([head, indent(links.slice(0, -1))], link));
}

export const chainLayouts: Layouts = {
  field_expression: printChain,
  call_expression: printChain,
  index_expression: printChain,
  propagate_expression: printChain,
};
