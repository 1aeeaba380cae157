// Compiles driver.c with the generated parser into driver.wasm. `npm run generate` runs it.
import { fileURLToPath } from "node:url";
import { clang, run } from "../../grammar/scripts/tools.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

run(clang(), [
  ...["--target=wasm32-wasi", "-isystem", "/usr/include/wasm32-wasi", "-I", "src"],
  ...["-O2", "-nostdlib", "-mbulk-memory", "-Wl,--no-entry,--strip-all"],
  ...[here("driver.c"), "src/scanner.c", "-o", here("driver.wasm")],
]);
