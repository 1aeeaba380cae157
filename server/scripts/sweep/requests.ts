import assert from "node:assert/strict";
import type { Position, Range } from "vscode-languageserver";
import type { Json } from "../../test/support/client.js";
import { applied, rangeOver } from "../../test/support/editor.js";
import { REFUSED, type Sweep } from "./sweep.js";

const AT_POSITIONS = [
  ...["hover", "completion", "signatureHelp", "definition", "typeDefinition", "implementation"],
  ...["references", "documentHighlight", "prepareRename", "linkedEditingRange"],
];
const ON_DOCUMENTS = ["documentSymbol", "inlayHint", "formatting", "codeAction"];
const CUTS = 3;

/** Sends every request about a program, whole and cut off, and checks each position that comes back. */
export async function sweepRequests(
  sweep: Sweep,
  name: string,
  uri: string,
  whole: string,
): Promise<void> {
  const lengths = Array.from({ length: CUTS }, () => sweep.random(whole.length));
  for (const length of [whole.length, ...lengths]) {
    const text = whole.slice(0, length);
    const title = text === whole ? name : `${name} cut at ${length}`;
    sweep.setText(uri, text);
    await sweep.check(title, () => askAboutDocument(sweep, uri, text));
    const samples = text === whole ? sweep.samples : sweep.samples / 4;
    const offsets = Array.from({ length: samples }, () => sampleOffset(sweep, text));
    for (const offset of [length, ...offsets]) {
      const position = sweep.documentAt(uri).positionAt(offset);
      const place = `${title}:${position.line + 1}:${position.character + 1}`;
      await sweep.check(place, () => askAt(sweep, uri, position));
    }
  }
  sweep.closeAll();
}

/** Much of a program is indentation, where little can go wrong. */
function sampleOffset(sweep: Sweep, text: string): number {
  const offset = sweep.random(text.length);
  return offset + Math.max(0, text.slice(offset).search(/\S/));
}

async function ask(sweep: Sweep, uri: string, method: string, params: object): Promise<Json> {
  sweep.count("requests");
  const full = /^(nectar|callHierarchy|workspace)\//.test(method)
    ? method
    : `textDocument/${method}`;
  try {
    const answer = await sweep.client.request(full, { textDocument: { uri }, ...params });
    checkRanges(sweep, uri, answer);
    return answer;
  } catch (error) {
    if ((error as Json).code === REFUSED) return null;
    throw new Error(`${method}: ${(error as Error).message}`, { cause: error });
  }
}

async function askAboutDocument(sweep: Sweep, uri: string, text: string): Promise<void> {
  checkRanges(sweep, uri, await sweep.client.diagnostics(uri));
  const params = { range: rangeOver(text), options: {}, context: { diagnostics: [] } };
  for (const method of ON_DOCUMENTS) await ask(sweep, uri, method, params);
  const [swatch] = await ask(sweep, uri, "documentColor", {});
  if (swatch) await ask(sweep, uri, "colorPresentation", swatch);
  await ask(sweep, uri, "workspace/symbol", { query: text.match(/\w+/g)?.at(-1) ?? "" });

  const { lineCount } = sweep.documentAt(uri);
  for (const { startLine, endLine } of await ask(sweep, uri, "foldingRange", {})) {
    assert.ok(0 <= startLine && startLine < endLine && endLine < lineCount, "a fold is outside");
  }
  const { data, resultId } = await ask(sweep, uri, "semanticTokens/full", {});
  const delta = await ask(sweep, uri, "semanticTokens/full/delta", { previousResultId: resultId });
  assert.deepEqual(delta.edits, [], "the tokens changed, though the text did not");
  for (let at = 0, line = 0, character = 0, length = 0; at < data.length; at += 5) {
    assert.ok(data[at] > 0 || (data[at] === 0 && data[at + 1] >= length), "tokens overlap");
    character = data[at + 1] + (data[at] > 0 ? 0 : character);
    line += data[at];
    length = data[at + 2];
    checkRanges(sweep, uri, { line, character: character + length });
  }
}

async function askAt(sweep: Sweep, uri: string, position: Position): Promise<void> {
  const context = { includeDeclaration: true, diagnostics: [], triggerKind: 2 };
  for (const method of AT_POSITIONS) await ask(sweep, uri, method, { position, context });
  await ask(sweep, uri, "rename", { position, newName: "renamed" });
  await ask(sweep, uri, "nectar/closingTag", { position });
  await ask(sweep, uri, "selectionRange", { positions: [position] });
  const range = { start: { ...position, character: 0 }, end: position };
  for (const method of ["codeAction", "inlayHint", "semanticTokens/range", "rangeFormatting"]) {
    await ask(sweep, uri, method, { range, context, options: {} });
  }
  for (const item of (await ask(sweep, uri, "prepareCallHierarchy", { position })) ?? []) {
    await ask(sweep, item.uri, "callHierarchy/incomingCalls", { item });
    await ask(sweep, item.uri, "callHierarchy/outgoingCalls", { item });
  }
}

/** Every position in an answer exists in its document, and every range is in order. */
function checkRanges(sweep: Sweep, outerUri: string, value: Json): void {
  if (typeof value !== "object" || value === null) return;
  const uri = value.uri ?? value.targetUri ?? (value.textDocument ?? value.from)?.uri ?? outerUri;
  if ("line" in value) {
    const document = sweep.documentAt(uri);
    assert.deepEqual(value, document.positionAt(document.offsetAt(value)), "outside the document");
    return;
  }
  const inOrder = (...positions: Position[]): boolean =>
    positions.every((b, at) => {
      const a = positions[at - 1] ?? b;
      return (a.line - b.line || a.character - b.character) <= 0;
    });
  const holds = (outer?: Range, inner?: Range): boolean =>
    !outer || !inner || inOrder(outer.start, inner.start, inner.end, outer.end);
  if (value.start && value.end) assert.ok(inOrder(value.start, value.end), "a range is reversed");
  assert.ok(holds(value.range, value.selectionRange), "a name is outside its symbol");
  assert.ok(holds(value.targetRange, value.targetSelectionRange), "a name is outside its target");
  assert.ok(holds(value.parent?.range, value.range), "a selection is outside its parent");
  // Throws if they overlap.
  if (value[0]?.newText !== undefined) applied(sweep.documentAt(uri).getText(), value);

  for (const [key, part] of Object.entries(value)) {
    // A code action's `data` is the server's own, and its span is in offsets.
    if (key === "data") continue;
    checkRanges(sweep, key === "originSelectionRange" ? outerUri : uri, part);
  }
}
