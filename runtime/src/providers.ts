import { messageOf } from "./errors.js";
import { host } from "./host.js";
import { handle } from "./signals.js";

type HostFunction = (...values: unknown[]) => unknown;

/** The module of a vendor. It exports the namespace's functions, or else `register`. */
export type Provider = Readonly<Record<string, unknown>> | undefined;

/** A dynamic `Result`. */
export type Outcome = { readonly Ok: unknown } | { readonly Err: string };

/** `register` was made for WebAssembly, so all but numbers cross as ids. 0 means failure. */
const table: unknown[] = [undefined];
const idOf = (value: unknown): number => table.push(value) - 1;
const valueOf = (id: number): unknown => table[id];

const BRIDGE = {
  __getString: valueOf,
  __getElement: valueOf,
  __getObject: valueOf,
  __allocString: idOf,
  __registerElement: idOf,
  __registerObject: idOf,
  __cbData(callback: number, id: number): void {
    (valueOf(callback) as HostFunction | undefined)?.(valueOf(id));
  },
};

const registered = new Map<object, Record<string, Record<string, unknown> | undefined>>();

function registeredBy(
  provider: NonNullable<Provider>,
  namespace: string,
): Record<string, unknown> | undefined {
  let imports = registered.get(provider);
  if (!imports) {
    registered.set(provider, (imports = { payment: {}, banking: {}, map: {}, mp: {} }));
    (provider.register as HostFunction)(imports, BRIDGE);
  }
  return imports[namespace];
}

function marshalled(value: unknown): unknown[] {
  if (typeof value === "string") return [idOf(value), value.length];
  return [typeof value === "number" || typeof value === "boolean" ? value : idOf(value)];
}

/** The provider's function of that name, taking plain values whichever way it is provided. */
export function functionOf(
  provider: Provider,
  namespace: string,
  name: string,
): HostFunction | undefined {
  if (!provider || host.isServer) return undefined;
  const assigned =
    typeof provider.register === "function" ? registeredBy(provider, namespace)?.[name] : undefined;
  if (typeof assigned === "function")
    return (...values) => (assigned as HostFunction)(...values.flatMap(marshalled));
  const exported = name === "register" ? undefined : provider[name];
  return typeof exported === "function" ? (exported as HostFunction) : undefined;
}

export function reportMissing(namespace: string, name: string): string {
  const message = `no provider has \`${namespace}::${name}\``;
  if (!host.isServer) console.warn(message);
  return message;
}

/** A function that the provider may call at any time, as a handler. */
export function asCallbacks(values: readonly unknown[]): unknown[] {
  return values.map((value) =>
    typeof value === "function"
      ? (...given: unknown[]) => handle(() => (value as HostFunction)(...given))
      : value,
  );
}

/** `namespace::name(values)`. */
export async function call(
  provider: Provider,
  namespace: string,
  name: string,
  values: readonly unknown[],
): Promise<Outcome> {
  try {
    const found = functionOf(provider, namespace, name);
    return found
      ? { Ok: await found(...asCallbacks(values)) }
      : { Err: reportMissing(namespace, name) };
  } catch (error) {
    return { Err: messageOf(error) };
  }
}

/** As `call`, for a function that answers through a last callback if it was registered. */
export function ask(
  provider: Provider,
  namespace: string,
  name: string,
  values: readonly unknown[],
): Promise<Outcome> {
  if (typeof provider?.register !== "function") return call(provider, namespace, name, values);
  return new Promise((resolve) => {
    const answer = (value: unknown): void =>
      resolve(value === undefined ? { Err: `\`${namespace}::${name}\` failed` } : { Ok: value });
    void call(provider, namespace, name, [...values, answer]).then((outcome) => {
      if ("Err" in outcome) resolve(outcome);
    });
  });
}
