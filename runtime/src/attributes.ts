// The text of attributes, the same in a browser and on a server. `undefined` leaves one out.
import { host } from "./host.js";

/** A boolean attribute such as `disabled`. */
export function flag(value: boolean | string | undefined): string | undefined {
  return value === undefined || value === false || value === "false" ? undefined : "";
}

/** Browsers skip control characters and spaces before a scheme, and tabs and line breaks in it. */
export function isScriptUrl(url: string): boolean {
  return /^[^!-\uffff]*(javascript|vbscript):/i.test(url.replace(/[\t\n\r]/g, ""));
}

export function safeUrl(url: string | undefined): string | undefined {
  return url !== undefined && isScriptUrl(url) ? undefined : url;
}

/** For a frame or the like, where a `data:` document would run its scripts too. */
export function safeDocumentUrl(url: string | undefined): string | undefined {
  const isDocument = /^[^!-\uffff]*data:[^,]*(html|xml|script)/i;
  return url !== undefined && isDocument.test(url.replace(/[\t\n\r]/g, ""))
    ? undefined
    : safeUrl(url);
}

/** A route's path as a URL of the site. */
export function withBase(path: string | undefined): string | undefined {
  return path !== undefined && /^\/(?!\/)/.test(path) ? host.base + path.slice(1) : safeUrl(path);
}

/** In layout tags a bare number is in pixels. */
export function length(value: string): string {
  return /^-?\d+(\.\d+)?$/.test(value) ? `${value}px` : value;
}

/** The text of a CSS length that grows from `min` to `max` px as the viewport does from 320 to 1280. */
export function fluid(min: number, max: number): string {
  const round = (value: number): number => Number(value.toFixed(4));
  const slope = (max - min) / (1280 - 320);
  const preferred = `${round(min - slope * 320)}px + ${round(slope * 100)}vw`;
  return `clamp(${Math.min(min, max)}px, ${preferred}, ${Math.max(min, max)}px)`;
}
