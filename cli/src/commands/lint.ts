import { CODES, explainRule, RULES } from "@nectar/linter";
import { nearestName } from "@nectar/syntax";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { stderr, stdout } from "../output/streams.js";
import { counted } from "../output/wording.js";
import { Session } from "../session.js";
import { tuneEngineFor } from "../work/engine.js";
import type { Input } from "../work/findings.js";
import { batchesOf, fixBatch, type Change } from "../work/fix.js";
import { save } from "../work/save.js";
import { reportOn } from "./analysis.js";

export async function lint(args: Arguments): Promise<ExitCode> {
  const rule = args.get("explain");
  if (rule !== undefined) return explain(rule);
  const showsDiff = args.has("diff");
  const fixes = args.has("fix") || showsDiff;
  if (args.has("unsafe-fixes") && !fixes) {
    throw new CommandError("`--unsafe-fixes` needs `--fix`, or `--diff` to see them first");
  }
  if (showsDiff && (args.get("format") ?? "text") !== "text") {
    throw new CommandError("`--diff` and `--format` cannot share the output; choose one");
  }

  const session = await Session.start(args, showsDiff ? stderr : stdout);
  const inputs = await session.findInputs();
  const sources = await session.withSoundSettings(inputs.sources);
  const manifests = await session.withSoundSettings(inputs.manifests);
  tuneEngineFor(sources);
  const fixed = fixes ? await applyFixes(args, session, sources) : 0;
  // From the disk, so that the findings are true of the files even where a write failed.
  await reportOn(session, sources, manifests, { command: "lint" });

  const findings = session.describeFindings();
  let summary = `linted ${counted(sources.length, "file")}: ${findings || "no findings"}`;
  if (showsDiff) summary += `; ${fixed} would be fixed`;
  else if (fixes) summary = `fixed ${counted(fixed, "finding")}${findings && `; ${findings} left`}`;
  const { error, warning } = session.counts;
  const hasFindings = error + warning > 0 || (showsDiff && fixed > 0);
  return session.finish(hasFindings, sources.length > 0 ? summary : undefined);
}

function explain(rule: string): ExitCode {
  const text = explainRule(rule);
  if (text !== undefined) {
    stdout.write(`${text.trimEnd()}\n`);
    return EXIT.success;
  }
  const meant = nearestName(rule, CODES);
  if (meant) throw new CommandError(`unknown rule \`${rule}\`; did you mean \`${meant}\`?`);
  throw new CommandError(
    `unknown rule \`${rule}\`; the rules are:`,
    RULES.map(({ name }) => name),
  );
}

/** Writes the fixes, or with `--diff` shows them. Returns how many there were. */
async function applyFixes(
  args: Arguments,
  session: Session,
  sources: readonly Input[],
): Promise<number> {
  const unsafe = args.has("unsafe-fixes");
  let [done, fixed] = [0, 0];
  for (const batch of batchesOf(sources, unsafe)) {
    session.console.progress("fixing", done, sources.length);
    for (const outcome of fixBatch(batch, unsafe)) {
      if ("failure" in outcome) session.fail(outcome.failure);
      else fixed += await (args.has("diff") ? show : write)(session, outcome);
    }
    done += batch.length;
  }
  return fixed;
}

async function show(session: Session, { rewrites, fixes }: Change): Promise<number> {
  for (const rewrite of rewrites) await session.printDiff(rewrite);
  return fixes.length;
}

function write(session: Session, { rewrites, fixes }: Change): number {
  const failure = save(rewrites);
  if (failure !== undefined) {
    session.fail(rewrites.length > 1 ? `${failure}; no fix was written` : failure);
    return 0;
  }
  for (const { shown, code, title } of fixes)
    session.console.note(`${shown}: fixed [${code}] ${title}`);
  return fixes.length;
}
