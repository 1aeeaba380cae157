import { stripVTControlCharacters } from "node:util";
import type { DependencyOptions } from "@nectar/manifest";
import type { InlineConfig, Logger } from "vite";
import { BuildError, type Problem } from "./errors.js";
import type { Application } from "./locate.js";

/** What `dev` and every build take. */
export interface CommonOptions {
  /** The program's root file, or a folder to find it in. */
  readonly file?: string | undefined;
  readonly base?: string | undefined;
  readonly flags?: readonly string[] | undefined;
  readonly dependencies?: DependencyOptions | undefined;
  /** Told what is wrong with the program each time that it is compiled, even if nothing is. */
  readonly onCompiled: (problems: readonly Problem[]) => void;
  readonly onWarning: (message: string) => void;
}

/** With a slash at both ends. */
export function baseOf({ base = "/" }: Pick<CommonOptions, "base">): string {
  const segments = base.split("/").filter((segment) => segment !== "");
  if (/[?#\\:]/.test(base) || segments.some((segment) => /^\.+$/.test(segment))) {
    throw new BuildError(
      `\`--base\` takes a path from the host's root, such as /shop/, not \`${base}\``,
    );
  }
  return new URL(`/${segments.map((segment) => `${segment}/`).join("")}`, "http://host").pathname;
}

/** Keeps out the settings of any Vite, PostCSS or TypeScript project that lies around this one. */
export function viteConfig(
  { root, publicFolder }: Application,
  options: CommonOptions,
): InlineConfig {
  return {
    root,
    base: baseOf(options),
    publicDir: publicFolder,
    configFile: false,
    clearScreen: false,
    // Styles pass through as written, and a browser skips what it does not know.
    css: { postcss: {}, lightningcss: { errorRecovery: true } },
    logLevel: "warn",
    customLogger: loggerTo(options.onWarning),
  };
}

function loggerTo(onWarning: (message: string) => void): Logger {
  const said = new Set<string>();
  const warnOnce = (message: string): void => {
    if (!said.has(message)) onWarning(stripVTControlCharacters(message).trim());
    said.add(message);
  };
  const ignore = (): void => undefined;
  return {
    info: ignore,
    warn: warnOnce,
    warnOnce,
    error: warnOnce,
    clearScreen: ignore,
    hasErrorLogged: () => false,
    hasWarned: false,
  };
}
