// Components in Chromium and on a server, against Solid and Svelte.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium } from "playwright-core";
import { buildWith, type Framework, FRAMEWORKS } from "./frameworks.js";
import { type Figure, percentile, type Setting } from "./measure.js";
import { write } from "./sources.js";

/** What is clicked unmeasured, and then what is measured. */
const OPERATIONS: Record<string, readonly [before: string, measured: string]> = {
  "create 1,000": ["#clear", "#create"],
  "create 10,000": ["#clear", "#many"],
  "update every tenth": ["#create", "#update"],
  select: ["#create", "tr:nth-child(5) b"],
  swap: ["#create", "#swap"],
  remove: ["#create", "tr:nth-child(5) i"],
  clear: ["#create", "#clear"],
};

const ROUNDS = 9;
const SERVER_ROUNDS = 5;

const geometricMean = (values: readonly number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

interface Table {
  /** Gives the milliseconds that the page's thread was busy, from the click to the painted frame. */
  click(selector: string): Promise<number>;
  shown(): Promise<unknown>;
}

async function openTable(browser: Browser, script: string): Promise<Table> {
  const page = await browser.newPage();
  await page.setContent('<style>.chosen { color: red }</style><div id="app"></div>');
  await page.addScriptTag({ content: script, type: "module" });
  await page.waitForSelector("#create");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async (): Promise<number> => {
    const { metrics } = await session.send("Performance.getMetrics");
    return (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN) * 1000;
  };
  return {
    async click(selector) {
      await session.send("HeapProfiler.collectGarbage");
      const before = await busy();
      await page.evaluate(`new Promise((done) => {
        document.querySelector(${JSON.stringify(selector)}).click();
        requestAnimationFrame(() => setTimeout(done));
      })`);
      return (await busy()) - before;
    },
    shown: () =>
      page.evaluate(
        'document.querySelector("tbody").textContent + document.querySelector(".chosen")?.rowIndex',
      ),
  };
}

/** For each framework, the median time of each operation. They take turns. */
async function timeTables(scratch: string): Promise<number[][]> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  });
  try {
    const tables: Table[] = [];
    for (const each of FRAMEWORKS)
      tables.push(await openTable(browser, buildWith(each, "table", "browser", scratch)));
    const medians = tables.map((): number[] => []);
    for (const [name, [before, measured]] of Object.entries(OPERATIONS)) {
      const times = tables.map((): number[] => []);
      for (let round = 0; round < (measured === "#many" ? 3 : ROUNDS); round++) {
        for (const [at, table] of tables.entries()) {
          await table.click(before);
          times[at]?.push(await table.click(measured));
        }
      }
      const shown = new Set(await Promise.all(tables.map((table) => table.shown())));
      if (shown.size > 1) throw new Error(`the tables differ after "${name}"`);
      for (const [at, each] of times.entries()) medians[at]?.push(percentile(each, 0.5));
    }
    return medians;
  } finally {
    await browser.close();
  }
}

export async function* table({ scratch }: Setting): AsyncGenerator<Figure> {
  const [ours = [], ...peers] = await timeTables(scratch);
  for (const [at, theirs] of peers.entries()) {
    const peer = FRAMEWORKS[at + 1];
    const ratios = ours.map((time, index) => time / (theirs[index] ?? NaN));
    yield {
      work: `A table in Chromium, against ${peer}`,
      measured: Object.keys(OPERATIONS)
        .map((name, index) => `${name} ${ratios[index]?.toFixed(2)}`)
        .join(", "),
      value: geometricMean(ratios),
      limit: peer === "Solid" ? 1.1 : 1,
    };
  }
}

export function* size({ scratch }: Setting): Generator<Figure> {
  const bytes = (framework: Framework): number =>
    gzipSync(buildWith(framework, "counter", "browser", scratch)).length;
  const [ours, solid] = [bytes("Nectar"), bytes("Solid")];
  const work = "A counter's gzipped JavaScript, against Solid";
  yield {
    work,
    measured: `${ours} and ${solid} bytes`,
    value: ours / solid,
    limit: 1,
  };
}

/** Prints a render's CPU time once warm, and how the heap grew over the renders that were timed. */
const RENDERER = `
  const { render } = require(process.argv[1]);
  const count = Number(process.argv[2]);
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: "row " + id + (id % 10 ? "" : " & co") }));
  // Making bytes of the text counts, since a server must.
  const run = (times) => { for (let turn = 0; turn < times; turn++) Buffer.from(render({ props: { rows } })); };
  const heap = () => (gc(), process.memoryUsage().heapUsed);
  if (render({ props: { rows } }).split("</tr>").length !== 1001) throw new Error("rows are missing");
  run(200);
  const [before, start] = [heap(), process.cpuUsage()];
  run(count);
  const { user, system } = process.cpuUsage(start);
  console.log(JSON.stringify({ time: (user + system) / 1000 / count, growth: heap() / before }));`;

function renderMany(path: string, count: number): { time: number; growth: number } {
  const args = ["--expose-gc", "-e", RENDERER, path, String(count)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${path} failed: ${stderr}`);
  return JSON.parse(stdout) as { time: number; growth: number };
}

export function* serverRendering({ scratch }: Setting): Generator<Figure> {
  const paths = FRAMEWORKS.map((each) => {
    const name = `${each}.cjs`;
    return join(write(scratch, { [name]: buildWith(each, "page", "server", scratch) }), name);
  });
  const rounds = Array.from({ length: SERVER_ROUNDS }, () =>
    paths.map((path) => renderMany(path, 500).time),
  );
  const [ours = NaN, ...peers] = paths.map((_, at) =>
    percentile(
      rounds.map((round) => round[at] ?? NaN),
      0.5,
    ),
  );
  for (const [at, theirs] of peers.entries()) {
    const work = `1,000 rows on a server, against ${FRAMEWORKS[at + 1]}`;
    yield {
      work,
      measured: `${ours.toFixed(2)} and ${theirs.toFixed(2)} ms`,
      value: ours / theirs,
      limit: 1,
    };
  }
  const { growth } = renderMany(paths[0] ?? "", 10_000);
  yield {
    work: "The server's heap after 10,000 renders",
    measured: "against before",
    value: growth,
    limit: 1.1,
  };
}
