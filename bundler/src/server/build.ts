import { basename, dirname, join, resolve } from "node:path";
import { siteFacts, type Compiled } from "@nectar/compiler";
import { causeOf, diskFileSystem, kindOfFile } from "@nectar/files";
import { Builder, type BuildOptions } from "../bundle.js";
import { baseOf } from "../config.js";
import { BuildError } from "../errors.js";
import { shown } from "../locate.js";
import { escapeHtml } from "../page.js";
import { ENTRY_URL } from "../plugin/modules.js";
import { inTheWay, writeAll, type Written } from "../site/publish.js";
import { splitStyles } from "./critical.js";
import { bundleServer, loadRenderer } from "./renderer.js";

export interface ServerOptions extends BuildOptions {
  readonly criticalCss?: boolean;
}

const DEFERRED_MARK = "/* Deferred styles, written by nectar build. */\n";

/** Writes one CommonJS file. Gives nothing, and writes nothing, if the program has errors. */
export async function buildServer(options: ServerOptions): Promise<Written[] | undefined> {
  const builder = await Builder.open(options);
  const { entry } = builder.application;
  const path = resolve(options.output ?? entry.replace(/\.nectar$/i, ".ssr.js"));
  if (diskFileSystem.isDirectory(path) || kindOfFile(basename(path))) {
    throw new BuildError(`cannot write the server's module to \`${shown(path)}\``, [
      "With `--ssr`, `-o` names a JavaScript file, such as `server/app.cjs`.",
    ]);
  }
  const compiled = builder.compile({ mode: "server" });
  if (!compiled) return undefined;

  const css = compiled
    .modules()
    .map((module) => module.css)
    .join("\n")
    .trim();
  const written: Written[] = [];
  let head = css && styleTag(css, "");
  if (options.criticalCss) {
    const sheet = `${path.replace(/\.[cm]?js$/, "")}.css`;
    if (diskFileSystem.readFile(sheet)?.startsWith(DEFERRED_MARK) === false) throw inTheWay(sheet);
    const { critical, deferred } = await stylesOfFirstRoute(builder, compiled, css);
    head = criticalHead(critical, baseOf(options) + encodeURIComponent(basename(sheet)));
    written.push({ path: sheet, bytes: Buffer.from(`${DEFERRED_MARK}${deferred}\n`) });
  }
  const wrapper = `import { configure } from "${ENTRY_URL}";
export * from "${ENTRY_URL}";
configure(${JSON.stringify({ head })});`;
  written.push({ path, bytes: Buffer.from(await bundleServer(builder, compiled, wrapper)) });
  writeAll(written);

  if (isReadAsEsModule(path)) {
    const name = shown(path).replace(/\.m?js$/, ".cjs");
    options.onWarning(`Node will take this CommonJS file for an ES module; pass \`-o ${name}\``);
  }
  return written;
}

async function stylesOfFirstRoute(
  builder: Builder,
  compiled: Compiled,
  css: string,
): Promise<ReturnType<typeof splitStyles>> {
  const [route = "/"] = siteFacts(builder.project, compiled.paths).staticRoutes;
  try {
    const render = await loadRenderer(builder, compiled);
    return splitStyles(css, render(baseOf(builder.options) + route.slice(1)).html);
  } catch (error) {
    builder.options.onWarning(`all styles count as critical, since ${causeOf(error)}`);
    return { critical: css, deferred: "" };
  }
}

/** To CSS, `\/` is a slash. */
const styleTag = (css: string, attributes: string): string =>
  `<style${attributes}>${css.replace(/<\/(?=style)/gi, "<\\/")}</style>`;

function criticalHead(css: string, sheetUrl: string): string {
  const link = `<link rel="stylesheet" href="${escapeHtml(sheetUrl)}"`;
  return [
    styleTag(css, " data-nectar-critical"),
    `${link} media="print" onload="this.media='all'">`,
    `<noscript>${link}></noscript>`,
    "<script>window.__nectarCriticalLoaded = true;</script>",
  ].join("");
}

function isReadAsEsModule(path: string): boolean {
  if (!path.endsWith(".js")) return path.endsWith(".mjs");
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const text = diskFileSystem.readFile(join(folder, "package.json"));
    if (text !== undefined) return /"type"\s*:\s*"module"/.test(text);
    if (dirname(folder) === folder) return false;
  }
}
