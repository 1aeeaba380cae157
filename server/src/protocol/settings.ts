import type { InlayOptions } from "../features/inlay-hints.js";

/** What is up to the editor. All that a team shares is in Nectar.toml. */
export interface EditorSettings {
  readonly inlayHints: InlayOptions;
}

function propertyOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

/** From the `nectar` section or an object that holds it. The first source with a value decides. */
export function readSettings(...sources: unknown[]): EditorSettings {
  const isOn = (hint: string): boolean =>
    sources
      .map((source) => propertyOf(source, "nectar") ?? source)
      .map((section) => propertyOf(propertyOf(section, "inlayHints"), hint))
      .find((value) => typeof value === "boolean") ?? true;
  return { inlayHints: { types: isOn("types"), parameters: isOn("parameters") } };
}
