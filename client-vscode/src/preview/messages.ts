// What the extension, the preview's page and the frame inside it say to each other.
import type { CompiledPreview, PreviewProblem } from "@nectar/server/preview-messages";

export type ToPage =
  /** Begins with a component. `key` is the same whenever that component is shown. */
  | { readonly kind: "start"; readonly key: string; readonly runtime: string }
  | { readonly kind: "compiled"; readonly compiled: CompiledPreview }
  | { readonly kind: "problems"; readonly problems: readonly PreviewProblem[] };

interface Ready {
  readonly kind: "ready";
}

interface Reveal {
  readonly kind: "reveal";
  readonly place: string;
}

export type FromPage = Ready | Reveal;

export type ToFrame =
  | { readonly kind: "runtime"; readonly runtime: string }
  | {
      readonly kind: "show";
      readonly script: string;
      readonly css: string;
      readonly props: Record<string, unknown>;
    };

export type FromFrame =
  | Ready
  | Reveal
  /** It begins a render, so earlier faults are past. */
  | { readonly kind: "rendering" }
  | { readonly kind: "fault" | "blocked"; readonly message: string };

export function readPlace(
  place: string,
): { line: number; column: number; path: string } | undefined {
  const [, line, column, path] = /^(\d+):(\d+):(.+)$/s.exec(place) ?? [];
  return path === undefined ? undefined : { line: Number(line), column: Number(column), path };
}
