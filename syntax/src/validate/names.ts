import type { Fix } from "../diagnostic.js";
import { foreignWordAdvice } from "../foreign-words.js";
import type { Identifier, Node, NodeKind } from "../generated/nodes.js";
import { insert, quoted, replace, rewrite, syntaxError, unsupported } from "../report.js";
import { isMissing } from "../shapes.js";
import { enclosing, leafBefore } from "../walk.js";
import { EXPRESSION_KEYWORDS, PRIMITIVE_TYPES, RESERVED_WORDS } from "../words.js";
import { CALL_FORMS } from "./calls.js";
import type { Checks, Reporter } from "./check.js";
import { valueKindOf } from "./entries.js";
import { isDiscarded } from "./templates.js";

const VALUE_FIELDS = new Set([
  "value",
  "left",
  "right",
  "callee",
  "condition",
  "guard",
  "index",
  "body",
]);
const VALUE_LISTS = new Set<NodeKind>([
  "arguments",
  "array_expression",
  "tuple_expression",
  "task_list",
]);

/** Whether the compiler reads an expression where this name or path stands. */
function isValue(node: Node): boolean {
  const { parent, field } = node;
  if (!parent) return false;
  if (parent.kind === "path") return parent.children[0] === node && isValue(parent);
  if (field === undefined) return VALUE_LISTS.has(parent.kind);
  if (parent.kind === "or_pattern" || parent.kind === "table_index") return false;
  if (parent.kind === "config_entry" && valueKindOf(parent) !== "expression") return false;
  if (parent.parent?.kind === "attribute" && parent.parent.prefix?.text === "bind") return false;
  return VALUE_FIELDS.has(field);
}

/** `String::from(x)` as `x.to_string()`, or as `x` if that is a literal. */
function withoutStringFrom(call: Node): Fix | undefined {
  if (call.kind !== "call_expression" || call.callee?.text !== "String::from") return undefined;
  const [value, other] = call.arguments?.namedChildren ?? [];
  if (!value || other) return undefined;
  const { kind, text } = value;
  const isOperand = /^(?:identifier|self|(?:field|call|index)_expression)$/.test(kind);
  const converted = `${isOperand ? text : `(${text})`}.to_string()`;
  const meant = kind === "string" || kind === "format_string" ? text : converted;
  return rewrite(`Write ${quoted(meant)}`, replace(call, meant));
}

function checkTypeAsValue(name: Identifier, report: Reporter): void {
  const call = name.parent?.parent;
  if (name.text === "Self") {
    const own = enclosing(name, "impl_item")?.name?.text;
    const fix = own ? rewrite(`Write \`${own}\``, replace(name, own)) : undefined;
    const message = "`Self` is only a type; in an expression, write the type's own name";
    report(syntaxError(name, message, { fix }));
  } else if (call?.kind === "call_expression" && call.text === "String::new()") {
    const fix = rewrite('Write `""`', replace(call, '""'));
    report(syntaxError(name, '`String` has no functions; write `""` for an empty string', { fix }));
  } else {
    const instead = name.text === "String" ? "a string literal or `.to_string()`" : "a literal";
    report(
      syntaxError(
        name,
        `${quoted(name.text)} is only a type, never a value or a path; write ${instead}`,
        { fix: call && withoutStringFrom(call) },
      ),
    );
  }
}

function checkReserved(name: Identifier, parent: Node, report: Reporter): void {
  const word = name.text;
  if (PRIMITIVE_TYPES.has(word)) {
    if (
      parent.kind === "named_type" ||
      (parent.kind === "cast_expression" && name.field === "target")
    )
      return;
    if (isValue(name) || parent.kind === "struct_expression") return checkTypeAsValue(name, report);
  }
  if (word === "use" && (name.field === "callee" || parent.kind === "function_item")) {
    return report(unsupported(name, "the compiler reserves `use`; give the function another name"));
  }
  if (parent.kind === "impl_item" && PRIMITIVE_TYPES.has(word)) {
    const message = `${quoted(word)} takes no \`impl\`; write a function, or wrap it in a \`struct\``;
    return report(syntaxError(name, message));
  }
  if (word === "self" && (parent.kind === "use_path" || parent.kind === "use_name")) {
    return report(syntaxError(name, "`use` takes no `self`; name the module itself"));
  }
  // A hyphen outside `aria-x` has its own error.
  if (parent.kind === "hyphenated_name" && !parent.text.startsWith("aria")) return;
  if (parent.kind === "attribute") {
    if (isDiscarded(parent)) return;
    const hint = word === "for" ? "Put the control inside its `<label>`." : undefined;
    return report(
      syntaxError(name, `${quoted(word)} is reserved, so it cannot be an attribute`, { hint }),
    );
  }
  const advice = parent.kind === "expression_statement" ? foreignWordAdvice(word) : undefined;
  report(syntaxError(name, advice ?? `${quoted(word)} is a reserved word; choose another name`));
}

function checkMissing(name: Identifier, parent: Node, report: Reporter): void {
  const before = leafBefore(name);
  // Any other missing name comes from a repair, which has its own message.
  if (before?.end !== name.start) return;
  if (before.text === "::" && name.tree.text[name.end] === "<") {
    return report(
      syntaxError(before, "a call takes no type arguments; annotate the `let` instead"),
      true,
    );
  }
  if (parent.kind === "field_expression" && parent.value?.kind === "integer") {
    const fix = rewrite("Add `0`", insert(name.start, "0"));
    return report(syntaxError(before, "expected a digit or a method after `.`", { fix }));
  }
  const what =
    parent.kind === "field_expression"
      ? "a field or method"
      : parent.kind === "named_type"
        ? "a type"
        : "a name";
  report(syntaxError(before, `expected ${what} after ${quoted(before.text)}`));
}

export const NAME_CHECKS: Checks = {
  identifier(name, report) {
    const { text, parent } = name;
    // To the compiler, a prompt's placeholder is only text.
    if (!parent || parent.kind === "placeholder") return;
    if (isMissing(name)) {
      checkMissing(name, parent, report);
    } else if (RESERVED_WORDS.has(text)) {
      checkReserved(name, parent, report);
    } else if (EXPRESSION_KEYWORDS.has(text)) {
      if (!isValue(name) || (name.field === "callee" && CALL_FORMS.has(text))) return;
      report(
        syntaxError(
          name,
          `${quoted(text)} is a keyword in expressions, so no variable or module can be used by this name`,
          {
            hint: `Rename it, or reach it as a field: \`self.${text}\`.`,
          },
        ),
      );
    } else if (text === "vec" && parent.kind === "path" && isValue(name)) {
      report(syntaxError(name, "`vec` cannot begin a path; write `vec![]` or `[]`"));
    }
  },
};
