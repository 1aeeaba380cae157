import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Fold, folds } from "../features/folding.js";
import { inlayHints } from "../features/inlay-hints.js";
import { selectionRanges } from "../features/selection-ranges.js";
import { colorsIn, colorSpellings } from "../features/web/index.js";
import { serveSemanticTokens } from "./semantic-tokens.js";
import type { Session } from "./session.js";

/** What an editor draws in and beside the text. */
export function serveDisplay(session: Session): lsp.ServerCapabilities {
  const { client, documents } = session;

  session.onDocument(lsp.InlayHintRequest.type, (context, { range }) => {
    const { path } = context.file;
    const hints = inlayHints(context, documents.spanOf(path, range), session.settings.inlayHints);
    return hints.map(({ offset, kind, label }) => ({
      position: documents.get(path).positionAt(offset),
      label,
      kind: kind === "type" ? lsp.InlayHintKind.Type : lsp.InlayHintKind.Parameter,
      paddingRight: kind === "parameter",
    }));
  });

  session.onDocument(lsp.FoldingRangeRequest.type, ({ file }) => {
    const document = documents.get(file.path);
    const ranges = folds(file.tree)
      .map((fold) => foldingRange(document, fold, client.foldsWholeLines))
      .filter(({ startLine, endLine }) => startLine < endLine)
      .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine);
    // A line has one fold marker, which belongs to the largest fold that starts there.
    return ranges
      .filter(({ startLine }, index) => startLine !== ranges[index - 1]?.startLine)
      .slice(0, client.foldLimit ?? Infinity);
  });

  session.onDocument(lsp.SelectionRangeRequest.type, ({ file: { path, tree } }, { positions }) =>
    positions.flatMap(
      (position) =>
        selectionRanges(tree, documents.get(path).offsetAt(position)).reduceRight<
          lsp.SelectionRange | undefined
        >((parent, span) => ({ range: documents.range(path, span), parent }), undefined) ?? [],
    ),
  );

  session.onDocument(lsp.DocumentColorRequest.type, ({ file: { path, tree } }) =>
    colorsIn(tree).map(({ span, color }) => ({ range: documents.range(path, span), color })),
  );
  session.onRequest(lsp.ColorPresentationRequest.type, ({ color, range }) =>
    colorSpellings(color).map((label) => ({ label, textEdit: { range, newText: label } })),
  );

  return {
    inlayHintProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    colorProvider: true,
    semanticTokensProvider: serveSemanticTokens(session),
  };
}

function foldingRange(document: TextDocument, fold: Fold, wholeLines: boolean): lsp.FoldingRange {
  const { span, kind, keepsLastLine } = fold;
  const [start, end] = [document.positionAt(span.start), document.positionAt(span.end)];
  const lines = { startLine: start.line, endLine: end.line, kind };
  if (wholeLines) return { ...lines, endLine: end.line - Number(keepsLastLine) };
  return { ...lines, startCharacter: start.character, endCharacter: end.character };
}
