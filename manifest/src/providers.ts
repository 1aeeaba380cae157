import { join } from "node:path";
import { didYouMean, type FieldReader } from "./fields.js";
import type { ManifestFiles } from "./find.js";
import type { Manifest } from "./manifest.js";

/** The providers that come with the compiler, and the keywords that each serves. */
export const BUILT_IN_PROVIDERS = new Map<string, readonly string[]>([
  ["alipay", ["miniprogram"]],
  ["mapbox", ["map", "maps"]],
  ["moov", ["banking", "payment"]],
  ["plaid", ["banking"]],
  ["stripe", ["payment"]],
]);

const listed = (names: readonly string[], word: string): string =>
  names.map((name) => `\`${name}\``).join(` ${word} `);

export function checkProviders(
  files: ManifestFiles,
  manifest: Manifest,
  reader: FieldReader,
): void {
  const providers = reader.table(manifest.table, "providers");
  for (const [keyword, { keySpan }] of providers) {
    const provider = reader.string(providers, keyword);
    if (!provider) continue;
    const { value: name, span } = provider;
    const served = BUILT_IN_PROVIDERS.get(name);
    if (served?.includes(keyword)) continue;
    if (files.isFile(join(manifest.directory, "providers", `${name}.js`))) continue;

    const fitting = [...BUILT_IN_PROVIDERS.keys()].filter((other) =>
      BUILT_IN_PROVIDERS.get(other)?.includes(keyword),
    );
    const choices = fitting.length > 0 ? `; use ${listed(fitting, "or")}` : "";
    if (served) {
      const misspelling = didYouMean(keyword, served);
      const message = `\`${name}\` serves ${listed(served, "and")}, not \`${keyword}\``;
      reader.error(misspelling ? keySpan : span, message + (misspelling || choices));
    } else {
      const message = `no provider \`${name}\`: it is not built in, and \`providers/${name}.js\` does not exist`;
      reader.error(span, message + (didYouMean(name, fitting) || choices));
    }
  }
}
