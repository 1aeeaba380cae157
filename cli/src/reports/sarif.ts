import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { explainRule } from "@nectar/linter";
import { sourceRoot } from "../paths.js";
import type { Finding, Place } from "../public.js";
import { VERSION } from "../version.js";
import { summaryOf } from "./codes.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;
const ROOT = "%SRCROOT%";

/** A SARIF 2.1.0 log, with paths relative to the root of the repository. */
export function sarifLog(findings: readonly Finding[], failures: readonly string[]): object {
  const codes = [...new Set(findings.map(({ code }) => code))].sort();
  const rules = codes.map(ruleOf);
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    ruleIndex: codes.indexOf(finding.code),
    level: LEVELS[finding.severity],
    message: messageOf(
      finding.hint ? `${finding.message}\nhint: ${finding.hint}` : finding.message,
    ),
    locations: [locationOf(finding)],
    relatedLocations: finding.related.map((other, id) => ({
      id,
      ...locationOf(other),
      message: messageOf(other.message),
    })),
  }));
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({
      level: "error",
      message: messageOf(text),
    })),
  };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "nectar", version: VERSION, rules } },
        columnKind: "utf16CodeUnits",
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(sourceRoot(), sep)).href } },
        invocations: [invocation],
        results,
      },
    ],
  };
}

function ruleOf(id: string): object {
  const summary = summaryOf(id);
  const guide = (explainRule(id) ?? summary).replace(/^## .*\n+/, "").trim();
  const [prose = summary] = guide.split("\n\nLevel:");
  return {
    id,
    shortDescription: { text: doubleBraces(summary) },
    fullDescription: { text: doubleBraces(prose.replaceAll("\n\n", " ")) },
    help: { text: doubleBraces(guide.replace(/^```.*\n?/gm, "")), markdown: doubleBraces(guide) },
  };
}

/** SARIF reads `{0}` as a placeholder. */
function doubleBraces(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}

/** SARIF reads `[text](target)` as a link, and a user's string must not become one. */
function messageOf(text: string): { text: string } {
  return { text: doubleBraces(text.includes("](") ? text.replace(/[[\]]/g, "\\$&") : text) };
}

function locationOf({ path, line, column, endLine, endColumn }: Place): object {
  const segments = relative(sourceRoot(), path).split(sep);
  const artifactLocation =
    segments[0] === ".."
      ? { uri: pathToFileURL(path).href }
      : { uri: segments.map(encodeURIComponent).join("/"), uriBaseId: ROOT };
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation, region } };
}
