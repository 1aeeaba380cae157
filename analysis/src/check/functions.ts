import { type Node, SideTable } from "@nectar/syntax";
import { notFound } from "../model/findings.js";
import type { NectarSymbol } from "../model/symbols.js";
import { resolveFully, type Type, UNKNOWN } from "../model/types.js";
import { declareFunction, type FunctionNode, typeParameterName } from "../names/functions.js";
import { lookUp, namesLike } from "../names/lookup.js";
import { TRAIT } from "../names/wanted.js";
import { boundsOf, childrenOfKind, typeParametersOf } from "../names/nodes.js";
import { mayBeUnseenItem } from "../names/paths.js";
import { inside } from "../names/site.js";
import { resolveType } from "../names/written-types.js";
import { type Checker, frameOf } from "./checker.js";
import { declareParameters, resultOf } from "./closures.js";
import { checkPropagation } from "./mistakes/values.js";
import { block, checkEscapes } from "./statements.js";

/** Gives the result that the body has. */
export function checkFunction(
  c: Checker,
  node: FunctionNode,
  symbol: NectarSymbol | undefined,
): Type {
  if (symbol) c.site = inside(c.site, symbol);
  checkGenerics(c, node);
  const lifetimes = lifetimesOf(node);
  if (lifetimes.length > 0) {
    c.lifetimes = new Set([...lifetimes, ...lifetimesOf(c.site.owner?.declaration?.node)]);
  }
  const [receiver] = childrenOfKind(node.parameters, "self_parameter");
  c.receiver = receiver;
  if (receiver?.name) c.record(receiver.name, c.site.selfType ?? UNKNOWN);
  const { return_type: written, body } = node;
  // The parameters come first in the text, but belong to the frame that the result type makes.
  const returns = written && resolveType(written, c.site);
  const frame = (c.frame = frameOf(returns, false));
  const parameters = declareParameters(c, node.parameters);
  c.writtenType(written);

  const isElided = written?.kind === "reference_type" && !written.lifetime;
  const sources = parameters.filter(({ kind }) => kind === "reference");
  if (isElided && sources.length > 1 && !symbol?.signature?.receiver) {
    c.warn(
      "ambiguous-lifetime",
      written,
      "this reference could come from more than one parameter",
      () => ({
        hint: "return a value, or name a lifetime",
      }),
    );
  }

  const last = block(c, body, returns ?? UNKNOWN, returns ? "must" : "loose");
  if (returns) checkEscapes(c, body);
  const result = returns ?? resultOf(frame, last);
  for (const each of frame.propagations) checkPropagation(c, each, result);
  return result;
}

/** A symbol outlives edits, so its result is read from the latest walk and not the one that made it. */
const latestResults = new SideTable<NectarSymbol, ReadonlyMap<Node, Type>>();

/** Makes the functions that a block declares visible in all of it. */
export function hoistFunction(c: Checker, node: FunctionNode): void {
  const { site } = c;
  const { module } = site;
  if (!node.name?.text) return;
  const returns = (): Type => latestResults.get(symbol)?.get(node) ?? UNKNOWN;
  const symbol = declareFunction(
    "function",
    node,
    node.name,
    undefined,
    () => site,
    module,
    undefined,
    returns,
  );
  if (!c.isLenient) latestResults.set(symbol, c.lessons.results);
  c.localFunctions.push(symbol);
}

export function checkLocalFunction(c: Checker, node: FunctionNode): void {
  const { site, frame, lifetimes, flow, lessons } = c;
  const symbol = c.localFunctions.findLast(({ declaration }) => declaration?.node === node);
  if (symbol && node.name) c.refer(node.name, { symbol }, "declaration");
  const before = flow.current;
  flow.follow([before]);
  const result = resolveFully(c.scoped(node, () => checkFunction(c, node, symbol)));
  flow.follow([before]);
  [c.site, c.frame, c.lifetimes] = [site, frame, lifetimes];
  if (node.return_type || (lessons.results.get(node) ?? UNKNOWN).kind !== "unknown") return;
  lessons.results.set(node, result);
  if (result.kind !== "unknown") lessons.askForAnotherWalk();
}

function lifetimesOf(node: Node | undefined): string[] {
  const written = node ? typeParametersOf(node) : [];
  return written.filter(({ kind }) => kind === "lifetime").map(({ text }) => text);
}

/** The type parameters and bounds of a function or an item. */
export function checkGenerics(c: Checker, node: Node): void {
  const { module, typeParameters } = c.site;
  for (const parameter of typeParametersOf(node)) {
    const name = typeParameterName(parameter);
    const symbol = name && typeParameters.find((each) => each.declaration?.name === name);
    if (symbol) c.refer(name, { symbol }, "declaration");
  }
  for (const { name, trait } of boundsOf(node)) {
    const symbol = typeParameters.find((each) => each.name === name?.text);
    if (name && symbol && symbol.declaration?.name !== name) c.refer(name, { symbol }, "read");
    if (!trait?.text) continue;
    const found = lookUp(trait.text, module, TRAIT);
    if (found) {
      c.refer(trait, found, "read");
    } else if (!mayBeUnseenItem(module)) {
      const message = `cannot find trait \`${trait.text}\``;
      const candidates = (): string[] => namesLike(trait.text, module, TRAIT);
      c.report(notFound(trait, { code: "unknown-bound", message, candidates }));
    }
  }
}
