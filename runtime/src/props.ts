// The props that a server is given, which reach the browser as JSON.
import { toDynamic } from "./conversions.js";
import type { Descriptor } from "./descriptor.js";
import { STATE_ID } from "./head.js";

type Values = Record<string, unknown>;

/** With a function that does what `fromDynamic` would, but faster, since each request pays for it. */
export type PropTypes = Readonly<
  Record<string, readonly [type: Descriptor, convert: (value: unknown) => unknown]>
>;

/** A prop that is not given is left out, so that it gets its default. */
export function typedProps(types: PropTypes, given: Values): Values {
  const entries = Object.entries(types).filter(
    ([name]) => Object.hasOwn(given, name) && given[name] !== undefined,
  );
  return Object.fromEntries(entries.map(([name, [, convert]]) => [name, convert(given[name])]));
}

/** Only what the types declare, at any depth, since a caller's objects may hold more. */
export function sentProps(types: PropTypes, given: Values): Values {
  const typed = Object.entries(typedProps(types, given));
  return Object.fromEntries(
    typed.map(([name, value]) => [name, toDynamic(types[name]?.[0] ?? "dynamic", value)]),
  );
}

/** Those that the server rendered this page with. */
export function servedProps(types: PropTypes): Values {
  const json = document.getElementById(STATE_ID)?.textContent;
  return json ? typedProps(types, (JSON.parse(json) as { props?: Values }).props ?? {}) : {};
}
