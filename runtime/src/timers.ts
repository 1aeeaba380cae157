// A callback runs as a handler does. A server starts no timer, and gives the id 0.
import { host } from "./host.js";
import { handle } from "./signals.js";

/** A name or position that matches no method is ignored. */
type Callback = (() => unknown) | undefined;

const handler = (callback: Callback) => (): void => handle(() => callback?.());

export function after(callback: Callback, delay: number): number {
  return host.isServer ? 0 : Number(setTimeout(handler(callback), delay));
}

export function every(callback: Callback, interval: number): number {
  return host.isServer ? 0 : Number(setInterval(handler(callback), interval));
}

export function stop(id: number): void {
  if (!host.isServer) clearTimeout(id);
}

export function nextFrame(callback: Callback): number {
  return host.isServer ? 0 : requestAnimationFrame(handler(callback));
}

export function cancelFrame(id: number): void {
  if (!host.isServer) cancelAnimationFrame(id);
}

export function debounce(callback: Callback, delay: number): () => void {
  let timer = 0;
  return () => {
    stop(timer);
    timer = after(callback, delay);
  };
}

/** The first call runs at once. Those in the interval after it are dropped. */
export function throttle(callback: Callback, interval: number): () => void {
  let last = -Infinity;
  return () => {
    if (performance.now() - last < interval) return;
    last = performance.now();
    callback?.();
  };
}
