import { readFile } from "node:fs/promises";
import * as lsp from "vscode-languageserver";
import { PreviewProcess } from "../preview/process.js";
import { pathOf } from "./documents.js";
import {
  COMPILE_PREVIEW,
  PREVIEW_RUNTIME,
  type PreviewParams,
  type PreviewResult,
} from "./preview-messages.js";
import type { Session } from "./session.js";

const COMPILE = new lsp.RequestType<Partial<PreviewParams> | undefined, PreviewResult, void>(
  COMPILE_PREVIEW,
);
const RUNTIME = new lsp.RequestType<unknown, string, void>(PREVIEW_RUNTIME);

/** The server only compiles. The client runs the result. */
export function servePreview(session: Session): lsp.ServerCapabilities {
  const { client, workspace } = session;
  const compiler = new PreviewProcess();

  session.onRequest(COMPILE, (params) => {
    const { uri, id } = params ?? {};
    if (typeof uri !== "string" || typeof id !== "string")
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, "`uri` or `id` is missing");
    if (!client.isTrusted) return { problems: [{ message: "the workspace is not trusted" }] };
    const { overlays, dependencies } = workspace;
    return compiler.compile({ path: pathOf(uri), id, overlays, dependencies });
  });
  // A client's own copy might be of another version than the compiler.
  session.onRequest(RUNTIME, () =>
    readFile(new URL("sandbox/runtime.js", import.meta.url), "utf8"),
  );
  return {};
}
