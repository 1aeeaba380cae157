import { resolve } from "node:path";
import { byPosition, isErrorKind, type Diagnostic } from "@nectar/syntax";
import { didYouMean, FieldReader } from "./fields.js";
import type { ManifestFiles } from "./find.js";
import { givenPath, locateDependency, type DependencyOptions } from "./locate.js";
import type { Manifest } from "./manifest.js";
import { checkPortability } from "./portability.js";
import { checkProviders } from "./providers.js";

/** Mistakes in `[format]`, `[lint]` and `[files]`. `codes` are the names that `[lint]` may set. */
export function checkSettings(manifest: Manifest, codes: readonly string[]): Diagnostic[] {
  const problems = [...manifest.settingsProblems];
  for (const [code, { keySpan }] of new FieldReader().table(manifest.table, "lint")) {
    if (codes.includes(code)) continue;
    const message = isErrorKind(code)
      ? `\`${code}\` errors stop a build, so their level cannot be set`
      : `unknown rule \`${code}\`${didYouMean(code, codes)}`;
    problems.push({ code: "unknown-rule", severity: "warning", span: keySpan, message });
  }
  return problems.sort(byPosition);
}

/** Every mistake in a manifest, for `nectar check` and the server. */
export function checkManifest(
  files: ManifestFiles,
  manifest: Manifest,
  codes: readonly string[],
  options: DependencyOptions = {},
): Diagnostic[] {
  const reader = new FieldReader();
  checkProviders(files, manifest, reader);
  checkEntry(files, manifest, reader);
  checkDependencies(files, manifest, options, reader);
  const isSound = ![...manifest.packageProblems, ...reader.problems].some(isError);
  if (isSound) checkPortability(manifest, reader);
  const all = [...checkSettings(manifest, codes), ...manifest.packageProblems, ...reader.problems];
  return [...new Set(all)].sort(byPosition);
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

function checkEntry(files: ManifestFiles, manifest: Manifest, reader: FieldReader): void {
  if (manifest.entry === undefined || files.isFile(manifest.entry)) return;
  const entry = reader.string(reader.table(manifest.table, "build"), "entry");
  if (entry) reader.warning(entry.span, `the entry file \`${entry.value}\` does not exist`);
}

function checkDependencies(
  files: ManifestFiles,
  manifest: Manifest,
  options: DependencyOptions,
  reader: FieldReader,
): void {
  for (const { name, nameSpan, path } of manifest.dependencies) {
    if (givenPath(name, options) !== undefined) continue;
    if (path && files.isDirectory(resolve(manifest.directory, path.value))) continue;
    const location = locateDependency(files, manifest, name, options);
    if (location?.status === "ambiguous") {
      reader.error(nameSpan, location.message);
    } else if (path && location?.status !== "found") {
      reader.error(path.span, `the folder \`${path.value}\` of \`${name}\` does not exist`);
    } else if (location?.status === "unavailable" && !manifest.packageProblems.some(isError)) {
      const message = `\`${name}\` is not installed, so its uses are not checked`;
      reader.warning(nameSpan, `${message}; run \`nectar install\``);
    }
  }
}
