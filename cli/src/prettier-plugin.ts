import { dirname, resolve } from "node:path";
import { Manifests } from "@nectar/files";
import type { FormatOptions } from "@nectar/formatter";
import { createPrettierPlugin } from "@nectar/formatter/prettier-plugin";

/** The settings come from `Nectar.toml`, so that prettier and `nectar fmt` never disagree. */
async function optionsFor(file: string | undefined): Promise<FormatOptions | undefined> {
  if (file === undefined) return {};
  const path = resolve(file);
  // An editor keeps prettier loaded while manifests change, so none is remembered.
  const manifests = new Manifests();
  const manifest = await manifests.governing(dirname(path));
  const problem = manifest?.settingsProblems.find(({ severity }) => severity === "error");
  if (manifest && problem) throw new Error(`${manifest.path}: ${problem.message}`);
  return (await manifests.excluded(path)) ? undefined : (manifest?.settings ?? {});
}

export const { languages, parsers, printers } = createPrettierPlugin(optionsFor);
