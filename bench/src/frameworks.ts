// The programs of `programs/views`, built by us, by Solid and by Svelte.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { NECTAR, ROOT } from "./measure.js";
import { installPeers } from "./peers.js";
import { write } from "./sources.js";

export type Framework = "Nectar" | "Solid" | "Svelte";
type Side = "browser" | "server";

export const FRAMEWORKS: readonly Framework[] = ["Nectar", "Solid", "Svelte"];

const PEERS = {
  "solid-js": "1.9.16",
  "babel-preset-solid": "1.9.19",
  "@babel/core": "^7.28.0",
  svelte: "5.63.0",
};

const ENTRIES = {
  Solid: {
    browser: `import { createComponent, render } from "solid-js/web";
      render(() => createComponent(App, {}), document.getElementById("app"));`,
    server: `import { createComponent, renderToString } from "solid-js/web";
      export const render = ({ props }) => renderToString(() => createComponent(App, props));`,
  },
  Svelte: {
    browser: `import { mount } from "svelte";
      mount(App, { target: document.getElementById("app") });`,
    server: `import * as server from "svelte/server";
      export const render = ({ props }) => server.render(App, { props }).body;`,
  },
};

interface Babel {
  transformSync(source: string, options: object): { code: string };
}

interface Svelte {
  compile(source: string, options: object): { js: { code: string } };
}

const sourceOf = (file: string): string =>
  readFileSync(join(ROOT, "bench/programs/views", file), "utf8");

function buildOurs(name: string, side: Side, scratch: string): string {
  const cwd = write(join(scratch, name), { "main.nectar": sourceOf(`${name}.nectar`) });
  const flags = side === "server" ? ["--ssr", "-o", "server.cjs"] : ["-O2"];
  const args = [NECTAR, "build", "main.nectar", "--target", "js", ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`cannot build ${name}: ${stdout}${stderr}`);
  const files = readdirSync(cwd, { recursive: true, encoding: "utf8" });
  const script = files.find((file) => file.endsWith(side === "server" ? ".cjs" : ".js"));
  return readFileSync(join(cwd, script ?? ""), "utf8");
}

/** A minified script that mounts the program, or a CommonJS module that exports `render`. */
export function buildWith(framework: Framework, name: string, side: Side, scratch: string): string {
  if (framework === "Nectar") return buildOurs(name, side, scratch);
  const { folder, require } = installPeers("views", PEERS);
  const isServer = side === "server";
  const solid = [
    require("babel-preset-solid"),
    isServer ? { generate: "ssr", hydratable: true } : {},
  ];
  const { code } =
    framework === "Solid"
      ? (require("@babel/core") as Babel).transformSync(sourceOf(`${name}.jsx`), {
          presets: [solid],
        })
      : (require("svelte/compiler") as Svelte).compile(sourceOf(`${name}.svelte`), {
          generate: isServer ? "server" : "client",
        }).js;
  write(folder, { "app.js": code });
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import App from "./app.js";\n${ENTRIES[framework][side]}`,
      resolveDir: folder,
    },
    bundle: true,
    write: false,
    minify: !isServer,
    platform: isServer ? "node" : "browser",
    format: isServer ? "cjs" : "esm",
    conditions: ["production", "module"],
  });
  return outputFiles[0]?.text ?? "";
}
