import { type Node, type NodeOf, spanOf } from "@nectar/syntax";
import type { NectarSymbol, SymbolKind } from "../model/symbols.js";
import {
  DYNAMIC,
  type Parameter,
  parameterType,
  type Receiver,
  type Signature,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { isBroken } from "../model/watch.js";
import { inferredType } from "./inferred.js";
import { lookUp } from "./lookup.js";
import { TRAIT } from "./wanted.js";
import type { Module } from "./module.js";
import { boundsOf, childrenOfKind, typeParametersOf } from "./nodes.js";
import { inside, type Site } from "./site.js";
import { resolveType } from "./written-types.js";

export type FunctionNode = NodeOf<"function_item" | "channel_handler">;

export function declareFunction(
  kind: SymbolKind,
  node: FunctionNode,
  name: Node,
  owner: NectarSymbol | undefined,
  outerSite: () => Site,
  module: Module,
  target?: () => NectarSymbol | undefined,
  result?: () => Type,
): NectarSymbol {
  return module.declare(kind, node, name, {
    owner,
    target,
    isPublic: node.token("pub") !== undefined,
    typeParameters: (self) => declareTypeParameters(node, self, module),
    signature: (self) => signatureOf(node, name, inside(outerSite(), self), result),
  });
}

function signatureOf(node: FunctionNode, name: Node, site: Site, result?: () => Type): Signature {
  const { parameters, return_type: returns } = node;
  const hasError = isBroken(node, () => spanOf(name, returns ?? parameters ?? name));
  const generics = node.kind === "function_item" ? node.type_parameters : undefined;
  const written = hasError ? UNKNOWN : returns && resolveType(returns, site);
  const signature = {
    receiver: receiverOf(parameters),
    parameters: parametersOf(parameters, site),
    checked: !hasError && parameters !== undefined,
    variadic: false,
    callShapes: generics && !result ? inferredType(generics, site) : undefined,
  };
  if (written) return Object.assign(signature, { returns: written });
  const lazy = Object.assign(signature, { inferResult: result ?? inferredType(node, site) });
  return Object.defineProperty(lazy, "returns", INFERRED_RESULT) as typeof lazy & Signature;
}

/** One getter for all signatures. It is their own property, so that a spread copies its value. */
const INFERRED_RESULT = {
  enumerable: true,
  get(this: { readonly inferResult: () => Type }): Type {
    return this.inferResult();
  },
};

function receiverOf(parameters: Node | undefined): Receiver | undefined {
  const [self] = childrenOfKind(parameters, "self_parameter");
  if (!self) return undefined;
  return `${self.token("&") ? "&" : ""}${self.token("mut") ? "mut " : ""}self`;
}

export function parametersOf(parameters: Node | undefined, site: Site): Parameter[] {
  return childrenOfKind(parameters, "parameter").map(({ name, type }) => ({
    name: name?.text ?? "_",
    type: type ? resolveType(type, site) : DYNAMIC,
  }));
}

export function typeParameterName(node: Node): Node | undefined {
  if (node.kind === "bound") return node.name;
  return node.kind === "identifier" ? node : undefined;
}

export function declareTypeParameters(
  generic: Node,
  within: NectarSymbol,
  module: Module,
): NectarSymbol[] {
  return typeParametersOf(generic).flatMap((node) => {
    const name = typeParameterName(node);
    if (!name?.text) return [];
    const traits = (): NectarSymbol[] =>
      boundsOf(generic)
        .filter((bound) => bound.name?.text === name.text)
        .flatMap(({ trait }) => lookUp(trait?.text ?? "", module, TRAIT)?.symbol ?? []);
    const members = (): NectarSymbol[] => traits().flatMap((trait) => trait.members);
    return module.declare(
      "type-parameter",
      node,
      name,
      { type: parameterType, traits, members },
      within,
    );
  });
}
