// Our additions to the protocol for a client that shows previews: see docs/language-server.md.
import type { CompiledPreview } from "@nectar/compiler";

export type { CompiledPreview, PropField } from "@nectar/compiler";

/** The client's own command. It takes a URI and the id of a component. */
export const OPEN_PREVIEW = "nectar.preview";

export const COMPILE_PREVIEW = "nectar/preview";
/** Gives the body of a function that returns, by topic, a function that gives that module. */
export const PREVIEW_RUNTIME = "nectar/previewRuntime";

/** On each element. It holds `LINE:COLUMN:PATH`, counted from 0. */
export const PLACE_ATTRIBUTE = "data-nectar-at";

export interface PreviewParams {
  readonly uri: string;
  readonly id: string;
}

export interface PreviewProblem {
  readonly message: string;
  /** As in `PLACE_ATTRIBUTE`. */
  readonly place?: string;
}

export type PreviewResult = CompiledPreview | { readonly problems: readonly PreviewProblem[] };
