import { gzipSync } from "node:zlib";
import type { BuildOptions, Written } from "@nectar/bundler";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, type ExitCode } from "../errors.js";
import { stdout } from "../output/streams.js";
import { counted } from "../output/wording.js";
import { displayPath } from "../paths.js";
import { Session } from "../session.js";
import { commonOptions, reportsOn, withBundler } from "./bundling.js";

export async function build(args: Arguments): Promise<ExitCode> {
  requireFittingFlags(args);
  const session = await Session.start(args);
  const options: BuildOptions = {
    ...commonOptions(args),
    output: args.get("output"),
    level: ([0, 1] as const).find((level) => String(level) === args.get("optimize")) ?? 2,
    check: !args.has("no-check"),
    onCompiled: (problems) => session.record({ reports: reportsOn(problems) }),
  };
  const written = await withBundler(({ buildServer, buildSite }) =>
    args.has("ssr")
      ? buildServer({ ...options, criticalCss: args.has("critical-css") })
      : buildSite({
          ...options,
          hydrate: args.has("hydrate"),
          prerender: args.has("prerender"),
          serviceWorker: args.has("sw"),
        }),
  );
  if (!written) return session.finish(true, `nothing was built: ${session.describeFindings()}`);
  for (const line of sizesOf(written)) session.console.note(line, stdout);
  return session.finish(false, `built ${counted(written.length, "file")}`);
}

function requireFittingFlags(args: Arguments): void {
  if (args.get("output") === "") throw new CommandError("`-o` needs a value: `-o DIR`");
  if (args.has("critical-css") && !args.has("ssr")) {
    throw new CommandError("`--critical-css` goes with `--ssr`");
  }
  const ofSite = ["hydrate", "prerender", "sw"].find((flag) => args.has(flag));
  if (ofSite && args.has("ssr")) {
    throw new CommandError(
      `\`--${ofSite}\` is for a site, and \`--ssr\` builds a server's module`,
      [`Run \`nectar build --ssr\`, and then \`nectar build --target js --${ofSite}\`.`],
    );
  }
}

/** A line for each page, script and style sheet. */
function sizesOf(written: readonly Written[]): string[] {
  const rows = written
    .filter(({ path }) => written.length === 1 || /\.(html|c?js|css)$/.test(path))
    .map(({ path, bytes }) => ({ name: displayPath(path), bytes }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const width = Math.max(...rows.map(({ name }) => name.length));
  const size = ({ length }: Buffer): string => `${(length / 1000).toFixed(2).padStart(8)} kB`;
  return rows.map(
    ({ name, bytes }) => `${name.padEnd(width)} ${size(bytes)} ${size(gzipSync(bytes))} gzipped`,
  );
}
