import type { MacroCall, Node } from "../generated/nodes.js";
import { quoted, replace, rewrite, syntaxError } from "../report.js";
import { spanOf } from "../span.js";
import { nextSibling } from "../walk.js";
import type { Checks, Reporter } from "./check.js";

const NO_MACROS = "Nectar has no macros but `vec!`";

/** The function that does the job of each of Rust's macros. */
const FUNCTIONS = new Map(
  Object.entries({
    ...{ println: "println", print: "println", eprintln: "println", eprint: "println" },
    ...{ dbg: "println", format: "format", assert: "assert", debug_assert: "assert" },
    ...{ assert_eq: "assert_eq", debug_assert_eq: "assert_eq" },
  }),
);

/** What each of those that stop the program says, if it is given no message. */
const FAILURES = new Map(
  Object.entries({
    todo: "not done yet",
    unimplemented: "not implemented",
    unreachable: "unreachable",
    panic: "failed",
  }),
);

function asThrow(node: MacroCall, written: readonly Node[], fallback: string): string {
  const all = written.map(({ text }) => text).join(", ");
  const thrown = written.length > 1 ? `format(${all})` : all || `"${fallback}"`;
  const statement = node.parent?.kind === "expression_statement" ? node.parent : undefined;
  if (!statement) return `{ throw ${thrown}; }`;
  return statement.token(";") ? `throw ${thrown}` : `throw ${thrown};`;
}

/** The advice, and what the whole call becomes. */
function replacementOf(node: MacroCall, name: string): [advice: string, text?: string] {
  const list = node.arguments?.kind === "arguments" ? node.arguments : undefined;
  const written = list?.namedChildren ?? [];
  const [first, second] = written;
  const [meant, failure] = [FUNCTIONS.get(name), FAILURES.get(name)];
  if (meant) return [`write ${quoted(`${meant}(…)`)}`, list && meant + list.text];
  if (failure) return ['write `throw "…";`', asThrow(node, written, failure)];
  if (name === "assert_ne") {
    const operand = ({ kind, text }: Node): string =>
      kind === "binary_expression" ? `(${text})` : text;
    const text = first && second && `assert(${operand(first)} != ${operand(second)})`;
    return ["write `assert(a != b)`", text];
  }
  if (name === "matches") {
    const text = first && second && `match ${first.text} { ${second.text} => true, _ => false }`;
    return ["write a `match`", text];
  }
  return ["write a function, and call it without the `!`"];
}

function checkMacro(node: MacroCall, report: Reporter): void {
  const { name } = node;
  const bang = name && nextSibling(name);
  if (!name || !bang || name.text === "vec") return;
  const [advice, text] = replacementOf(node, name.text);
  const fix = text ? rewrite(`Write ${quoted(text)}`, replace(node, text)) : undefined;
  report(syntaxError(spanOf(name, bang), `${NO_MACROS}; ${advice}`, { fix }));
}

export const MACRO_CHECKS: Checks = { macro_call: checkMacro };
