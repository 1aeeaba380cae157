import type { Node, NodeOf } from "@nectar/syntax";
import {
  accessorsOf,
  builtinType,
  generatedMembers,
  namespaceMembersFor,
} from "../builtins/catalog.js";
import { untracked } from "../model/memo.js";
import {
  type MemberKind,
  type NectarSymbol,
  once,
  perSymbol,
  isFunctionLike,
  isSingleton,
  type SymbolKind,
} from "../model/symbols.js";
import {
  declaredTypeOf,
  DYNAMIC,
  plainSignature,
  type Signature,
  type Type,
} from "../model/types.js";
import { isBroken, watchOutline } from "../model/watch.js";
import { declareFunction, declareTypeParameters, parametersOf } from "./functions.js";
import { type Impl, implementedMembers } from "./impls.js";
import { inferredType } from "./inferred.js";
import type { Module } from "./module.js";
import { childrenOfKind, itemKindOf, type NamedItem } from "./nodes.js";
import { SILENT, type Site } from "./site.js";
import { resolveFieldType, resolveType, typeNamed } from "./written-types.js";

const ALWAYS_PUBLIC: readonly SymbolKind[] = ["component", "agent", "trait", "router"];

export function declareItem(node: NamedItem, name: Node, module: Module): NectarSymbol {
  if (node.kind === "function_item") {
    return declareFunction("function", node, name, module.symbol, () => module.site, module);
  }
  const kind = itemKindOf(node);
  return module.declare(kind, node, name, {
    owner: module.symbol,
    isPublic: ALWAYS_PUBLIC.includes(kind) || node.token("pub") !== undefined,
    type: once((self) => builtinTwinOf(node, self, module) ?? declaredTypeOf(self)),
    typeParameters: (self) => declareTypeParameters(node, self, module),
    members: (self) => membersOfItem(node, self, siteOfItem(self, module)),
    traits: (self) =>
      kind === "trait" ? [] : module.program.implsOf(self).flatMap(({ trait }) => trait() ?? []),
  });
}

/** An `Option` or `Result` that is declared with the usual variants is the built-in type. */
function builtinTwinOf(node: NamedItem, symbol: NectarSymbol, module: Module): Type | undefined {
  const usual =
    symbol.name === "Option" ? ["Some", "None"] : symbol.name === "Result" ? ["Ok", "Err"] : [];
  if (node.kind !== "enum_item" || usual.length === 0) return undefined;
  watchOutline(node);
  const variants = node.body?.namedChildren ?? [];
  const payloads = usual.flatMap((name) => {
    const variant = variants.find((each) => each.name?.text === name);
    const payload = variant?.payload?.namedChildren ?? [];
    return variant && payload.length === (name === "None" ? 0 : 1) ? [payload] : [];
  });
  if (variants.length !== 2 || payloads.length !== 2) return undefined;
  const written = payloads.flat();
  if (written.some(({ text }) => text.match(/\w+/g)?.includes(symbol.name))) return undefined;
  const site = { ...module.site, typeParameters: symbol.typeParameters };
  return builtinType(
    symbol.name,
    written.map((type) => resolveType(type, site)),
  );
}

export function siteOfItem(owner: NectarSymbol, module: Module): Site {
  let selfType: Type | undefined;
  if (owner.kind === "trait") selfType = { kind: "parameter", name: "Self", symbol: owner };
  else if (owner.isDataType || isSingleton(owner)) selfType = owner.type;
  return { module, owner, selfType, typeParameters: owner.typeParameters };
}

function membersOfItem(item: NamedItem, owner: NectarSymbol, site: Site): NectarSymbol[] {
  watchOutline(item);
  const props = "parameters" in item ? childrenOfKind(item.parameters, "parameter") : [];
  const declared = [...props, ...(item.body?.children ?? [])]
    .map((node) => declareMember(node, owner, site))
    .filter((member) => member !== undefined);
  if (owner.kind === "trait") return declared;
  const written = [...declared, ...implementedMembers(site.module.program.implsOf(owner))];
  const generated = [...declared.flatMap(accessorsFor), ...generatedFor(owner)];
  // A function that the user wrote takes the place of a generated one.
  const taken = new Set(written.filter(isFunctionLike).map(({ name }) => name));
  const isFree = ({ name, kind }: NectarSymbol): boolean =>
    !taken.has(name) && (kind !== "field" || !declared.some((each) => each.name === name));
  return [...written, ...generated.filter((each) => isFree(each) && taken.add(each.name))];
}

const generatedFor = perSymbol((owner) => [
  ...generatedMembers(owner),
  ...namespaceMembersFor(owner),
]);

function accessorsFor(member: NectarSymbol): readonly NectarSymbol[] {
  const { kind } = member;
  return kind === "selector" || kind === "signal" || kind === "state" ? accessors(member) : [];
}

const accessors = perSymbol((member) => {
  if (member.kind === "selector") return accessorsOf(member, "selector");
  // The word is in the header, so it is there for as long as the symbol lives.
  const isAtomic = untracked(() => member.declaration?.node.token("atomic")) !== undefined;
  return [
    ...accessorsOf(member, "signal"),
    ...(isAtomic ? accessorsOf(member, "atomic-signal") : []),
  ];
});

/** The name that a member of an item declares, if any. */
export function memberNameOf(node: Node): Node | undefined {
  if (node.kind === "let_declaration") {
    return node.pattern?.kind === "identifier" ? node.pattern : undefined;
  }
  if (node.kind === "channel_handler") return node.name ?? node.keyword;
  return "name" in node ? node.name : undefined;
}

/** The symbol that a node declares. Members come into being when their item's are first listed. */
export function declaredBy(
  node: Node,
  { module, owner, selfType }: Site,
  impl?: Impl,
): NectarSymbol | undefined {
  const name = memberNameOf(node);
  // The members of an item that lacks its name are declared nowhere.
  if (!name || (selfType && !owner && !impl)) return undefined;
  // An item's own name is declared with its module, but its props and fields with its members.
  const isMember = owner && owner.declaration?.name !== name;
  return module.declared.get(name, impl?.methods ?? (isMember ? () => owner.members : undefined));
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
      const type = node.type ? once(() => resolveType(node.type, site)) : inferredType(node, site);
      return module.declare(kind, node, name, { owner, isMutable, isSecret, type });
    }
    case "variant":
      return declareVariant(node, name, owner, site);
    case "config_item":
      return module.declare(itemKindOf(node), node, name, { owner });
    case "selector_declaration":
      return module.declare("selector", node, name, { owner, type: inferredType(node, site) });
    case "cache_operation": {
      const result = (): Type => (node.result ? typeNamed(node.result, site, SILENT) : DYNAMIC);
      const signature = (): Signature => ({
        ...plainSignature(parametersOf(node.parameters, site), result()),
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
    checked: !isBroken(node),
  });
  const parts = { owner, type: () => owner.type, ...(payload.length > 0 && { signature }) };
  return site.module.declare("variant", node, name, parts);
}
