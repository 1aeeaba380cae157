import { isCapitalised, LAYOUT_TAGS, type Node, type NodeOf } from "@nectar/syntax";
import { builtinTags } from "../builtins/catalog.js";
import { declaredHere, namesOf, notFound } from "../model/findings.js";
import { unify } from "../model/unify.js";
import type { NectarSymbol } from "../model/symbols.js";
import { dereferenced, isOpaque, plainSignature, UNIT, UNKNOWN } from "../model/types.js";
import { lookUpView, namesLike } from "../names/lookup.js";
import { VIEW } from "../names/wanted.js";
import { withoutParentheses } from "../names/nodes.js";
import { mayBeUnseenItem } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import { checkWritable } from "./assignments.js";
import { callTo } from "./calls.js";
import type { Checker } from "./checker.js";
import { condition, forEach } from "./control.js";
import { evaluate, visit } from "./expressions.js";
import { Instance, isGeneric } from "./generics.js";
import { checkArms } from "./matches.js";
import { quoted } from "./mismatch.js";
import { attributesOf, checkRepeatedAttributes } from "./mistakes/attributes.js";
import { checkBounds } from "./mistakes/generics.js";
import { checkBinding, checkHandler, checkShown } from "./mistakes/handlers.js";
import { checkHtml, isStandardTag } from "./mistakes/html.js";
import { checkMissingProps, checkQuotedProp } from "./mistakes/props.js";
import { checkDestination, checkRoute } from "./mistakes/routes.js";
import { checkText } from "./mistakes/strings.js";
import { checkRendering } from "./secrets.js";

/** The attribute that says where a tag leads. */
const DESTINATIONS = new Map([
  ["Link", "to"],
  ["a", "href"],
]);

export function template(c: Checker, node: Node | undefined): void {
  const wasInTemplate = c.isInTemplate;
  c.isInTemplate = true;
  templateNode(c, node);
  c.isInTemplate = wasInTemplate;
}

function templateNode(c: Checker, node: Node | undefined): void {
  switch (node?.kind) {
    case "element":
      if (!c.reusePiece?.(c, node)) element(c, node);
      break;
    case "string":
      checkText(c, node);
      break;
    case "interpolation":
      if (isTagContent(c, node.value)) break;
      checkShown(c, node.value, visit(c, node.value));
      checkRendering(c, node.value);
      break;
    case "template_block":
      for (const child of node.children) templateNode(c, child);
      break;
    case "template_if":
    case "template_else_if":
      c.scoped(node.consequence ?? node, () => {
        condition(c, node.condition);
        templateNode(c, node.consequence);
      });
      templateNode(c, node.alternative);
      break;
    case "template_for":
      forEach(c, node, () => {
        templateNode(c, node.body);
      });
      break;
    case "template_match":
      checkArms(c, node, (body) => {
        templateNode(c, body);
      });
      break;
    default:
  }
}

/** `{children}` shows what stands between a component's tags, unless the name is declared. */
function isTagContent(c: Checker, node: Node | undefined): boolean {
  const { owner } = c.site;
  if (node?.kind !== "identifier" || node.text !== "children") return false;
  const hasTags = owner?.kind === "component" || owner?.kind === "page";
  return hasTags && !c.localNamed(node.text) && owner.membersNamed(node.text).length === 0;
}

function element(c: Checker, node: NodeOf<"element">): void {
  const { open } = node;
  const name = open?.name;
  const found =
    name?.kind === "identifier" && isCapitalised(name.text) ? resolveTag(c, name) : undefined;
  const { kind } = found?.symbol ?? {};
  const hasProps = (kind === "component" || kind === "page") && !found?.isDoubtful;
  const component = hasProps ? found?.symbol : undefined;
  const instance = component && new Instance(component);
  const attributes = attributesOf(open);
  for (const each of attributes) attribute(c, each, component, name?.text ?? "", instance);
  checkRepeatedAttributes(c, attributes);
  if (open && component) checkMissingProps(c, open, attributes, component);
  else if (!found || kind === "builtin-tag") checkHtml(c, node, attributes);
  if (component && isGeneric(component)) {
    const call = callTo(component, plainSignature([], UNIT), instance);
    c.facts.calls.push({ node, call });
    checkBounds(c, name ?? node, call.typeArguments);
  }
  for (const child of node.children) templateNode(c, child);
  const closing = found && node.close?.name;
  if (closing && closing.text === name?.text) c.refer(closing, found, "read");
}

