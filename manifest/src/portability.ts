import { pointAt } from "@nectar/syntax";
import type { FieldReader } from "./fields.js";
import type { Manifest } from "./manifest.js";
import { readToml } from "./toml.js";
import { rangeOfRequirement } from "./versions.js";

const REFUSES = "the reference compiler refuses";

/** What we read, but what would keep the reference compiler from resolving the dependencies. */
export function checkPortability(manifest: Manifest, reader: FieldReader): void {
  const [first] = manifest.dependencies;
  if (!first || manifest.target === "js") return;

  const newer = readToml(manifest.text, "1.0").error;
  if (newer) {
    reader.warning(newer.span, `${REFUSES} this, which is TOML 1.1; write it as TOML 1.0`);
  }

  const identity = manifest.table.get("package");
  const fields = identity?.value instanceof Map ? identity.value : new Map<string, unknown>();
  const missing = ["name", "version"].filter((key) => !fields.has(key));
  if (missing.length > 0) {
    const keys = missing.map((key) => `\`${key}\``).join(" and ");
    const message = `${REFUSES} a manifest without ${keys} under \`[package]\``;
    reader.warning(identity?.keySpan ?? pointAt(0), message);
  }

  for (const { requirement } of manifest.dependencies) {
    const text = requirement?.value.trim() ?? "";
    const isMisplaced = text.length > 1 && /(^|[,\s^~=<>])[*xX]/.test(text);
    if (requirement && isMisplaced && rangeOfRequirement(text) !== undefined) {
      reader.warning(requirement.span, `${REFUSES} \`${text}\`; \`*\` must stand alone`);
    }
  }
}
