import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Project } from "@nectar/analysis";
import type { Span, TextEdit } from "@nectar/syntax";
import type * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import type { FileSpan } from "../features/context.js";

/** One key for all spellings of a URI: a file's path, or else the URI in a normal form. */
export function pathOf(uri: string): string {
  let parsed: URI;
  try {
    parsed = URI.parse(uri);
  } catch {
    return `unknown:${uri}`;
  }
  const { fsPath, scheme } = parsed;
  return scheme.toLowerCase() === "file" && isAbsolute(fsPath)
    ? resolve(fsPath)
    : parsed.toString();
}

/** Turns paths and offsets into the URIs and positions that this client uses. */
export class Documents {
  private readonly open = new Map<string, TextDocument>();
  private readonly closed = new Map<string, TextDocument>();
  /** The workspace folders' URIs, by path. */
  readonly folders = new Map<string, string>();

  constructor(private readonly project: () => Project) {}

  opened({ uri, languageId, version, text }: lsp.TextDocumentItem): void {
    this.open.set(pathOf(uri), TextDocument.create(uri, languageId, version, text));
  }

  /** The new text, or nothing if the document is not open. */
  changed({ textDocument, contentChanges }: lsp.DidChangeTextDocumentParams): string | undefined {
    const document = this.open.get(pathOf(textDocument.uri));
    // Some clients write an absent field as `null`.
    const changes = contentChanges.map((change) => {
      const range = "range" in change ? change.range : undefined;
      return range ? { range, text: change.text } : { text: change.text };
    });
    return document && TextDocument.update(document, changes, textDocument.version).getText();
  }

  close(path: string): void {
    this.open.delete(path);
  }

  versionOf(path: string): number | undefined {
    return this.showing(path)?.version;
  }

  isOpen(path: string): boolean {
    return this.open.has(path);
  }

  /** The open document that shows this file, though perhaps under another of its paths. */
  private showing(path: string): TextDocument | undefined {
    return this.open.get(path) ?? this.open.get(this.project().holderOf(path));
  }

  /** Spelled as the client spells the document, or else its folder. */
  uriOf(path: string): string {
    const uri = this.showing(path)?.uri;
    if (uri !== undefined || !isAbsolute(path)) return uri ?? path;
    const project = this.project();
    const linked = [...this.folders].map(
      ([folder, at]) => [project.identityOf(folder), at] as const,
    );
    for (const [folder, folderUri] of [...this.folders, ...linked]) {
      const inside = relative(folder, path);
      if (inside.startsWith(`..${sep}`) || isAbsolute(inside)) continue;
      return [folderUri.replace(/\/$/, ""), ...inside.split(sep).map(encodeURIComponent)].join("/");
    }
    return URI.file(path).toString();
  }

  /** Its lines end as the protocol says, so at a lone carriage return too. */
  get(path: string): TextDocument {
    const open = this.showing(path);
    if (open) return open;
    const text = this.project().textOf(path) ?? "";
    let document = this.closed.get(path);
    if (document?.getText() !== text) {
      // Results come file by file, so the last one is all that is worth keeping.
      this.closed.clear();
      this.closed.set(path, (document = TextDocument.create(path, "nectar", 0, text)));
    }
    return document;
  }

  spanOf(path: string, { start, end }: lsp.Range): Span {
    const document = this.get(path);
    const [from, to] = [document.offsetAt(start), document.offsetAt(end)];
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  range(path: string, { start, end }: Span): lsp.Range {
    const document = this.get(path);
    return { start: document.positionAt(start), end: document.positionAt(end) };
  }

  location({ path, span }: FileSpan): lsp.Location {
    return { uri: this.uriOf(path), range: this.range(path, span) };
  }

  /** No position lies between a carriage return and its line feed, so such an edit takes both. */
  edit(path: string, { span, text }: TextEdit): lsp.TextEdit {
    const source = this.get(path).getText();
    const splitsLineEnd = (offset: number): boolean =>
      source[offset - 1] === "\r" && source[offset] === "\n";
    const [before, after] = [splitsLineEnd(span.start), splitsLineEnd(span.end)];
    return {
      range: this.range(path, {
        start: span.start - Number(before),
        end: span.end + Number(after),
      }),
      newText: (before ? "\r" : "") + text + (after ? "\n" : ""),
    };
  }
}
