import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { diskFileSystem } from "@nectar/files";

/** A file that the build puts beside the bundles. A chunk lies one folder further down. */
export function shippedFile(name: string): string | undefined {
  return [`./${name}`, `../${name}`]
    .map((path) => fileURLToPath(new URL(path, import.meta.url)))
    .find(diskFileSystem.isFile);
}

export const RUNTIME = "@nectar/runtime/";

/** The file of `@nectar/runtime/TOPIC`. The sources find it by that specifier. */
export function runtimeFile(specifier: string): string {
  const built = shippedFile(`runtime/${specifier.slice(RUNTIME.length)}.js`);
  return built ?? createRequire(import.meta.url).resolve(specifier);
}
