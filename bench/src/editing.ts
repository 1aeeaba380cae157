import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Position } from "vscode-languageserver";
import { Client, RICH_CAPABILITIES } from "../../server/test/support/client.js";
import {
  type Figure,
  medians,
  NECTAR,
  type Pair,
  percentile,
  ratio,
  residentMemory,
  type Setting,
} from "./measure.js";
import { release } from "./release.js";
import { application, component, write } from "./sources.js";

const KEYS = 250;
const ROUNDS = 7;

type Answer = (client: Client, uri: string, position: Position) => Promise<unknown>;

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

async function start(command: string, folder: string): Promise<Client> {
  const client = new Client({ command });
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
  command: string,
  folder: string,
  text: string,
  { after, before, lines }: Typing,
  keys: number,
  answer: Answer,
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
  const client = await start(command, folder);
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

async function inTurn(first: () => Promise<number>, second: () => Promise<number>): Promise<Pair> {
  const rounds: Pair[] = [];
  while (rounds.length < ROUNDS) rounds.push([await first(), await second()]);
  return medians(rounds);
}

export async function* keystrokes({ scratch }: Setting): AsyncGenerator<Figure> {
  const folder = join(scratch, "keystrokes");
  const text = component("Long", 5000);
  const released = release();
  const median =
    (command: string, typing: Typing, answer: Answer = diagnostics) =>
    async (): Promise<number> =>
      percentile(await type(command, folder, text, typing, KEYS, answer), 0.5);
  for (const place of ["a method", "the template"] as const) {
    const times = await inTurn(median(NECTAR, TYPED[place]), median(released, TYPED[place]));
    yield ratio(`A keystroke in ${place} to diagnostics, against the release`, times, 1);
  }
  const body = TYPED["a method"];
  const complete: Answer = (client, uri, position) => client.ask("completion", uri, { position });
  const times = await inTurn(median(NECTAR, body, complete), median(released, body, complete));
  yield ratio("A keystroke to completion, against the release", times, 1);
  for (const place of ["a signature", "a new member"] as const) {
    const there = await inTurn(median(NECTAR, TYPED[place]), median(NECTAR, body));
    yield ratio(`A keystroke in ${place}, against one in a method`, there, 1.5);
  }
}

export async function* endurance({ scratch }: Setting): AsyncGenerator<Figure> {
  const levels: number[] = [];
  const text = component("Long", 1000);
  const folder = join(scratch, "endurance");
  await type(NECTAR, folder, text, TYPED["a method"], 20_000, diagnostics, (count, client) => {
    if (count === 1000 || count === 20_000) levels.push(residentMemory(client.process.pid));
  });
  const [early = NaN, late = NaN] = levels;
  yield ratio("The server's memory at edit 20,000, against edit 1,000", [late, early], 1.1, "MB");
}

export async function* workspace({ scratch }: Setting): AsyncGenerator<Figure> {
  const program = application(1500, 270);
  const unrelated = Object.entries(program).filter(([path]) => path.includes("/depot"));
  const shapes = { "separate programs": Object.fromEntries(unrelated), "one program": program };
  const path = "src/area15/depot750.nectar";
  const released = release();
  for (const [shape, files] of Object.entries(shapes)) {
    const folder = write(join(scratch, shape), files);
    const uri = pathToFileURL(join(folder, path)).href;
    const firstAnswer = (command: string) => async (): Promise<number> => {
      const begin = performance.now();
      const client = await start(command, folder);
      client.open(uri, files[path] ?? "");
      await client.ask("hover", uri, { position: { line: 1, character: 10 } });
      await client.diagnostics(uri);
      const time = performance.now() - begin;
      await client.stop();
      return time;
    };
    const times = await inTurn(firstAnswer(NECTAR), firstAnswer(released));
    yield ratio(`Launch to first answer in 1,500 files as ${shape}, against the release`, times, 1);
  }
}
