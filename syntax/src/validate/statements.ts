import type { Diagnostic } from "../diagnostic.js";
import { prefixedStringError } from "../fixes/strings.js";
import { foreignWordAdvice, NO_NULLISH } from "../foreign-words.js";
import type {
  ExpressionStatement,
  LetDeclaration,
  Node,
  NodeKind,
  SignalDeclaration,
} from "../generated/nodes.js";
import { nearestName } from "../nearest.js";
import {
  insert,
  missingSeparator,
  needless,
  quoted,
  replace,
  rewrite,
  syntaxError,
  unsupported,
} from "../report.js";
import { pointAt } from "../span.js";
import { firstLeaf, lastLeaf, nextSibling } from "../walk.js";
import { isCapitalised } from "../words.js";
import { endsWithSemicolon, onOneLine, type Checks, type Reporter } from "./check.js";
import { moduleStructAdvice, structNameEnding } from "./expressions.js";

const BARE_KINDS = new Set<NodeKind>(["identifier", "integer", "float", "string", "boolean"]);
const KEYWORDS =
  "let return while match for signal break continue yield component struct enum store".split(" ");

/** Says why the text after `statement`, on its line, was taken for a new statement. */
function foreignContinuation(statement: Node, next: Node): [Node, string] | undefined {
  const start = firstLeaf(next);
  const last = lastLeaf(statement);
  if (
    start.text === "{" &&
    last.kind === "identifier" &&
    start.parent?.kind === "object_expression"
  ) {
    return [last, `a struct literal needs a capitalised name, not ${quoted(last.text)}`];
  }
  if (start.text === "{" && structNameEnding(statement)) {
    return [
      start,
      "expected `field: value` pairs, since a capitalised name before `{` begins a struct literal",
    ];
  }
  if (last.text === "}" || !onOneLine(statement, next)) return undefined;
  if (start.text === "{" && last.parent?.kind === "path" && isCapitalised(last.text)) {
    return [last.parent, moduleStructAdvice(last.parent)];
  }
  if (last.kind === "identifier" && start.kind === "string" && last.end === start.start) {
    return [last, `Nectar has no ${quoted(`${last.text}"…"`)} strings; the only prefix is \`f\``];
  }
  if (statement.kind === "break_statement") {
    return [start, "`break` takes no value; assign it to a variable, and write `break;`"];
  }
  if ((start.text === "&" || start.text === "|") && next.tree.text[start.end] === " ") {
    return [
      start,
      `Nectar has no bitwise \`${start.text}\`; for a condition, write \`${start.text.repeat(2)}\``,
    ];
  }
  const advice =
    start.text === "and" || start.text === "or" ? foreignWordAdvice(start.text) : undefined;
  if (advice) return [start, advice];
  const lastAdvice = last.field === "value" ? foreignWordAdvice(last.text) : undefined;
  return lastAdvice ? [last, lastAdvice] : undefined;
}

/** `a ?? b` reads as `a??` and then the statement `b`. */
function nullishError(statement: Node, next: Node): Diagnostic | undefined {
  const { text } = statement.tree;
  if (!text.endsWith("??", statement.end) || !onOneLine(statement, next)) return undefined;
  const span = { start: statement.end - 2, end: statement.end };
  const fallback = next.kind === "expression_statement" ? next.value : undefined;
  const from = text.slice(0, span.start).trimEnd().length;
  const fix =
    fallback &&
    rewrite(
      "Write `.unwrap_or(…)`",
      replace({ start: from, end: fallback.start }, ".unwrap_or("),
      insert(fallback.end, ")"),
    );
  return syntaxError(span, NO_NULLISH, { fix });
}

function continuationError(statement: Node, next: Node): Diagnostic | undefined {
  const last = lastLeaf(statement);
  const isPrefix = last.kind === "identifier" && last.end === next.start;
  const known =
    nullishError(statement, next) ??
    (isPrefix ? prefixedStringError(last.tree.text, last.start) : undefined);
  if (known) return known;
  const foreign = foreignContinuation(statement, next);
  return foreign && syntaxError(...foreign);
}

