import { readFileSync } from "node:fs";
import type { SiteFacts } from "@nectar/compiler";
import { STRATEGIES, type WorkerSettings } from "../browser/settings.js";
import type { Files } from "../bundle.js";
import { BuildError } from "../errors.js";
import { escapeHtml } from "../page.js";
import { shippedFile } from "../shipped.js";
import { SHELL } from "./prerender.js";
import { hashOf } from "./publish.js";

type Settings = NonNullable<SiteFacts["offline"]>;

const WORKER = "nectar-sw.js";
const WEB_MANIFEST = "manifest.webmanifest";
/** A larger file would cost every visitor its download. It is cached when first used. */
const MOST_PRECACHED_BYTES = 2 * 1024 * 1024;

const underBase = (url: string, base: string): string =>
  /^\/(?!\/)/.test(url) ? base + url.slice(1) : url;

/** Returns the tags that the page needs for it. */
export function addWebManifest(files: Files, settings: Settings, base: string): string {
  const manifest = { start_url: "/", display: "standalone", ...settings };
  const rebase = (key: string, value: unknown): unknown =>
    typeof value === "string" && ["start_url", "scope", "src", "url"].includes(key)
      ? underBase(value, base)
      : value;
  files.set(WEB_MANIFEST, `${JSON.stringify(manifest, rebase, 2)}\n`);
  const link = `<link rel="manifest" href="${escapeHtml(base + WEB_MANIFEST)}">`;
  const colour = settings.theme_color;
  if (typeof colour !== "string") return link;
  return `${link}<meta name="theme-color" content="${escapeHtml(colour)}">`;
}

export function registration(base: string): string {
  // `base` is percent-encoded, so it holds no `<`.
  return `<script>navigator.serviceWorker?.register(${JSON.stringify(base + WORKER)})</script>`;
}

/** Call it last: it lists the other files. */
export function addServiceWorker(files: Files, offline: Settings, base: string): void {
  const strategy = STRATEGIES.find((name) => name === (offline.strategy ?? "network-first"));
  if (!strategy) {
    throw new BuildError(`unknown offline strategy ${JSON.stringify(offline.strategy)}`, [
      `Use one of: ${STRATEGIES.join(", ")}.`,
    ]);
  }
  const urlOf = (name: string): string => base + name.split("/").map(encodeURIComponent).join("/");
  const asked = [offline.precache].flat().filter((url) => typeof url === "string");
  const all = [...files].map(([name, content]) => ({ name, content, revision: hashOf(content) }));
  const precached = all.filter(({ name, content }) => {
    if (asked.includes(`/${name}`)) return true;
    // Hosts keep their own files, such as `_redirects`, and one failed download fails them all.
    if (/(^|\/)\.|^_|^CNAME$|^404\.html$|\.map$/.test(name)) return false;
    return /\.(js|css|html)$/.test(name) || content.length <= MOST_PRECACHED_BYTES;
  });
  const settings: WorkerSettings = {
    version: hashOf(JSON.stringify(all.map(({ name, revision }) => [name, revision]))),
    shell: urlOf(files.has(SHELL) ? SHELL : "index.html"),
    strategy,
    warm: asked.filter((url) => !files.has(url.slice(1))).map((url) => underBase(url, base)),
  };
  const list = precached.map(({ name, revision }) => ({ url: urlOf(name), revision }));
  const code = shippedFile("service-worker.js");
  if (code === undefined) throw new BuildError("this copy of the tool has no service worker");
  files.set(
    WORKER,
    `self.__NECTAR_PRECACHE_MANIFEST__ = ${JSON.stringify(list)};\n` +
      `self.__NECTAR_OFFLINE__ = ${JSON.stringify(settings)};\n${readFileSync(code, "utf8")}`,
  );
}
