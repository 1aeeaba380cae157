import type { Descriptor } from "./descriptor.js";
import { host } from "./host.js";
import { toJson } from "./serialising.js";

/** Long enough for a browser to ask where to save. */
const KEEP_DOWNLOAD_MS = 60_000;

export function vibrate(milliseconds: number): void {
  if (!host.isServer && "vibrate" in navigator) navigator.vibrate(milliseconds);
}

export function haptic(strength: string): void {
  vibrate(strength === "heavy" ? 40 : strength === "medium" ? 20 : 10);
}

export function canShare(): boolean {
  return !host.isServer && "share" in navigator;
}

/** Tells whether the share sheet was asked to open. The user may still close it. */
export function share(title: string, text: string, url: string): boolean {
  if (canShare()) navigator.share({ title, text, url }).catch(() => undefined);
  return canShare();
}

/** Text is saved as it is, and any other value as JSON. */
export function download(type: Descriptor, data: unknown, filename: string): void {
  if (host.isServer) return;
  const link = document.createElement("a");
  const url = URL.createObjectURL(new Blob([typeof data === "string" ? data : toJson(type, data)]));
  link.href = url;
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_DOWNLOAD_MS);
}
