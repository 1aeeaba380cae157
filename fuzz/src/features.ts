import type { Diagnostic } from "@nectar/syntax";
import { incomingCalls, outgoingCalls } from "../../server/src/features/call-hierarchy.js";
import { closingTag } from "../../server/src/features/closing-tag.js";
import { quickFixes } from "../../server/src/features/code-actions.js";
import { completionsAt } from "../../server/src/features/completion/index.js";
import type { FeatureContext } from "../../server/src/features/context.js";
import { definition } from "../../server/src/features/definition.js";
import { documentSymbols } from "../../server/src/features/document-symbols.js";
import { folds } from "../../server/src/features/folding.js";
import { highlights } from "../../server/src/features/highlights.js";
import { hover } from "../../server/src/features/hover.js";
import { implementations } from "../../server/src/features/implementations.js";
import { inlayHints } from "../../server/src/features/inlay-hints.js";
import { references } from "../../server/src/features/references.js";
import { rename } from "../../server/src/features/rename.js";
import { selectionRanges } from "../../server/src/features/selection-ranges.js";
import { semanticTokens } from "../../server/src/features/semantic-tokens.js";
import { signatureHelp } from "../../server/src/features/signature-help.js";
import { typeDefinition } from "../../server/src/features/type-definition.js";
import { colorsIn } from "../../server/src/features/web/colors.js";
import { linkedTagNames } from "../../server/src/features/web/linked-editing.js";

/** What the server's features say about a file, and about these places in it. */
export function askEverything(
  context: FeatureContext,
  diagnostics: readonly Diagnostic[],
  offsets: readonly number[],
): object {
  const { tree } = context.file;
  const whole = { start: 0, end: tree.text.length };
  return {
    symbols: documentSymbols(tree),
    folds: folds(tree),
    colors: colorsIn(tree),
    tokens: semanticTokens(context),
    hints: inlayHints(context, whole, { types: true, parameters: true }),
    fixes: quickFixes(context, diagnostics.slice(0, 5), whole).map(({ title, edits }) => [
      title,
      edits,
    ]),
    places: offsets.map((offset) => ({
      completions: completionsAt(context, offset).map(({ label }) => label),
      hover: hover(context, offset),
      signature: signatureHelp(context, offset)?.label,
      definition: definition(context, offset),
      typeDefinition: typeDefinition(context, offset),
      implementations: implementations(context, offset),
      references: references(context, offset, { includeDeclaration: true }),
      highlights: highlights(context, offset),
      calls: [incomingCalls(context, offset), outgoingCalls(context, offset)],
      rename: rename(context, offset, "renamed"),
      selection: selectionRanges(tree, offset),
      tags: [closingTag(tree, offset), linkedTagNames(tree, offset)],
    })),
  };
}
