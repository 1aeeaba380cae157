// Writes docs/library-support.md from the catalog and the compiler's tables: `npm run docs:library`.
import { writeFileSync } from "node:fs";
import { libraryPage } from "./library-page.js";

writeFileSync(new URL("../../docs/library-support.md", import.meta.url), libraryPage());
