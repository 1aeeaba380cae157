import { manifestIn, parseManifest, type Manifest } from "@nectar/manifest";
import { diskFileSystem, FileError, readTextFile, type Encoding } from "@nectar/files";
import { LineIndex, type Diagnostic } from "@nectar/syntax";

/** The manifest in exactly this folder. Throws a `FileError` if it is not readable TOML. */
export function openManifest(
  directory: string,
): { manifest: Manifest; encoding: Encoding } | undefined {
  const path = manifestIn(diskFileSystem, directory);
  if (path === undefined) return undefined;
  const { text, encoding } = readTextFile(path);
  const manifest = parseManifest(path, text);
  const broken = manifest.packageProblems.filter(({ code }) => code === "syntax");
  requireNoError(path, text, broken);
  return { manifest, encoding };
}

export function requireNoError(path: string, text: string, problems: readonly Diagnostic[]): void {
  const error = problems.find(({ severity }) => severity === "error");
  if (error)
    throw new FileError(path, error.message, new LineIndex(text).lineAt(error.span.start) + 1);
}
