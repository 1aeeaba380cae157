import { basename, resolve } from "node:path";
import {
  describeBadPackageName,
  isPackageName,
  MANIFEST_NAMES,
  manifestIn,
  tomlString,
} from "@nectar/manifest";
import { diskFileSystem, UTF8, writeTextFile } from "@nectar/files";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";

export function init(args: Arguments): ExitCode {
  const existing = manifestIn(diskFileSystem, process.cwd());
  if (existing !== undefined) throw new CommandError(`${basename(existing)} already exists`);
  const name = args.get("name") ?? packageNameFor(basename(process.cwd()));
  if (!isPackageName(name)) throw new CommandError(describeBadPackageName(name));

  const [file] = MANIFEST_NAMES;
  const text = `[package]\nname = ${tomlString(name)}\nversion = "0.1.0"\n\n[dependencies]\n`;
  writeTextFile(resolve(file), { text, encoding: UTF8 });
  new Console(args).note(`created ${file} for \`${name}\``);
  return EXIT.success;
}

export function packageNameFor(folder: string): string {
  if (isPackageName(folder)) return folder;
  return folder.match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu)?.join("-") ?? "app";
}
