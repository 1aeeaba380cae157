// A test makes only the stores that it uses. One that just watches those must run too, as in a page.
import type { NectarSymbol } from "@nectar/analysis";
import { type Node, walk } from "@nectar/syntax";
import { isComponent } from "../ir/program.js";
import type { Lowering } from "./lowering.js";
import { isCallable, isItem } from "./symbols.js";

/** The declarations of the items that a store's effects read, through any calls. */
function watchedBy(lowering: Lowering, store: NectarSymbol): Set<Node> {
  const watched = new Set<Node>();
  const reached = new Set(store.members.filter(({ kind }) => kind === "effect"));
  for (const { declaration } of reached) {
    if (!declaration || !lowering.project.analyze(declaration.path)) continue;
    const c = lowering.contextIn(declaration.path);
    walk(declaration.node, (node) => {
      const symbol = node.kind === "identifier" ? c.symbolOf(node) : undefined;
      const owner = isItem(symbol?.owner) ? symbol?.owner?.declaration?.node : undefined;
      const isOther = owner !== undefined && owner !== store.declaration?.node;
      // To write to another store, such as a log, is not to watch it.
      if (!symbol || (isOther && (symbol.kind === "action" || symbol.name.startsWith("set_"))))
        return;
      if (isOther) watched.add(owner);
      if (isCallable(symbol)) reached.add(symbol);
    });
  }
  return watched;
}

/** Has each singleton that is lowered make the stores that watch it. */
export function addWatchers(lowering: Lowering, declared: readonly NectarSymbol[]): void {
  const stores = declared.filter(({ kind }) => kind === "store");
  const watching = stores.map((store) => ({ store, watched: watchedBy(lowering, store) }));
  // A watcher joins the items, and may be watched in turn.
  for (const item of lowering.items) {
    const node = lowering.types.symbolOf(item.self.type)?.declaration?.node;
    if (!node || isComponent(item)) continue;
    for (const { store } of watching.filter(({ watched }) => watched.has(node))) {
      const watcher = lowering.itemOf(store);
      lowering.finish();
      item.setup.push({ kind: "instance", item: watcher, type: watcher.self.type });
    }
  }
}
