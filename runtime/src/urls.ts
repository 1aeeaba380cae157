import { fail } from "./errors.js";
import { NONE, type Option, some } from "./shapes.js";

type Url = Pick<URL, "href" | "origin" | "protocol" | "host" | "pathname" | "search" | "hash">;

export function parse(text: string): Url {
  if (!URL.canParse(text)) fail(`"${text}" is not an absolute web address`);
  const { href, origin, protocol, host, pathname, search, hash } = new URL(text);
  return { href, origin, protocol, host, pathname, search, hash };
}

/** Of any address, absolute or not. */
function partsOf(url: string): [path: string, query: URLSearchParams, hash: string] {
  const [, path = "", query, hash = ""] = /^([^?#]*)(\?[^#]*)?(.*)$/s.exec(url) ?? [];
  return [path, new URLSearchParams(query), hash];
}

export function queryGet(url: string, key: string): Option<string> {
  const value = partsOf(url)[1].get(key);
  return value === null ? NONE : some(value);
}

export function querySet(url: string, key: string, value: string): string {
  const [path, query, hash] = partsOf(url);
  query.set(key, value);
  return `${path}?${query.toString()}${hash}`;
}

export const encode = (text: string): string => encodeURIComponent(text);
export const formEncode = (text: string): string =>
  new URLSearchParams([["", text]]).toString().slice(1);
