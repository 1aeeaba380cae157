import type { Diagnostic } from "@nectar/syntax";
import { FieldReader } from "./fields.js";
import { readToml, tomlString } from "./toml.js";

export interface LockedPackage {
  readonly name: string;
  readonly version: string;
  /** `registry+…` for the cache, `path+…` for a folder. */
  readonly source: string | undefined;
  readonly checksum?: string | undefined;
}

export interface Lockfile {
  readonly packages: readonly LockedPackage[];
  readonly problems: readonly Diagnostic[];
}

/** The manual's spelling, then the compiler's. */
const LIST_KEYS = ["packages", "package"];

export function parseLockfile(text: string): Lockfile {
  const document = readToml(text);
  if (document.error) return { packages: [], problems: [document.error] };
  const reader = new FieldReader();
  const packages: LockedPackage[] = [];
  for (const key of LIST_KEYS) {
    const list = document.table.get(key)?.value;
    for (const { value, span } of Array.isArray(list) ? list : []) {
      const field = (name: string): string | undefined =>
        value instanceof Map ? reader.string(value, name)?.value : undefined;
      const [name, version] = [field("name"), field("version")];
      if (name === undefined || version === undefined) {
        reader.error(span, "a locked package needs a `name` and a `version`");
      } else {
        packages.push({ name, version, source: field("source"), checksum: field("checksum") });
      }
    }
  }
  return { packages, problems: reader.problems };
}

export function printLockfile(packages: readonly LockedPackage[]): string {
  const entries = packages.map(({ name, version, source, checksum }) => {
    const lines = Object.entries({ name, version, source, checksum }).flatMap(([key, value]) =>
      value === undefined ? [] : [`${key} = ${tomlString(value)}\n`],
    );
    return `\n[[packages]]\n${lines.join("")}`;
  });
  return `version = 1\n${entries.join("")}`;
}
