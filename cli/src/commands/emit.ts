import { readTextFile } from "@nectar/files";
import { leavesOf, parse, printTree, type SyntaxTree } from "@nectar/syntax";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, type ExitCode } from "../errors.js";
import { stderr, stdout } from "../output/streams.js";
import { Session } from "../session.js";
import { reportsOf } from "../work/findings.js";

export async function emit(args: Arguments): Promise<ExitCode> {
  const [path] = args.operands;
  if (path === undefined) throw new CommandError("name a file: `nectar FILE --emit-ast`");
  const { text } = readTextFile(path);
  const tree = parse(text);
  if (args.has("emit-tokens")) stdout.write(printTokens(tree));
  if (args.has("emit-ast")) stdout.write(printTree(tree.root));

  const session = await Session.start(args, stderr);
  const errors = tree.diagnostics.filter(({ severity }) => severity === "error");
  session.record({ reports: reportsOf({ path, shown: path }, text, errors) });
  return session.finish(tree.hasErrors, undefined);
}

function printTokens({ root, comments, lines, text }: SyntaxTree): string {
  return [...leavesOf(root), ...comments]
    .filter(({ start, end }) => start < end)
    .sort((a, b) => a.start - b.start)
    .map(({ kind, start, end }) => {
      const { line, column } = lines.positionAt(start);
      return `${line + 1}:${column + 1} ${kind} ${JSON.stringify(text.slice(start, end))}\n`;
    })
    .join("");
}
