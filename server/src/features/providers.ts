import type { Node } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";

/** For each namespace that a provider fulfils, the keys of `[providers]` that select it. */
const PROVIDER_KEYS = new Map([
  ["payment", ["payment"]],
  ["banking", ["banking"]],
  ["mp", ["miniprogram"]],
  ["miniprogram", ["miniprogram"]],
  ["map", ["map", "maps"]],
  ["maps", ["maps", "map"]],
]);

/** Which provider serves the path that this name is part of, such as `payment::charge`. */
export function describeProvider(
  { project, file }: FeatureContext,
  name: Node,
): string | undefined {
  if (name.kind !== "identifier" || name.parent?.kind !== "path") return undefined;
  const [namespace] = name.parent.namedChildren;
  if (!namespace || file.symbolOf(namespace)?.declaration) return undefined;
  const keys = PROVIDER_KEYS.get(namespace.text);
  const providers = project.manifestFor(file.path)?.table.get("providers")?.value;
  for (const key of keys ?? [namespace.text]) {
    const provider = providers instanceof Map ? providers.get(key)?.value : undefined;
    if (typeof provider === "string") {
      return `Provider: \`${provider}\`, selected by \`${key}\` under \`[providers]\` in Nectar.toml.`;
    }
  }
  const [key] = keys ?? [];
  return key && `No provider is selected: set \`${key}\` under \`[providers]\` in Nectar.toml.`;
}
