import { join } from "node:path";
import {
  type Figure,
  inTurn,
  NECTAR,
  type Pair,
  peakMemory,
  ratio,
  type Setting,
  timeNode,
} from "./measure.js";
import { release } from "./release.js";
import {
  application,
  component,
  copies,
  type Files,
  programs,
  readFolder,
  repeated,
  write,
} from "./sources.js";

const TWO_MEGABYTES = 2_000_000;

function againstRelease(rounds: number, args: readonly string[], folder: string): Pair {
  const released = release();
  return inTurn(
    rounds,
    () => timeNode([NECTAR, ...args], folder),
    () => timeNode([released, ...args], folder),
  );
}

export function* startUp({ scratch }: Setting): Generator<Figure> {
  const folder = write(join(scratch, "small"), { "a.nectar": component("Small", 100) });
  for (const args of [["fmt", "--check"], ["check"]]) {
    const times = againstRelease(31, [...args, "a.nectar"], folder);
    yield ratio(`\`${args.join(" ")}\` on 100 lines, against the release`, times, 1);
  }
}

export function* throughput({ scratch, folder: real }: Setting): Generator<Figure> {
  const sources = copies(real ? readFolder(real, ".nectar") : programs(), TWO_MEGABYTES);
  const folder = write(join(scratch, "programs"), sources);
  const limits = { "fmt --check": 0.7, lint: 0.85, check: 0.85 };
  for (const [line, limit] of Object.entries(limits)) {
    yield ratio(
      `\`${line}\` on 2 MB, against the release`,
      againstRelease(15, line.split(" "), folder),
      limit,
    );
  }
}

/** An application with a route to each of its components, and a test that renders each. */
function tested(count: number): Files {
  const files = application(count, 250);
  const routes = repeated(count, (i) => `    route "/${i}" => Depot${i},\n`);
  const tests = repeated(
    count,
    (i) => `test "shows ${i}" { assert(render(<Depot${i} />).exists()); }\n`,
  );
  return {
    ...files,
    "src/main.nectar": `${files["src/main.nectar"]}router Site {\n${routes}}\n${tests}`,
  };
}

const SHAPES: Record<string, readonly [filesFor: (times: number) => Files, ...lines: string[]]> = {
  "one file": [
    (times) => ({ "a.nectar": component("Large", 10_000 * times) }),
    "fmt --check",
    "check",
  ],
  "many files": [
    (times) => tested(40 * times),
    "fmt --check",
    "check",
    "test --target js",
    "build --target js",
  ],
};

export function* scaling({ scratch }: Setting): Generator<Figure> {
  for (const [shape, [filesFor, ...lines]] of Object.entries(SHAPES)) {
    const folderFor = (times: number): string =>
      write(join(scratch, `${shape} ${times}`), filesFor(times));
    const [small, large] = [folderFor(1), folderFor(10)];
    for (const line of lines) {
      const args = line.split(" ");
      const work = `\`${line}\` on 100,000 lines as ${shape}, against 10,000`;
      const time = (folder: string) => (): number =>
        timeNode([NECTAR, ...args], folder, args.includes("js"));
      yield ratio(`${work}: time`, inTurn(3, time(large), time(small)), 12);
      yield ratio(`${work}: memory`, [peakMemory(args, large), peakMemory(args, small)], 10, "MB");
    }
  }
}
