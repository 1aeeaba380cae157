// The props that a server is given, which reach the browser as JSON.
import { fromDynamic } from "./conversions.js";
import type { Descriptor } from "./descriptor.js";
import { STATE_ID } from "./head.js";

type Values = Record<string, unknown>;

export type PropTypes = Readonly<Record<string, Descriptor>>;

/** A prop that is not given is left out, so that it gets its default. */
export function typedProps(types: PropTypes, given: Values): Values {
  const entries = Object.entries(types).filter(
    ([name]) => Object.hasOwn(given, name) && given[name] !== undefined,
  );
  return Object.fromEntries(entries.map(([name, type]) => [name, fromDynamic(type, given[name])]));
}

/** Those that the server rendered this page with. */
export function servedProps(types: PropTypes): Values {
  const json = document.getElementById(STATE_ID)?.textContent;
  return json ? typedProps(types, (JSON.parse(json) as { props?: Values }).props ?? {}) : {};
}
