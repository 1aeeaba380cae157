import type { FileAnalysis, Project } from "@nectar/analysis";
import { type Span, spanOf, type TextEdit } from "@nectar/syntax";

/** What a feature is asked about. It holds until the next edit. */
export interface FeatureContext {
  readonly project: Project;
  readonly file: FileAnalysis;
  /** Whether a file is one of the workspace's own, whichever package it is in. */
  readonly isOwn?: (path: string) => boolean;
}

export interface FileSpan {
  readonly path: string;
  readonly span: Span;
}

/** Somewhere to jump to: `span` is the name, and `whole` all that it names. */
export interface Target extends FileSpan {
  readonly whole: Span;
}

/** Where the text at `origin` leads. */
export interface Navigation {
  readonly origin: Span;
  readonly targets: readonly Target[];
}

/** A description. Every part is plain text, which the protocol layer escapes. */
export interface Hover {
  readonly span: Span;
  /** Shown first, as code. */
  readonly code?: string;
  /** Of `code`. Nectar if absent. */
  readonly language?: "html" | "css";
  /** Backticks mark code. */
  readonly paragraphs: readonly string[];
  /** A web page that says more. */
  readonly link?: { readonly title: string; readonly url: string };
}

export interface PathEdit extends TextEdit {
  readonly path: string;
}

export function targetOf(path: string, name: Span, whole: Span = name): Target {
  return { path, span: spanOf(name), whole: spanOf(whole) };
}
