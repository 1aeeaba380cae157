// Which route a URL means, the same in a browser and on a server.
import type { Component } from "./components.js";
import { host } from "./host.js";
import type { Parser } from "./parsing.js";

export interface Route<Output> {
  readonly path: string;
  readonly component: Component<Output>;
  /** For each parameter that fills a prop. */
  readonly parsers?: Readonly<Record<string, Parser>>;
  readonly guard?: () => boolean;
}

export interface Match<Output> {
  readonly route: Route<Output>;
  readonly values: Record<string, unknown>;
  /** Differs for another route, or other parameters. */
  readonly key: string;
}

/** Lets a path be parsed as a URL where the page has none. */
export const NOWHERE = "http://localhost/";

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

const segmentsOf = (path: string): string[] =>
  path.replace(/^\/?/, "/").replace(/\/$/, "").split("/").slice(1).map(decoded);

function matchOne<Output>(
  route: Route<Output>,
  given: string[],
  index: number,
): Match<Output> | undefined {
  const wanted = segmentsOf(route.path);
  const takesRest = wanted.at(-1) === "*";
  if (takesRest) wanted.pop();
  if (takesRest ? given.length < wanted.length : given.length !== wanted.length) return undefined;
  const values: Record<string, unknown> = {};
  for (const [at, part] of wanted.entries()) {
    const segment = given[at];
    if (!part.startsWith(":")) {
      if (part !== segment) return undefined;
      continue;
    }
    if (!segment) return undefined;
    const name = part.slice(1);
    const parse = route.parsers && Object.hasOwn(route.parsers, name) && route.parsers[name];
    if (parse && (values[name] = parse(segment)) === undefined) return undefined;
  }
  if (route.guard && !route.guard()) return undefined;
  return { route, values, key: JSON.stringify([index, given.slice(0, wanted.length)]) };
}

/** `path` is a URL's, with or without the site's base. */
export function matchRoute<Output>(
  routes: readonly Route<Output>[],
  path: string,
): Match<Output> | undefined {
  const given = segmentsOf(
    `${path}/`.startsWith(host.base) ? path.slice(host.base.length - 1) : path,
  );
  for (const [index, route] of routes.entries()) {
    const match = matchOne(route, given, index);
    if (match) return match;
  }
  return undefined;
}
