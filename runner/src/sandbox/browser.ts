// What a test sees of a browser: a new page for each test, with no network.
import type * as Dom from "linkedom";
import { correct } from "./corrections.js";

const real = { setTimeout, setInterval };

class MemoryStorage {
  private readonly items = new Map<string, string>();
  readonly getItem = (key: string): string | null => this.items.get(key) ?? null;
  readonly setItem = (key: string, value: string): void => void this.items.set(key, value);
  readonly removeItem = (key: string): void => void this.items.delete(key);
  readonly clear = (): void => this.items.clear();
}

/** A WebSocket or event source that never opens. */
class ClosedConnection {
  readonly readyState = 3;
  readonly addEventListener = ignore;
  readonly removeEventListener = ignore;
  readonly send = ignore;
  readonly close = ignore;
}

function ignore(): void {}

function define(name: string, value: unknown): void {
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}

function defineLazily(name: string, make: () => unknown): void {
  const get = (): unknown => {
    const value = make();
    define(name, value);
    return value;
  };
  Object.defineProperty(globalThis, name, { get, configurable: true });
}

/** Gives the function that stops them all. */
function installTimers(): () => void {
  const timers: NodeJS.Timeout[] = [];
  const tracked =
    (start: (callback: () => void, delay?: number) => NodeJS.Timeout) =>
    (callback: () => void, delay?: number): number =>
      timers.push(start(callback, delay));
  const stop = (id: number): void => void timers[id - 1]?.close();
  const after = tracked(real.setTimeout);
  define("setTimeout", after);
  define("setInterval", tracked(real.setInterval));
  define("requestAnimationFrame", (callback: (time: number) => void) =>
    after(() => callback(performance.now()), 16),
  );
  for (const name of ["clearTimeout", "clearInterval", "cancelAnimationFrame"]) define(name, stop);
  return () => timers.forEach((timer) => timer.close());
}

function installNetwork(): void {
  const text = (): Promise<string> => Promise.resolve("");
  define("fetch", () =>
    Promise.resolve({ status: 0, ok: false, headers: new Map(), body: null, text }),
  );
  define("WebSocket", ClosedConnection);
  define("EventSource", ClosedConnection);
}

/** Replaces the page of the test before. Gives the function that ends this one's timers. */
export function openPage(loadDom: () => typeof Dom): () => void {
  const html = "<!doctype html><html><head></head><body></body></html>";
  defineLazily("document", () => {
    const dom = loadDom();
    correct(dom);
    return dom.parseHTML(html).document;
  });
  installNetwork();
  define("localStorage", new MemoryStorage());
  define("sessionStorage", new MemoryStorage());
  let copied = "";
  const clipboard = {
    writeText: (text: string) => Promise.resolve(void (copied = text)),
    readText: () => Promise.resolve(copied),
  };
  define("navigator", { language: "en-US", onLine: true, clipboard });
  return installTimers();
}
