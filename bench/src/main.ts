// npm run bench -- [FOLDER] [--only GROUP]...   See docs/performance.md.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { scaling, startUp, throughput } from "./commands.js";
import { computing } from "./computing.js";
import { componentTest } from "./component-test.js";
import { endurance, keystrokes, workspace } from "./editing.js";
import { timeNode, type Figure, type Setting } from "./measure.js";
import { serverRendering, size, table } from "./views.js";

type Group = (setting: Setting) => Iterable<Figure> | AsyncIterable<Figure>;

const GROUPS: Record<string, Group> = {
  computing,
  "start-up": startUp,
  throughput,
  keystrokes,
  scaling,
  workspace,
  endurance,
  table,
  size,
  "component-test": componentTest,
  "server-rendering": serverRendering,
};

function row({ work, measured, value, limit, unit }: Figure, n: number): string {
  const shown = value.toFixed(value < 2 ? 2 : value < 100 ? 1 : 0);
  const baseline = unit === "N" ? `, N = ${n.toFixed(1)} ms` : "";
  const verdict = value <= limit ? "holds" : "short";
  return `| ${work} | ${measured}${baseline} | ${shown} ${unit} | ${limit} | ${verdict} |`;
}

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string", multiple: true } },
  });
  const groups = (values.only ?? Object.keys(GROUPS)).map((name) => {
    const group = GROUPS[name];
    if (!group) throw new Error(`the groups are ${Object.keys(GROUPS).join(", ")}`);
    return group;
  });
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log("| Work | Measured | Figure | Target | |\n| --- | --- | --- | --- | --- |");
  for (const group of groups) {
    const n = timeNode(21, ["-e", "0"]);
    for await (const figure of group({ n, scratch, folder: positionals[0] })) {
      console.log(row(figure, n));
    }
  }
}

// It slows every start of Node, which would flatter each figure in N.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "nectar-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
main(scratch).catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exit(2);
});
