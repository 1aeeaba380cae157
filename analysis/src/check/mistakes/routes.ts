import {
  enclosing,
  nearestName,
  type Node,
  type NodeOf,
  spanOf,
  stringValue,
} from "@nectar/syntax";
import { declaredHere, listed, namesOf, type RouteEntry, warning } from "../../model/findings.js";
import type { NectarSymbol } from "../../model/symbols.js";
import { dereferenced, isString } from "../../model/types.js";
import { closeness, HOLE, pathSegments } from "../../web/addresses.js";
import { spellingsOf } from "../../web/spellings.js";
import type { Checker } from "../checker.js";
import { isRequired, propsOf } from "./props.js";
import { isOtherWord, misspelt, rewriting, within } from "./wording.js";

/** `view` is what the route shows, if that is sure. */
export function checkRoute(c: Checker, node: NodeOf<"route">, view?: NectarSymbol): void {
  const { path } = node;
  if (!path) return;
  if (view?.kind === "component" || view?.kind === "page") checkParameters(c, node, path, view);
  c.report((reporting) => {
    const routes = reporting.routes()?.filter((each) => each.node.parent === node.parent) ?? [];
    const own = routes.find((each) => each.node === node);
    const earlier = own && routes.slice(0, routes.indexOf(own)).find((each) => covers(each, own));
    if (!earlier) return undefined;
    const isSame = earlier.pattern === own.pattern;
    const message = isSame
      ? `the route \`${own.pattern}\` is repeated, and only the first is used`
      : `this route is never reached, since \`${earlier.pattern}\` matches first`;
    return warning("unreachable-route", path, message, {
      hint: isSame ? "give it another path, or remove it" : "put the narrower route first",
      related: [{ span: spanOf(earlier.node.path ?? earlier.node), message: "this one wins" }],
    });
  });
}

/** A guard, or a parameter that does not parse as its prop, lets later routes be tried. */
function covers(earlier: RouteEntry, later: RouteEntry): boolean {
  if (earlier.node.guard) return false;
  const [wide, narrow] = [pathSegments(earlier.pattern), pathSegments(later.pattern)];
  for (const [index, segment] of wide.entries()) {
    const other = narrow[index];
    if (segment.startsWith("*")) return true;
    if (other === undefined || other.startsWith("*")) return false;
    if (!segment.startsWith(":")) {
      if (segment !== other) return false;
      continue;
    }
    const type = parameterType(earlier, segment);
    if (type !== "String" && type !== parameterType(later, other)) return false;
  }
  return wide.length === narrow.length;
}

function parameterType({ target }: RouteEntry, segment: string): string | undefined {
  if (!segment.startsWith(":")) return undefined;
  const prop = target()
    ?.membersNamed(segment.slice(1))
    .find(({ kind }) => kind === "prop");
  const type = prop && dereferenced(prop.type);
  return type?.kind === "primitive" && !isString(type) ? type.name : "String";
}

