import type { ClientCapabilities, InitializeParams, SymbolKind } from "vscode-languageserver";

/** What the client says that it takes. Whatever it leaves out, it does not. */
export interface ClientFeatures {
  readonly markdownIn: Readonly<Record<"hover" | "completion" | "signature", boolean>>;
  readonly linksIn: Readonly<Record<"definition" | "typeDefinition" | "implementation", boolean>>;
  readonly snippets: boolean;
  readonly insertAndReplace: boolean;
  /** A list of completions may state once what they all replace. */
  readonly sharedRange: boolean;
  readonly preselection: boolean;
  readonly completionKinds: readonly number[] | undefined;
  /** VS Code's command that opens the completion list. */
  readonly suggestCommand: boolean;
  readonly nestedSymbols: boolean;
  readonly symbolKindsIn: Readonly<Record<"document" | "workspace", SymbolKind[] | undefined>>;
  readonly parameterOffsets: boolean;
  readonly relatedInformation: boolean;
  readonly unnecessaryTag: boolean;
  readonly codeActionLiterals: boolean;
  readonly preferredActions: boolean;
  /** It asks for the edit of a code action once that is chosen. */
  readonly resolvesActions: boolean;
  readonly prepareRename: boolean;
  readonly appliesEdits: boolean;
  readonly versionedEdits: boolean;
  readonly createsFiles: boolean;
  readonly renamesFiles: boolean;
  readonly foldsWholeLines: boolean;
  readonly foldLimit: number | undefined;
  readonly watchesFiles: boolean;
  readonly workspaceFolders: boolean;
  readonly configuration: boolean;
  readonly registersConfiguration: boolean;
  readonly refreshes: Readonly<Record<"semanticTokens" | "inlayHint", boolean>>;
  /** Ours that it carries out itself, from its initialization options. */
  readonly commands: readonly unknown[];
  /** The user's programs may run, unless those options say otherwise. */
  readonly isTrusted: boolean;
}

export function readClientFeatures(params: Partial<InitializeParams>): ClientFeatures {
  const { textDocument: text, workspace }: ClientCapabilities = params.capabilities ?? {};
  const item = text?.completion?.completionItem;
  const signature = text?.signatureHelp?.signatureInformation;
  const edit = workspace?.workspaceEdit;
  const prefersMarkdown = (formats: string[] | undefined): boolean => formats?.[0] === "markdown";
  const options = (params.initializationOptions ?? {}) as Record<string, unknown>;
  return {
    commands: Array.isArray(options.commands) ? options.commands : [],
    isTrusted: options.trusted !== false,
    markdownIn: {
      hover: prefersMarkdown(text?.hover?.contentFormat),
      completion: prefersMarkdown(item?.documentationFormat),
      signature: prefersMarkdown(signature?.documentationFormat),
    },
    linksIn: {
      definition: !!text?.definition?.linkSupport,
      typeDefinition: !!text?.typeDefinition?.linkSupport,
      implementation: !!text?.implementation?.linkSupport,
    },
    snippets: !!item?.snippetSupport,
    insertAndReplace: !!item?.insertReplaceSupport,
    sharedRange: !!text?.completion?.completionList?.itemDefaults?.includes("editRange"),
    preselection: !!item?.preselectSupport,
    completionKinds: text?.completion?.completionItemKind?.valueSet,
    suggestCommand: /Visual Studio Code|VSCodium|code-server|Code - OSS/.test(
      params.clientInfo?.name ?? "",
    ),
    nestedSymbols: !!text?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    symbolKindsIn: {
      document: text?.documentSymbol?.symbolKind?.valueSet,
      workspace: workspace?.symbol?.symbolKind?.valueSet,
    },
    parameterOffsets: !!signature?.parameterInformation?.labelOffsetSupport,
    relatedInformation: !!text?.publishDiagnostics?.relatedInformation,
    unnecessaryTag: !!text?.publishDiagnostics?.tagSupport?.valueSet?.includes(1),
    codeActionLiterals: !!text?.codeAction?.codeActionLiteralSupport,
    preferredActions: !!text?.codeAction?.isPreferredSupport,
    resolvesActions:
      !!text?.codeAction?.dataSupport &&
      !!text.codeAction.resolveSupport?.properties.includes("edit"),
    prepareRename: !!text?.rename?.prepareSupport,
    appliesEdits: !!workspace?.applyEdit,
    versionedEdits: !!edit?.documentChanges,
    createsFiles: !!edit?.resourceOperations?.includes("create"),
    renamesFiles: !!edit?.resourceOperations?.includes("rename"),
    foldsWholeLines: !!text?.foldingRange?.lineFoldingOnly,
    foldLimit: text?.foldingRange?.rangeLimit,
    watchesFiles: !!workspace?.didChangeWatchedFiles?.dynamicRegistration,
    workspaceFolders: !!workspace?.workspaceFolders,
    configuration: !!workspace?.configuration,
    registersConfiguration: !!workspace?.didChangeConfiguration?.dynamicRegistration,
    refreshes: {
      semanticTokens: !!workspace?.semanticTokens?.refreshSupport,
      inlayHint: !!workspace?.inlayHint?.refreshSupport,
    },
  };
}
