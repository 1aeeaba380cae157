import type { InlayOptions } from "../features/inlay-hints.js";

/** What is up to the editor. All that a team shares is in Nectar.toml. */
export interface EditorSettings {
  readonly inlayHints: InlayOptions;
  /** Whether closed files get diagnostics too. */
  readonly checksWorkspace: boolean;
}

function propertyOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

/** From the `nectar` section or an object that holds it. The first source with a value decides. */
export function readSettings(...sources: unknown[]): EditorSettings {
  const isOn = (group: string, name: string): boolean =>
    sources
      .map((source) => propertyOf(source, "nectar") ?? source)
      .map((section) => propertyOf(propertyOf(section, group), name))
      .find((value) => typeof value === "boolean") ?? true;
  return {
    inlayHints: {
      types: isOn("inlayHints", "types"),
      parameters: isOn("inlayHints", "parameters"),
    },
    checksWorkspace: isOn("diagnostics", "workspace"),
  };
}
