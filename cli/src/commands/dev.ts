import { once } from "node:events";
import type { Problem } from "@nectar/bundler";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { stdout } from "../output/streams.js";
import { counted } from "../output/wording.js";
import { displayPath } from "../paths.js";
import { createReporter } from "../reports/reporter.js";
import { commonOptions, reportsOn, withBundler } from "./bundling.js";

export async function dev(args: Arguments): Promise<ExitCode> {
  const port = portOf(args.get("port") ?? "3000");
  const output = new Console(args);
  const reporter = await createReporter("text", output, stdout);
  let [isServing, lastSaid] = [false, ""];

  const onCompiled = (problems: readonly Problem[]): void => {
    const reports = reportsOn(problems);
    const errors = reports.filter(({ finding }) => finding.severity === "error").length;
    // Each save compiles all of the program, and would repeat its warnings.
    const said = reports.map(({ finding }) => finding.message).join("\n");
    if (errors > 0 || said !== lastSaid) reporter.add(reports);
    lastSaid = said;
    const time = `[${new Date().toTimeString().slice(0, 8)}]`;
    if (errors > 0) output.note(`${time} ${counted(errors, "error")}; waiting for a change`);
    else if (isServing) output.note(`${time} updated`);
  };
  const server = await withBundler(({ serve }) =>
    serve({
      ...commonOptions(args),
      folder: args.get("src"),
      workFolder: args.get("build-dir"),
      host: args.get("host") || "127.0.0.1",
      port,
      onCompiled,
      onThrown: (frames) => reporter.add(reportsOn(frames)),
    }),
  );
  isServing = true;
  output.note(`serving ${displayPath(server.entry)} at ${server.urls.join(" and ")}`, stdout);
  output.note("press Ctrl+C to stop");

  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await server.close();
  return EXIT.success;
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new CommandError(`\`--port\` takes a number up to 65535, not \`${text}\``);
}
