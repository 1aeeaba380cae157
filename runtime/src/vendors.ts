// The items `payment`, `banking` and `map`, which call their provider with their own settings.
import { ask, call, type Outcome, type Provider } from "./providers.js";
import { isList } from "./shapes.js";
import { handle, signal, type Signal } from "./signals.js";

const IDLE = 0;
const BUSY = 1;
const DONE = 2;
const FAILED = 3;

export interface Vendor {
  $provider: Provider;
  $settings: Record<string, unknown>;
  $hooks: Record<string, ((value?: unknown) => unknown) | undefined>;
  $status: Signal<number>;
  $token: Signal<unknown>;
  $error: Signal<unknown>;
  /** What the provider gave for the mounted widget, and for a payment's input. */
  $widget?: unknown;
  $input?: unknown;
}

export function define(
  item: Vendor,
  provider: Provider,
  settings: Vendor["$settings"],
  hooks: Vendor["$hooks"],
): void {
  const state = { $status: signal(IDLE), $token: signal(undefined), $error: signal(undefined) };
  Object.assign(item, { $provider: provider, $settings: settings, $hooks: hooks }, state);
}

/** An element by its id or a selector. By default, the page's body. */
function elementOf(target: unknown): unknown {
  if (typeof document === "undefined") return undefined;
  if (typeof target !== "string" || target === "") return document.body;
  return document.getElementById(target) ?? document.querySelector(target) ?? document.body;
}

function fire(item: Vendor, hook: string, value?: unknown): void {
  handle(() => item.$hooks[hook]?.(value));
}

function conclude(item: Vendor, outcome: Outcome, onSuccess: string, onFailure: string): void {
  handle(() => {
    item.$status.value = "Ok" in outcome ? DONE : FAILED;
    if ("Ok" in outcome) fire(item, onSuccess, (item.$token.value = outcome.Ok));
    else fire(item, onFailure, (item.$error.value = outcome.Err));
  });
}

/** The value of a step that others build on. A failure is the item's. */
function resultOf(item: Vendor, outcome: Outcome): unknown {
  if ("Ok" in outcome) return outcome.Ok;
  conclude(item, outcome, "", "on_error");
  return undefined;
}

export async function mountPayment(item: Vendor, target?: unknown): Promise<void> {
  const key = item.$settings.public_key ?? "";
  item.$widget = resultOf(
    item,
    await ask(item.$provider, "payment", "mount", [elementOf(target), key]),
  );
}

export async function createElement(item: Vendor, target?: unknown): Promise<void> {
  item.$input = resultOf(
    item,
    await ask(item.$provider, "payment", "create_element", [item.$widget, elementOf(target)]),
  );
}

export async function confirm(item: Vendor, secret: unknown = ""): Promise<void> {
  item.$status.value = BUSY;
  conclude(
    item,
    await ask(item.$provider, "payment", "confirm", [item.$widget, item.$input, secret]),
    "on_success",
    "on_error",
  );
}

/** Ends a payment with an answer that came another way. An empty one is a failure. */
export function onConfirmResult(item: Vendor, token?: unknown): void {
  conclude(item, token ? { Ok: token } : { Err: "the payment failed" }, "on_success", "on_error");
}

export function reset(item: Vendor): void {
  handle(() => {
    item.$status.value = IDLE;
    item.$token.value = item.$error.value = undefined;
  });
}

export const getStatus = (item: Vendor): number => item.$status.value;
export const getToken = (item: Vendor): unknown => item.$token.value;
export const getError = (item: Vendor): unknown => item.$error.value;
export const isDone = (item: Vendor): boolean => item.$status.value === DONE;

/** A registered provider answers nothing when the user leaves, which is no error. */
export async function openBank(
  item: Vendor,
  token: unknown = "",
  callback?: (value: unknown) => unknown,
): Promise<void> {
  item.$status.value = BUSY;
  const outcome = await ask(item.$provider, "banking", "open", [token]);
  conclude(
    item,
    outcome,
    "on_success",
    "Err" in outcome && outcome.Err.endsWith("failed") ? "on_exit" : "on_error",
  );
  if ("Ok" in outcome) handle(() => callback?.(outcome.Ok));
}

export async function mountMap(item: Vendor, target?: unknown): Promise<void> {
  const { center, zoom = 1, access_token: token, api_key: key = token ?? "" } = item.$settings;
  const [latitude = 0, longitude = 0] = isList(center) ? center : [];
  const outcome = await ask(item.$provider, "map", "mount", [
    elementOf(target),
    key,
    latitude,
    longitude,
    zoom,
  ]);
  if ("Ok" in outcome) item.$widget = outcome.Ok;
  conclude(item, outcome, "on_ready", "on_error");
}

function onMap(name: string): (item: Vendor, ...values: unknown[]) => void {
  return (item, ...values) => void call(item.$provider, "map", name, [item.$widget, ...values]);
}

export const addMarker = /* @__PURE__ */ onMap("add_marker");
export const setCenter = /* @__PURE__ */ onMap("set_center");
export const setZoom = /* @__PURE__ */ onMap("set_zoom");
