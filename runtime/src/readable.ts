// The `format::` namespace: numbers and times as people write them. English unless a locale is given.
import { fail, messageOf } from "./errors.js";
import type { Instant } from "./time.js";

const BYTE_UNITS = ["B", "KB", "MB", "GB", "TB", "PB", "EB"];
const SPANS = [
  ["year", 31_536_000],
  ["month", 2_592_000],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** Making one costs far more than using it. */
const formats = new Map<string, Intl.NumberFormat>();

export function number(value: number, locale: string, options?: Intl.NumberFormatOptions): string {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  try {
    format ??= new Intl.NumberFormat(locale || "en-US", options);
  } catch (error) {
    fail(messageOf(error));
  }
  formats.set(key, format);
  return format.format(value);
}

export function currency(value: number, code: string, locale: string): string {
  return number(value, locale, { style: "currency", currency: code });
}

export function compact(value: number): string {
  return number(value, "", { notation: "compact", maximumFractionDigits: 1 });
}

/** 1 is 100%. */
export function percent(value: number): string {
  return number(value, "", { style: "percent", maximumFractionDigits: 1 });
}

/** In steps of 1024. */
export function bytes(count: bigint): string {
  let [size, step] = [Number(count), 0];
  for (; Math.abs(size) >= 1023.95; step++) size /= 1024;
  return `${Number(size.toFixed(1))} ${BYTE_UNITS[step]}`;
}

export function ordinal(value: number): string {
  const last = Math.abs(value) % 100;
  return value + (["th", "st", "nd", "rd"][last > 10 && last < 14 ? 0 : last % 10] ?? "th");
}

export function relativeTime({ unix_ms }: Instant): string {
  const seconds = Math.round((Number(unix_ms) - Date.now()) / 1000);
  const span = SPANS.find(([, size]) => Math.abs(seconds) >= size);
  if (!span) return "just now";
  return new Intl.RelativeTimeFormat("en-US").format(Math.trunc(seconds / span[1]), span[0]);
}
