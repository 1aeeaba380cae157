import { HOLE, pathSegments } from "@nectar/analysis";
import { type Node, type Span, spanOf } from "@nectar/syntax";
import type { FeatureContext, PathEdit } from "../context.js";
import { refused, type Renaming, whereIs } from "../renaming.js";
import {
  attributeHolding,
  attributeName,
  contentOf,
  isClosed,
  tagNameOf,
  textAt,
} from "./markup.js";
import {
  addressesAround,
  addressOf,
  isDestination,
  type Route,
  routesAt,
  routesOf,
} from "./routes.js";

/** The route whose pattern is under the cursor, or is spelled out by the link there. */
export function routeAt(
  { file }: FeatureContext,
  offset: number,
): { readonly route: Route; readonly span: Span } | undefined {
  const text = textAt(file.tree, offset);
  if (text?.kind !== "string" || !isClosed(text)) return undefined;
  if (text.parent?.kind !== "route" && !isDestination(text)) return undefined;
  const content = contentOf(text);
  const route = routesOf(file).find(({ literal, pattern }) =>
    text.parent?.kind === "route" ? literal === text : pattern === content.text,
  );
  return route && { route, span: spanOf(content) };
}

const isVariable = (segment: string): boolean => /^[:*]/.test(segment);

/** Changes the pattern, and every link to it, keeping what each gives the parameters. */
export function renameRoute(context: FeatureContext, route: Route, pattern: string): Renaming {
  if (pattern === route.pattern) return { status: "renamed", edits: [] };
  const before = routesOf(context.file);
  const reason = whyPatternIsUnfit(before, route, pattern);
  if (reason !== undefined) return refused(reason);

  // A guarded route often has a twin, for those whom the guard turns away.
  const isRenamed = (other: Route): boolean => other.pattern === route.pattern;
  const after = before.map((each) => (isRenamed(each) ? { ...each, pattern } : each));
  const edits: PathEdit[] = before
    .filter(isRenamed)
    .map(({ path, literal }) => ({ path, span: spanOf(contentOf(literal)), text: pattern }));
  const nodesOf = (routes: readonly Route[]): Node[] => routes.map(({ node }) => node);

  for (const { path, literal, text } of addressesAround(context)) {
    const address = addressOf(literal);
    if (address === undefined || literal.parent?.kind === "route") continue;
    const place = whereIs(path, literal);
    const reached = routesAt(before, address);
    const isOurs = reached.some(isRenamed);
    if (!isDestination(text) && !isHandedToLink(text)) {
      const mayLead = address === route.pattern && address !== "/" && !isFetched(literal);
      if (mayLead) return refused(`the text at ${place} may be a link that cannot be followed`);
      continue;
    }
    const edit = isOurs && reached.every(isRenamed) && rewritten(literal, route.pattern, pattern);
    if (isOurs && !edit) return refused(`the link at ${place} cannot be rewritten to suit`);
    if (edit) edits.push({ path, span: edit.span, text: edit.text });
    const now = nodesOf(routesAt(after, edit ? edit.address : address));
    const isSame =
      now.length === reached.length && nodesOf(reached).every((node) => now.includes(node));
    if (!isSame && reached.length > 0) return refused(`the link at ${place} would lead elsewhere`);
  }
  return { status: "renamed", edits };
}

function whyPatternIsUnfit(
  routes: readonly Route[],
  route: Route,
  pattern: string,
): string | undefined {
  if (!/^\/(?!\/)[^\s"\\{}?#]*$/.test(pattern)) {
    return "a route starts with `/`, and holds no space, quote, brace, `?` or `#`";
  }
  const [old, wanted] = [pathSegments(route.pattern), pathSegments(pattern)];
  const variablesOf = (segments: readonly string[]): string =>
    segments.filter(isVariable).sort().join("`, `");
  if (
    variablesOf(old) !== variablesOf(wanted) ||
    wanted.slice(0, -1).some((each) => each.startsWith("*"))
  ) {
    return old.some(isVariable)
      ? `the route must keep \`${variablesOf(old)}\`, which its links fill`
      : "the route's links have no value for a parameter";
  }
  const shapeOf = (text: string): string =>
    pathSegments(text)
      .map((each) => each.replace(/^:.*/, ":"))
      .join("/");
  const rival = routes.find(
    (each) => each.pattern !== route.pattern && shapeOf(each.pattern) === shapeOf(pattern),
  );
  return (
    rival && `\`${rival.pattern}\` is already a route at ${whereIs(rival.path, rival.literal)}`
  );
}

/** As in `<NavItem to="/about" />`, for a component that wraps a link. */
function isHandedToLink(text: Node): boolean {
  const attribute = attributeHolding(text);
  return (
    !!attribute &&
    /^[A-Z]/.test(tagNameOf(attribute)) &&
    /^(?:to|href)$/.test(attributeName(attribute))
  );
}

function isFetched({ parent }: Node): boolean {
  return (
    parent?.parent?.kind === "fetch_expression" || parent?.parent?.children[0]?.text === "fetch"
  );
}

/** The link's new text between its quotes. Nothing if a computed part stands where words must change. */
function rewritten(
  literal: Node,
  from: string,
  to: string,
): { span: Span; text: string; address: string } | undefined {
  const isFormat = literal.kind === "format_string";
  const parts = isFormat ? literal.namedChildren : [];
  const holes = parts.filter(({ kind }) => kind === "format_hole").map(({ text }) => text);
  const source = isFormat
    ? parts.map(({ kind, text }) => (kind === "format_hole" ? HOLE : text)).join("")
    : contentOf(literal).text;
  const [, written = "", query = ""] = /^([^?#]*)(.*)$/s.exec(source) ?? [];
  // Each hole is numbered, as parameters may change places. What `+` joins on is the last.
  const isJoined = literal.parent?.kind === "binary_expression" && query === "";
  let count = 0;
  const numbered = (text: string): string =>
    text.replaceAll(HOLE, () => `${HOLE}${count++}${HOLE}`);
  const given = pathSegments(numbered(written) + (isJoined ? `${HOLE}+${HOLE}` : ""));

  const old = pathSegments(from);
  if (old.some((segment, index) => !isVariable(segment) && given[index] !== segment))
    return undefined;
  const segments = pathSegments(to).flatMap((segment) => {
    const index = old.indexOf(segment);
    return !isVariable(segment)
      ? segment
      : given.slice(index, segment.startsWith("*") ? undefined : index + 1);
  });
  const path = `/${segments.join("/")}`;
  if (isJoined && !path.endsWith(`${HOLE}+${HOLE}`)) return undefined;
  const marker = new RegExp(`${HOLE}(\\d+|\\+)${HOLE}`, "g");
  const text = (path + numbered(query)).replace(
    marker,
    (_, index: string) => holes[Number(index)] ?? "",
  );
  const span = isFormat ? spanOf(parts[0] ?? literal, parts.at(-1)) : spanOf(contentOf(literal));
  return { span, text, address: path.replace(marker, HOLE) };
}
