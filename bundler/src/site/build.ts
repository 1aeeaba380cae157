import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { siteFacts, type Compiled } from "@nectar/compiler";
import { asFileError, diskFileSystem, realPathOf } from "@nectar/files";
import { Builder, type BuildOptions, type Files } from "../bundle.js";
import { baseOf } from "../config.js";
import { BuildError } from "../errors.js";
import { hasStart, shown } from "../locate.js";
import { pageOf, withHead } from "../page.js";
import {
  ENTRY_ID,
  idOf,
  modulesOf,
  plain,
  servingPlugin,
  styleImportsOf,
} from "../plugin/modules.js";
import { addServiceWorker, addWebManifest, registration } from "./offline.js";
import { prerender } from "./prerender.js";
import { publish, requireFitOutput, type Written } from "./publish.js";

export interface SiteOptions extends BuildOptions {
  readonly hydrate?: boolean;
  readonly prerender?: boolean;
  readonly serviceWorker?: boolean;
}

/** Writes a static site. Gives nothing, and writes nothing, if the program has errors. */
export async function buildSite(options: SiteOptions): Promise<Written[] | undefined> {
  const builder = await Builder.open(options);
  const { application, project } = builder;
  const home = options.file === undefined && project.manifestFor(application.entry);
  const folder = resolve(options.output ?? join(home ? home.directory : ".", "dist"));
  requireFitOutput(folder, application);

  const hydrate = Boolean(options.hydrate || options.prerender);
  const compiled = builder.compile({
    mode: "browser",
    hydrate,
    reportsMismatches: options.level === 0,
  });
  if (!compiled) return undefined;
  if (!hasStart(project, application.entry)) {
    options.onWarning(
      `${shown(application.entry)} has no component or \`main\`, so the site is blank`,
    );
  }
  const facts = siteFacts(project, compiled.paths);
  const base = baseOf(options);

  const files = await bundleClient(builder, compiled, hydrate);
  let page = String(files.get("index.html"));
  if (facts.webManifest) page = withHead(page, addWebManifest(files, facts.webManifest, base));
  if (options.serviceWorker) page = withHead(page, registration(base));
  files.set("index.html", page);
  if (options.prerender && !(await prerender(builder, files, facts.staticRoutes))) return undefined;

  addPublicFiles(files, application.publicFolder, options.onWarning);
  if (options.serviceWorker) addServiceWorker(files, facts.offline ?? {}, base);
  return publish(folder, files);
}

function bundleClient(builder: Builder, compiled: Compiled, hydrate: boolean): Promise<Files> {
  const modules = modulesOf(compiled, { idOfFile: idOf, styles: "if any" });
  const pageId = idOf(join(builder.application.root, "index.html"));
  modules
    .set(ENTRY_ID, plain(compiled.entry() + styleImportsOf(modules)))
    .set(pageId, plain(pageOf(builder.application)));
  return builder.bundle({
    plugins: [servingPlugin((id) => modules.get(id))],
    build: {
      sourcemap: true,
      modulePreload: { polyfill: false },
      // HTML from a server shows a lazy route before its script could ask for its styles.
      cssCodeSplit: !hydrate,
      rolldownOptions: { input: pageId },
    },
  });
}

function addPublicFiles(files: Files, root: string, warn: (message: string) => void): void {
  const add = (name: string, above: readonly string[]): void => {
    const path = join(root, name);
    try {
      if (diskFileSystem.isDirectory(path)) {
        const real = realPathOf(path);
        if (above.includes(real)) throw new BuildError(`${shown(path)} links to a folder above it`);
        for (const child of readdirSync(path).sort()) {
          add(name === "" ? child : `${name}/${child}`, [...above, real]);
        }
      } else if (name === "index.html" || (files.has(name) && name !== "404.html")) {
        warn(`${shown(path)} is left out, since the build writes a file of that name`);
      } else if (diskFileSystem.isFile(path)) {
        files.set(name, readFileSync(path));
      }
    } catch (error) {
      throw error instanceof BuildError ? error : asFileError(path, "read", error);
    }
  };
  add("", []);
}
