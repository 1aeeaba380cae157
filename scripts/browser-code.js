// Builds what goes into users' sites: the runtime and the service worker.
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** A file stays a file, so that a program carries only those that it imports. */
const ownFilesApart = {
  name: "own-files-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path, external: true },
    );
  },
};

export async function buildBrowserCode(root, outdir) {
  const common = { absWorkingDir: root, bundle: true, metafile: true, logLevel: "warning" };
  const [sources, runtime] = [join(root, "runtime/src"), join(outdir, "runtime")];
  rmSync(runtime, { recursive: true, force: true });
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: readdirSync(sources, { recursive: true })
        .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
        .map((name) => join(sources, name)),
      outbase: sources,
      outdir: runtime,
      format: "esm",
      target: "es2023",
      plugins: [ownFilesApart],
    }),
    build({
      ...common,
      entryPoints: ["bundler/src/browser/service-worker.ts"],
      outdir,
      minify: true,
      define: { "process.env.NODE_ENV": '"production"' },
      banner: { js: "/* Uses Workbox, copyright Google LLC, under the MIT licence. */" },
    }),
  ]);
  writeFileSync(join(runtime, "package.json"), '{ "type": "module", "sideEffects": false }\n');
  return results;
}
