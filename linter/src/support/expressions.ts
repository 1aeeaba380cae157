import { nextSibling, type Node } from "@nectar/syntax";

const NO_TIGHTER_THAN_EQUALITY = ["==", "!=", "&&", "||"];

/** The expression's text, in parentheses if it needs them to the left of `==`. */
export function asOperandOfEquality(node: Node): string {
  return bindsLoosely(node) ? `(${node.text})` : node.text;
}

function bindsLoosely(node: Node): boolean {
  switch (node.kind) {
    case "binary_expression":
      return NO_TIGHTER_THAN_EQUALITY.includes(node.operator?.text ?? "");
    case "range_expression":
    case "assignment_expression":
    case "closure_expression":
    case "virtual_expression":
      return true;
    default:
      return false;
  }
}

/** Whether the expression is the last statement of its block, and so the block's value. */
export function isTail({ parent }: Node): boolean {
  return parent?.kind === "expression_statement" && nextSibling(parent)?.kind === "token";
}

/** Whether the expression runs only for its effects. */
export function isValueDropped(node: Node): boolean {
  const { parent, field } = node;
  switch (parent?.kind) {
    case "expression_statement":
      return !isTail(node) || (!!parent.parent && isValueDropped(parent.parent));
    case "function_item":
    case "channel_handler":
      return !parent.return_type && parent.keyword?.text !== "computed";
    case "test_item":
    case "for_expression":
    case "while_expression":
    case "gesture":
    case "shortcut":
      return field === "body";
    case "if_expression":
      return field !== "condition" && (!parent.alternative || isValueDropped(parent));
    case "try_expression":
      return isValueDropped(parent);
    case "match_arm":
      return field === "body" && !!parent.parent?.parent && isValueDropped(parent.parent.parent);
    default:
      return false;
  }
}
