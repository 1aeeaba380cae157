// The results as JSON, and as JUnit's XML. docs/testing.md describes both.
import type { Failure, Location, TestResult } from "@nectar/runner";
import { printable } from "../output/wording.js";
import { displayPath, withSlashes } from "../paths.js";
import { findingLine } from "../reports/line.js";
import { placeOf, stackLines, valueLines } from "./failure.js";
import { errorsIn, type Outcome, tally } from "./outcomes.js";

function placed({ path, line, column }: Location): Omit<Location, "span"> {
  return { path: displayPath(path), line, column };
}

function failureData({ location, frames, ...fault }: Failure): object {
  const stack = frames.map((frame) => ({ name: frame.name, ...placed(frame) }));
  return { ...fault, ...placed(location), stack };
}

export function jsonReport(outcomes: readonly Outcome[]): string {
  const tests = outcomes.flatMap(({ results, notRun }) => [
    ...results.map(({ name, location, failure, output, duration }) => ({
      name,
      ...placed(location),
      status: failure ? "failed" : "passed",
      duration: Number(duration.toFixed(3)),
      output,
      failure: failure && failureData(failure),
    })),
    ...notRun.map(({ name, location }) => ({ name, ...placed(location), status: "not-run" })),
  ]);
  const findings = outcomes.flatMap(({ reports }) => reports.map(({ finding }) => finding));
  return JSON.stringify({ ...tally(outcomes), tests, findings }, null, 2);
}

/** XML has no way to write most control characters, so they are spelled out. */
function escaped(text: string): string {
  const allowed = text.split("\n").map(printable).join("\n");
  return allowed
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Record<string, string | number>;

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value)).replaceAll("\n", "&#10;")}"`,
  );
  return `<${name}${written.join("")}`;
}

function leaf(name: string, attributes: Attributes, text: string): string {
  return `${opening(name, attributes)}>${escaped(text)}</${name}>`;
}

/** Each child is a line, though its text may hold line breaks. */
function parent(name: string, attributes: Attributes, children: string[]): string[] {
  if (children.length === 0) return [`${opening(name, attributes)}/>`];
  return [`${opening(name, attributes)}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function seconds(results: readonly TestResult[]): string {
  return (results.reduce((sum, { duration }) => sum + duration, 0) / 1000).toFixed(3);
}

function identity(name: string, { path, line }: Pick<Location, "path" | "line">): Attributes {
  const file = withSlashes(displayPath(path));
  return { name, classname: file, file, line };
}

function testCase(result: TestResult): string[] {
  const { name, location, failure, output } = result;
  const children = output === "" ? [] : [leaf("system-out", {}, output)];
  if (failure) {
    const { kind, message, frames } = failure;
    const heading = `${placeOf(failure.location)}: ${message}`;
    const text = [heading, ...valueLines(failure, false), ...stackLines(frames)].join("\n");
    children.unshift(leaf("failure", { type: kind, message }, text));
  }
  return parent("testcase", { ...identity(name, location), time: seconds([result]) }, children);
}

/** A program with errors and no tests still shows, as a case of its own. */
function blockedCases(outcome: Outcome): string[][] {
  const errors = errorsIn(outcome).map(({ finding }) => findingLine(finding));
  const error = leaf(
    "error",
    { type: "compile", message: "the program has errors" },
    errors.join("\n"),
  );
  const cases = outcome.notRun.map(({ name, location }) => identity(name, location));
  if (cases.length === 0 && errors.length > 0)
    cases.push(identity("compiles", { path: outcome.root, line: 1 }));
  return cases.map((attributes) => parent("testcase", attributes, [error]));
}

function totals(outcomes: readonly Outcome[]): Attributes {
  const results = outcomes.flatMap((outcome) => outcome.results);
  const errors = outcomes.flatMap(blockedCases).length;
  const { failed } = tally(outcomes);
  return { tests: results.length + errors, failures: failed, errors, time: seconds(results) };
}

export function junitReport(outcomes: readonly Outcome[]): string {
  const suites = outcomes.flatMap((outcome) => {
    const cases = [...outcome.results.flatMap(testCase), ...blockedCases(outcome).flat()];
    const name = withSlashes(displayPath(outcome.root));
    return cases.length > 0 ? parent("testsuite", { name, ...totals([outcome]) }, cases) : [];
  });
  const document = parent("testsuites", { name: "nectar test", ...totals(outcomes) }, suites);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...document].join("\n");
}
