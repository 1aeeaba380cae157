export * from "./diagnostic.js";
export * from "./edits.js";
export * from "./lines.js";
export * from "./nearest.js";
export * from "./span.js";
