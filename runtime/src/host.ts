export const host = {
  /** A server starts no effects, timers, sockets or requests. */
  isServer: false,
  /** The path under which the site is served, with a slash at both ends. */
  base: "/",
  /** Told of each error that the program does not catch. */
  report: (error: unknown): void => console.error(error),
};
