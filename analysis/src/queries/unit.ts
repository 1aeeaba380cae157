import { firstIndexWhere, type Node, touches } from "@nectar/syntax";
import type { Facts } from "../check/checker.js";
import { isCopy } from "../model/unify.js";
import type { Call, Reference, Unit } from "../model/queries.js";
import { append, type NectarSymbol, once, sameSymbol } from "../model/symbols.js";
import { mapSignature, resolveFully, type Type } from "../model/types.js";

function isReferenceTo({ symbol, via }: Reference, wanted: NectarSymbol): boolean {
  return sameSymbol(symbol, wanted) || (via !== undefined && sameSymbol(via, wanted));
}

/** Local names repeat without end in a long function, so a local is its own key. */
export type ReferenceIndex = Map<string | NectarSymbol, Reference[]>;
const keyOf = (symbol: NectarSymbol): string | NectarSymbol =>
  symbol.isLocal ? symbol : symbol.name;

export function indexReferences(references: Iterable<Reference>): ReferenceIndex {
  const index: ReferenceIndex = new Map();
  for (const reference of references) {
    const { symbol, via } = reference;
    append(index, keyOf(symbol), reference);
    if (via && via.name !== symbol.name) append(index, via.name, reference);
  }
  return index;
}

export function referencesIn(index: ReferenceIndex, symbol: NectarSymbol): Reference[] {
  return index.get(keyOf(symbol))?.filter((each) => isReferenceTo(each, symbol)) ?? [];
}

/** The facts of one unit, indexed when they are first asked for. */
export class CheckedUnit implements Unit {
  private sorted: readonly Reference[] | undefined;
  private bySymbol: ReferenceIndex | undefined;
  private moves: Set<Node> | undefined;
  private typeIndexes: Map<Node, number> | undefined;

  constructor(
    readonly node: Node,
    readonly facts: Facts,
  ) {}

  get references(): readonly Reference[] {
    return (this.sorted ??= this.facts.references.sort((a, b) => a.node.start - b.node.start));
  }

  get locals(): readonly NectarSymbol[] {
    return this.facts.locals.map(({ symbol }) => symbol);
  }

  referencesTo(given: NectarSymbol): readonly Reference[] {
    this.bySymbol ??= indexReferences(this.references);
    if (!given.isLocal) return referencesIn(this.bySymbol, given);
    // A local from before an edit is another object, which only its declaration can match.
    const isStale = !this.bySymbol.has(given);
    const symbol = isStale ? this.locals.find((local) => sameSymbol(local, given)) : given;
    return (symbol && this.bySymbol.get(symbol)) ?? [];
  }

  referencesAt(offset: number): Reference[] {
    const { references } = this;
    const first = firstIndexWhere(references, ({ node }) => node.end >= offset);
    return references.slice(first, first + 2).filter(({ node }) => touches(node, offset));
  }

  typesOf(node: Node): { readonly type?: Type; readonly expected?: Type; readonly hinted?: Type } {
    const { typedNodes, types, expectedTypes, hintedTypes } = this.facts;
    this.typeIndexes ??= new Map(typedNodes.map((each, index) => [each, index]));
    const index = this.typeIndexes.get(node) ?? -1;
    return { type: types[index], expected: expectedTypes[index], hinted: hintedTypes[index] };
  }

  callOf(node: Node): Call | undefined {
    const call = this.calls().get(node);
    if (!call) return undefined;
    const { symbol, signature, typeArguments, receiver, receiverParameter: first } = call;
    return {
      symbol,
      signature: mapSignature(signature, resolveFully),
      typeArguments: new Map(Array.from(typeArguments, ([key, type]) => [key, resolveFully(type)])),
      receiver: receiver && resolveFully(receiver),
      receiverParameter: first && { name: first.name, type: resolveFully(first.type) },
    };
  }

  movesAt(node: Node): boolean {
    this.moves ??= new Set(
      this.facts.moves
        .filter(({ local }) => !local.isShared && !isCopy(local.type))
        .map((move) => move.node),
    );
    return this.moves.has(node);
  }

  private readonly calls = once(
    () => new Map(this.facts.calls.map(({ node, call }) => [node, call])),
  );
}
