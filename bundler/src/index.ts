export { FileError } from "@nectar/files";
export type { BuildOptions } from "./bundle.js";
export type { CommonOptions } from "./config.js";
export { serve } from "./dev.js";
export { BuildError, type Problem } from "./errors.js";
export { buildServer } from "./server/build.js";
export { buildSite } from "./site/build.js";
export type { Written } from "./site/publish.js";
