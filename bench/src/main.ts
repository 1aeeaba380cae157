// npm run bench -- [FOLDER] [--only GROUP]...   See docs/performance.md.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { application } from "./applications.js";
import { scaling, startUp, throughput } from "./commands.js";
import { computing } from "./computing.js";
import { endurance, keystrokes, workspace } from "./editing.js";
import type { Figure, Setting } from "./measure.js";
import { tests } from "./tests.js";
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
  tests,
  application,
  "server-rendering": serverRendering,
};

function row({ work, measured, value, limit }: Figure): string {
  const verdict = value <= limit ? "holds" : "short";
  return `| ${work} | ${measured} | ${value.toFixed(value < 2 ? 2 : 1)} | ${limit} | ${verdict} |`;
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
  console.log("| Work | Measured | Ratio | Target | |\n| --- | --- | --- | --- | --- |");
  for (const group of groups) {
    for await (const figure of group({ scratch, folder: positionals[0] })) {
      console.log(row(figure));
    }
  }
}

// It slows every start of Node, which would bring each ratio nearer to 1.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "nectar-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
main(scratch).catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exit(2);
});
