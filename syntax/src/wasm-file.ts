import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A bundle has the file beside it, or one folder up. The sources find it by its specifier. */
export function readWasm(specifier: string): Buffer<ArrayBuffer> {
  const name = specifier.slice(specifier.lastIndexOf("/") + 1);
  const bundled = [`./${name}`, `../${name}`].map((path) => new URL(path, import.meta.url));
  const found = bundled.find((path) => existsSync(path));
  return readFileSync(found ?? createRequire(import.meta.url).resolve(specifier));
}
