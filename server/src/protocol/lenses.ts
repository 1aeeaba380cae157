import * as lsp from "vscode-languageserver";
import { findComponents } from "../features/components.js";
import type { FeatureContext } from "../features/context.js";
import { findTests } from "../features/tests.js";
import { OPEN_PREVIEW } from "./preview-messages.js";
import type { Session } from "./session.js";
import { DEBUG_TEST, RUN_TEST } from "./test-messages.js";

/** Its command gets the document's URI, and then `argument`. */
interface Lens {
  readonly offset: number;
  readonly title: string;
  readonly command: string;
  readonly argument: string;
}

export function serveLenses(session: Session): lsp.ServerCapabilities {
  const { client, documents } = session;
  // The server can run a test itself. Any other command must be the client's.
  const works = ({ command }: Lens): boolean =>
    command === RUN_TEST || client.commands.includes(command);

  session.onDocument(lsp.CodeLensRequest.type, (context, { textDocument: { uri } }) => {
    // Every lens runs the user's program.
    if (!client.isTrusted) return [];
    return [...previewLenses(context), ...testLenses(context)]
      .filter(works)
      .map(({ offset, title, command, argument }) => ({
        range: documents.range(context.file.path, { start: offset, end: offset }),
        command: lsp.Command.create(title, command, uri, argument),
      }));
  });
  return { codeLensProvider: {} };
}

function testLenses({ project, file }: FeatureContext): Lens[] {
  return findTests(project, file.path).flatMap(({ id, span }) => [
    { offset: span.start, title: "Run test", command: RUN_TEST, argument: id },
    { offset: span.start, title: "Debug test", command: DEBUG_TEST, argument: id },
  ]);
}

function previewLenses({ project, file }: FeatureContext): Lens[] {
  return findComponents(project, file.path).map(({ id, node }) => ({
    offset: node.start,
    title: "Preview",
    command: OPEN_PREVIEW,
    argument: id,
  }));
}
