import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Figure, NECTAR, percentile, ROOT, type Setting } from "./measure.js";
import { installPeers } from "./peers.js";
import { write } from "./sources.js";

const ROUNDS = 5;

/** What Svelte's guide to testing sets up, in the last versions that run on Node 20. */
const PEERS = {
  vitest: "^4.0.0",
  jsdom: "^26.1.0",
  svelte: "5.63.0",
  "@sveltejs/vite-plugin-svelte": "7.4.0",
  "@testing-library/svelte": "5.4.2",
};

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

function timePassing(args: readonly string[], cwd: string): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stdout}${stderr}`);
  return performance.now() - start;
}

export function* componentTest({ scratch }: Setting): Generator<Figure> {
  const theirs = write(installPeers("component-test", PEERS).folder, THEIRS);
  const counter = readFileSync(join(ROOT, "bench/programs/views/counter.nectar"), "utf8");
  const ours = write(join(scratch, "component-test"), { "main.nectar": counter + OUR_TEST });
  const rounds = Array.from({ length: ROUNDS }, () => [
    timePassing([NECTAR, "test", "--target", "js", "main.nectar"], ours),
    timePassing(["node_modules/vitest/vitest.mjs", "run"], theirs),
  ]);
  const [time = NaN, peer = NaN] = [0, 1].map((at) =>
    percentile(
      rounds.map((round) => round[at] ?? NaN),
      0.5,
    ),
  );
  yield {
    work: "One component test, against vitest with Svelte",
    measured: `${time.toFixed(0)} and ${peer.toFixed(0)} ms`,
    value: time / peer,
    limit: 0.25,
    unit: "times",
  };
}
