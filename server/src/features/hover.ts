import {
  displaySignature,
  displaySymbol,
  displayType,
  documentationOf,
  type NectarSymbol,
  type Reference,
} from "@nectar/analysis";
import { type Node, nodeAt, spanOf } from "@nectar/syntax";
import { ruleNameHover } from "./allow-comments.js";
import type { FeatureContext, Hover } from "./context.js";
import { referenceAt } from "./cursor.js";
import { describeKeyword } from "./keywords.js";
import { describeProvider } from "./providers.js";

const MEMBERS_SHOWN = 12;

export function hover(context: FeatureContext, offset: number): Hover | undefined {
  const rule = ruleNameHover(context.file.tree, offset);
  if (rule) return rule;
  const node = nodeAt(context.file.tree.root, offset);
  const reference = node.kind === "self" ? undefined : referenceAt(context, offset);
  const keyword = reference ? undefined : describeKeyword(node);
  if (keyword) return { span: spanOf(node), code: node.text, paragraphs: [keyword] };
  const provider = describeProvider(context, node);
  const code = reference ? declarationText(context, reference) : typeText(context, node);
  if (code === undefined && provider === undefined) return undefined;
  const paragraphs = [...(reference ? describe(reference) : []), provider];
  return {
    span: spanOf(reference?.node ?? node),
    code,
    paragraphs: paragraphs.filter((paragraph) => paragraph !== undefined),
  };
}

function describe({ symbol, via }: Reference): (string | undefined)[] {
  const { owner } = symbol;
  const isMember = owner?.declaration && !symbol.isLocal && symbol.kind !== "variant";
  return [
    documentationOf(symbol),
    via?.origin ? `Generated from the ${symbol.kind} \`${symbol.name}\`.` : undefined,
    isMember && owner.kind !== "module" ? `In ${owner.kind} \`${owner.name}\`.` : undefined,
  ];
}

function declarationText({ file }: FeatureContext, { node, symbol, via }: Reference): string {
  if (via?.origin) return displaySymbol(via);
  if (symbol.kind === "struct" || symbol.kind === "contract" || symbol.kind === "enum") {
    return dataTypeText(symbol);
  }
  if (symbol.owner?.kind === "module" && symbol.kind !== "module" && symbol.members.length > 0) {
    const members = symbol.members.filter(({ kind, isBuiltin }) => kind !== "prop" && !isBuiltin);
    return displaySymbol(symbol) + braced(members, displaySymbol);
  }
  // A member of a generic type is shown as it is on this value.
  const { parent } = node;
  const isGeneric = symbol.isBuiltin || !!symbol.owner?.typeParameters.length;
  if (isGeneric && parent?.kind === "field_expression" && parent.name === node && parent.value) {
    const call = parent.field === "callee" && parent.parent && file.callOf(parent.parent);
    if (call && symbol.signature) {
      const signature = { ...call.signature, receiver: symbol.signature.receiver };
      return `fn ${symbol.name}${displaySignature(signature)}`;
    }
    const members = file.membersOf(file.typeOf(parent.value));
    const member = members.find((each) => each.symbol === symbol);
    if (member?.signature) return `fn ${symbol.name}${displaySignature(member.signature)}`;
    if (member) return `${symbol.name}: ${displayType(member.type)}`;
  }
  return displaySymbol(symbol);
}

function dataTypeText(type: NectarSymbol): string {
  const parts = type.members.filter(({ kind }) => kind === "field" || kind === "variant");
  const methods = type.members.filter(({ kind, isBuiltin }) => kind === "method" && !isBuiltin);
  const body = braced(parts, (part) => `${displaySymbol(part).replace(`${type.name}::`, "")},`);
  const impl = methods.length > 0 ? `\nimpl ${type.name}${braced(methods, displaySymbol)}` : "";
  return displaySymbol(type) + body + impl;
}

function braced(members: readonly NectarSymbol[], show: (member: NectarSymbol) => string): string {
  if (members.length === 0) return "";
  const lines = members.slice(0, MEMBERS_SHOWN).map(show);
  if (members.length > MEMBERS_SHOWN) lines.push(`// ${members.length - MEMBERS_SHOWN} more`);
  return ` {\n${lines.map((line) => `    ${line}\n`).join("")}}`;
}

/** For what has a type but no declaration: `self`, a number, a tuple's part, the result of `?`. */
function typeText({ file }: FeatureContext, node: Node): string | undefined {
  if (node.kind === "self") {
    const type = file.selfTypeAt(node.start);
    return type && `self: ${displayType(type)}`;
  }
  const { parent } = node;
  const isPostfix =
    (parent?.kind === "field_expression" && node === parent.name) ||
    (parent?.kind === "propagate_expression" && node.kind === "token");
  if (!isPostfix && node.kind !== "integer" && node.kind !== "float") return undefined;
  const type = file.typeOf(isPostfix ? parent : node);
  return type.kind === "unknown" ? undefined : displayType(type);
}
