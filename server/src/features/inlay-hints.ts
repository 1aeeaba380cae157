import { displayType, type FileAnalysis, type NectarSymbol } from "@nectar/analysis";
import { isMissing, type Node, type NodeOf, type Span, touches, walk } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";

export interface InlayHint {
  readonly offset: number;
  readonly kind: "type" | "parameter";
  readonly label: string;
}

export interface InlayOptions {
  readonly types: boolean;
  readonly parameters: boolean;
}

const LONGEST_TYPE = 40;
/** Parameters of built-ins whose names say no more than their place does. */
const VAGUE_NAMES = new Set(["left", "right", "a", "b", "f", "template", "condition"]);

export function inlayHints(
  { file }: FeatureContext,
  range: Span,
  options: InlayOptions,
): InlayHint[] {
  const hints: InlayHint[] = [];
  walk(file.tree.root, (node) => {
    if (node.end < range.start || node.start > range.end || node.kind === "style_block") {
      return false;
    }
    if (options.types && node.kind === "identifier") hints.push(...typeHint(file, node));
    if (options.parameters && node.kind === "call_expression") {
      for (const hint of parameterHints(file, node)) hints.push(hint);
    }
    return true;
  });
  return hints.filter(({ offset }) => touches(range, offset)).sort((a, b) => a.offset - b.offset);
}

function typeHint(file: FileAnalysis, name: Node): InlayHint[] {
  if (isMissing(name) || name.text === "_" || !mayBindUntyped(name)) return [];
  const symbol = file.symbolOf(name);
  if (symbol?.declaration?.name !== name || symbol.type.kind === "unknown") return [];
  if (isEvident(symbol, name.parent)) return [];
  const type = displayType(symbol.type);
  const shown = type.length > LONGEST_TYPE ? `${type.slice(0, LONGEST_TYPE - 1)}…` : type;
  return [{ offset: name.end, kind: "type", label: `: ${shown}` }];
}

/** Whether a name stands where one is bound, with no type written for it. */
function mayBindUntyped(name: Node): boolean {
  let part = name;
  while (part.parent?.kind.includes("pattern")) part = part.parent;
  const holder = part.parent;
  if (holder?.kind === "let_declaration") return part === holder.pattern && !holder.type;
  if (holder?.kind === "signal_declaration" || holder?.kind === "parameter") {
    return part === holder.name && !holder.type;
  }
  return part.field === "pattern";
}

/** `let p = Point { … }` and `let f = |x| …` say it themselves. */
function isEvident({ type }: NectarSymbol, holder: Node | undefined): boolean {
  if (holder?.kind !== "let_declaration" && holder?.kind !== "signal_declaration") return false;
  if (holder.value?.kind === "closure_expression") return true;
  return holder.value?.kind === "struct_expression" && type.kind === "named" && !type.arguments[0];
}

function parameterHints(file: FileAnalysis, node: NodeOf<"call_expression">): InlayHint[] {
  const values = node.arguments?.namedChildren ?? [];
  const call = values.length > 0 ? file.callOf(node) : undefined;
  if (!call) return [];
  const {
    symbol,
    signature: { parameters },
  } = call;
  return values.flatMap((value, index) => {
    const name = parameters[index]?.name.replace(/^_+/, "");
    if (!name || isMissing(value) || spells(lastName(value), name)) return [];
    if (symbol?.isBuiltin && VAGUE_NAMES.has(name)) return [];
    // A lone argument needs no name if the function is familiar or ends in that name.
    if (parameters.length === 1 && (symbol?.isBuiltin || spells(symbol?.name, name))) return [];
    return [{ offset: value.start, kind: "parameter", label: `${name}:` }];
  });
}

function spells(written: string | undefined, name: string): boolean {
  return written === name || !!written?.endsWith(`_${name}`);
}

/** `title` in `title`, `&task.title` and `task.title.clone()`. */
function lastName(value: Node): string | undefined {
  let node: Node | undefined = value;
  if (node.kind === "reference_expression") node = node.value;
  if (node?.kind === "call_expression") {
    const { callee }: NodeOf<"call_expression"> = node;
    const isCopy = callee?.kind === "field_expression" && callee.name?.text === "clone";
    node = isCopy ? callee.value : callee;
  }
  if (node?.kind === "field_expression") node = node.name;
  return node?.kind === "identifier" ? node.text : undefined;
}
