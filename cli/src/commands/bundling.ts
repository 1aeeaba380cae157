import type * as Bundler from "@nectar/bundler";
import { diskFileSystem, FileError } from "@nectar/files";
import { dependencyOptions } from "../arguments/dependencies.js";
import type { Arguments } from "../arguments/parse.js";
import { CommandError } from "../errors.js";
import { Console } from "../output/console.js";
import { stderr } from "../output/streams.js";
import { displayPath } from "../paths.js";
import { reportsOf, type Report } from "../work/findings.js";

/** The bundler is a file of its own, so its errors are of classes of its own. */
export async function withBundler<T>(work: (bundler: typeof Bundler) => Promise<T>): Promise<T> {
  const bundler = await import("@nectar/bundler");
  try {
    return await work(bundler);
  } catch (error) {
    if (error instanceof bundler.BuildError) throw new CommandError(error.message, error.details);
    if (error instanceof bundler.FileError) {
      throw new FileError(error.path, error.message, error.line);
    }
    throw error;
  }
}

export function commonOptions(args: Arguments): Omit<Bundler.CommonOptions, "onCompiled"> {
  const output = new Console(args);
  return {
    file: args.operands[0],
    base: args.get("base"),
    flags: args.all("flags").flatMap((list) => list.match(/[^\s,]+/g) ?? []),
    dependencies: dependencyOptions(args),
    onWarning(message) {
      const [first = "", ...rest] = message.split("\n");
      output.error(`warning: ${first}`);
      for (const line of rest) output.note(`  ${line}`, stderr);
    },
  };
}

export function reportsOn(problems: readonly Bundler.Problem[]): Report[] {
  return problems.flatMap(({ path, text, diagnostic }) =>
    reportsOf({ path, shown: displayPath(path) }, text, [diagnostic], (other) =>
      diskFileSystem.readFile(other),
    ),
  );
}
