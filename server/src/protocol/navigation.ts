import * as lsp from "vscode-languageserver";
import type { FeatureContext, Hover, Navigation } from "../features/context.js";
import { definition } from "../features/definition.js";
import { highlights } from "../features/highlights.js";
import { hover } from "../features/hover.js";
import { implementations } from "../features/implementations.js";
import { manifestHover } from "../features/manifest/index.js";
import { references } from "../features/references.js";
import { typeDefinition } from "../features/type-definition.js";
import { webDefinition, webHover } from "../features/web/index.js";
import { markupOf } from "./markup.js";
import type { Session } from "./session.js";

const HIGHLIGHT_KINDS = {
  text: lsp.DocumentHighlightKind.Text,
  read: lsp.DocumentHighlightKind.Read,
  write: lsp.DocumentHighlightKind.Write,
};

export function serveNavigation(session: Session): lsp.ServerCapabilities {
  const { client, documents, workspace } = session;
  const jump =
    (find: (context: FeatureContext, offset: number) => Navigation | undefined, asLinks: boolean) =>
    (context: FeatureContext, offset: number): lsp.Location[] | lsp.LocationLink[] | undefined => {
      const found = find(context, offset);
      if (!found || !asLinks) return found?.targets.map((target) => documents.location(target));
      const originSelectionRange = documents.range(context.file.path, found.origin);
      return found.targets.map(({ path, span, whole }) => ({
        originSelectionRange,
        targetUri: documents.uriOf(path),
        targetRange: documents.range(path, whole),
        targetSelectionRange: documents.range(path, span),
      }));
    };
  const anyDefinition = (context: FeatureContext, offset: number): Navigation | undefined =>
    definition(context, offset) ?? webDefinition(context, offset);

  const { linksIn } = client;
  session.onPosition(lsp.DefinitionRequest.type, jump(anyDefinition, linksIn.definition));
  session.onPosition(lsp.TypeDefinitionRequest.type, jump(typeDefinition, linksIn.typeDefinition));
  session.onPosition(lsp.ImplementationRequest.type, jump(implementations, linksIn.implementation));

  const shown = (path: string, found: Hover | undefined): lsp.Hover | undefined =>
    found && {
      contents: markupOf(found, client.markdownIn.hover),
      range: documents.range(path, found.span),
    };
  session.onPosition(
    lsp.HoverRequest.type,
    (context, offset) =>
      shown(context.file.path, webHover(context, offset) ?? hover(context, offset)),
    (path, offset) => shown(path, manifestHover(workspace.project, path, offset)),
  );

  session.onPosition(lsp.ReferencesRequest.type, (context, offset, params, token) =>
    session.search(context, offset, token, () => {
      const includeDeclaration = params.context?.includeDeclaration ?? true;
      const options = { includeDeclaration };
      return references(context, offset, options).map((place) => documents.location(place));
    }),
  );

  session.onPosition(lsp.DocumentHighlightRequest.type, (context, offset) =>
    highlights(context, offset).map(({ span, kind }) => ({
      range: documents.range(context.file.path, span),
      kind: HIGHLIGHT_KINDS[kind],
    })),
  );

  return {
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    hoverProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  };
}
