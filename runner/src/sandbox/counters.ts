import { type CountedRange, SCRIPT_NAME } from "../protocol.js";

/** Starts V8's own counters. The result gives a program's counts since it was last called. */
export async function startCounting(): Promise<() => Promise<CountedRange[]>> {
  const session = new (await import("node:inspector/promises")).Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  return async () => {
    const { result } = await session.post("Profiler.takePreciseCoverage");
    return result
      .filter(({ url }) => url.endsWith(SCRIPT_NAME))
      .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
      .map(({ startOffset, endOffset, count }) => [startOffset, endOffset, count]);
  };
}
