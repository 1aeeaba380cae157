// Short notices at the foot of the page, outside the mounted tree.
import { host } from "./host.js";

const SHOWN_MS = 4000;
const STACK_STYLE =
  "position:fixed;inset:auto 0 24px;z-index:2147483647;display:grid;gap:8px;justify-items:center;pointer-events:none";
const TOAST_STYLE = "padding:10px 16px;border-radius:8px;color:#fff;font:14px system-ui";

const shown = new Map<number, Element>();
let stack: Element | undefined;
let lastId = 0;

function show(message: string, background: string, role = "status", isLasting = false): number {
  if (host.isServer) return 0;
  if (!stack?.isConnected) {
    stack = document.body.appendChild(document.createElement("div"));
    stack.setAttribute("style", STACK_STYLE);
  }
  const toast = stack.appendChild(document.createElement("div"));
  toast.setAttribute("role", role);
  toast.setAttribute("style", `${TOAST_STYLE};background:${background}`);
  toast.textContent = message;
  const id = ++lastId;
  shown.set(id, toast);
  if (!isLasting) setTimeout(() => dismiss(id), SHOWN_MS);
  return id;
}

export const info = (message: string): number => show(message, "#1f2937");
export const success = (message: string): number => show(message, "#166534");
export const warning = (message: string): number => show(message, "#92400e");
export const error = (message: string): number => show(message, "#991b1b", "alert");

/** It stays until it is dismissed. */
export const lasting = (message: string): number => show(message, "#1f2937", "status", true);

export function dismiss(id: number): void {
  shown.get(id)?.remove();
  shown.delete(id);
}

export function dismissAll(): void {
  for (const id of shown.keys()) dismiss(id);
}
