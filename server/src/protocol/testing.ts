import * as lsp from "vscode-languageserver";
import { findTests } from "../features/tests.js";
import { pathOf } from "./documents.js";
import { type Session, throwIfCancelled } from "./session.js";
import { TestEvents } from "./test-events.js";
import {
  LIST_TESTS,
  type ListTestsParams,
  RUN_TESTS,
  type RunTestsParams,
  TEST_EVENT,
  type TestFile,
} from "./test-messages.js";

const LIST = new lsp.RequestType<ListTestsParams | undefined, TestFile[], void>(LIST_TESTS);
const RUN = new lsp.RequestType<RunTestsParams, null, void>(RUN_TESTS);

/** For a client with a view of tests. */
export function serveTesting(session: Session): lsp.ServerCapabilities {
  const { connection, documents, workspace } = session;

  session.onRequest(LIST, async (params, token) => {
    const asked = params?.uris === undefined ? undefined : listIn(params.uris, isString, "uris");
    const files: TestFile[] = [];
    for await (const path of asked?.map(pathOf) ?? workspace.eachSource()) {
      throwIfCancelled(token);
      const tests = findTests(workspace.project, path).map(({ id, name, span }) => ({
        id,
        name,
        range: documents.range(path, span),
      }));
      if (tests.length > 0) files.push({ uri: documents.uriOf(path), tests });
    }
    workspace.trimMemory();
    return files;
  });

  session.onRequest(RUN, async (params, token) => {
    const isFile = (file: RunTestsParams["files"][number] | undefined): boolean =>
      isString(file?.uri) && (file?.ids === undefined || Array.isArray(file.ids));
    const files = listIn(params?.files, isFile, "files");
    const { run, mode = "run" } = params;
    const stop = new AbortController();
    token.onCancellationRequested(() => stop.abort());
    await new TestEvents(session).run(
      { files: files.map(({ uri, ids }) => ({ path: pathOf(uri), ids })), mode },
      stop.signal,
      (event) => void session.ask(() => connection.sendNotification(TEST_EVENT, { run, event })),
    );
    return null;
  });

  return { experimental: { nectarTests: true } };
}

const isString = (value: unknown): boolean => typeof value === "string";

function listIn<T>(list: readonly T[], fits: (item: T) => boolean, field: string): readonly T[] {
  const given: unknown = list;
  if (Array.isArray(given) && list.every(fits)) return list;
  throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `\`${field}\` is missing or malformed`);
}
