import { basename } from "node:path";
import type { Project } from "@nectar/analysis";
import { kindOfFile } from "@nectar/files";
import { LiveDocument } from "@nectar/syntax";

interface OpenBuffer {
  text: string;
  document?: LiveDocument;
}

export function isManifest(path: string): boolean {
  return kindOfFile(basename(path)) === "manifest";
}

/** The texts that the editor has open. A run of edits is parsed once, when it is next needed. */
export class Buffers {
  private readonly open = new Map<string, OpenBuffer>();
  private readonly unparsed = new Set<string>();

  get paths(): string[] {
    return [...this.open.keys()];
  }

  has(path: string): boolean {
    return this.open.has(path);
  }

  set(path: string, text: string): void {
    this.open.set(path, { ...this.open.get(path), text });
    this.unparsed.add(path);
  }

  close(path: string): void {
    this.open.get(path)?.document?.dispose();
    this.open.delete(path);
  }

  /** For a project that has seen none of them. */
  resendAll(): void {
    for (const path of this.open.keys()) this.unparsed.add(path);
  }

  /** Lays the latest texts over the project's files. */
  flushInto(project: Project): void {
    for (const path of this.unparsed) {
      this.unparsed.delete(path);
      const buffer = this.open.get(path);
      if (!buffer) continue;
      try {
        project.setOverlay(path, isManifest(path) ? buffer.text : parsed(buffer).tree);
      } catch (error) {
        // A tree that is half updated must not give answers. The next edit starts afresh.
        buffer.document?.dispose();
        buffer.document = undefined;
        project.setOverlay(path, buffer.text);
        throw error;
      }
    }
  }
}

function parsed(buffer: OpenBuffer): LiveDocument {
  buffer.document?.update(buffer.text);
  return (buffer.document ??= new LiveDocument(buffer.text));
}
