import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type { Compiled } from "@nectar/compiler";
import { causeOf } from "@nectar/files";
import type { Builder } from "../bundle.js";
import { BuildError } from "../errors.js";
import { ENTRY_ID, ENTRY_URL, idOf, modulesOf, plain, servingPlugin } from "../plugin/modules.js";

export interface RenderedPage {
  readonly html: string;
  readonly head: string;
  /** The state, as a tag for the page. */
  readonly script: string;
  readonly status: number;
}

const WRAPPER_ID = "\0/@nectar/server";

/** One CommonJS file. `wrapper` is its ES module, which finds the program at `ENTRY_URL`. */
export async function bundleServer(
  builder: Builder,
  compiled: Compiled,
  wrapper = `export * from "${ENTRY_URL}";`,
): Promise<string> {
  const modules = modulesOf(compiled, { idOfFile: idOf, styles: "never" });
  modules.set(ENTRY_ID, plain(compiled.entry())).set(WRAPPER_ID, plain(wrapper));
  const files = await builder.bundle({
    plugins: [servingPlugin((id) => modules.get(id))],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      // Nobody downloads it, and a stack trace should have the program's names.
      minify: false,
      rolldownOptions: {
        input: WRAPPER_ID,
        output: { format: "cjs", strict: true, codeSplitting: false, entryFileNames: "server.js" },
      },
    },
  });
  return String(files.get("server.js"));
}

/** Runs the program in this process, to render pages while building. */
export async function loadRenderer(
  builder: Builder,
  compiled: Compiled,
): Promise<(url: string) => RenderedPage> {
  const code = await bundleServer(builder, compiled);
  const exports = {} as { renderPage(request: { url: string }): RenderedPage };
  const run = compileFunction(code, ["exports", "require"]) as (...args: unknown[]) => void;
  attempt("loading the program", () => run(exports, createRequire(builder.application.entry)));
  return (url) => attempt(`rendering \`${url}\``, () => exports.renderPage({ url }));
}

function attempt<T>(activity: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new BuildError(`${activity} failed: ${causeOf(error)}`);
  }
}
