// Local and session storage. A missing key reads as empty text.
import { host } from "./host.js";

/** A server has none, since its requests share nothing. A browser may refuse it. */
function storage(name: "localStorage" | "sessionStorage"): Storage | undefined {
  try {
    return host.isServer ? undefined : globalThis[name];
  } catch {
    return undefined;
  }
}

export const getLocal = (key: string): string => storage("localStorage")?.getItem(key) ?? "";
export const getSession = (key: string): string => storage("sessionStorage")?.getItem(key) ?? "";

export function setLocal(key: string, value: string): void {
  storage("localStorage")?.setItem(key, String(value));
}

export function setSession(key: string, value: string): void {
  storage("sessionStorage")?.setItem(key, String(value));
}

export function removeLocal(key: string): void {
  storage("localStorage")?.removeItem(key);
}
