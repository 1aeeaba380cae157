import { dirname, resolve } from "node:path";
import { diskFileSystem } from "@nectar/files";
import { findManifest, readManifest } from "@nectar/manifest";
import { otherCompiler } from "../commands/hand-over.js";
import { CommandError } from "../errors.js";
import { shellWord } from "../output/wording.js";
import { COMMANDS, flagsOf, type CommandSpec, type SharedCommand } from "./commands.js";
import { beforeDashes, commandRequest, type Request } from "./parse.js";

/**
 * Decides who runs `build`, `test` or `dev`: we do if the target is `js`, else another compiler if
 * there is one, else we do what needs no WebAssembly. `rest` is `argv` without the command.
 */
export function whose(
  command: SharedCommand,
  rest: readonly string[],
  argv: readonly string[],
): Request {
  const { operands, options } = skim(COMMANDS[command], rest);
  const target = options.get("--target") ?? projectTarget(operands[0] ?? options.get("--src"));
  if (target === "js") return commandRequest(command, rest);
  if (otherCompiler(argv) !== undefined) return { kind: "compiler", command };
  const isOurs = command !== "build" || ["--ssr", "--help", "-h"].some((flag) => options.has(flag));
  if (isOurs || target !== undefined) return commandRequest(command, rest);
  throw new CommandError("a build to WebAssembly needs another compiler, and none was found", [
    "This tool builds a site in JavaScript:",
    `  ${withTargetJs(argv)}`,
    'To make that the default, put `target = "js"` under `[build]` in Nectar.toml.',
    "If you have another compiler, put it on PATH or set NECTAR_COMPILER to its path.",
  ]);
}

/** Unlike parsing, this objects to nothing. */
function skim(
  spec: CommandSpec,
  argv: readonly string[],
): { operands: string[]; options: Map<string, string> } {
  const takesValue = spec.options.filter((o) => o.value && !o.optional).flatMap(flagsOf);
  const words = [...beforeDashes(argv)];
  const last = argv.slice(words.length + 1);
  const operands: string[] = [];
  const options = new Map<string, string>();
  for (let word; (word = words.shift()) !== undefined;) {
    const [, flag = word, inline] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
    if (!word.startsWith("-")) operands.push(word);
    else options.set(flag, inline ?? (takesValue.includes(flag) ? words.shift() : "") ?? "");
  }
  // The value of a flag that we do not know is no path.
  const exists = (path: string): boolean =>
    path.endsWith(".nectar") || diskFileSystem.isDirectory(path) || diskFileSystem.isFile(path);
  return { operands: [...operands, ...last].filter(exists), options };
}

function projectTarget(place = "."): string | undefined {
  const folder = diskFileSystem.isDirectory(place) ? resolve(place) : dirname(resolve(place));
  const path = findManifest(diskFileSystem, folder);
  const manifest = path === undefined ? undefined : readManifest(diskFileSystem, path);
  // With a slip elsewhere in the file, the command is still ours, and we report the slip.
  const isBroken = manifest?.table.size === 0;
  if (isBroken && /^\s*target\s*=\s*["']js["']/m.test(manifest.text)) return "js";
  return manifest?.target;
}

function withTargetJs(argv: readonly string[]): string {
  const namesWasm = (word = ""): boolean => /\.(wasm|wat)$/.test(word);
  const kept = argv.filter((word, at) => {
    const isOutput = word === "-o" || word === "--output";
    return word !== "--emit-wasm" && !namesWasm(isOutput ? argv[at + 1] : word);
  });
  const words = kept.toSpliced(beforeDashes(kept).length, 0, "--target", "js");
  return ["nectar", ...words].map(shellWord).join(" ");
}
