import type { Node, NodeOf } from "@nectar/syntax";
import { accessorsOf, generatedMembers, namespaceMembersFor } from "../builtins/catalog.js";
import {
  type MemberKind,
  type NectarSymbol,
  once,
  isFunctionLike,
  isSingleton,
  type SymbolKind,
} from "../model/symbols.js";
import {
  declaredTypeOf,
  plainSignature,
  type Signature,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { declareFunction, declareTypeParameters, parametersOf } from "./functions.js";
import { implementedMembers } from "./impls.js";
import type { Module } from "./module.js";
import { childrenOfKind, itemKindOf, type NamedItem } from "./nodes.js";
import type { Site } from "./site.js";
import { resolveFieldType, resolveType } from "./written-types.js";

const ALWAYS_PUBLIC: readonly SymbolKind[] = ["component", "agent", "trait", "router"];

export function declareItem(node: NamedItem, name: Node, module: Module): NectarSymbol {
  if (node.kind === "function_item") {
    return declareFunction("function", node, name, module.symbol, () => module.site, module);
  }
  const kind = itemKindOf(node);
  return module.declare(kind, node, name, {
    owner: module.symbol,
    isPublic: ALWAYS_PUBLIC.includes(kind) || node.token("pub") !== undefined,
    type: once(declaredTypeOf),
    typeParameters: () => declareTypeParameters(node, module),
    members: (self) => membersOfItem(node, self, siteOfItem(self, module)),
    traits: (self) =>
      kind === "trait" ? [] : module.program.implsOf(self).flatMap(({ trait }) => trait() ?? []),
  });
}

export function siteOfItem(owner: NectarSymbol, module: Module): Site {
  let selfType: Type | undefined;
  if (owner.kind === "trait") selfType = { kind: "parameter", name: "Self", symbol: owner };
  else if (owner.isDataType || isSingleton(owner)) selfType = owner.type;
  return { module, owner, selfType, typeParameters: owner.typeParameters };
}

function membersOfItem(item: NamedItem, owner: NectarSymbol, site: Site): NectarSymbol[] {
  const props = "parameters" in item ? childrenOfKind(item.parameters, "parameter") : [];
  const declared = [...props, ...(item.body?.children ?? [])].flatMap(
    (node) => declareMember(node, owner, site) ?? [],
  );
  if (owner.kind === "trait") return declared;
  const written = [...declared, ...implementedMembers(site.module.program.implsOf(owner))];
  const generated = [
    ...declared.flatMap(accessorsFor),
    ...generatedMembers(owner),
    ...namespaceMembersFor(owner),
  ];
  // A function that the user wrote takes the place of a generated one.
  const taken = new Set(written.filter(isFunctionLike).map(({ name }) => name));
  return [...written, ...generated.filter(({ name }) => !taken.has(name) && taken.add(name))];
}

function accessorsFor(member: NectarSymbol): NectarSymbol[] {
  if (member.kind === "selector") return accessorsOf(member, "selector");
  if (member.kind !== "signal" && member.kind !== "state") return [];
  const isAtomic = member.declaration?.node.token("atomic") !== undefined;
  return [
    ...accessorsOf(member, "signal"),
    ...(isAtomic ? accessorsOf(member, "atomic-signal") : []),
  ];
}

/** The name that a member of an item declares, if any. */
export function memberNameOf(node: Node): Node | undefined {
  if (node.kind === "let_declaration") {
    return node.pattern?.kind === "identifier" ? node.pattern : undefined;
  }
  if (node.kind === "channel_handler") return node.name ?? node.keyword;
  return "name" in node ? node.name : undefined;
}

function declareMember(node: Node, owner: NectarSymbol, site: Site): NectarSymbol | undefined {
  const { module } = site;
  const name = node.kind === "token" ? undefined : memberNameOf(node);
  if (!name?.text) return undefined;
  const isSecret = node.token("secret") !== undefined;
  switch (node.kind) {
    case "function_item":
    case "channel_handler": {
      const keyword = node.kind === "function_item" ? (node.keyword?.text ?? "fn") : "fn";
      const kind = keyword === "fn" ? "method" : (keyword as MemberKind);
      return declareFunction(kind, node, name, owner, () => site, module);
    }
    case "parameter": {
      const type = once(() => resolveType(node.type, site));
      return module.declare("prop", node, name, { owner, isSecret, type });
    }
    case "field_declaration":
    case "form_field": {
      const type = once(() => resolveFieldType(node, site));
      return module.declare("field", node, name, { owner, type });
    }
    case "let_declaration":
    case "signal_declaration": {
      const kind = node.kind === "let_declaration" ? "state" : "signal";
      const isMutable = kind === "signal" || node.token("mut") !== undefined;
      const type = node.type
        ? once(() => resolveType(node.type, site))
        : inferred(node.value, site);
      return module.declare(kind, node, name, { owner, isMutable, isSecret, type });
    }
    case "variant":
      return declareVariant(node, name, owner, site);
    case "config_item":
      return module.declare(itemKindOf(node), node, name, { owner });
    case "selector_declaration":
      return module.declare("selector", node, name, { owner });
    case "cache_operation": {
      const signature = (): Signature => ({
        ...plainSignature(parametersOf(node.parameters, site), UNKNOWN),
        checked: false,
      });
      return module.declare("query", node, name, { owner, signature });
    }
    default:
      return undefined;
  }
}

function declareVariant(
  node: NodeOf<"variant">,
  name: Node,
  owner: NectarSymbol,
  site: Site,
): NectarSymbol {
  const payload = node.payload?.namedChildren ?? [];
  const signature = (): Signature => ({
    ...plainSignature(
      payload.map((part) => ({ name: "_", type: resolveType(part, site) })),
      owner.type,
    ),
    checked: !node.tree.hasErrorIn(node),
  });
  const parts = { owner, type: () => owner.type, ...(payload.length > 0 && { signature }) };
  return site.module.declare("variant", node, name, parts);
}

const MAX_INFERENCE_DEPTH = 3;
let inferenceDepth = 0;

/**
 * State without a type takes its initialiser's, which may read more such state, even in a circle.
 * Keeping an answer per depth ends that, and gives the same types whichever is asked for first.
 */
function inferred(value: Node | undefined, site: Site): () => Type {
  const byDepth: Type[] = [];
  return () => {
    if (!value || inferenceDepth === MAX_INFERENCE_DEPTH) return UNKNOWN;
    const depth = inferenceDepth++;
    try {
      return (byDepth[depth] ??= site.module.program.host.inferInitializer(value, site));
    } finally {
      inferenceDepth--;
    }
  };
}
