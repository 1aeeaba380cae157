import { closeness, type FileAnalysis, HOLE, pathSegments } from "@nectar/analysis";
import { isMissing, type Node, type NodeOf, spanOf, stringValue, walk } from "@nectar/syntax";
import type { FeatureContext, FileSpan } from "../context.js";
import {
  attributeHolding,
  attributeName,
  contentOf,
  isText,
  resultHolding,
  tagNameOf,
  textAt,
} from "./markup.js";

export interface Route {
  readonly path: string;
  readonly node: NodeOf<"route">;
  /** The string that holds the pattern. */
  readonly literal: Node;
  /** Such as `/user/:id` or `/admin/*`. */
  readonly pattern: string;
}

const DESTINATION_ATTRIBUTES = new Map([
  ["Link", "to"],
  ["a", "href"],
]);

/** Those of every router of the program, in order. */
export function routesOf({ program }: FileAnalysis): Route[] {
  const routes = new Map<Node, Route>();
  const collect = (path: string, node: Node): void => {
    if (node.kind === "app_item" || node.kind === "router_item") {
      for (const member of node.body?.children ?? []) collect(path, member);
    } else if (node.kind === "route" && node.path && !isMissing(node.path)) {
      routes.set(node, { path, node, literal: node.path, pattern: stringValue(node.path) });
    }
  };
  for (const { declaration } of program.items) {
    if (declaration) collect(declaration.path, declaration.node);
  }
  return [...routes.values()];
}

/** Whether this text is where `navigate` or a link goes. */
export function isDestination(text: Node): boolean {
  const attribute = attributeHolding(text);
  if (attribute)
    return DESTINATION_ATTRIBUTES.get(tagNameOf(attribute)) === attributeName(attribute);
  const call = resultHolding(text).parent?.parent;
  return call?.kind === "call_expression" && call.callee?.text === "navigate";
}

/** The address that a string or f-string spells, unless it continues another. */
export function addressOf(literal: Node): string | undefined {
  const isJoined = literal.parent?.kind === "binary_expression";
  if (isJoined && literal.field !== "left") return undefined;
  const spell = ({ kind, text }: Node): string => (kind === "format_hole" ? HOLE : text);
  const written =
    literal.kind === "format_string"
      ? literal.namedChildren.map(spell).join("")
      : stringValue(literal);
  return (isJoined ? written + HOLE : written).split(/[?#]/, 1)[0];
}

/** The routes that fit a destination best: a fixed segment before a parameter before a wildcard. */
export function routesReachedBy(routes: readonly Route[], literal: Node): Route[] {
  return routesAt(routes, addressOf(literal));
}

export function routesAt(routes: readonly Route[], address: string | undefined): Route[] {
  if (!address?.startsWith("/") || address.startsWith("//")) return [];
  const segments = pathSegments(address);
  const fitting = routes.flatMap((route) => {
    const digits = closeness(pathSegments(route.pattern), segments);
    return digits === undefined ? [] : { route, digits };
  });
  const best = fitting.map(({ digits }) => digits).sort()[0];
  return fitting.filter(({ digits }) => digits === best).map(({ route }) => route);
}

/** The route whose pattern is under the cursor, then every destination in the program that reaches it. */
export function routeMentions(context: FeatureContext, offset: number): FileSpan[] {
  const { file } = context;
  const pattern = textAt(file.tree, offset);
  if (pattern?.parent?.kind !== "route") return [];
  const routes = routesOf(file);
  if (!routes.some(({ literal }) => literal === pattern)) return [];
  const links = addressesAround(context)
    .filter(({ text }) => isDestination(text))
    .filter((link) =>
      routesReachedBy(routes, link.literal).some(({ literal }) => literal === pattern),
    )
    .map(({ path, literal }) => ({ path, span: spanOf(literal) }));
  return [{ path: file.path, span: spanOf(pattern) }, ...links];
}

interface Address {
  readonly path: string;
  readonly literal: Node;
  /** The literal's first text. */
  readonly text: Node;
}

/**
 * The strings that begin with a slash: in the program, and in the files of its package that only
 * its tags and routes reach.
 */
export function addressesAround({ project, file }: FeatureContext): Address[] {
  const { root, paths } = file.program;
  const manifest = project.manifestFor(root);
  const isReachedByTags = (path: string): boolean => {
    const other =
      project.manifestFor(path) === manifest &&
      project.textOf(path)?.includes('"/') &&
      project.analyze(path);
    return !!other && routesOf(other).length === 0;
  };
  const beyond = manifest
    ? project.filesSeeing(root, { byTags: true }).filter(isReachedByTags)
    : [];
  const addresses: Address[] = [];
  for (const path of new Set([...paths, ...beyond])) {
    const tree = project.treeOf(path);
    if (!tree) continue;
    walk(tree.root, (text) => {
      if (!isText(text) || !contentOf(text).text.startsWith("/")) return;
      if (text.kind === "string") addresses.push({ path, literal: text, text });
      else if (text.parent?.children[1] === text)
        addresses.push({ path, literal: text.parent, text });
    });
  }
  return addresses;
}

/** The string or f-string of a destination, given a text in it. */
export function destinationOf(text: Node | undefined): Node | undefined {
  if (!text || !isDestination(text)) return undefined;
  return text.kind === "string_content" ? text.parent : text;
}
