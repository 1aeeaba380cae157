import { readTextFile } from "@nectar/files";
import { loadParser, parse } from "@nectar/syntax";
import type { Arguments } from "../arguments/parse.js";
import type { ExitCode } from "../errors.js";
import { Session } from "../session.js";
import { reportsOf } from "../work/findings.js";
import { attempt } from "../work/outcome.js";

export async function check(args: Arguments): Promise<ExitCode> {
  const session = await Session.start(args);
  await loadParser();
  for (const source of (await session.findInputs()).sources) {
    session.record(
      attempt(source, () => {
        const { text } = readTextFile(source.path);
        return { reports: reportsOf(source, text, parse(text).diagnostics) };
      }),
    );
  }
  return session.finish(session.counts.error > 0, session.describeFindings());
}
