export const STRATEGIES = ["network-first", "cache-first", "stale-while-revalidate"] as const;

/** What a build tells its service worker. */
export interface WorkerSettings {
  /** A hash of the whole build. */
  readonly version: string;
  /** The page that can show any route. */
  readonly shell: string;
  /** For pages, and for requests to the site's own origin that are no file of the build. */
  readonly strategy: (typeof STRATEGIES)[number];
  /** URLs to fetch on installing, although they are no file of the build. */
  readonly warm: readonly string[];
}
