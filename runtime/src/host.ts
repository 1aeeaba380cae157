/** Where the program runs. A server starts no effects, timers, sockets or requests. */
export const host = { isServer: false };
