import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { CodeAction, Range } from "vscode-languageserver";
import { COMMAND, type Json } from "../../test/support/client.js";
import { applied, errorsIn } from "../../test/support/editor.js";
import type { Sweep } from "./sweep.js";

interface Program {
  readonly name: string;
  readonly uri: string;
  readonly text: string;
  readonly errors: number;
  /** Missing for a file with no test that runs. */
  readonly verdicts: string | undefined;
}

/** Where a refactoring may start: at any word, and more often where the rarer ones are offered. */
const STARTS = [/\b[a-z]\w*/g, /(?<=\blet (?:mut )?|^(?:pub )?\w+ |<)\w+|\bformat\(/gm];

/**
 * Applies every refactoring that is offered at sampled ranges of a formatted program. It must stay
 * formatted, keep its comments, gain no error, and give the same verdicts from its tests.
 */
export async function sweepRefactorings(
  sweep: Sweep,
  name: string,
  uri: string,
  original: string,
): Promise<void> {
  const { client } = sweep;
  sweep.setText(uri, original);
  const text = applied(original, (await client.ask("formatting", uri, { options: {} })) ?? []);
  sweep.setText(uri, text);
  const errors = errorsIn(await client.diagnostics(uri)).length;
  const verdicts = /^test "/m.test(text) ? verdictsOf(new Map([[uri, text]]), uri) : undefined;
  const program = { name, uri, text, errors, verdicts };
  const tried = new Set<string>();
  for (let round = 0; round < sweep.samples; round++) {
    const starts = [...text.matchAll(STARTS[round % STARTS.length])];
    if (starts.length === 0) continue;
    for (const range of await rangesAround(sweep, uri, starts[sweep.random(starts.length)].index)) {
      if (tried.has(JSON.stringify(range))) continue;
      tried.add(JSON.stringify(range));
      await tryAll(sweep, program, range, "refactor");
    }
  }
  const top = { line: 0, character: 0 };
  await tryAll(sweep, program, { start: top, end: top }, "source.organizeImports");
  sweep.closeAll();
}

/** The cursor, a few of the selections that grow from it, and some whole lines. */
async function rangesAround(sweep: Sweep, uri: string, offset: number): Promise<Range[]> {
  const position = sweep.documentAt(uri).positionAt(offset);
  const [innermost] = await sweep.client.ask("selectionRange", uri, { positions: [position] });
  const ranges = [{ start: position, end: position }];
  for (let at = innermost?.parent; at && ranges.length < 4; at = at.parent) ranges.push(at.range);
  const end = { line: position.line + 1 + sweep.random(4), character: 0 };
  return [...ranges, { start: { ...position, character: 0 }, end }];
}

async function tryAll(sweep: Sweep, program: Program, range: Range, kind: string): Promise<void> {
  const { name, uri, text } = program;
  const offered = (): Promise<CodeAction[]> =>
    sweep.client.ask("codeAction", uri, { range, context: { diagnostics: [], only: [kind] } });
  const [from, to] = [range.start, range.end].map((at) => `${at.line + 1}:${at.character + 1}`);
  for (const [index, { title }] of (await offered()).entries()) {
    // An offer lasts until the next edit.
    await sweep.check(`${title} at ${name}:${from}-${to}`, async () =>
      apply(sweep, program, (await offered())[index]),
    );
    sweep.closeAll();
    sweep.setText(uri, text);
  }
}

async function apply(sweep: Sweep, program: Program, action: CodeAction): Promise<void> {
  const { client } = sweep;
  const { edit } = await client.request("codeAction/resolve", action);
  const texts = new Map<string, string>();
  for (const { textDocument, edits } of edit.documentChanges.filter((each: Json) => each.edits)) {
    const { uri } = textDocument;
    texts.set(uri, applied(uri === program.uri ? program.text : "", edits));
  }
  sweep.count(action.kind ?? "");

  // The file that loads the others comes last, and so is checked with all of them in place.
  for (const [uri, text] of texts) sweep.setText(uri, text);
  await client.ask("foldingRange", program.uri);
  for (const [uri, text] of texts) sweep.setText(uri, text);
  const errors = [];
  for (const uri of texts.keys()) {
    errors.push(...errorsIn(await client.diagnostics(uri)));
    const changes = await client.ask("formatting", uri, { options: {} });
    assert.ok(changes?.length === 0, "the result is not formatted");
  }
  assert.ok(errors.length <= program.errors, `new errors: ${errors.map((each) => each.message)}`);
  const all = [...texts.values()].join("\n");
  for (const comment of program.text.match(/(?<=\s)\/\/ [^"\n]*$/gm) ?? []) {
    assert.ok(all.includes(comment), `the comment \`${comment}\` is lost`);
  }
  // One more element is the point of that refactoring, and a test may count them.
  if (program.verdicts !== undefined && action.title !== "Wrap in an element") {
    assert.equal(verdictsOf(texts, program.uri), program.verdicts, "the verdicts have changed");
    sweep.count("test runs");
  }
}

/** Runs the tests of `main` with these texts on the disk for the while. */
function verdictsOf(texts: ReadonlyMap<string, string>, main: string): string | undefined {
  const path = fileURLToPath(main);
  const saved = readFileSync(path);
  try {
    for (const [uri, text] of texts) writeFileSync(fileURLToPath(uri), text);
    const { stdout } = spawnSync(process.execPath, [COMMAND, "test", path, "--target", "js"], {
      encoding: "utf8",
    });
    return stdout.match(/^test .* \.\.\. (?:ok|FAILED)/gm)?.join("\n");
  } finally {
    for (const uri of texts.keys()) rmSync(fileURLToPath(uri));
    writeFileSync(path, saved);
  }
}
