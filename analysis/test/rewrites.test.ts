import assert from "node:assert/strict";
import { applyEdits } from "@nectar/syntax";
import { FOREIGN_WORDS } from "../../syntax/src/foreign-words.js";
import { HABITS } from "../../syntax/src/recovery/habit-table.js";
import { open } from "./marked.js";
import { ADVISED, FIXED, PLACES } from "./rewrite-cases.js";

function diagnosticsOf(source: string) {
  const { file } = open(source);
  const errors = file.diagnostics().filter(({ severity }) => severity === "error");
  return [...file.tree.diagnostics, ...errors];
}

const messagesOf = (source: string) => diagnosticsOf(source).map(({ message }) => message);

const casesOf = (table: typeof FIXED) =>
  Object.entries(table).flatMap(([place, rows]) =>
    rows.map(([typed, meant]) => ({
      typed,
      before: PLACES[place](typed),
      after: PLACES[place](meant),
    })),
  );

describe("a habit's fix gives a correct program", () => {
  for (const { typed, before, after } of casesOf(FIXED)) {
    it(typed, () => {
      const [first, ...others] = diagnosticsOf(before);
      assert.deepEqual(
        others.map(({ message }) => message),
        [],
      );
      assert.equal(applyEdits(before, first.fixes?.()[0]?.edits ?? []), after, first.message);
      assert.deepEqual(messagesOf(after), []);
    });
  }
});

describe("following advice that has no fix gives a correct program", () => {
  for (const { typed, before, after } of casesOf(ADVISED)) {
    it(typed, () => {
      assert.deepEqual(
        diagnosticsOf(before).map(({ fixes }) => fixes?.().length ?? 0),
        [0],
      );
      assert.deepEqual(messagesOf(after), []);
    });
  }
});

it("tries the advice of every habit and foreign word", () => {
  const cases = [...casesOf(FIXED), ...casesOf(ADVISED)];
  const tried = new Set(cases.flatMap(({ before }) => messagesOf(before)));
  const all = new Set([...HABITS.map((habit) => habit[2]), ...FOREIGN_WORDS.values()]);
  assert.deepEqual(
    [...all].filter((message) => !tried.has(message)),
    [],
  );
});

it("suggests no method for a field that only rhymes with it", () => {
  assert.deepEqual(messagesOf(PLACES.code("a = self.count;")), ["no field `count` in `A`"]);
});

it("does not advise calling a method that gives no value", () => {
  const found = diagnosticsOf(PLACES.code("a = self.mount;"));
  assert.deepEqual(
    found.map(({ hint }) => hint),
    [undefined],
  );
});
