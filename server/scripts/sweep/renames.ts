import assert from "node:assert/strict";
import type { Diagnostic, Position } from "vscode-languageserver";
import type { Json } from "../../test/support/client.js";
import { applied } from "../../test/support/editor.js";
import { REFUSED, type Sweep } from "./sweep.js";

/** Renames sampled names of a program, each in turn. No file may gain a diagnostic. */
export async function sweepRenames(
  sweep: Sweep,
  name: string,
  uri: string,
  text: string,
): Promise<void> {
  sweep.setText(uri, text);
  const { data } = await sweep.client.ask("semanticTokens/full", uri);
  const names: Position[] = [];
  for (let at = 0; at < data.length; at += 5) {
    const { line, character } = names.at(-1) ?? { line: 0, character: 0 };
    names.push({ line: line + data[at], character: data[at + 1] + (data[at] ? 0 : character) });
  }
  for (let round = 0; round < sweep.samples && names.length > 0; round++) {
    const [position] = names.splice(sweep.random(names.length), 1);
    const place = `renaming at ${name}:${position.line + 1}:${position.character + 1}`;
    sweep.setText(uri, text);
    await sweep.check(place, () => rename(sweep, uri, position));
    sweep.closeAll();
  }
  sweep.closeAll();
}

async function rename(sweep: Sweep, uri: string, position: Position): Promise<void> {
  const { client } = sweep;
  let changes: Json[];
  try {
    const target = await client.ask("prepareRename", uri, { position });
    assert.ok(target, "a coloured name is neither renamed nor refused");
    // The suffix keeps the name's style, so that no naming rule has more to say.
    const newName = `${target.placeholder}9`;
    changes = (await client.ask("rename", uri, { position, newName })).documentChanges;
  } catch (error) {
    if ((error as Json).code !== REFUSED) throw error;
    sweep.count("renames refused");
    return;
  }
  sweep.count("renames made");

  const uris: string[] = changes.map(({ textDocument }) => textDocument.uri);
  assert.ok(uris.includes(uri), "the name itself is not edited");
  const findings = async (): Promise<string[]> => {
    const found = await Promise.all(uris.map((each) => client.diagnostics(each)));
    return found
      .flat()
      .map(({ code, range }: Diagnostic) => `${code} on line ${range.start.line + 1}`);
  };
  for (const each of uris) sweep.setText(each, sweep.documentAt(each).getText());
  const before = await findings();
  for (const { textDocument, edits } of changes) {
    sweep.setText(textDocument.uri, applied(sweep.documentAt(textDocument.uri).getText(), edits));
  }
  // A file may have been checked before the last of the others was edited.
  await client.ask("foldingRange", uri);
  for (const each of uris) sweep.setText(each, sweep.documentAt(each).getText());
  const added = (await findings()).filter((finding) => {
    const at = before.indexOf(finding);
    return at < 0 || before.splice(at, 1).length === 0;
  });
  assert.ok(added.length === 0, `new diagnostics: ${added.join(", ")}`);
}
