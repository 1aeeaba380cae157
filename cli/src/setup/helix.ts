import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { readToml, tomlString } from "@nectar/manifest";
import { FileError } from "@nectar/files";
import { onPath } from "../programs.js";
import type { Installer } from "./installer.js";
import { configHome, folderFrom, onWindows, packagePath, serverCommand } from "./places.js";

const HEALTH_TIMEOUT_MS = 30_000;

/** The one way in which our sections can make valid TOML invalid. */
const INLINE = "`language`, `language-server` or `grammar` is written inline; use [sections]";

export function setUpHelix(installer: Installer): void {
  const home = join(onWindows() ? folderFrom("APPDATA", "AppData/Roaming") : configHome(), "helix");
  installer.copy("editors/helix/queries", join(home, "runtime/queries"));
  for (const name of libraryNames()) installer.grammar(join(home, "runtime/grammars", name));

  const path = join(home, "languages.toml");
  installer.block(path, missingSections, (text, old) => {
    if (!readToml(text).error) return;
    throw new FileError(path, `cannot add to it: ${readToml(old).error?.message ?? INLINE}`);
  });
  if (!installer.isDryRun) showHealth(installer);
}

/** On macOS the name depends on the version of Helix. */
function libraryNames(): string[] {
  if (process.platform === "darwin") return ["nectar.so", "nectar.dylib"];
  return [onWindows() ? "nectar.dll" : "nectar.so"];
}

/** The sections of our languages.toml for which the user has none of their own. */
function missingSections(theirs: string): string {
  const [program, ...args] = serverCommand();
  return readFileSync(packagePath("editors/helix/languages.toml"), "utf8")
    .replace(/^command = .*/m, () => `command = ${tomlString(program)}`)
    .replace(/^args = .*/m, () => `args = [${args.map(tomlString).join(", ")}]`)
    .replace(/^source = .*/m, () => `source = { path = ${tomlString(packagePath("grammar"))} }`)
    .split(/(?<=\n)\n/)
    .filter((section) => !keysNaming(section).some((key) => keysNaming(theirs).includes(key)))
    .join("\n");
}

/** The top-level keys under which the text has an entry called `nectar`. */
function keysNaming(text: string): string[] {
  const document = readToml(text);
  if (document.error) return [];
  return [...document.table]
    .filter(([, { value }]) =>
      Array.isArray(value)
        ? value.some(
            (entry) => entry.value instanceof Map && entry.value.get("name")?.value === "nectar",
          )
        : value instanceof Map && value.has("nectar"),
    )
    .map(([key]) => key);
}

function showHealth(installer: Installer): void {
  const name = ["hx", "helix"].find((program) => onPath(program).length > 0);
  if (name === undefined)
    return installer.say("Helix is not on PATH; check with `hx --health nectar`.");
  installer.say(`\`${name} --health nectar\` says:`);
  const { output } = spawnSync(name, ["--health", "nectar"], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: HEALTH_TIMEOUT_MS,
  });
  // There is no output at all if the program could not start.
  const report = stripVTControlCharacters([output].flat().join(""));
  for (const line of report.trimEnd().split(/\r?\n/)) installer.say(`  ${line}`);
}
