import type { Node } from "./generated/nodes.js";
import { SideTable } from "./side-table.js";
import type { SyntaxTree } from "./tree.js";

/** What is validated, checked, linted and cached as one: a member, or an item without its members. */
export interface SyntaxUnit {
  readonly node: Node;
  /** The item that it lies in. Missing at the top of a file. */
  readonly outer: SyntaxUnit | undefined;
  /** The braces around an item's members, which are units of their own and no part of this one. */
  readonly members: Node | undefined;
}

/** Whether each child of this node is a unit. An animation inside a component is one as a whole. */
export function holdsUnits({ kind, parent }: Node): boolean {
  if (kind === "source_file" || kind === "item_list") return true;
  if (kind !== "member_list" || !parent?.kind.endsWith("_item")) return false;
  return parent.kind !== "config_item" || parent.parent?.kind !== "member_list";
}

const listed = new SideTable<SyntaxTree, { revision: number; units: readonly SyntaxUnit[] }>();

/** In source order, each before those inside it. */
export function unitsOf(tree: SyntaxTree): readonly SyntaxUnit[] {
  const revision = tree.outlineRevision;
  let known = listed.get(tree);
  if (known?.revision !== revision)
    listed.set(tree, (known = { revision, units: listUnits(tree) }));
  return known.units;
}

function listUnits(tree: SyntaxTree): SyntaxUnit[] {
  const units: SyntaxUnit[] = [];
  const addAll = (list: Node, outer: SyntaxUnit | undefined): void => {
    for (const node of list.children) {
      if (node.kind === "token") continue;
      const last = node.children.at(-1);
      const unit = { node, outer, members: last && holdsUnits(last) ? last : undefined };
      units.push(unit);
      if (unit.members) addAll(unit.members, unit);
    }
  };
  addAll(tree.root, undefined);
  return units;
}
