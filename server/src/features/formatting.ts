import { formatEdits, type FormatEditsResult } from "@nectar/formatter";
import type { Span } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";

/** Small edits for the whole file or a range. Editor settings such as tab size play no part. */
export function formatting({ project, file }: FeatureContext, range?: Span): FormatEditsResult {
  return formatEdits(file.tree, project.settingsFor(file.path), range);
}