/** The parser gives the built-in tags their meaning, so only `Fragment` can be declared anew. */
function resolveTag(c: Checker, name: Node): Resolution | undefined {
  const symbol = builtinTags().get(name.text);
  if (!symbol) return resolveView(c, name);
  const own = lookUpView(name.text, c.site.module);
  const found = (name.text === "Fragment" ? own : undefined) ?? { symbol };
  c.refer(name, found, "read");
  const isHidden = own?.symbol.kind === "component" && own !== found && !own.isDoubtful;
  // Inside the component of that name, the built-in tag is what is meant.
  if (isHidden && name.text !== c.site.owner?.name) {
    const message = `\`<${name.text}>\` is the built-in tag, not the component of that name`;
    c.warn("hidden-component", name, message, () => ({
      hint: "to use the component as a tag, rename it",
      related: declaredHere(own.symbol),
    }));
  }
  return found;
}

/** The component that a tag, route or fallback names. */
export function resolveView(c: Checker, name: Node | undefined): Resolution | undefined {
  if (!name?.text) return undefined;
  const { module } = c.site;
  const found = lookUpView(name.text, module);
  if (found) {
    c.refer(name, found, "read");
  } else if (!mayBeUnseenItem(module)) {
    const message = `cannot find component \`${name.text}\``;
    const candidates = (): string[] => [
      ...namesLike(name.text, module, VIEW),
      ...builtinTags().keys(),
    ];
    c.report(notFound(name, { code: "unknown-component", message, candidates }));
  }
  return found;
}

export function route(c: Checker, node: NodeOf<"route">): void {
  const found = resolveView(c, node.target);
  checkRoute(c, node, found?.isDoubtful ? undefined : found?.symbol);
}

function attribute(
  c: Checker,
  node: NodeOf<"attribute">,
  component: NectarSymbol | undefined,
  tag: string,
  instance: Instance | undefined,
): void {
  const { prefix, name } = node;
  const prop = component && !prefix ? propNamed(c, component, name) : undefined;
  const value = node.value?.kind === "interpolation" ? node.value.value : undefined;
  const isLink = !prefix && DESTINATIONS.get(tag) === name?.text;
  const given = value ?? node.value;
  if (isLink && given) checkDestination(c, given, tag === "a");
  if (!value) {
    const before = c.facts.findings.length;
    if (prop && node.value?.kind !== "interpolation") checkQuotedProp(c, node, prop);
    const isFaulty = c.facts.findings.length > before;
    if (node.value?.kind === "string" && !isFaulty && !LAYOUT_TAGS.has(tag))
      checkText(c, node.value);
    return;
  }
  if (prefix?.text === "on") {
    const outer = c.handler;
    c.handler = withoutParentheses(value);
    checkHandler(c, node, c.handler ?? value, visit(c, value));
    c.handler = outer;
  } else if (prefix?.text === "bind") {
    checkBinding(c, node, value, visit(c, value));
    const bound = c.recast(value, "write")?.symbol;
    if (bound) checkWritable(c, value, bound);
  } else {
    const expected = instance && prop ? instance.type(prop.type) : UNKNOWN;
    const type = evaluate(c, value, expected, "loose");
    if (isStandardTag(tag) && !/^on/i.test(name?.text ?? "")) checkShown(c, value, type);
    checkRendering(c, value);
    // No type can be written for a function, so a prop that takes one may be declared as anything.
    const suits = unify(type, expected, true);
    if (prop && suits) c.storeInto(expected);
    if (!prop || suits) return;
    const callback = dereferenced(type);
    if (callback.kind === "function") {
      // But one that gives just what the prop holds is more likely to lack its call.
      const { parameters, returns } = callback;
      const gives = !isOpaque(returns) && unify(returns, expected);
      if (parameters.length === 0 && gives) checkShown(c, value, type);
      return;
    }
    // As in `on:`, a call or an assignment is made each time that the prop is called.
    const isAction = value.kind === "call_expression" || value.kind === "assignment_expression";
    if (isAction && expected.kind === "function" && unify(type, expected.returns, true)) return;
    const message = `the prop \`${prop.name}\` is ${quoted(expected)}, but this is ${quoted(type)}`;
    c.warn("prop-type", value, message, () => ({ related: declaredHere(prop) }));
  }
}

function propNamed(
  c: Checker,
  owner: NectarSymbol,
  name: Node | undefined,
): NectarSymbol | undefined {
  if (name?.kind !== "identifier" || name.text === "") return undefined;
  const isProp = ({ kind }: NectarSymbol): boolean => kind === "prop";
  const symbol = owner.membersNamed(name.text).find(isProp);
  if (symbol) {
    c.refer(name, { symbol }, "read");
  } else if (name.text !== "key") {
    const message = `\`${owner.name}\` has no prop \`${name.text}\``;
    const candidates = (): string[] => namesOf(owner.members.filter(isProp));
    c.report(notFound(name, { code: "unknown-prop", message, candidates, owner }));
  }
  return symbol;
}
