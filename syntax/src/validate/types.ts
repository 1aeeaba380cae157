import type { Node } from "../generated/nodes.js";
import { insert, needless, quoted, rewrite, syntaxError, unsupported } from "../report.js";
import { lastLeaf } from "../walk.js";
import type { Checks, Reporter } from "./check.js";

/** The compiler's tokenizer knows no context, so it joins characters that our lexer keeps apart. */
function checkApart(token: Node | undefined, next: string, report: Reporter): void {
  if (!token || token.tree.text[token.end] !== next) return;
  report(
    syntaxError(
      { start: token.start, end: token.end + 1 },
      `\`${token.text}${next}\` is one operator; write \`${token.text} ${next}\``,
      {
        fix: rewrite("Add a space", insert(token.end, " ")),
      },
    ),
  );
}

export const TYPE_CHECKS: Checks = {
  named_type({ name }, report) {
    if (name?.kind !== "path") return;
    report(
      syntaxError(
        name,
        `a type cannot be a path; write ${quoted(lastLeaf(name).text)}, with a \`use\` if need be`,
      ),
    );
  },
  type_arguments(list, report) {
    const lifetime = list.children.find(({ kind }) => kind === "lifetime");
    if (lifetime)
      report(syntaxError(lifetime, "a type takes no lifetime arguments; leave this one out"));
    checkApart(list.children.at(-1), "=", report);
  },
  reference_type: (node, report) => checkApart(node.children[0], "&", report),
  reference_expression: (node, report) => checkApart(node.children[0], "&", report),
  tuple_type(node, report) {
    const isUnit = node.children.length === 2;
    report(
      unsupported(
        node,
        isUnit
          ? "the compiler has no `()` type; leave the `->` out, or use another type"
          : "the compiler has no tuple types; use a struct",
      ),
    );
  },
  function_type(node, report) {
    report(
      unsupported(
        node,
        "the compiler has no function types; leave the annotation out, or use a type parameter",
      ),
    );
  },
  bound(node, report) {
    if (node.parent?.kind !== "type_parameters") return;
    report(
      syntaxError(node, `a bound goes after the signature; write ${quoted(`where ${node.text}`)}`),
    );
  },
  where_clause(node, report) {
    const last = lastLeaf(node);
    if (last.text === ",") report(needless(last, ",", "a `where` clause takes no trailing comma"));
  },
};
