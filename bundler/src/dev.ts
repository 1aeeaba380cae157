import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { causeOf, errorCode } from "@nectar/files";
import type { Plugin } from "vite";
import { baseOf, viteConfig, type CommonOptions } from "./config.js";
import { BuildError, type Problem } from "./errors.js";
import { loadVite } from "./load-vite.js";
import { locate, type Application } from "./locate.js";
import { pageOf, withHead } from "./page.js";
import { nectarPlugins } from "./plugin/index.js";
import { openProject } from "./program.js";

export interface DevOptions extends CommonOptions {
  readonly folder?: string | undefined;
  readonly workFolder?: string | undefined;
  readonly host: string;
  /** 0 takes any that is free. */
  readonly port: number;
  /** Told the Nectar frames of an error that nothing in the page caught. */
  readonly onThrown: (frames: readonly Problem[]) => void;
}

export interface DevServer {
  readonly entry: string;
  readonly urls: readonly string[];
  close(): Promise<void>;
}

export async function serve(options: DevOptions): Promise<DevServer> {
  const { host, port, flags, onCompiled, onThrown } = options;
  const vite = await loadVite();
  const project = openProject(options.dependencies);
  const application = await locate(project, options);
  const config = viteConfig(application, options);
  const cacheDir = mkdtempIn(resolve(options.workFolder ?? tmpdir()));
  const removeCache = (): void => rmSync(cacheDir, { recursive: true, force: true });
  process.once("exit", removeCache);

  const server = await vite.createServer({
    ...config,
    cacheDir,
    appType: "custom",
    optimizeDeps: { entries: [] },
    server: {
      host,
      port,
      strictPort: true,
      forwardConsole: false,
      fs: { allow: [application.root] },
    },
    plugins: [
      nectarPlugins({ project, entry: application.entry, flags, onCompiled, onThrown }),
      pagePlugin(application),
    ],
  });
  try {
    await server.listen();
  } catch (error) {
    await server.close();
    throw cannotListen(options, error);
  }
  const { local = [], network = [] } = server.resolvedUrls ?? {};
  const urls = [...local, ...network].map((url) => new URL(baseOf(options), url).href);
  return { entry: application.entry, urls, close: () => server.close().finally(removeCache) };
}

function mkdtempIn(folder: string): string {
  mkdirSync(folder, { recursive: true });
  return mkdtempSync(join(folder, "nectar-dev-"));
}

function cannotListen({ host, port }: DevOptions, error: unknown): BuildError {
  if (/already in use/.test(causeOf(error))) {
    return new BuildError(`port ${port} is in use`, [
      `Stop the program that has it, or choose another with \`--port ${(port % 65535) + 1}\`.`,
    ]);
  }
  const advice =
    errorCode(error) === "EACCES"
      ? "Choose a port above 1023 with `--port`."
      : "`--host` takes an address of this machine.";
  return new BuildError(`cannot listen on ${host}, port ${port}: ${causeOf(error)}`, [advice]);
}

/** The overlay's own advice is about a vite.config.js, which is not read here. */
const NO_TIP = "<style>vite-error-overlay::part(tip) { display: none }</style>";

/** Answers every path that is no file with the application's page. */
function pagePlugin(application: Application): Plugin {
  return {
    name: "nectar:page",
    configureServer: (server) => () => {
      server.middlewares.use((request, response, next) => {
        const { method = "", url = "/", headers } = request;
        const isFile = !["", ".html"].includes(extname(url.split("?", 1).join("")));
        const accept = headers.accept ?? "*/*";
        const wantsPage = accept.includes("text/html") || (accept.includes("*/*") && !isFile);
        // A `fetch` of something that is missing must fail as it would on a static host.
        const isFetch = headers["sec-fetch-dest"] === "empty";
        if (!["GET", "HEAD"].includes(method) || !wantsPage || isFetch) return next();
        server
          .transformIndexHtml("/index.html", withHead(pageOf(application), NO_TIP))
          .then((html) => {
            response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html);
          }, next);
      });
    },
  };
}
