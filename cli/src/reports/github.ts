import { relative } from "node:path";
import { isErrorKind } from "@nectar/syntax";
import { sourceRoot, withSlashes } from "../paths.js";
import type { Finding } from "../public.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A workflow command that GitHub Actions shows beside the line. */
export function githubAnnotation(finding: Finding): string {
  const { path, line, column, endLine, endColumn, severity, code, message, hint } = finding;
  const properties = {
    file: withSlashes(relative(sourceRoot(), path)),
    line,
    endLine,
    // GitHub takes columns only for an annotation on one line.
    ...(line === endLine ? { col: column, endColumn } : {}),
    title: isErrorKind(code) ? `${code} error` : code,
  };
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeProperty(String(value))}`,
  );
  const text = hint === undefined ? message : `${message}\nhint: ${hint}`;
  return `::${COMMANDS[severity]} ${list.join(",")}::${escapeData(text)}`;
}
