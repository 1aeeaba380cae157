import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Position } from "vscode-languageserver";
import { Client, RICH_CAPABILITIES } from "../../server/test/support/client.js";
import { growth } from "./commands.js";
import { inN, percentile, residentMemory, type Figure, type Setting } from "./measure.js";
import { application, component, write } from "./sources.js";

const KEYS = 1000;

interface Typing {
  /** The line under which to type a new one. */
  readonly after: RegExp;
  /** Or the text in that very line before which to type. */
  readonly before?: string;
  readonly lines: readonly string[];
}

/** Most of the states on the way to these lines do not parse. */
const TYPED = {
  "a method": {
    after: /let mut sum/,
    lines: [
      "let heavy = self.parcels_3.filter(|parcel| parcel.grams > 900).len();",
      'if sum > 10 { self.status_2 = f"{sum} grams"; }',
    ],
  },
  "the template": {
    after: /<h2>/,
    lines: [
      '<p class="note">{self.total_1} " grams"</p>',
      '{if self.total_2 > 0 { <button on:click={self.weigh_2}>"Again"</button> }}',
    ],
  },
  "a signature": {
    after: /fn describe_/,
    before: ") -> String",
    lines: [", least: i32, names: [String], last: Option<LongParcel>"],
  },
  "a new member": {
    after: /^ {4}}$/,
    lines: ["fn heaviest(&self, least: i32) -> i32 { return self.total_1 + least; }"],
  },
} satisfies Record<string, Typing>;

async function start(folder: string): Promise<Client> {
  const client = new Client();
  const rootUri = pathToFileURL(folder).href;
  await client.initialize({ rootUri, capabilities: RICH_CAPABILITIES });
  return client;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const begin = performance.now();
  await work();
  return performance.now() - begin;
}

/** Types each line in the middle of the file, and takes it out again. Gives each key's time. */
async function type(
  folder: string,
  text: string,
  { after, before, lines }: Typing,
  keys: number,
  answer: (client: Client, uri: string, position: Position) => Promise<unknown>,
  onKey?: (count: number, client: Client) => void,
): Promise<number[]> {
  const uri = pathToFileURL(join(write(folder, { "main.nectar": text }), "main.nectar")).href;
  const written = text.split("\n");
  const places = written.flatMap((each, i) => (after.test(each) ? i : []));
  const found = places[places.length >> 1] ?? 0;
  const line = before === undefined ? found + 1 : found;
  const indent = " ".repeat(written[found]?.search(/\S/) ?? 0);
  const home = {
    line,
    character: before === undefined ? 0 : (written[found]?.indexOf(before) ?? 0),
  };
  const client = await start(folder);
  client.open(uri, text);
  await client.diagnostics(uri);

  const times: number[] = [];
  for (let round = 0; times.length < keys; round++) {
    if (before === undefined) client.insert(uri, home, `${indent}\n`);
    await client.diagnostics(uri);
    let character = before === undefined ? indent.length : home.character;
    for (const key of lines[round % lines.length] ?? "") {
      const press = (): Promise<unknown> => {
        client.insert(uri, { line, character: character++ }, key);
        return answer(client, uri, { line, character });
      };
      times.push(await timed(press));
      await client.diagnostics(uri);
      client.received.length = 0;
      onKey?.(times.length, client);
    }
    const end = before === undefined ? { line: line + 1, character: 0 } : { line, character };
    client.change(uri, "", { start: home, end });
  }
  await client.stop();
  return times;
}

const diagnostics = (client: Client, uri: string): Promise<unknown> => client.diagnostics(uri);

export async function* keystrokes(setting: Setting): AsyncGenerator<Figure> {
  const folder = join(setting.scratch, "keystrokes");
  const text = component("Long", 5000);
  const medians = new Map<string, number>();
  for (const [place, typing] of Object.entries(TYPED)) {
    const times = await type(folder, text, typing, KEYS, diagnostics);
    medians.set(place, percentile(times, 0.5));
    yield inN(`Keystroke in ${place} to diagnostics, p95`, percentile(times, 0.95), 0.5, setting);
  }
  for (const place of ["a signature", "a new member"]) {
    const [inBody = NaN, there = NaN] = [medians.get("a method"), medians.get(place)];
    yield growth(`Keystroke in a method, then in ${place}, median`, inBody, there, "ms", 1.5);
  }
  for (const feature of ["completion", "hover", "definition"]) {
    const times = await type(folder, text, TYPED["a method"], KEYS, (client, uri, position) =>
      client.ask(feature, uri, { position }),
    );
    yield inN(`Keystroke to ${feature}, p95`, percentile(times, 0.95), 0.5, setting);
  }
}

export async function* endurance({ scratch }: Setting): AsyncGenerator<Figure> {
  const levels: number[] = [];
  const text = component("Long", 1000);
  await type(
    join(scratch, "endurance"),
    text,
    TYPED["a method"],
    20_000,
    diagnostics,
    (count, client) => {
      if (count === 1000 || count === 20_000) levels.push(residentMemory(client.process.pid));
    },
  );
  const [early = NaN, late = NaN] = levels;
  yield growth("Memory from edit 1,000 to edit 20,000", early, late, "MB", 1.1);
}

const LAUNCHES = 5;

async function firstAnswer(folder: string, path: string, text: string): Promise<Client> {
  const uri = pathToFileURL(join(folder, path)).href;
  const client = await start(folder);
  client.open(uri, text);
  await client.ask("hover", uri, { position: { line: 1, character: 10 } });
  await client.diagnostics(uri);
  return client;
}

export async function* workspace(setting: Setting): AsyncGenerator<Figure> {
  const program = application(1500, 270);
  const unrelated = Object.entries(program).filter(([path]) => path.includes("/depot"));
  const shapes = { "separate programs": Object.fromEntries(unrelated), "one program": program };
  const path = "src/area15/depot750.nectar";
  const isEnd = (params: unknown): boolean => JSON.stringify(params).includes('"kind":"end"');
  for (const [shape, files] of Object.entries(shapes)) {
    const folder = write(join(setting.scratch, shape), files);
    const times: number[] = [];
    const levels: number[] = [];
    while (times.length < LAUNCHES) {
      const begin = performance.now();
      const client = await firstAnswer(folder, path, files[path] ?? "");
      times.push(performance.now() - begin);
      await client.until("the end of indexing", () => client.all("$/progress").some(isEnd));
      levels.push(residentMemory(client.process.pid));
      await client.stop();
    }
    const work = `1,500 files as ${shape}`;
    yield inN(
      `${work}: launch to first hover and diagnostics`,
      percentile(times, 0.5),
      10,
      setting,
    );
    const value = percentile(levels, 0.5);
    const measured = `${value.toFixed(0)} MB`;
    yield { work: `${work}: memory once indexed`, measured, value, limit: 600, unit: "MB" };
  }
}
