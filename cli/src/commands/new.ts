import { mkdirSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { asFileError, statOf, UTF8, writeTextFiles } from "@nectar/files";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { stdout } from "../output/streams.js";
import { shellWord } from "../output/wording.js";
import { starterFiles } from "../starter/files.js";
import { packageNameFor } from "./init.js";

export function create(args: Arguments): ExitCode {
  const [typed] = args.operands;
  if (!typed) throw new CommandError("name the application: `nectar new NAME`");
  const folder = resolve(typed);
  const existing = statOf(folder);
  if (
    existing &&
    (!existing.isDirectory() || readdirSync(folder).some((name) => name !== ".git"))
  ) {
    throw new CommandError(`\`${typed}\` already exists, and is not an empty folder`, [
      "Choose another name. To add a manifest to what is there, run `nectar init` in it.",
    ]);
  }

  const name = packageNameFor(basename(folder));
  const files = Object.entries(starterFiles(name)).map(([path, text]) => ({
    path: join(folder, path),
    text,
    encoding: UTF8,
  }));
  try {
    for (const { path } of files) mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw asFileError(folder, "write", error);
  }
  writeTextFiles(files);

  const output = new Console(args);
  const steps = [...(folder === process.cwd() ? [] : [`cd ${shellWord(typed)}`]), "nectar dev"];
  output.note(`created \`${name}\`. To see it in a browser:`, stdout);
  for (const step of steps) output.note(`  ${step}`, stdout);
  return EXIT.success;
}
