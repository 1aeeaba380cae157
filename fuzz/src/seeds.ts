import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const OWN_FOLDERS = [
  "test-fixtures",
  "grammar/test",
  "syntax/test",
  "editors/e2e",
  "runtime/test",
  "bench/programs",
  "docs",
];
/** In UTF-16 units. Many small runs find more than a few large ones. */
const LONGEST = 8000;

/** How to find the Nectar in each kind of file. */
const PATTERNS: Record<string, RegExp> = {
  ".nectar": /^([^]*)$/g,
  ".md": /^```nectar\n([^]*?)^```/gm,
  ".txt": /^={3,}\n.*\n(?::.*\n)*={3,}\n([^]*?)^-{3,}$/gm,
};

/** The project's fixtures, grammar tests and documented examples, and those in `others`. */
export function readSeeds(others: readonly string[]): string[] {
  return [...OWN_FOLDERS.map((folder) => join(ROOT, folder)), ...others]
    .flatMap((folder) => {
      const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
      return names.sort().map((name) => join(folder, name));
    })
    .flatMap((path) => {
      const pattern = PATTERNS[extname(path)];
      return pattern ? [...readFileSync(path, "utf8").matchAll(pattern)] : [];
    })
    .map(([, source = ""]) => source)
    .filter(({ length }) => length > 0 && length <= LONGEST);
}
