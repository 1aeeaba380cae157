// Writes each editor's copy of grammar/queries.
import { mkdirSync, writeFileSync } from "node:fs";
import { derivedFiles } from "./derive.js";

for (const [path, text] of derivedFiles()) {
  const url = new URL(`../${path}`, import.meta.url);
  mkdirSync(new URL(".", url), { recursive: true });
  writeFileSync(url, text);
}
