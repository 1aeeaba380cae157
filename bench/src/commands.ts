import { join } from "node:path";
import { inN, NECTAR, peakMemory, ROOT, timeNode, type Figure, type Setting } from "./measure.js";
import { application, component, copies, programs, readFolder, sizeOf, write } from "./sources.js";

const TWO_MEGABYTES = 2_000_000;
const PRETTIER = join(ROOT, "node_modules/prettier/bin/prettier.cjs");

export function* startUp(setting: Setting): Generator<Figure> {
  const folder = write(join(setting.scratch, "small"), { "a.nectar": component("Small", 100) });
  const time = timeNode(31, [NECTAR, "fmt", "--check", "a.nectar"], folder);
  yield inN("`fmt --check`, one 100-line file", time, 2.5, setting);
}

export function* throughput(setting: Setting): Generator<Figure> {
  const originals = setting.folder ? readFolder(setting.folder, ".nectar") : programs();
  const sources = copies(originals, TWO_MEGABYTES);
  const folder = write(join(setting.scratch, "programs"), sources);
  const time = (...args: string[]): number => timeNode(9, [NECTAR, ...args], folder);
  const formatting = time("fmt", "--check");
  yield inN("`fmt --check`, 2 MB", formatting, 27, setting);
  yield inN("`lint`, 2 MB", time("lint"), 21, setting);
  yield inN("`check`, 2 MB", time("check"), 24, setting);

  const typescript = copies(readFolder(join(ROOT, "analysis/src"), ".ts"), sizeOf(sources));
  const peer = write(join(setting.scratch, "typescript"), typescript);
  const prettier = timeNode(1, [PRETTIER, "--check", "--log-level=silent", "."], peer);
  yield {
    work: "`fmt --check`, 2 MB, against prettier on as much TypeScript",
    measured: `prettier: ${prettier.toFixed(0)} ms`,
    value: formatting / prettier,
    limit: 1 / 5,
    unit: "of its time",
  };
}

export function* scaling(setting: Setting): Generator<Figure> {
  const shapes = {
    "one file": (times: number) => ({ "a.nectar": component("Large", 10_000 * times) }),
    "many files": (times: number) => application(40 * times, 250),
  };
  for (const [shape, filesFor] of Object.entries(shapes)) {
    const folderFor = (times: number): string =>
      write(join(setting.scratch, `${shape} ${times}`), filesFor(times));
    const [small, large] = [folderFor(1), folderFor(10)];
    for (const args of [["fmt", "--check"], ["check"]]) {
      const work = `\`${args.join(" ")}\`, 10,000 to 100,000 lines as ${shape}`;
      const time = (folder: string): number => timeNode(3, [NECTAR, ...args], folder);
      yield growth(`${work}: time`, time(small), time(large), "ms", 12);
      yield growth(`${work}: memory`, peakMemory(args, small), peakMemory(args, large), "MB", 10);
    }
  }
}

export function growth(
  work: string,
  from: number,
  to: number,
  unit: string,
  limit: number,
): Figure {
  const measured = `${from.toFixed(0)} to ${to.toFixed(0)} ${unit}`;
  return { work, measured, value: to / from, limit, unit: "times" };
}
