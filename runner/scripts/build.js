// Bundles the process in which tests run.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const runtime = join(root, "runtime/src");

const node = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
  metafile: true,
};

/** Such as `strings`, or `dom/lists`. */
function topics() {
  return readdirSync(runtime, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map((name) => name.slice(0, -3).replaceAll("\\", "/"))
    .sort();
}

/** The runtime and the DOM are function bodies, so that each call makes them anew. */
export function buildSandbox(outdir) {
  const body = (name, contents, resolveDir, options) =>
    build({
      ...node,
      stdin: { contents, resolveDir },
      outfile: join(outdir, name),
      format: "iife",
      globalName: "exported",
      footer: { js: "return exported;" },
      ...options,
    });
  const everyTopic = topics().map((topic) => `"${topic}": () => require("./${topic}.ts")`);
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, "package.json"), '{ "type": "commonjs" }\n');
  return Promise.all([
    build({
      ...node,
      entryPoints: ["runner/src/sandbox/main.ts", "runner/src/sandbox/watchdog.ts"],
      outdir,
      format: "cjs",
      supported: { "dynamic-import": false },
    }),
    body("runtime.js", `module.exports = { ${everyTopic.join()} };`, runtime),
    body("dom.js", 'export * from "linkedom";', join(root, "runner"), {
      external: ["canvas"],
      minifyWhitespace: true,
    }),
  ]);
}
