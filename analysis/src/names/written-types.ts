import type { Node, NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import { counted, declaredHere, error, warning } from "../model/findings.js";
import { type NectarSymbol, sameSymbol } from "../model/symbols.js";
import {
  applied,
  arrayOf,
  DYNAMIC,
  isOpaque,
  primitiveNamed,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { lookUpType } from "./lookup.js";
import { TYPE } from "./wanted.js";
import { segmentsOf } from "./nodes.js";
import { AS_VALUE, reportUndeclared, resolvePath } from "./paths.js";
import { type Observer, type Resolution, SILENT, type Site } from "./site.js";

export function resolveType(node: Node | undefined, site: Site, observer = SILENT): Type {
  if (!node) return UNKNOWN;
  const type = readType(node, site, observer);
  observer.record(node, type);
  return type;
}

/** In a contract, `T?` is an `Option`. */
export function resolveFieldType(
  field: NodeOf<"field_declaration" | "form_field">,
  site: Site,
  observer = SILENT,
): Type {
  const type = resolveType(field.type, site, observer);
  return field.token("?") ? builtinType("Option", [type]) : type;
}

function readType(node: Node, site: Site, observer: Observer): Type {
  const resolve = (part: Node | undefined): Type => resolveType(part, site, observer);
  switch (node.kind) {
    case "named_type": {
      const written = node.arguments?.namedChildren.filter(({ kind }) => kind !== "lifetime");
      return typeNamed(node.name, site, observer, written?.map(resolve));
    }
    case "array_type":
      return arrayOf(resolve(node.type));
    case "reference_type":
      if (node.lifetime) observer.useLifetime(node.lifetime);
      return { kind: "reference", mutable: !!node.token("mut"), target: resolve(node.type) };
    case "tuple_type": {
      const elements = node.namedChildren.map(resolve);
      return elements.length > 1 ? { kind: "tuple", elements } : (elements[0] ?? UNIT);
    }
    case "function_type":
      return {
        kind: "function",
        parameters: node.parameters?.namedChildren.map(resolve) ?? [],
        returns: node.return_type ? resolve(node.return_type) : UNIT,
      };
    case "inline_enum":
      return DYNAMIC;
    default:
      return UNKNOWN;
  }
}

export function typeNamed(
  name: Node | undefined,
  site: Site,
  observer: Observer,
  typeArguments: readonly Type[] = [],
): Type {
  if (!name) return UNKNOWN;
  const primitive = primitiveNamed(name.text);
  if (primitive) return primitive;
  if (name.text === "Self" && site.selfType) return site.selfType;
  const symbol = resolveTypeName(name, site, observer);
  if (!symbol) return UNKNOWN;
  if (name.parent?.kind === "named_type")
    checkCount(name, symbol, typeArguments.length, site, observer);
  return applied(symbol, typeArguments);
}

function checkCount(
  name: Node,
  symbol: NectarSymbol,
  count: number,
  site: Site,
  observer: Observer,
): void {
  const wanted = symbol.typeParameters.length;
  if (count === wanted || !symbol.isDataType || isOpaque(symbol.type)) return;
  // An `impl` cannot name type parameters, and the library's structs are used without theirs.
  const isLibrary = symbol.isBuiltin && symbol.members[0]?.kind === "field";
  if (count === 0 && (isLibrary || (site.owner && sameSymbol(site.owner, symbol)))) return;
  const given = `${String(count)} ${count === 1 ? "was" : "were"} given`;
  const message = `\`${symbol.name}\` takes ${counted(wanted, "type argument")}, but ${given}`;
  observer.report(() =>
    warning("type-argument-count", name, message, { related: declaredHere(symbol) }),
  );
}

/** Nothing if the name is undeclared, or could mean several types. */
export function resolveTypeName(
  name: Node,
  site: Site,
  observer: Observer,
  noun = "type",
): NectarSymbol | undefined {
  let found: Resolution | undefined;
  if (name.kind === "path") {
    found = resolvePath(segmentsOf(name), site, observer, { ...AS_VALUE, wanted: TYPE });
  } else if (name.text === "Self") {
    if (site.selfType) return site.selfType.kind === "named" ? site.selfType.symbol : undefined;
    observer.report(() => error("name", name, "`Self` has no meaning outside an item"));
  } else {
    const { text } = name;
    const parameter = site.typeParameters.find((each) => each.name === text);
    found = parameter ? { symbol: parameter } : lookUpType(text, site.module);
    if (found) observer.refer(name, found, "read");
    else reportUndeclared(name, noun, site.module, observer, TYPE, site.typeParameters);
  }
  return found?.isDoubtful ? undefined : found?.symbol;
}
