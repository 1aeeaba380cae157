// All that a project says about a file, as text that can be compared.
import assert from "node:assert/strict";
import { displaySymbol, displayType, type Project } from "@nectar/analysis";
import { checkFile } from "@nectar/linter";
import { type Node, printTree, walk } from "@nectar/syntax";
import { askEverything } from "./features.js";
import { seeded } from "./mutate.js";

/** The diagnostics, what each name refers to, and the type of each node. */
export function factsOf(project: Project, path: string): string {
  const file = project.analyze(path);
  if (!file) return "no such file";
  const facts = checkFile(project, path).map(({ span, code, message, hint, related }) =>
    JSON.stringify([span, code, message, hint, related]),
  );
  for (const { node, role, symbol } of file.references()) {
    const { path: home, name } = symbol.declaration ?? {};
    facts.push([node.start, role, displaySymbol(symbol), home, name?.start].join(" "));
  }
  walk(file.tree.root, (node) => {
    const type = node.kind === "token" ? undefined : file.typeOf(node);
    if (type && type.kind !== "unknown")
      facts.push(`${node.start} ${node.kind}: ${displayType(type)}`);
  });
  return facts.join("\n");
}

/** As JSON, in which every span is checked on the way: none may end after `longest`. */
export function answersOf(project: Project, path: string, longest = Infinity): string {
  const file = project.analyze(path);
  assert.ok(file, "the file cannot be analysed");
  const { text, root } = file.tree;
  const random = seeded(text.length);
  const diagnostics = checkFile(project, path);
  const offsets = [random(text.length + 1), ...diagnostics.slice(0, 2).map(({ span }) => span.end)];
  const answers = [
    printTree(root),
    diagnostics.map(({ span, message, related, fixes }) => [span, message, related, fixes?.()]),
    askEverything({ project, file }, diagnostics, offsets),
  ];
  return JSON.stringify(answers, (key, value: Partial<Node> | undefined) => {
    const { start, end, tree } = value ?? {};
    if (typeof start !== "number" || typeof end !== "number") return value;
    const isInside = 0 <= start && start <= end && end <= longest;
    assert.ok(isInside, `a span is outside the text: ${key} ${start} to ${end}`);
    return tree ? { start, end } : value;
  });
}

export function requireSame(edited: string, fresh: string): void {
  if (edited === fresh) return;
  const at = edited.split("").findIndex((unit, i) => unit !== fresh[i]);
  const around = (text: string): string =>
    JSON.stringify(text.slice(Math.max(0, at - 80), at + 120));
  assert.fail(
    `an edit gives other answers than a fresh start\n${around(edited)}\n${around(fresh)}`,
  );
}
