import { isBody, type Node } from "@nectar/syntax";
import { poll } from "../model/memo.js";
import {
  type Declaration,
  NectarSymbol,
  type SymbolKind,
  type SymbolParts,
} from "../model/symbols.js";
import { Fingerprint, watch } from "../model/watch.js";
import { isNamedItem } from "./nodes.js";

/** Whoever takes the node may read all of it, and so depends on all of it. */
class WatchedDeclaration implements Declaration {
  constructor(
    readonly path: string,
    private readonly whole: Node,
    readonly name: Node,
  ) {}

  get node(): Node {
    watch(this.whole);
    return this.whole;
  }
}

interface Entry {
  readonly symbol: NectarSymbol;
  readonly within: NectarSymbol | undefined;
  readonly fingerprint: Fingerprint;
}

/** What a symbol does not stand or fall with: a function's body, and an item's props and members. */
function isOutsideIdentity(child: Node): boolean {
  const { parent, field } = child;
  if (isBody(child)) return true;
  if (!parent || !isNamedItem(parent) || parent.kind === "function_item") return false;
  return field === "body" || field === "parameters";
}

/**
 * The symbols of one module, by the node of their name. Declaring a name again gives the same
 * symbol for as long as its fingerprint holds, so that those who use it need no new check.
 */
export class Declarations {
  private readonly entries = new WeakMap<Node, Entry>();
  private readonly replaced = new WeakSet<NectarSymbol>();

  constructor(
    private readonly path: string,
    private readonly declareItems: () => unknown,
  ) {}

  /** `declareAll` lists the members among which the name is, if it is no item or import. */
  get(name: Node, declareAll = this.declareItems): NectarSymbol | undefined {
    return poll(() => {
      declareAll();
      return this.entries.get(name)?.symbol;
    });
  }

  /** `within` is the symbol that this one does not outlive. */
  declare(
    kind: SymbolKind,
    node: Node,
    name: Node,
    parts: SymbolParts,
    within: NectarSymbol | undefined,
  ): NectarSymbol {
    const known = this.entries.get(name);
    // An import also stands for the path before its own node.
    const isKept = kind !== "import" && known?.within === within && known?.fingerprint.holds();
    if (known && isKept) return known.symbol;
    const declaration = new WatchedDeclaration(this.path, node, name);
    const symbol = new NectarSymbol(kind, name.text, { ...parts, declaration });
    // A symbol from before an edit can still be asked for its members, which must not count.
    if (within && this.replaced.has(within)) {
      this.replaced.add(symbol);
      return symbol;
    }
    if (known) this.replaced.add(known.symbol);
    const fingerprint = new Fingerprint(node, isOutsideIdentity);
    this.entries.set(name, { symbol, within, fingerprint });
    return symbol;
  }
}
