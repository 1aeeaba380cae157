import { basename } from "node:path";
import {
  dependencyNamed,
  describeBadPackageName,
  describeBadRequirement,
  isPackageName,
  rangeOfRequirement,
  withDependency,
} from "@nectar/manifest";
import { diskFileSystem, writeTextFile } from "@nectar/files";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { openManifest } from "../packages/manifest-file.js";
import { withSlashes } from "../paths.js";

export function add(args: Arguments): ExitCode {
  const [typed] = args.operands;
  if (typed === undefined) throw new CommandError("name a package: `nectar add PACKAGE`");
  if (!isPackageName(typed)) throw new CommandError(describeBadPackageName(typed));
  const version = args.get("version");
  if (version !== undefined && rangeOfRequirement(version) === undefined) {
    throw new CommandError(describeBadRequirement(version));
  }
  const path = args.get("path");
  if (path === "") throw new CommandError("`--path` needs a value: `--path DIR`");
  const features = args.all("features").flatMap((list) => list.match(/[^\s,]+/g) ?? []);

  const file = openManifest(process.cwd());
  if (!file) throw new CommandError("there is no Nectar.toml in this folder; run `nectar init`");
  const { manifest, encoding } = file;
  const existing = dependencyNamed(manifest, typed);
  const name = existing?.name ?? typed;
  const text = withDependency(manifest, name, {
    version,
    path: path && withSlashes(path),
    features,
  });
  const shown = basename(manifest.path);
  if (text === undefined) {
    throw new CommandError(
      `cannot add \`${name}\` to ${shown} as it is written; see \`nectar check\``,
    );
  }

  const output = new Console(args);
  if (path !== undefined && !diskFileSystem.isDirectory(path)) {
    output.error(`warning: the folder \`${path}\` does not exist`);
  }
  if (text === manifest.text) {
    output.note(`\`${name}\` is already in ${shown}`);
  } else {
    writeTextFile(manifest.path, { text, encoding });
    output.note(existing ? `updated \`${name}\` in ${shown}` : `added \`${name}\` to ${shown}`);
  }
  return EXIT.success;
}
