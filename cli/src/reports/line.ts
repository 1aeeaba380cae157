import { isErrorKind } from "@nectar/syntax";
import { printable } from "../output/wording.js";
import type { Finding, Place } from "../public.js";

export function placeText({ path, line, column }: Place): string {
  return `${printable(path)}:${line}:${column}:`;
}

export function labelOf({ code, severity }: Finding): string {
  return isErrorKind(code) ? `${code} error:` : `${severity} [${code}]`;
}

export function findingLine(finding: Finding): string {
  return `${placeText(finding)} ${labelOf(finding)} ${printable(finding.message)}`;
}
