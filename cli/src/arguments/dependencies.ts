import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { DependencyOptions } from "@nectar/manifest";
import { diskFileSystem, statOf } from "@nectar/files";
import { CommandError } from "../errors.js";
import type { Arguments } from "./parse.js";

/** Reads `--dep` and `--dep-root`. */
export function dependencyOptions(args: Arguments): DependencyOptions {
  const paths = args.all("dep").map((value) => {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
    if (name === undefined || path === undefined) {
      throw new CommandError(`\`--dep\` takes NAME=PATH, not \`${value}\``);
    }
    if (!statOf(path)) throw new CommandError(`\`--dep ${value}\`: no such file or folder`);
    return [name, resolve(path)] as const;
  });
  const roots = args.all("dep-root").map((root) => {
    if (!diskFileSystem.isDirectory(root))
      throw new CommandError(`\`--dep-root ${root}\`: no such folder`);
    // Two spellings of one root must not make its packages ambiguous.
    return [realpathSync(root), resolve(root)] as const;
  });
  return { paths: Object.fromEntries(paths), roots: [...new Map(roots).values()] };
}
