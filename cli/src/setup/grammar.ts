import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, diskFileSystem } from "@nectar/files";
import { CommandError } from "../errors.js";
import { onPath } from "../programs.js";
import { onWindows, packagePath } from "./places.js";
import { checksum } from "./seal.js";

const COMPILERS = ["cc", "gcc", "clang"];
const LINES_OF_COMPILER_OUTPUT = 10;

function sources(): string[] {
  return ["parser.c", "scanner.c"].map((name) => packagePath(`grammar/src/${name}`));
}

/** It is compiled into the library, which then tells what it was built from. */
function fingerprint(): string {
  return `nectar grammar ${checksum(Buffer.concat(sources().map((path) => readFileSync(path))))}`;
}

export function isGrammarCurrent(library: string): boolean {
  return diskFileSystem.isFile(library) && readFileSync(library).includes(fingerprint());
}

function compilerCommand(): [program: string, ...args: string[]] {
  const chosen = process.env.CC?.trim() ?? "";
  if (diskFileSystem.isFile(chosen)) return [chosen];
  const [program, ...args] = chosen.split(/\s+/);
  const compiler = program || COMPILERS.find((name) => onPath(name).length > 0);
  if (compiler) return [compiler, ...args];
  throw new CommandError("cannot build the tree-sitter parser: no C compiler was found", [
    `Install one of ${COMPILERS.join(", ")}, or set CC, and run this again.`,
    "The language server works without the parser.",
  ]);
}

export function buildGrammar(library: string): void {
  const [compiler, ...args] = compilerCommand();
  // Writing over a library that a running editor has loaded would crash it.
  const scratch = mkdtempSync(join(dirname(library), ".nectar-"));
  try {
    const [stamp, built] = [join(scratch, "stamp.c"), join(scratch, "library.out")];
    writeFileSync(stamp, `const char tree_sitter_nectar_source[] = "${fingerprint()}";\n`);
    args.push("-shared", "-O2", "-I", packagePath("grammar/src"), "-o", built, stamp, ...sources());
    if (!onWindows()) args.push("-fPIC");
    const { error, status, stderr } = spawnSync(compiler, args, { encoding: "utf8" });
    if (error)
      throw new CommandError(`cannot run the C compiler \`${compiler}\`: ${causeOf(error)}`);
    if (status !== 0) {
      const output = stderr.split("\n").filter(Boolean).slice(0, LINES_OF_COMPILER_OUTPUT);
      throw new CommandError(`\`${compiler}\` could not build the tree-sitter parser`, output);
    }
    renameSync(built, library);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
