import type { Diagnostic, Severity } from "@nectar/syntax";
import * as lsp from "vscode-languageserver";
import type { ClientFeatures } from "./capabilities.js";
import type { Documents } from "./documents.js";

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  info: lsp.DiagnosticSeverity.Information,
};

/** Pushes diagnostics, to every client alike: offering to be pulled too would show each twice. */
export class DiagnosticPublisher {
  private readonly published = new Map<string, { uri: string; json: string; count: number }>();

  constructor(
    private readonly documents: Documents,
    private readonly client: ClientFeatures,
    private readonly send: (params: lsp.PublishDiagnosticsParams) => void,
  ) {}

  /** Sends nothing if the client already has the same for this version. */
  publish(path: string, found: readonly Diagnostic[]): void {
    const uri = this.documents.uriOf(path);
    const version = this.documents.isOpen(path) ? this.documents.versionOf(path) : undefined;
    const params = { uri, version, diagnostics: found.map((each) => this.convert(path, each)) };
    const json = JSON.stringify(params);
    const last = this.published.get(path);
    if (last?.json === json) return;

    if (version === undefined && found.length === 0) {
      this.published.delete(path);
      if (last) this.send({ uri: last.uri, diagnostics: [] });
      return;
    }
    if (last?.count && last.uri !== uri) this.send({ uri: last.uri, diagnostics: [] });
    this.published.set(path, { uri, json, count: found.length });
    this.send(params);
  }

  convert(path: string, diagnostic: Diagnostic): lsp.Diagnostic {
    const { code, severity, span, message, hint, related, unnecessary } = diagnostic;
    const { documents, client } = this;
    return {
      range: documents.range(path, span),
      severity: SEVERITIES[severity],
      code,
      source: "nectar",
      message: hint === undefined ? message : `${message}\nhint: ${hint}`,
      tags: unnecessary && client.unnecessaryTag ? [lsp.DiagnosticTag.Unnecessary] : undefined,
      relatedInformation: (client.relatedInformation ? related : undefined)?.map((place) => ({
        location: documents.location({ path: place.path ?? path, span: place.span }),
        message: place.message,
      })),
    };
  }
}
