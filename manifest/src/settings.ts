import type { Severity } from "@nectar/syntax";
import { didYouMean, type FieldReader } from "./fields.js";
import type { TomlTable } from "./toml.js";

export type Level = Severity | "off";

export const MARKUP_STYLES = ["expanded", "compact"] as const;
export type MarkupStyle = (typeof MARKUP_STYLES)[number];

export interface Settings {
  readonly lineWidth: number;
  readonly markup: MarkupStyle;
  /** The levels that `[lint]` sets, by diagnostic code. */
  readonly lint: ReadonlyMap<string, Level>;
  /** Patterns in the syntax of `.gitignore`, relative to the manifest's folder. */
  readonly exclude: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = {
  lineWidth: 100,
  markup: "expanded",
  lint: new Map(),
  exclude: [],
};

const UNSUPPORTED = "unsupported-syntax";
export const LEVELS: readonly Level[] = ["off", "info", "warning", "error"];
const OTHER_TOOLS_LEVELS = new Map([
  ["allow", "off"],
  ["warn", "warning"],
  ["deny", "error"],
]);

export function readSettings(root: TomlTable, reader: FieldReader): Settings {
  const format = reader.table(root, "format");
  reader.onlyKeys(format, "format", ["line-width", "markup"]);
  const files = reader.table(root, "files");
  reader.onlyKeys(files, "files", ["exclude"]);
  const lint = readLevels(reader.table(root, "lint"), reader);
  // Our own compiler takes every documented form.
  if (targetOf(root) === "js" && !lint.has(UNSUPPORTED)) lint.set(UNSUPPORTED, "off");
  return {
    lineWidth: readLineWidth(format, reader),
    markup: readMarkup(format, reader),
    lint,
    exclude: reader.strings(files, "exclude"),
  };
}

/** `[build] target`. Any value but `js` is another compiler's business. */
export function targetOf(root: TomlTable): "js" | undefined {
  const build = root.get("build")?.value;
  return build instanceof Map && build.get("target")?.value === "js" ? "js" : undefined;
}

function readLineWidth(format: TomlTable, reader: FieldReader): number {
  const width = format.get("line-width");
  if (typeof width?.value === "bigint" && width.value > 0) return Number(width.value);
  if (width) reader.error(width.span, "`line-width` must be a whole number above 0, such as `100`");
  return DEFAULT_SETTINGS.lineWidth;
}

function readMarkup(format: TomlTable, reader: FieldReader): MarkupStyle {
  const markup = format.get("markup");
  const style = MARKUP_STYLES.find((name) => name === markup?.value);
  if (markup && !style) {
    const advice = didYouMean(typeof markup.value === "string" ? markup.value : "", MARKUP_STYLES);
    reader.error(markup.span, `\`markup\` must be "expanded" or "compact"${advice}`);
  }
  return style ?? DEFAULT_SETTINGS.markup;
}

function readLevels(lint: TomlTable, reader: FieldReader): Map<string, Level> {
  const levels = new Map<string, Level>();
  for (const [code, { value, span }] of lint) {
    const level = LEVELS.find((name) => name === value);
    if (level) {
      levels.set(code, level);
    } else {
      const typed = typeof value === "string" ? value : "";
      const meant = OTHER_TOOLS_LEVELS.get(typed);
      const advice = meant ? `; did you mean \`${meant}\`?` : didYouMean(typed, LEVELS);
      const choices = '"off", "info", "warning" or "error"';
      reader.error(span, `the level of \`${code}\` must be ${choices}${advice}`);
    }
  }
  return levels;
}
