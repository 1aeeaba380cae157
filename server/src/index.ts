export { startServer, type ServerOptions } from "./protocol/server.js";
