import type { Project } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";

export interface FoundComponent {
  /** Its name, after those of the file's modules around it: `forms::Field`. */
  readonly id: string;
  readonly node: Node;
}

/** The components and pages that can be shown alone. A generic one has no code until a tag gives it types. */
export function findComponents(project: Project, path: string): FoundComponent[] {
  const root = project.treeOf(path)?.root;
  return root ? componentsIn(root, "") : [];
}

function componentsIn(container: Node, prefix: string): FoundComponent[] {
  return container.namedChildren.flatMap((node) => {
    if (node.kind === "mod_item" && node.body)
      return componentsIn(node.body, `${prefix}${node.name?.text}::`);
    const isShown =
      node.kind === "page_item" || (node.kind === "component_item" && !node.type_parameters);
    return isShown && node.name ? [{ id: prefix + node.name.text, node }] : [];
  });
}
