// Built on its own into dist/service-worker.js. A site's build puts the settings in front of it.
import { clientsClaim } from "workbox-core";
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { CacheFirst, NetworkFirst, StaleWhileRevalidate } from "workbox-strategies";
import type { WorkerSettings } from "./settings.js";

/** The little that is used of a worker's scope, whose own types clash with the DOM's. */
declare const self: {
  readonly __NECTAR_PRECACHE_MANIFEST__: PrecacheEntry[];
  readonly __NECTAR_OFFLINE__: WorkerSettings;
  readonly registration: { readonly scope: string };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: "install" | "activate",
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};

const { version, shell, strategy, warm } = self.__NECTAR_OFFLINE__;
const prefix = `nectar ${self.registration.scope} `;
const cacheName = prefix + version;
const PATIENCE_SECONDS = 4;

async function builtPage({ pathname }: URL): Promise<Response | undefined> {
  const asFolder = `${pathname.replace(/\/$/, "")}/index.html`;
  for (const url of [pathname, asFolder, shell]) {
    const page = await matchPrecache(url);
    if (page) return page;
  }
  return undefined;
}

// A page from the network is not kept: it may be of a build whose files are not cached yet.
registerRoute(
  ({ request }) => request.mode === "navigate",
  async ({ request, url }) => {
    const isFile = /\.(?!html$)\w+$/.test(url.pathname);
    const cached = strategy !== "network-first" && !isFile && (await builtPage(url));
    return cached || fetch(request).catch(async () => (await builtPage(url)) ?? Response.error());
  },
);

precacheAndRoute(self.__NECTAR_PRECACHE_MANIFEST__);

const HANDLERS = {
  "network-first": () => new NetworkFirst({ cacheName, networkTimeoutSeconds: PATIENCE_SECONDS }),
  "cache-first": () => new CacheFirst({ cacheName }),
  "stale-while-revalidate": () => new StaleWhileRevalidate({ cacheName }),
};
registerRoute(
  // A stream of events has no end, so it cannot be stored.
  ({ sameOrigin, request }) => sameOrigin && request.headers.get("accept") !== "text/event-stream",
  HANDLERS[strategy](),
);

self.addEventListener("install", (event) => {
  const warmed = caches
    .open(cacheName)
    .then((cache) => Promise.allSettled(warm.map((url) => cache.add(url))));
  event.waitUntil(warmed.then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  const isOld = (name: string): boolean => name.startsWith(prefix) && name !== cacheName;
  event.waitUntil(
    caches
      .keys()
      .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name)))),
  );
});
clientsClaim();
