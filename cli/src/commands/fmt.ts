import { readSync } from "node:fs";
import { resolve } from "node:path";
import { asFileError, decode, encode, errorCode, requireWithinLimit } from "@nectar/files";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, type ExitCode } from "../errors.js";
import { stderr, stdout, whenReady } from "../output/streams.js";
import { counted, printable } from "../output/wording.js";
import { Session, type Governed } from "../session.js";
import { tuneEngineFor } from "../work/engine.js";
import { formatFile, formatText, type FormatJob } from "../work/format.js";
import { attempt, type Rewrite } from "../work/outcome.js";
import { save } from "../work/save.js";

export async function fmt(args: Arguments): Promise<ExitCode> {
  const usesStdin = args.has("stdin") || args.has("stdin-filepath") || args.operands.includes("-");
  if (usesStdin && args.operands.some((operand) => operand !== "-")) {
    throw new CommandError("`--stdin` takes no paths; name the input with `--stdin-filepath FILE`");
  }
  const printsText = args.has("diff") || (usesStdin && !args.has("check"));
  const session = await Session.start(args, printsText ? stderr : stdout);
  return usesStdin ? formatStdin(args, session) : formatFiles(args, session);
}

const writesNothing = (args: Arguments): boolean => args.has("check") || args.has("diff");

function jobFor(args: Arguments, { path, shown, manifest }: Governed): FormatJob {
  const onlyLists = args.has("check") && !args.has("diff");
  const settings = manifest?.settings;
  return {
    path,
    shown,
    lineWidth: settings?.lineWidth,
    markup: settings?.markup,
    verify: !onlyLists,
  };
}

async function show(args: Arguments, session: Session, rewrite: Rewrite): Promise<void> {
  if (args.has("diff")) await session.printDiff(rewrite);
  else session.console.write(stdout, `${printable(rewrite.shown)}\n`);
}

async function formatFiles(args: Arguments, session: Session): Promise<ExitCode> {
  const sources = await session.withSoundSettings((await session.findInputs()).sources);
  tuneEngineFor(sources);
  const tally = { changed: 0, unchanged: 0, broken: 0 };
  for (const [done, source] of sources.entries()) {
    session.console.progress("formatting", done, sources.length);
    const outcome = formatFile(jobFor(args, source));
    session.record(outcome);
    if (outcome.reports) {
      tally.broken++;
    } else if (!outcome.rewrite) {
      if (outcome.failure === undefined) tally.unchanged++;
    } else if (writesNothing(args)) {
      tally.changed++;
      await show(args, session, outcome.rewrite);
    } else {
      const failure = save([outcome.rewrite]);
      if (failure === undefined) tally.changed++;
      else session.fail(failure);
    }
  }

  const { changed, unchanged, broken } = tally;
  const summary = [
    changed && `${counted(changed, "file")} ${writesNothing(args) ? "would be " : ""}reformatted`,
    unchanged && `${counted(unchanged, "file")} already formatted`,
    broken && `${counted(broken, "file")} left alone for syntax errors`,
  ];
  const hasFindings = broken > 0 || (changed > 0 && writesNothing(args));
  return session.finish(hasFindings, summary.filter(Boolean).join(", "));
}

async function formatStdin(args: Arguments, session: Session): Promise<ExitCode> {
  const shown = args.get("stdin-filepath") ?? "<stdin>";
  const input = { path: resolve(shown), shown };
  const bytes = readStdin(shown);
  const [source] = await session.withSoundSettings([input]);
  if (!source) return session.finish(false, undefined);

  tuneEngineFor([]);
  const isExcluded = args.has("stdin-filepath") && (await session.manifests.excluded(input.path));
  const job = jobFor(args, source);
  const outcome = isExcluded ? {} : attempt(job, () => formatText(job, decode(job.path, bytes)));
  session.record(outcome);
  const { rewrite, reports, failure } = outcome;
  if (writesNothing(args)) {
    if (rewrite) await show(args, session, rewrite);
  } else if (!reports && failure === undefined) {
    // The caller replaces its text with this, so an excluded or tidy input comes back whole.
    session.console.write(stdout, rewrite ? encode(rewrite.after, rewrite.encoding) : bytes);
  }
  return session.finish(Boolean(reports ?? (writesNothing(args) && rewrite)), undefined);
}

function readStdin(shown: string): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(65536);
  try {
    for (let size = 0, count; (count = whenReady(() => readSync(0, chunk))) > 0;) {
      requireWithinLimit(shown, (size += count));
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    }
  } catch (error) {
    // Windows ends a pipe with an error.
    if (errorCode(error) !== "EOF") throw asFileError(shown, "read", error);
  }
  return Buffer.concat(chunks);
}
