export { type Coverage, completeCoverage } from "./coverage.js";
export { testsIn } from "./discovery.js";
export { Locator } from "./locations.js";
export type { Failure, Frame, Location, TestResult } from "./results.js";
export { DEFAULT_TIMEOUT_MS, type RunnerOptions, type RunOptions, TestRunner } from "./runner.js";
