// Writes the checker's HTML and CSS names: `npm run generate:web-names`.
import { writeFileSync } from "node:fs";
import { webNames } from "./web-names.js";

writeFileSync(new URL("../src/web/generated.ts", import.meta.url), webNames());
