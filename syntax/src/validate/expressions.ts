import { asMatch } from "../fixes/let-condition.js";
import type { AssignmentExpression, Node } from "../generated/nodes.js";
import { insert, quoted, replace, rewrite, syntaxError, unsupported, wrap } from "../report.js";
import { spanOf } from "../span.js";
import { firstLeaf, lastLeaf } from "../walk.js";
import { FIRST_KEY_KEYWORDS, isCapitalised, SOFT_KEYWORDS } from "../words.js";
import { requireCommas, type Checks, type Reporter } from "./check.js";
import { valueKindOf } from "./entries.js";
import { MACRO_CHECKS } from "./macros.js";

/** The name or path that ends `expression`, if a `{` after it would open a struct literal. */
export function structNameEnding(expression: Node): Node | undefined {
  const name = lastLeaf(expression);
  const { parent } = name;
  if (name.kind !== "identifier" || name.field === "result" || name.field === "target")
    return undefined;
  if (parent?.kind === "path") return isCapitalised(firstLeaf(parent).text) ? parent : undefined;
  if (!isCapitalised(name.text)) return undefined;
  if (parent?.kind !== "field_expression") return name;
  return parent.operator?.text === "." ? parent : undefined;
}

export function checkBeforeBrace(head: Node | undefined, report: Reporter): void {
  const name = head && structNameEnding(head);
  if (!name) return;
  report(
    syntaxError(
      name,
      `${quoted(name.text)} before \`{\` begins a struct literal; write ${quoted(`(${name.text})`)}`,
      {
        fix: rewrite("Add parentheses", ...wrap(name, "(", ")")),
      },
    ),
  );
}

export function moduleStructAdvice(path: Node): string {
  const type = lastLeaf(path).text;
  return `a struct literal cannot begin with a module; write ${quoted(`${type} { … }`)}`;
}

export function checkElseIf(branch: Node, open: string, close: string, report: Reporter): void {
  const keyword = branch.parent?.token("else") ?? branch;
  report(
    syntaxError(
      spanOf(keyword, firstLeaf(branch)),
      `Nectar has no \`else if\`; write \`else ${open}if …${close}\``,
      {
        fix: rewrite("Nest the `if` in the `else`", ...wrap(branch, open, close)),
      },
    ),
  );
}

function checkCompoundAssignment(
  { left, operator, right }: AssignmentExpression,
  report: Reporter,
): void {
  if (!left || !operator || !right || operator.text === "=" || operator.text === "+=") return;
  const sign = operator.text.slice(0, -1);
  const bindsTighter =
    right.kind === "binary_expression"
      ? sign === "-" && ["*", "/", "%"].includes(right.operator?.text ?? "")
      : !["assignment_expression", "range_expression", "closure_expression"].includes(right.kind);
  const edits = [
    replace(operator, `= ${left.text} ${sign}`),
    ...(bindsTighter ? [] : wrap(right, "(", ")")),
  ];
  // Writing the target twice would repeat its calls.
  const fix = left.text.includes("(")
    ? undefined
    : rewrite(`Write out \`${operator.text}\``, ...edits);
  const advice = `no \`${operator.text}\`; write ${quoted(`${left.text} = ${left.text} ${sign} …`)}`;
  if (sign === "%") report(syntaxError(operator, `Nectar has ${advice}`, { fix }));
  else report(unsupported(operator, `the compiler has ${advice}`, { fix }));
}

