import {
  type Identifier,
  isCapitalised,
  type Node,
  NodeCache,
  type SyntaxTree,
  walk,
} from "@nectar/syntax";
import { append } from "./groups.js";

const spellings = new NodeCache<Map<string, Identifier[]>>();

/** Every name in the file, whatever it stands for, by spelling and in source order. */
export function namesBySpelling({ root }: SyntaxTree): ReadonlyMap<string, readonly Identifier[]> {
  return spellings.get(root, undefined, () => {
    const names = new Map<string, Identifier[]>();
    walk(root, (node) => {
      if (node.kind === "identifier") append(names, node.text, node);
    });
    return names;
  });
}

export function namesSpelled(tree: SyntaxTree, spelling: string): readonly Identifier[] {
  return namesBySpelling(tree).get(spelling) ?? [];
}

/** Whether a name is looked up in scope, unlike a field, a key, an attribute or `b` in `a::b`. */
export function standsAlone(name: Node): boolean {
  const { parent, field } = name;
  switch (parent?.kind) {
    case "path":
    case "use_path":
      return parent.children[0] === name;
    case "start_tag":
    case "self_closing_tag":
    case "end_tag":
      return isCapitalised(name.text);
    case "named_type":
    case "struct_expression":
    case "struct_pattern":
    case "variant_pattern":
    case "impl_item":
    case "placeholder":
      return true;
    case "hyphenated_name":
    case "attribute":
      return false;
    default:
      return field !== "name" && field !== "key" && field !== "alias" && field !== "label";
  }
}

export function isTagName({ parent }: Node): boolean {
  return parent?.kind === "start_tag" || parent?.kind === "self_closing_tag";
}

/** Whether this is `f` in `T { f }`, which names a field and declares a variable. */
export function isShorthand({ parent }: Node): boolean {
  return parent?.kind === "field_pattern" && !parent.pattern;
}
