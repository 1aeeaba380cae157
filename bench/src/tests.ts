import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Figure,
  inTurn,
  NECTAR,
  type Pair,
  ratio,
  ROOT,
  type Setting,
  timeNode,
} from "./measure.js";
import { installPeers, SVELTE_TOOLS } from "./peers.js";
import { type Files, write } from "./sources.js";

const ROUNDS = 5;

const THEIRS = {
  "vite.config.mjs": `import { svelte } from "@sveltejs/vite-plugin-svelte";
    export default { plugins: [svelte()], resolve: { conditions: ["browser"] }, test: { environment: "jsdom" } };`,
  "Counter.svelte": `<script>let count = $state(0);</script>
    <button onclick={() => count++}>Count: {count}</button>`,
  "counter.test.js": `import { fireEvent, render } from "@testing-library/svelte";
    import { expect, test } from "vitest";
    import Counter from "./Counter.svelte";
    test("counts", async () => {
      const button = render(Counter).getByText("Count: 0");
      await fireEvent.click(button);
      expect(button.textContent).toBe("Count: 1");
    });`,
};

const OUR_TEST = `test "counts" {
  let button = render(<Counter />).findByText("Count: 0");
  button.click();
  assert_eq(button.getText(), "Count: 1");
}`;

const TRIVIAL = {
  ours: 'test "adds" { assert_eq(1 + 1, 2); }',
  theirs: 'import { expect, test } from "vitest";\ntest("adds", () => expect(1 + 1).toBe(2));',
};

/** Each is a whole process. */
export function* tests({ scratch }: Setting): Generator<Figure> {
  const { folder } = installPeers("svelte", SVELTE_TOOLS);
  const counter = readFileSync(join(ROOT, "bench/programs/views/counter.nectar"), "utf8");
  const against = (name: string, source: string, files: Files): Pair => {
    const ours = write(join(scratch, name), { "main.nectar": source });
    const theirs = write(join(folder, name), files);
    return inTurn(
      ROUNDS,
      () => timeNode([NECTAR, "test", "--target", "js", "main.nectar"], ours, true),
      () => timeNode([join(folder, "node_modules/vitest/vitest.mjs"), "run"], theirs, true),
    );
  };
  const trivial = against("trivial", TRIVIAL.ours, { "adds.test.js": TRIVIAL.theirs });
  yield ratio("One trivial test, against vitest", trivial, 0.4);
  const component = against("component", counter + OUR_TEST, THEIRS);
  yield ratio("One component test, against vitest with Svelte", component, 0.25);
}
