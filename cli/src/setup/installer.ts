import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import {
  asFileError,
  FileError,
  readTextFile,
  UTF8,
  writeTextFile,
  type DecodedText,
} from "@nectar/files";
import { CommandError } from "../errors.js";
import type { Console } from "../output/console.js";
import { stderr, stdout } from "../output/streams.js";
import { describeFailure, printable } from "../output/wording.js";
import { buildGrammar, isGrammarCurrent } from "./grammar.js";
import { filesIn, packagePath } from "./places.js";
import { isUntouched, seal, sealBlock, splitAtBlock } from "./seal.js";

const COMMENTS: Readonly<Record<string, string>> = { ".lua": "--", ".toml": "#", ".vim": '"' };

/** The rest are Lisp and queries. */
const commentFor = (path: string): string => COMMENTS[extname(path)] ?? ";;";

/** Our lines for a file of the user's, given the rest of it. Empty if that has all it needs. */
type BlockFor = (rest: string) => string;

/** Throws a `FileError` if the new text must not replace the old. */
type Check = (text: string, old: string) => void;

/** Makes the changes and reports each. In a dry run it only reports them. */
export class Installer {
  /** A step has failed, and the others have gone ahead. */
  failed = false;

  constructor(
    private readonly output: Console,
    readonly isDryRun: boolean,
  ) {}

  say(line: string): void {
    this.output.note(line, stdout);
  }

  /** Copies the files in a folder of the package. */
  copy(source: string, target: string): void {
    const folder = packagePath(source);
    for (const path of filesIn(folder)) {
      this.file(join(target, path), readFileSync(join(folder, path), "utf8"));
    }
  }

  /** Writes a file of ours, unless the user has one there or has changed it. */
  file(path: string, content: string): void {
    const text = seal(content, commentFor(path));
    const old = readIfThere(path);
    if (old?.text === text) this.say(`up to date: ${path}`);
    else if (old && !isUntouched(old.text, commentFor(path))) {
      this.say(`kept your own ${path}; delete it to get ours`);
    } else this.write(path, { text, encoding: UTF8 }, "write", "wrote");
  }

  /** Adds our block to a file of the user's, or renews it. */
  block(path: string, blockFor: BlockFor, check?: Check): void {
    try {
      this.mergeBlock(path, blockFor, check);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const advice = ["It was left as it is. Add these lines to it yourself:", ""];
      this.fail(describeFailure(path, error), [...advice, ...blockFor("").trimEnd().split("\n")]);
    }
  }

  private mergeBlock(path: string, blockFor: BlockFor, check?: Check): void {
    const comment = commentFor(path);
    const { text: old, encoding } = readIfThere(path) ?? { text: "", encoding: UTF8 };
    const { before, block, after } = splitAtBlock(old, comment);
    if (block && !isUntouched(block, comment)) {
      return this.say(`kept your changes to the Nectar lines in ${path}`);
    }
    const lines = blockFor(before + after);
    const newline = old.includes("\r\n") ? "\r\n" : "\n";
    const gap = block || !before || !lines ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    const added = gap + (lines && sealBlock(lines, comment));
    const text = before + added.replaceAll("\n", newline) + after;
    if (text === old) return this.say(`up to date: ${path}`);
    check?.(text, old);
    if (!old) this.write(path, { text, encoding }, "write", "wrote");
    else if (!block) this.write(path, { text, encoding }, "add to", "added to");
    else this.write(path, { text, encoding }, "update", "updated");
    if (this.isDryRun) for (const line of lines.trimEnd().split("\n")) this.say(`    ${line}`);
  }

  grammar(library: string): void {
    if (isGrammarCurrent(library)) return this.say(`up to date: ${library}`);
    if (this.isDryRun) return this.say(`would build ${library}`);
    makeFolderFor(library);
    try {
      buildGrammar(library);
      this.say(`built ${library}`);
    } catch (error) {
      if (!(error instanceof CommandError)) throw asFileError(library, "write", error);
      this.fail(error.message, error.details);
    }
  }

  private write(path: string, content: DecodedText, verb: string, past: string): void {
    if (this.isDryRun) return this.say(`would ${verb} ${path}`);
    makeFolderFor(path);
    writeTextFile(path, content);
    this.say(`${past} ${path}`);
  }

  private fail(message: string, details: readonly string[]): void {
    this.failed = true;
    this.output.error(message);
    for (const line of details) this.output.write(stderr, `  ${printable(line)}\n`);
  }
}

/** A link to nothing is there, and fails to be read, so that it is not replaced. */
function readIfThere(path: string): DecodedText | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) && readTextFile(path);
  } catch (error) {
    throw asFileError(path, "read", error);
  }
}

function makeFolderFor(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw asFileError(path, "write", error);
  }
}
