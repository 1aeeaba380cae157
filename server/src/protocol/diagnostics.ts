import type { Diagnostic, Severity } from "@nectar/syntax";
import * as lsp from "vscode-languageserver";
import type { ClientFeatures } from "./capabilities.js";
import type { Documents } from "./documents.js";

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  info: lsp.DiagnosticSeverity.Information,
};

interface Published {
  readonly uri: string;
  readonly json: string;
  readonly count: number;
  /** Those that are no failures of tests. */
  readonly checked: lsp.Diagnostic[];
}

interface Failure {
  readonly path: string;
  readonly diagnostic: lsp.Diagnostic;
}

/** Pushes diagnostics, to every client alike: offering to be pulled too would show each twice. */
export class DiagnosticPublisher {
  private readonly published = new Map<string, Published>();
  private failures: readonly Failure[] = [];
  private areFailuresCurrent = (): boolean => true;

  constructor(
    private readonly documents: Documents,
    private readonly client: ClientFeatures,
    private readonly send: (params: lsp.PublishDiagnosticsParams) => void,
  ) {}

  publish(path: string, found: readonly Diagnostic[]): void {
    const outdated = this.failures.length > 0 && !this.areFailuresCurrent() ? this.failures : [];
    if (outdated.length > 0) this.failures = [];
    this.push(
      path,
      found.map((each) => this.convert(path, each)),
    );
    this.pushAgain(outdated);
  }

  /** In place of the last run's, for as long as the texts that ran are current. */
  showFailures(failures: readonly Failure[], areCurrent: () => boolean): void {
    const before = this.failures;
    this.failures = areCurrent() ? failures : [];
    this.areFailuresCurrent = areCurrent;
    this.pushAgain([...before, ...this.failures]);
  }

  private pushAgain(failures: readonly Failure[]): void {
    for (const path of new Set(failures.map((each) => each.path)))
      this.push(path, this.published.get(path)?.checked ?? []);
  }

  /** Sends nothing if the client already has the same for this version. */
  private push(path: string, checked: lsp.Diagnostic[]): void {
    const failed = this.failures.filter((each) => each.path === path);
    const found = [...checked, ...failed.map(({ diagnostic }) => diagnostic)];
    const uri = this.documents.uriOf(path);
    const version = this.documents.isOpen(path) ? this.documents.versionOf(path) : undefined;
    const params = { uri, version, diagnostics: found };
    const json = JSON.stringify(params);
    const last = this.published.get(path);
    if (last?.json === json) return;

    if (version === undefined && found.length === 0) {
      this.published.delete(path);
      if (last) this.send({ uri: last.uri, diagnostics: [] });
      return;
    }
    if (last?.count && last.uri !== uri) this.send({ uri: last.uri, diagnostics: [] });
    this.published.set(path, { uri, json, count: found.length, checked });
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
