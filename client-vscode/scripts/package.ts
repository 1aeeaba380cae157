// Makes the .vsix: client-vscode/nectar.vsix, or the file given as the first argument.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build, transform } from "esbuild";
import { bundledFiles, writeNotices } from "../../scripts/notices.js";
import manifest from "../package.json" with { type: "json" };
import { GRAMMARS } from "../src/textmate/index.js";

const MAX_BYTES = 3_000_000;
const SHIPPED_AS_IS = ["README.md", "images/icon.png", "language-configuration.json"];
/** The library and the bundler, which no editor loads, and code caches that suit only this Node. */
const NOT_FOR_THE_EDITOR = [
  "index.mjs",
  "index.d.mts",
  "prettier-plugin.mjs",
  "vite.mjs",
  "vite.d.mts",
  "bundler.js",
  "service-worker.js",
  "chunks",
  "fmt.cache",
  "check.cache",
  "test.cache",
  "server.cache",
];

const source = fileURLToPath(new URL("..", import.meta.url));
const vsix = resolve(process.argv[2] ?? join(source, "nectar.vsix"));

async function assemble(folder: string): Promise<void> {
  const dist = join(folder, "dist");
  mkdirSync(dist);
  for (const file of SHIPPED_AS_IS) cpSync(join(source, file), join(folder, file));
  cpSync(join(source, "../LICENSE"), join(folder, "LICENSE"));
  const files = [...SHIPPED_AS_IS, "LICENSE", "dist"];
  const shipped = { ...manifest, files, devDependencies: undefined };
  writeFileSync(join(folder, "package.json"), JSON.stringify(shipped, null, 2));
  for (const grammar of GRAMMARS) {
    writeFileSync(join(dist, `${grammar.scopeName}.json`), JSON.stringify(grammar));
  }
  const { metafile } = await build({
    metafile: true,
    entryPoints: [join(source, "src/extension.ts")],
    outfile: join(folder, manifest.main),
    bundle: true,
    minify: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: ["vscode"],
    logLevel: "warning",
  });
  await build({
    entryPoints: ["page.ts", "page.css", "frame.ts"].map((name) =>
      join(source, "src/preview/webview", name),
    ),
    outdir: join(dist, "preview"),
    bundle: true,
    minify: true,
    target: "es2023",
    logLevel: "warning",
  });
  writeNotices(dist, bundledFiles(metafile, process.cwd()));
  const server = join(dist, "server");
  execFileSync(process.execPath, [join(source, "../scripts/build.js"), server], {
    stdio: "inherit",
  });
  for (const name of NOT_FOR_THE_EDITOR)
    rmSync(join(server, name), { recursive: true, force: true });
  // Five bundles hold the front end. Names stay, so that a logged stack can be read.
  for (const name of readdirSync(server).filter((each) => each.endsWith(".js"))) {
    const path = join(server, name);
    const { code } = await transform(readFileSync(path, "utf8"), { minifyWhitespace: true });
    writeFileSync(path, code);
  }
}

const folder = mkdtempSync(join(tmpdir(), "nectar-vsix-"));
try {
  await assemble(folder);
  await createVSIX({
    cwd: folder,
    packagePath: vsix,
    dependencies: false,
    allowMissingRepository: true,
  });
  // What the launch configuration runs, with this folder's own manifest.
  if (process.argv[2] === undefined)
    cpSync(join(folder, "dist"), join(source, "dist"), { recursive: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

const { size } = statSync(vsix);
if (size > MAX_BYTES) {
  console.error(`${vsix} holds ${size} bytes, over the limit of ${MAX_BYTES}.`);
  process.exitCode = 1;
}
