import type { Node, NodeOf } from "@nectar/syntax";
import { DYNAMIC } from "../model/types.js";
import { lookUp } from "../names/lookup.js";
import type { Resolution } from "../names/site.js";
import { FUNCTION } from "../names/wanted.js";
import { typeNamed } from "../names/written-types.js";
import type { Checker } from "./checker.js";
import { declareParameters } from "./closures.js";
import { visit } from "./expressions.js";
import { checkKey, checkRepeatedKey } from "./mistakes/names.js";
import { checkFrameKey, checkStyles } from "./mistakes/styles.js";
import { resolveView } from "./templates.js";
import { methodNamed, referToName, undeclared } from "./values.js";

/** The entries and blocks that configure an item, at any depth. */
export function checkConfiguration(c: Checker, node: Node | undefined): void {
  switch (node?.kind) {
    case "config_entry":
      checkKey(c, node);
      checkRepeatedKey(c, node);
      checkEntry(c, node);
      break;
    case "style_block":
    case "transition_block":
      checkStyles(c, node);
      break;
    case "cache_operation":
      declareParameters(c, node.parameters);
      visit(c, node.value);
      typeNamed(node.result, c.site, c);
      checkConfiguration(c, node.body);
      break;
    case "config_block":
    case "structured_data":
    case "form_field":
    case "keyframe":
      checkConfiguration(c, node.body);
      break;
    case "member_list":
      for (const child of node.children) checkConfiguration(c, child);
      break;
    default:
  }
}

function checkEntry(c: Checker, node: NodeOf<"config_entry">): void {
  const { key, value } = node;
  const holder = node.parent?.parent;
  const within = holder?.kind === "config_block" ? holder.key?.text : holder?.kind;
  const setting = `${within ?? ""} ${key?.text ?? ""}`;
  if (key && within === "keyframe") checkFrameKey(c, key);
  if (value?.kind === "config_block" || value?.kind === "structured_data") {
    checkConfiguration(c, value);
  } else if (value?.kind !== "identifier") {
    checkValue(c, value);
  } else if (setting === "offline fallback") {
    resolveView(c, value);
  } else if (setting === "form_field validate" || setting === "push on_message") {
    const found = methodOrFunction(c, value.text);
    if (found) referToName(c, value, found, "read");
    else undeclared(c, value, "function");
  } else if (within === "meta" || within === "structured_data") {
    visit(c, value);
  } else {
    // A lone word may be a setting, as in `dark: auto`, and not a name at all.
    c.quietly(() => visit(c, value));
  }
}

function methodOrFunction(c: Checker, name: string): Resolution | undefined {
  const method = methodNamed(c, name);
  return method?.symbol.isBuiltin === false
    ? method
    : (lookUp(name, c.site.module, FUNCTION) ?? method);
}

/** The members of a list in a setting need not be of one type, nor be declared names. */
function checkValue(c: Checker, value: Node | undefined): void {
  if (value?.kind === "array_expression" || value?.kind === "tuple_expression") {
    for (const member of value.namedChildren) checkValue(c, member);
    c.record(value, DYNAMIC);
  } else if (value?.kind === "identifier") {
    c.quietly(() => visit(c, value));
  } else {
    visit(c, value);
  }
}
