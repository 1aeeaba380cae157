import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, resolve } from "node:path";
import {
  asFileError,
  FileError,
  kindOfFile,
  realPathOf,
  walkFolder,
  type Manifests,
} from "@nectar/files";
import type { Arguments } from "./arguments/parse.js";
import { displayPath } from "./paths.js";
import type { Input } from "./work/findings.js";
import { failureOf } from "./work/outcome.js";

export interface Inputs {
  readonly sources: Input[];
  /** Those that were named or met on a walk. */
  readonly manifests: Input[];
  readonly failures: string[];
  /** The operands that led to a file. */
  readonly targets: Set<string>;
}

export function targetsOf(args: Arguments): readonly string[] {
  return args.operands.length > 0 ? args.operands : ["."];
}

/** The files that a command line means, each real file once. */
export async function findInputs(
  args: Arguments,
  manifests: Manifests,
  onFolder: (path: string) => void = () => undefined,
): Promise<Inputs> {
  const inputs: Inputs = { sources: [], manifests: [], failures: [], targets: new Set() };
  const seen = new Map<string, { list: Input[]; index: number }>();
  const take = (kind: "source" | "manifest", input: Input, target: string): void => {
    inputs.targets.add(target);
    const real = realPathOf(input.path);
    const list = kind === "source" ? inputs.sources : inputs.manifests;
    const earlier = seen.get(real);
    if (!earlier) seen.set(real, { list, index: list.push(input) - 1 });
    // Its modules lie beside the file itself, not beside a link to it.
    else if (real === input.path) earlier.list[earlier.index] = input;
  };

  for (const target of targetsOf(args)) {
    const path = resolve(target);
    const named = { path, shown: target };
    const shown = (found: string): string => (isAbsolute(target) ? found : displayPath(found));
    try {
      if (target === "") throw new FileError(path, "an empty argument is not a path");
      const isFolder = statSync(path).isDirectory();
      if (args.has("force-exclude") && (await manifests.excluded(path, isFolder))) continue;
      if (!isFolder) {
        const kind = kindOfFile(basename(path));
        if (!kind) throw new FileError(path, "not a `.nectar` file");
        onFolder(dirname(path));
        take(kind, named, target);
        continue;
      }
      for await (const found of walkFolder(path, manifests)) {
        if (found.kind === "error") inputs.failures.push(failureOf(named, found.error));
        else if (found.kind === "folder") onFolder(found.path);
        else take(found.kind, { path: found.path, shown: shown(found.path) }, target);
      }
    } catch (error) {
      inputs.failures.push(failureOf(named, asFileError(path, "read", error)));
    }
  }
  return inputs;
}
