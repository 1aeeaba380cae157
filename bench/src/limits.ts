// npm run test:limits -- [NAME]   Tries the built command at and past its limits, under a cap.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NECTAR } from "./measure.js";
import { component, repeated, write } from "./sources.js";

const CAP = { seconds: 60, heapMegabytes: 2048 };
const MANY = 10_000;
const MEGABYTE = 1024 * 1024;
const COMMANDS = [["check"], ["lint", "--fix"], ["fmt"]];
/** For the sources that have no error. The test makes the compiler reach their code. */
const COMPILING = [
  ["test", "--target", "js", "--timeout", "50"],
  ["build", "--target", "js", "-O0"],
];

function withTest(source: string): string {
  const view = /component (\w+)\(\)/.exec(source)?.[1];
  const use = view ? `render(<${view} />)` : source.includes("fn f(") ? "f(1)" : "0";
  return `${source}\ntest "runs" { let _result = ${use}; }\n`;
}

const inFunction = (body: string): string => `pub fn f(a: i32) -> i32 {\n${body}\n}\n`;
const inView = (body: string): string => `pub component View() {\nrender {\n${body}\n}\n}\n`;
const nested = (open: string, core: string, close: string, levels = 256): string =>
  open.repeat(levels) + core + close.repeat(levels);
const large = (): string => component("Large", 20_000);

/** `check` must print what the pattern matches. */
type Case = readonly [source: () => string, expected: RegExp];

const CLEAN = /is clean/;
const ONE_ERROR = /checked 1 file: 1 error\n/;
const TOO_DEEP = /nested too deeply/;

const CASES: Record<string, Case> = {
  operators: [() => inFunction(`a${" + a".repeat(MANY)}`), CLEAN],
  calls: [() => inFunction(`a${".abs()".repeat(MANY)}`), CLEAN],
  arms: [() => inFunction(`match a {\n${repeated(MANY, (i) => `${i} => 1,\n`)}_ => 0 }`), CLEAN],
  members: [
    () =>
      `struct S {}\nimpl S {\n${repeated(MANY, (i) => `pub fn m${i}(&self) -> i32 { ${i} }\n`)}}`,
    CLEAN,
  ],
  elements: [() => inView(`<ul>\n${'<li class="a">"b"</li>\n'.repeat(MANY)}</ul>`), CLEAN],
  findings: [() => inFunction(`${repeated(MANY, (i) => `let v${i} = a;\n`)}a`), /10000 warnings/],
  "a line of 1 MB": [() => inFunction(`[${"a, ".repeat(MEGABYTE / 3)}a][0]`), CLEAN],
  "a string of 1 MB": [() => inFunction(`"${"é".repeat(MEGABYTE)}".len() + a`), CLEAN],
  "nested else": [() => inFunction(nested("if a > 0 { 1 } else {\n", "0", "\n}")), CLEAN],
  "nested closures": [() => inFunction(nested("[a].map(|a| { ", "a", " })[0]")), CLEAN],
  "nested elements": [() => inView(nested("<div>", '"a"', "</div>")), CLEAN],
  "a file of 8 MB": [() => component("Huge", 190_000), CLEAN],
  "unclosed string": [() => `fn f() { "open }\n${large()}`, /:1:10: syntax error/],
  "unclosed comment": [() => `/* open\n${large()}`, ONE_ERROR],
  "unclosed tag": [() => large().replace("<main>", "<main>\n            <b>"), ONE_ERROR],
  "unclosed brace": [() => large().replace("self.total_0 = sum;", "if sum > 0 {"), /syntax error/],
  "unfinished first tag": [() => large().replace("<main>", "<main"), ONE_ERROR],
  "a mistake on every line": [() => large().replaceAll(";", " = ;"), /syntax error/],
  "not Nectar": [() => "<?php echo $x['a'] . \\n) ?>\n".repeat(30_000), /syntax error/],
  "only openers": [() => "{(<[".repeat(100_000), /syntax error/],
  "too deep": [() => inFunction(nested("(", "a", ")", 100_000)), TOO_DEEP],
  "too deep a template": [() => inView(nested("<i>", "", "</i>", 100_000)), TOO_DEEP],
  "too large": [() => "// more\n".repeat(MEGABYTE + 1), /8 MB/],
};

/** What went wrong, if anything did. */
function attempt(folder: string, args: readonly string[], expected: RegExp): string | undefined {
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${CAP.heapMegabytes}`, NECTAR, ...args, "a.nectar"],
    { cwd: folder, encoding: "utf8", timeout: CAP.seconds * 1000, maxBuffer: 256 * MEGABYTE },
  );
  const said = stdout + stderr;
  if (signal) return `ended by ${signal}`;
  let isRight = status !== 2 || expected.test(said);
  if (args[0] === "check") isRight = expected.test(said);
  else if (args.includes("--target")) isRight = status === 0;
  return isRight && !/fault|RangeError/.test(said) ? undefined : said.slice(0, 400);
}

const folder = mkdtempSync(join(tmpdir(), "nectar-limits-"));
const tally = { passed: 0, failed: 0 };
for (const [name, [source, expected]] of Object.entries(CASES)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  write(folder, { "a.nectar": source() });
  for (const args of expected === CLEAN ? [...COMMANDS, ...COMPILING] : COMMANDS) {
    if (args === COMPILING[0]) write(folder, { "a.nectar": withTest(source()) });
    const start = performance.now();
    const fault = attempt(folder, args, expected);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    tally[fault === undefined ? "passed" : "failed"]++;
    console.log(`${name}, ${args.join(" ")}: ${seconds} s${fault ? ` FAILED: ${fault}` : ""}`);
  }
}
rmSync(folder, { recursive: true });
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
