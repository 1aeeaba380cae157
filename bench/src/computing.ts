import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Project } from "@nectar/analysis";
import { compile } from "@nectar/compiler";
import { diskFileSystem } from "@nectar/files";
import { loadParser } from "@nectar/syntax";
import { type Figure, percentile, ROOT, type Setting } from "./measure.js";
import { write } from "./sources.js";

const PROGRAMS = join(ROOT, "bench/programs/computing");
const ROUNDS = 5;

/** Prints the result of a module's `run`, and its best time of ten. */
const TIMER = `
  const { run } = await import(process.argv[1]);
  let result, best = Infinity;
  for (let turn = 0; turn < 10; turn++) {
    const start = performance.now();
    result = run();
    best = Math.min(best, performance.now() - start);
  }
  console.log(JSON.stringify({ result, best }));`;

function time(path: string): { result: unknown; best: number } {
  const args = ["--input-type=module", "-e", TIMER, pathToFileURL(path).href];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: 60_000,
  });
  if (status !== 0) throw new Error(`${path} failed: ${stderr}`);
  return JSON.parse(stdout) as { result: unknown; best: number };
}

function compiledModule(path: string, folder: string): string {
  const [module] = compile(new Project(diskFileSystem), path, { mode: "browser" }).modules();
  const code = (module?.code ?? "").replace(/"@nectar\/runtime\/(.*?)"/g, (_, topic: string) =>
    JSON.stringify(pathToFileURL(join(ROOT, "dist/runtime", `${topic}.js`))),
  );
  const name = `${basename(path, ".nectar")}.mjs`;
  return join(write(folder, { [name]: code }), name);
}

/** Each program against the JavaScript that a person would write for it, in turn. */
export async function* computing({ scratch }: Setting): AsyncGenerator<Figure> {
  await loadParser();
  const ratios = new Map<string, number>();
  for (const file of readdirSync(PROGRAMS).filter((name) => name.endsWith(".nectar"))) {
    const name = basename(file, ".nectar");
    const ours = compiledModule(join(PROGRAMS, file), join(scratch, "computing"));
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [compiled, written] = [time(ours), time(join(PROGRAMS, `${name}.js`))];
      if (compiled.result !== written.result) throw new Error(`the two ${name} programs disagree`);
      return compiled.best / written.best;
    });
    ratios.set(name, percentile(rounds, 0.5));
  }
  yield {
    work: "Computing, against hand-written JavaScript",
    measured: Array.from(ratios, ([name, ratio]) => `${name} ${ratio.toFixed(2)}`).join(", "),
    value: [...ratios.values()].reduce((product, ratio) => product * ratio) ** (1 / ratios.size),
    limit: 1.3,
  };
}
