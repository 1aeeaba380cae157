// Small programs of several files, in which nearly every line depends on another file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Texts by their path within the project. */
export type Files = Readonly<Record<string, string>>;

const FIXTURES = fileURLToPath(new URL("../../test-fixtures", import.meta.url));

function read(name: string): Files {
  const folder = join(FIXTURES, name);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    paths
      .filter((path) => /\.(?:nectar|toml)$/.test(path))
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

export function readProjects(): Files[] {
  const tangle = read("tangle");
  const withoutManifest = Object.entries(tangle).filter(([path]) => path.startsWith("src"));
  return [tangle, tangle, Object.fromEntries(withoutManifest), read("demo")];
}