function checkParameters(c: Checker, node: NodeOf<"route">, path: Node, view: NectarSymbol): void {
  const foreign = /(?<=\/)(?:\{\w+\}|\[\w+\]|<\w+>)(?=["/])/.exec(path.text);
  if (foreign) {
    const [written] = foreign;
    const message = `\`${written}\` is plain text, not a parameter`;
    const place = within(path, foreign.index, written.length);
    c.report(misspelt("route-parameter", place, message, `:${written.slice(1, -1)}`));
    return;
  }
  const props = propsOf(view);
  const parameters = [...path.text.matchAll(/(?<=\/:)\w+/g)];
  const unfilled = props.filter(({ name }) => !parameters.some(([word]) => word === name));
  const missing = unfilled.filter(isRequired);
  const strays = parameters.filter(([word]) => !props.some(({ name }) => name === word));
  for (const { 0: word, index } of strays) {
    const place = within(path, index, word.length);
    const message = `\`${view.name}\` has no prop \`${word}\` for this parameter`;
    const only = strays.length === 1 && missing.length === 1 ? missing[0]?.name : undefined;
    const meant = nearestName(word, namesOf(unfilled)) ?? only;
    const hint = `declare \`${word}: String\` among its props`;
    c.report(
      meant === undefined
        ? () => warning("route-parameter", place(), message, { hint, related: declaredHere(view) })
        : misspelt("route-parameter", place, message, meant),
    );
  }
  if (strays.length > 0 || missing.length === 0) return;
  const message = `this route gives \`${view.name}\` no value for ${listed(namesOf(missing))}`;
  c.warn("route-parameter", node.target ?? path, message, () => ({
    hint: `add \`/:${missing[0]?.name ?? ""}\` to the path, or give the prop a default`,
    related: declaredHere(missing[0]),
  }));
}

/**
 * Where a link or `navigate` goes. A plain `<a>` may lead to whatever else the server has, so only
 * a near miss counts there.
 */
export function checkDestination(c: Checker, value: Node, isPlainLink = false): void {
  // A test may well try the fallback.
  if (enclosing(value, "test_item")) return;
  const addresses = spellingsOf(value)
    .map((text) => text.split(/[?#]/, 1)[0] ?? "")
    .filter((address) => /^\/(?!\/)/.test(address) && !/\.\w+$|\/\.\.?\//.test(address));
  if (addresses.length === 0) return;
  c.report((reporting) => {
    const routes = reporting.routes() ?? [];
    const patterns = routes.map(({ pattern }) => pattern);
    const lost = addresses.find((address) => !routes.some((each) => mayReach(address, each)));
    if (patterns.length === 0 || lost === undefined) return undefined;
    const meant = addressMeantBy(lost, patterns, isPlainLink);
    if (isPlainLink && meant === undefined) return undefined;
    const shown = (address: string): string => `\`${address.replaceAll(HOLE, "…")}\``;
    const suggestion = meant === undefined ? "" : `; did you mean ${shown(meant)}?`;
    const isFixable = meant !== undefined && value.kind === "string" && /^[\w/-]*$/.test(meant);
    const rest = isFixable ? value.text.slice(1 + lost.length) : "";
    return warning(
      "unknown-route",
      value,
      `no route matches ${shown(lost)}${suggestion}`,
      isFixable && stringValue(value) === value.text.slice(1, -1)
        ? rewriting(`Change to \`${meant}\``, value, `"${meant}${rest}`)
        : {},
    );
  });
}

/** A hole may hold anything, slashes too, so only what stands before it is compared. */
function mayReach(address: string, route: RouteEntry): boolean {
  const wanted = pathSegments(route.pattern);
  const hole = address.indexOf(HOLE);
  if (hole < 0) {
    const given = pathSegments(address);
    // A word is no number. Braces are a forgotten `f`, which is reported as such.
    const refuses = (segment: string, index: number): boolean =>
      /^[A-Za-z_-]+$/.test(given[index] ?? "") &&
      /^[iu]\d/.test(parameterType(route, segment) ?? "");
    return closeness(wanted, given) !== undefined && !wanted.some(refuses);
  }
  const known = pathSegments(address.slice(0, hole + 1));
  const lengths = known.at(-1) === HOLE ? [known.length, known.length - 1] : [known.length];
  return lengths.some((n) => closeness(wanted.slice(0, n), known.slice(0, n)) !== undefined);
}

/** The address with one misspelt segment mended. */
function addressMeantBy(
  address: string,
  patterns: readonly string[],
  isStrict: boolean,
): string | undefined {
  const segments = pathSegments(address);
  for (const [index, segment] of segments.entries()) {
    const mended = (word: string): string[] => segments.with(index, word);
    const fitting = patterns.map(pathSegments).flatMap((wanted) => {
      const word = wanted[index];
      return word !== undefined && closeness(wanted, mended(word)) !== undefined ? word : [];
    });
    const meant = nearestName(segment, fitting);
    if (meant !== undefined && !(isStrict && isOtherWord(segment, meant)))
      return `/${mended(meant).join("/")}`;
  }
  return undefined;
}
