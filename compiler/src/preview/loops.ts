import * as b from "../js/syntax.js";
import type { js } from "../js/syntax.js";

const LOOP = /^(For|ForOf|While|DoWhile)Statement$/;

const isLoop = (node: object): node is { body: js.Statement } =>
  "type" in node && typeof node.type === "string" && LOOP.test(node.type);

/** Makes each turn of a loop call `$turn`. A loop that is half typed often has no end. */
export function guardLoops(node: unknown): void {
  if (typeof node !== "object" || node === null) return;
  for (const child of Object.values(node)) guardLoops(child);
  if (!isLoop(node)) return;
  const statements = node.body.type === "BlockStatement" ? node.body.body : [node.body];
  node.body = b.block([b.statement(b.callGlobal("$turn")), ...statements]);
}
