import { host } from "./host.js";
import { signal, type Signal, singleton } from "./signals.js";
import { getLocal, setLocal } from "./storage.js";

const STORAGE_KEY = "nectar-theme";

/** What the user chose, else the theme's default: `light`, `dark` or `auto`. */
const state = /* @__PURE__ */ singleton<{ mode: Signal<string> }>((self) => {
  self.mode = signal("auto");
});

const page = (): HTMLElement | undefined =>
  host.isServer || typeof document === "undefined" ? undefined : document.documentElement;

function show(chosen: string): void {
  state().mode.value = chosen;
  page()?.setAttribute("data-theme", chosen);
}

export function define(byDefault: string): void {
  const remembered = getLocal(STORAGE_KEY);
  if (remembered) show(remembered);
  else state().mode.value = byDefault;
}

export function current(): string {
  const mode = state().mode.value;
  if (mode !== "auto") return mode;
  const canAsk = !host.isServer && typeof matchMedia === "function";
  return canAsk && matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}

export function set(chosen: string): void {
  show(chosen);
  setLocal(STORAGE_KEY, chosen);
}

export function toggle(): void {
  set(current() === "dark" ? "light" : "dark");
}
