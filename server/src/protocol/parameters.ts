import * as lsp from "vscode-languageserver";

type Test = (value: unknown) => boolean;

const propertyOf = (value: unknown, key: string): unknown =>
  typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;

const isString: Test = (value) => typeof value === "string";
const isNumber: Test = (value) => typeof value === "number";
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const shaped =
  (fields: Readonly<Record<string, Test>>): Test =>
  (value) =>
    Object.entries(fields).every(([key, test]) => test(propertyOf(value, key)));

const isPosition = shaped({ line: isNumber, character: isNumber });
const isRange = shaped({ start: isPosition, end: isPosition });

const FIELDS = {
  textDocument: shaped({ uri: isString }),
  position: isPosition,
  positions: listOf(isPosition),
  range: isRange,
  newName: isString,
  query: isString,
  command: isString,
  color: shaped({ red: isNumber, green: isNumber, blue: isNumber, alpha: isNumber }),
  item: shaped({ uri: isString, selectionRange: isRange }),
  files: listOf(shaped({ oldUri: isString, newUri: isString })),
} as const;

export type Field = keyof typeof FIELDS;

/** What a request needs besides its document and its position. */
const NEEDS: Readonly<Record<string, readonly Field[]>> = {
  "textDocument/rename": ["textDocument", "position", "newName"],
  "textDocument/codeAction": ["range"],
  "textDocument/rangeFormatting": ["range"],
  "textDocument/inlayHint": ["range"],
  "textDocument/semanticTokens/range": ["range"],
  "textDocument/selectionRange": ["positions"],
  "textDocument/colorPresentation": ["color", "range"],
  "callHierarchy/incomingCalls": ["item"],
  "callHierarchy/outgoingCalls": ["item"],
  "workspace/symbol": ["query"],
  "workspace/executeCommand": ["command"],
  "workspace/willRenameFiles": ["files"],
};

/** Refuses a malformed request as the client's mistake, before it can look like ours. */
export function requireParameters(
  method: string,
  params: unknown,
  fields: readonly Field[] = NEEDS[method] ?? [],
): void {
  const bad = fields.find((field) => !FIELDS[field](propertyOf(params, field)));
  if (bad === undefined) return;
  const message = `${method}: \`${bad}\` is missing or malformed`;
  throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, message);
}
