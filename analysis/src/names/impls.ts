import type { NodeOf } from "@nectar/syntax";
import { memo } from "../model/memo.js";
import type { NectarSymbol } from "../model/symbols.js";
import { UNKNOWN } from "../model/types.js";
import { watchHeader, watchOutline } from "../model/watch.js";
import { declareFunction } from "./functions.js";
import { lookUp, lookUpType } from "./lookup.js";
import { TRAIT } from "./wanted.js";
import type { Module } from "./module.js";
import { childrenOfKind } from "./nodes.js";
import type { Site } from "./site.js";

export interface Impl {
  readonly node: NodeOf<"impl_item">;
  readonly module: Module;
  readonly target: () => NectarSymbol | undefined;
  /** An import, if it is one that does not resolve. */
  readonly trait: () => NectarSymbol | undefined;
  readonly site: () => Site;
  readonly methods: () => readonly NectarSymbol[];
}

export function declareImpl(node: NodeOf<"impl_item">, module: Module): Impl {
  const target = memo(() => {
    watchHeader(node);
    return lookUpType(node.name?.text ?? "", module)?.symbol;
  });
  const trait = memo(() => {
    watchHeader(node);
    return node.trait && lookUp(node.trait.text, module, TRAIT)?.symbol;
  });
  // An `impl` cannot name type parameters, so it sees those of its type and its trait.
  const site = memo((): Site => ({
    module,
    owner: target(),
    selfType: target()?.type ?? UNKNOWN,
    typeParameters: [target(), trait()].flatMap((each) => each?.typeParameters ?? []),
  }));
  const methods = memo(() => {
    watchOutline(node);
    return childrenOfKind(node.body, "function_item").flatMap((method) => {
      const { name } = method;
      if (!name?.text) return [];
      const fulfilled = (): NectarSymbol | undefined => trait()?.membersNamed(name.text)[0];
      return declareFunction("method", method, name, target(), site, module, fulfilled);
    });
  });
  return { node, module, target, trait, site, methods };
}

/** The methods that these blocks define, then those of their traits that they leave out. */
export function implementedMembers(impls: readonly Impl[]): NectarSymbol[] {
  const methods = impls.flatMap((impl) => impl.methods());
  const defined = new Set(methods.map(({ name }) => name));
  const traits = new Set(impls.map(({ trait }) => trait()));
  const inherited = [...traits].flatMap((trait) => trait?.members ?? []);
  return [...methods, ...inherited.filter(({ name }) => !defined.has(name))];
}

/** Whether a trait whose methods we cannot list may give this type more members. */
export function hasUnknownTrait({ node, trait }: Impl): boolean {
  const symbol = trait();
  watchHeader(node);
  if (node.trait === undefined) return false;
  return symbol?.kind !== "trait" || (symbol.isBuiltin && symbol.name === "Iterator");
}
