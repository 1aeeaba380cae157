// The elements at the top of what a component gave, which a block there may replace later.
import { whenFilled } from "./blocks.js";
import { type Handler, on, onSubmit } from "./events.js";

/** Visits each now, and each that a branch, a skeleton's end or a lazy load puts there. */
export function eachRoot(root: Node, visit: (element: Element) => void): void {
  const follow = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (node.nodeType === 1) visit(node as Element);
      else whenFilled(node, follow);
    }
  };
  follow(root.nodeType === 11 ? [...root.childNodes] : [root]);
}

/** Listens on a component's root elements. */
export function onRoots(root: Node, type: string, handler: Handler): Node {
  eachRoot(root, (element) =>
    type === "submit" ? onSubmit(element, handler) : on(element, type, handler),
  );
  return root;
}