/** The compiler needs no `;` between statements, so foreign syntax falls apart into several. */
function checkUnterminated(statement: ExpressionStatement, next: Node, report: Reporter): boolean {
  const { value } = statement;
  const foreign = continuationError(statement, next);
  if (foreign) {
    report(foreign, true);
    return true;
  }
  if (!value || !BARE_KINDS.has(value.kind)) return false;
  const advice = foreignWordAdvice(value.text);
  const keyword =
    value.kind === "identifier" && onOneLine(value, next) && nearestName(value.text, KEYWORDS);
  if (advice) {
    report(syntaxError(value, advice), true);
  } else if (keyword) {
    const fix = rewrite(`Write \`${keyword}\``, replace(value, keyword));
    report(
      syntaxError(value, `${quoted(value.text)} is not a keyword; did you mean \`${keyword}\`?`, {
        fix,
      }),
      true,
    );
  } else {
    report(missingSeparator(value, ";", value.kind === "identifier" ? "name" : "value"), true);
  }
  return true;
}

const needsSemicolon = ({ kind }: Node): boolean =>
  kind !== "expression_statement" &&
  kind !== "throw_statement" &&
  (kind.endsWith("_statement") || kind.endsWith("_declaration"));

/** Returns whether it found a mistake. */
function checkEnding(statement: Node, next: Node | undefined, report: Reporter): boolean {
  if (endsWithSemicolon(statement)) return false;
  const following = next?.kind === "token" ? undefined : next;
  if (statement.kind === "expression_statement") {
    return following !== undefined && checkUnterminated(statement, following, report);
  }
  if (
    !needsSemicolon(statement) ||
    (statement.kind.endsWith("_declaration") && !statement.token("="))
  )
    return false;
  const foreign = following && continuationError(statement, following);
  report(foreign ?? missingSeparator(statement, ";", "statement"), true);
  return true;
}

function checkSequence(list: Node, report: Reporter, onSound?: (statement: Node) => void): void {
  list.children.forEach((statement, i, all) => {
    if (statement.kind !== "token" && !checkEnding(statement, all[i + 1], report))
      onSound?.(statement);
  });
}

function checkNotElement(value: Node | undefined, report: Reporter): void {
  if (value?.kind !== "element") return;
  report(
    syntaxError(
      value.open ?? value,
      "an element is not a value; put it in a `render` block, or in a component of its own",
    ),
  );
}

function checkBinding(node: LetDeclaration | SignalDeclaration, report: Reporter): void {
  checkNotElement(node.value, report);
  if (node.value) return;
  if (node.tree.text.startsWith("[]", node.end) && node.type) {
    const message = `an array's type goes inside the brackets; write ${quoted(`[${node.type.text}]`)}`;
    const span = { start: node.type.start, end: node.end + 2 };
    const fix = rewrite("Move the `[`", replace(span, `[${node.type.text}]`));
    return report(syntaxError(span, message, { fix }), true);
  }
  const end = endsWithSemicolon(node) ? node.end - 1 : node.end;
  report(
    syntaxError(
      pointAt(end),
      `expected \`=\` and a value: \`${node.keyword?.text}\` always needs one`,
    ),
    true,
  );
}

export const STATEMENT_CHECKS: Checks = {
  source_file: (file, report) =>
    checkSequence(file, report, (statement) => {
      if (statement.kind.endsWith("_item")) return;
      const isBareName =
        statement.kind === "expression_statement" && statement.value?.kind === "identifier";
      if (isBareName)
        report(
          syntaxError(
            statement,
            `expected an item such as \`fn\` or \`component\`, found ${quoted(statement.text)}`,
          ),
        );
      else
        report(
          unsupported(
            firstLeaf(statement),
            "the compiler takes no statements at the top level; move this into a function or test",
          ),
        );
    }),
  block: (block, report) => checkSequence(block, report),
  member_list(list, report) {
    for (const member of list.children) {
      const { kind } = member;
      if (
        kind === "let_declaration" ||
        kind === "signal_declaration" ||
        kind === "prompt_declaration"
      ) {
        if (!endsWithSemicolon(member)) checkEnding(member, nextSibling(member), report);
      }
    }
  },
  let_declaration: checkBinding,
  signal_declaration(node, report) {
    checkBinding(node, report);
    const own = node.token("own");
    if (own) report(needless(own, "own", "only `let` takes `own`"));
  },
  return_statement: ({ value }, report) => checkNotElement(value, report),
  match_arm: ({ body }, report) => checkNotElement(body, report),
};
