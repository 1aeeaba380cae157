// `mp::`, and the hooks of a `miniprogram` item. A provider's function takes the place of ours.
import { copy, pasteTo } from "./clipboard.js";
import { host } from "./host.js";
import { readJson } from "./json.js";
import { back, navigate } from "./navigation.js";
import { asCallbacks, functionOf, type Provider, reportMissing } from "./providers.js";
import { request } from "./requests.js";
import { isFields, isList } from "./shapes.js";
import { handle } from "./signals.js";
import { getLocal, removeLocal, setLocal } from "./storage.js";
import { dismiss, info, lasting } from "./toasts.js";

type Callback = ((value: unknown) => unknown) | undefined;

let loading = 0;
let toast = 0;

const hasPage = (): boolean => !host.isServer && typeof document !== "undefined";

function networkType(callback: Callback): string {
  const type = typeof navigator !== "undefined" && navigator.onLine === false ? "none" : "wifi";
  callback?.(type);
  return type;
}

async function send(url: string, method: string, body: unknown, callback: Callback): Promise<void> {
  const reply = await request(url, { method, body: body === "" ? undefined : body });
  if (reply.status !== 0) callback?.(reply.body);
}

const DEFAULTS: Readonly<Record<string, (...values: never[]) => unknown>> = {
  showLoading(title = "") {
    dismiss(loading);
    if (hasPage()) loading = lasting(title);
  },
  hideLoading: () => dismiss(loading),
  showToast(title = "") {
    if (hasPage()) toast = info(title);
  },
  hideToast: () => dismiss(toast),
  getStorageSync: getLocal,
  setStorageSync: setLocal,
  removeStorageSync: removeLocal,
  clearStorageSync: () => (host.isServer ? undefined : localStorage.clear()),
  request: (url: string, method: string, body: unknown, callback: Callback) =>
    void send(url, method, body, callback),
  setNavigationBar(title: string) {
    if (hasPage()) document.title = title;
  },
  getNetworkType: networkType,
  navigateTo: (url: string) => navigate(url),
  redirectTo: (url: string) => navigate(url, true),
  reLaunch: (url: string) => navigate(url, true),
  navigateBack: back,
  setClipboard: copy,
  getClipboard: pasteTo,
};

export function call(provider: Provider, name: string, values: readonly unknown[]): unknown {
  const ours = Object.hasOwn(DEFAULTS, name) ? DEFAULTS[name] : undefined;
  const found = functionOf(provider, "mp", name) ?? ours;
  if (found) return found(...(asCallbacks(values) as never[]));
  reportMissing("mp", name);
  return undefined;
}

/** The rows in a response: the array that it is, or else the first that it holds. */
export function rows(body: unknown): unknown {
  const value = typeof body === "string" && body.trim() !== "" ? readJson(body) : body;
  return isFields(value) ? Object.values(value).find(isList) : value;
}

export function launch(hooks: Readonly<Record<string, Callback>>): void {
  if (host.isServer) return;
  handle(() => hooks.onLaunch?.(""));
  handle(() => hooks.onShow?.(undefined));
  if (!hasPage()) return;
  document.addEventListener("visibilitychange", () =>
    handle(() => (document.hidden ? hooks.onHide : hooks.onShow)?.(undefined)),
  );
}
