// What must hold of every text. Each check throws when it does not.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { Script } from "node:vm";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { compile } from "@nectar/compiler";
import { format, formatEdits } from "@nectar/formatter";
import { checkFile, fixFiles } from "@nectar/linter";
import {
  applyEdits,
  enclosing,
  leavesOf,
  LiveDocument,
  parse,
  type SyntaxTree,
} from "@nectar/syntax";
import { answersOf, requireSame } from "./answers.js";

const PATH = resolve("/fuzz/main.nectar");

const projectOf = (text: string): Project => new Project(new MemoryFileSystem({ [PATH]: text }));
const withoutSpace = (text: string): string => text.replace(/[\s\u0085]/g, "");
/** A directive goes with the import that a fix removes. */
const DIRECTIVE = /^\/\/+(lint:allow|fmt:skip)/;
const commentsOf = ({ comments, text }: SyntaxTree): string[] =>
  comments
    .map(({ start, end }) => withoutSpace(text.slice(start, end)))
    .filter((each) => !DIRECTIVE.test(each));

function treeKeepsText(text: string): void {
  const tree = parse(text);
  if (tree.hasErrors) return;
  const left = text.split("");
  // The doubled braces and the `:spec` of an f-string are not leaves.
  const parts = leavesOf(tree.root).map((leaf) => enclosing(leaf, "format_string") ?? leaf);
  for (const { start, end } of [...parts, ...tree.comments]) left.fill(" ", start, end);
  assert.equal(withoutSpace(left.join("")), "", "the tree lost text, with no error");
}

function formattingKeepsText(text: string): void {
  const tree = parse(text);
  const result = format(tree);
  if (result.status === "internal-error") assert.fail(result.message);
  if (result.status === "syntax-error") return;
  const essence = (source: string): string =>
    [...withoutSpace(source).replace(/[,;]/g, "")].sort().join("");
  assert.ok(essence(result.text) === essence(text), "formatting lost text");
  const again = format(parse(result.text));
  assert.ok(again.status === "formatted" && again.text === result.text, "formatting is unstable");
  const edits = formatEdits(tree);
  const isSame = edits.status === "formatted" && applyEdits(text, edits.edits) === result.text;
  assert.ok(isSame, "the formatting edits give another text");
}

function fixesDoNoHarm(text: string, unsafe: boolean): void {
  const before = projectOf(text);
  const { texts, project: after } = fixFiles(before, [PATH], { unsafe });
  const fixed = texts.get(PATH);
  if (fixed === undefined) return;
  const errors = (project: Project): number =>
    checkFile(project, PATH).filter(({ severity }) => severity === "error").length;
  assert.ok(!parse(text).hasErrors, "a file with a syntax error was fixed");
  assert.ok(errors(after) <= errors(before), "a fix added an error");
  assert.equal(fixFiles(projectOf(fixed), [PATH], { unsafe }).texts.size, 0, "fixes are unstable");
  if (!unsafe) assert.deepEqual(commentsOf(parse(fixed)), commentsOf(parse(text)), "lost comment");
}

function editingChangesNoAnswer(text: string, original: string): void {
  const document = new LiveDocument(original);
  try {
    const project = projectOf("");
    project.setOverlay(PATH, document.tree);
    checkFile(project, PATH);
    document.update(text);
    requireSame(answersOf(project, PATH, text.length), answersOf(projectOf(text), PATH));
  } finally {
    document.dispose();
  }
}

/** What the checker passes becomes valid JavaScript, or is refused at a place. */
function checkedCodeCompiles(text: string): void {
  const project = projectOf(text);
  if (project.errorsOf(PATH).length > 0) return;
  for (const mode of ["browser", "server", "test"] as const) {
    const compiled = compile(project, PATH, { mode, keepsUnreached: true });
    for (const { span, message } of compiled.diagnostics) {
      assert.ok(span.start < span.end && span.end <= text.length, `no place for: ${message}`);
    }
    new Script(`(function (require) {${compiled.script().code}\n})`);
  }
}

/** `text` was made from `original`. */
export const PROPERTIES: Record<string, (text: string, original: string) => void> = {
  tree: treeKeepsText,
  format: formattingKeepsText,
  "safe fixes": (text) => fixesDoNoHarm(text, false),
  "unsafe fixes": (text) => fixesDoNoHarm(text, true),
  compiler: checkedCodeCompiles,
  editor: editingChangesNoAnswer,
};
