import { dependencyOptions } from "../arguments/dependencies.js";
import type { Arguments } from "../arguments/parse.js";
import type { ExitCode } from "../errors.js";
import { stdout } from "../output/streams.js";
import { counted } from "../output/wording.js";
import { Session } from "../session.js";
import { tuneEngineFor } from "../work/engine.js";
import { reportOn } from "./analysis.js";

export async function check(args: Arguments): Promise<ExitCode> {
  if (!args.has("watch")) return checkOnce(args);
  const { runOnChanges } = await import("./watch.js");
  return runOnChanges(args, (observe) => checkOnce(args, observe));
}

async function checkOnce(args: Arguments, observe?: (folder: string) => void): Promise<ExitCode> {
  const dependencies = dependencyOptions(args);
  const session = await Session.start(args);
  const inputs = await session.findInputs(observe);
  const sources = await session.withManifests(inputs.sources);
  const manifests = await session.withManifests(inputs.manifests);
  if (!observe) tuneEngineFor(sources);
  const options = { command: "check", dependencies, observe } as const;
  const count = await reportOn(session, sources, manifests, options);

  const findings = session.describeFindings();
  if (findings === "" && !session.hasFailed) {
    const isText = (args.get("format") ?? "text") === "text";
    for (const target of inputs.targets) {
      const line = `nectar check: ${target} is clean — no errors, no warnings`;
      session.console.note(line, isText ? stdout : undefined);
    }
  }
  const checked = count > 0 ? counted(count, "file") : "the manifest";
  const summary = findings && `checked ${checked}: ${findings}`;
  return session.finish(session.counts.error > 0, summary);
}
