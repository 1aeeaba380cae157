import type { Span } from "@nectar/syntax";
import * as lsp from "vscode-languageserver";
import type { FeatureContext } from "../features/context.js";
import { semanticTokens, TOKEN_MODIFIERS, TOKEN_TYPES } from "../features/semantic-tokens.js";
import type { Session } from "./session.js";

export function serveSemanticTokens(session: Session): lsp.SemanticTokensOptions {
  const { documents } = session;
  /** Each builder remembers its last result, to send only what differs. */
  const builders = new WeakMap<object, lsp.SemanticTokensBuilder>();

  function filled(
    builder: lsp.SemanticTokensBuilder,
    context: FeatureContext,
    range?: Span,
  ): lsp.SemanticTokensBuilder {
    const document = documents.get(context.file.path);
    for (const { span, type, modifiers } of semanticTokens(context, range)) {
      const { line, character } = document.positionAt(span.start);
      builder.push(line, character, span.end - span.start, TOKEN_TYPES.indexOf(type), modifiers);
    }
    return builder;
  }

  session.onDocument(lsp.SemanticTokensRequest.type, (context) => {
    const builder = new lsp.SemanticTokensBuilder();
    builders.set(documents.get(context.file.path), builder);
    return filled(builder, context).build();
  });

  session.onDocument(lsp.SemanticTokensDeltaRequest.type, (context, { previousResultId }) => {
    const document = documents.get(context.file.path);
    const builder = builders.get(document) ?? new lsp.SemanticTokensBuilder();
    builders.set(document, builder);
    builder.previousResult(previousResultId);
    return filled(builder, context).buildEdits();
  });

  session.onDocument(lsp.SemanticTokensRangeRequest.type, (context, { range }) => {
    const span = documents.spanOf(context.file.path, range);
    return { data: filled(new lsp.SemanticTokensBuilder(), context, span).build().data };
  });

  return {
    legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] },
    full: { delta: true },
    range: true,
  };
}