export const EXPRESSION_CHECKS: Checks = {
  if_expression({ condition, alternative }, report) {
    checkBeforeBrace(condition, report);
    if (alternative?.kind === "if_expression") checkElseIf(alternative, "{ ", " }", report);
  },
  while_expression: ({ condition }, report) => checkBeforeBrace(condition, report),
  for_expression: ({ value }, report) => checkBeforeBrace(value, report),
  match_expression: ({ value }, report) => checkBeforeBrace(value, report),
  let_condition(node, report) {
    const keyword = firstLeaf(node);
    if (node.parent?.kind === "while_expression") {
      report(
        syntaxError(
          keyword,
          "Nectar has no `while let`; write `while true` around a `match` that ends in `_ => { break; }`",
          { fix: asMatch(node) },
        ),
      );
    } else {
      report(
        unsupported(
          keyword,
          "the compiler has no `if let`; write `match value { Pattern => { … }, _ => {} }`",
          { fix: asMatch(node) },
        ),
      );
    }
  },

  assignment_expression: checkCompoundAssignment,
  binary_expression({ operator }, report) {
    if (operator?.text.length !== 3) return;
    const plain = operator.text.slice(0, 2);
    const fix = rewrite(`Write \`${plain}\``, replace(operator, plain));
    report(
      syntaxError(operator, `Nectar has no \`${operator.text}\`; write \`${plain}\``, { fix }),
    );
  },
  range_expression({ left, operator, right }, report) {
    if (operator?.text === "..=") {
      const isLiteral = right && /^\d{1,15}$/.test(right.text);
      const end = isLiteral
        ? replace(right, String(Number(right.text) + 1))
        : insert(right?.end ?? operator.end, " + 1");
      const fix = rewrite("Write `..` with the end one further", replace(operator, ".."), end);
      report(syntaxError(operator, "Nectar has no `..=`; write `start..end + 1`", { fix }));
    } else if (operator && left?.kind === "range_expression") {
      report(syntaxError(operator, "a range has two ends; `..` cannot be chained"));
    }
  },
  cast_expression(node, report) {
    report(
      syntaxError(
        node.token("as") ?? node,
        "Nectar has no `as` casts; arithmetic mixes number types by itself, as in `n * 1.0`",
      ),
    );
  },
  field_expression({ name }, report) {
    if (name?.kind !== "integer") return;
    report(
      unsupported(
        name,
        `the compiler has no ${quoted(`.${name.text}`)}; take the tuple apart with \`let (a, b) = …;\``,
      ),
    );
  },

  tuple_expression(node, report) {
    if (node.parent?.kind === "config_entry" && valueKindOf(node.parent) === "point") return;
    const isUnit = node.children.length === 2;
    report(
      unsupported(
        node,
        isUnit
          ? "the compiler has no `()`; write `{}`, or leave the value out"
          : "the compiler has no tuple values; use a struct",
      ),
    );
  },
  array_expression(node, report) {
    const entry = node.parent;
    const isLoose = entry?.kind === "config_entry" && valueKindOf(entry) === "strings";
    if (!isLoose) requireCommas(node, "element", report);
  },
  object_expression(node, report) {
    const key = firstLeaf(node.children[1] ?? node);
    if (!SOFT_KEYWORDS.has(key.text) || FIRST_KEY_KEYWORDS.has(key.text)) return;
    report(
      syntaxError(
        key,
        `the keyword \`${key.text}\` cannot be an object's first key; write \`"${key.text}"\``,
        {
          fix: rewrite("Quote the key", ...wrap(key, '"', '"')),
        },
      ),
    );
  },
  struct_expression({ name, body }, report) {
    if (name?.kind === "path" && !isCapitalised(name.text)) {
      report(syntaxError(name, moduleStructAdvice(name)));
    }
    const [first, ...others] = body?.namedChildren.filter(({ value }) => !value) ?? [];
    if (!first) return;
    const edits = [first, ...others].map(({ end, text }) => insert(end, `: ${text}`));
    report(
      syntaxError(
        first,
        `Nectar has no field shorthand; write ${quoted(`${first.text}: ${first.text}`)}`,
        {
          fix: rewrite("Write out the fields", ...edits),
        },
      ),
    );
  },
  ...MACRO_CHECKS,
  closure_expression({ body }, report) {
    const object = body && firstLeaf(body).parent;
    if (object?.kind !== "object_expression") return;
    report(
      syntaxError(
        object,
        "`{` after a closure's parameters opens a block; write `({ … })` for an object",
        {
          fix: rewrite("Add parentheses", ...wrap(object, "(", ")")),
        },
      ),
    );
  },
  virtual_option({ name, value }, report) {
    if (name?.text === "buffer" && value && value.kind !== "integer") {
      report(syntaxError(value, "`buffer` takes a whole number, written out"));
    }
  },
};
