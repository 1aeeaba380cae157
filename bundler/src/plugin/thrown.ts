import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { LineIndex } from "@nectar/syntax";
import type { Problem } from "../errors.js";
import type { Module } from "./modules.js";

export const THROWN_EVENT = "nectar:thrown";
export const REPORTER_ID = "\0/@nectar/reporter";

/** Runs in the page, and tells the server of what nothing caught. */
export const REPORTER = `
const report = (error) => import.meta.hot.send("${THROWN_EVENT}", {
  message: String(error?.message ?? error),
  stack: String(error?.stack ?? ""),
});
addEventListener("error", (event) => report(event.error));
addEventListener("unhandledrejection", (event) => report(event.reason));
`;

/** The Nectar frames of an error that a page reported, the innermost first. */
export function framesOf(report: unknown, moduleAt: (url: URL) => Module | undefined): Problem[] {
  const { message, stack } = Object(report) as Record<string, unknown>;
  if (typeof message !== "string" || typeof stack !== "string") return [];
  const frames = stack.slice(0, 20_000).matchAll(/(https?:\/\/\S+):([1-9]\d*):([1-9]\d*)\)?$/gm);
  return [...frames]
    .flatMap(([, url = "", line, column]) => {
      const map = URL.canParse(url) ? moduleAt(new URL(url))?.map : undefined;
      return (map && placeIn(new TraceMap(map), Number(line), Number(column) - 1)) ?? [];
    })
    .map(({ path, text, start }, index) => ({
      path,
      text,
      diagnostic: {
        code: "run-time",
        severity: index === 0 ? "error" : "info",
        span: { start, end: start + 1 },
        message: index === 0 ? message : "called from here",
      },
    }));
}

function placeIn(
  map: TraceMap,
  line: number,
  column: number,
): { path: string; text: string; start: number } | undefined {
  const place = [undefined, LEAST_UPPER_BOUND]
    .map((bias) => originalPositionFor(map, { line, column, bias: bias as -1 | undefined }))
    .find(({ source }) => source !== null);
  if (!place || place.source === null) return undefined;
  const index = map.resolvedSources.indexOf(place.source);
  const text = map.sourcesContent?.[index] ?? "";
  const start = new LineIndex(text).lineSpan(place.line - 1).start + place.column;
  return { path: map.sources[index] ?? place.source, text, start };
}
