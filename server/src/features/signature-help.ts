import {
  dereferenced,
  displayParameter,
  displayType,
  documentationOf,
  type NectarSymbol,
  type Parameter,
  type Signature,
  type Type,
} from "@nectar/analysis";
import { isMissing, type Node, type NodeOf, type Span } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import { ancestorsOf, leafBeforeOffset } from "./cursor.js";

export interface SignatureHelp {
  readonly label: string;
  /** Within `label`. */
  readonly parameters: readonly Span[];
  /** Past the last parameter when the cursor is on none. */
  readonly active: number;
  readonly documentation: string | undefined;
}

/** For the call, or the component's tag, that the cursor is inside. */
export function signatureHelp(context: FeatureContext, offset: number): SignatureHelp | undefined {
  for (const node of ancestorsOf(leafBeforeOffset(context.file.tree.root, offset))) {
    if (node.kind === "block" && isOpenAt(node, offset)) return undefined;
    if (node.kind === "arguments" && isOpenAt(node, offset)) return ofCall(context, node, offset);
    if ((node.kind === "start_tag" || node.kind === "self_closing_tag") && isOpenAt(node, offset)) {
      return ofTag(context, node, offset);
    }
  }
  return undefined;
}

function isOpenAt(node: Node, offset: number): boolean {
  const closer = node.children.at(-1);
  return !closer || isMissing(closer) || offset <= closer.start;
}

function ofCall({ file }: FeatureContext, list: Node, offset: number): SignatureHelp | undefined {
  const call = list.parent && file.callOf(list.parent);
  if (!list.parent || !call) return undefined;
  const { returns, variadic } = call.signature;
  const parameters = writtenParameters(file, list.parent, call.symbol, call.signature);
  const commas = list.children.filter(
    (child) => child.kind === "token" && child.text === "," && child.start < offset,
  );
  const labels = [...parameters, ...(variadic ? [".."] : [])];
  const hasResult = returns.kind !== "unit" && returns.kind !== "unknown";
  const active = variadic ? Math.min(commas.length, parameters.length) : commas.length;
  return help(call.symbol, labels, hasResult ? ` -> ${displayType(returns)}` : "", active);
}

/**
 * `Type::method(x)` writes its receiver as an argument, and `x.f()` leaves out the first parameter
 * of `fn f(x: Type)`. The checker tells by counting arguments, which an unfinished call defeats.
 */
function writtenParameters(
  file: FeatureContext["file"],
  call: Node,
  symbol: NectarSymbol | undefined,
  { parameters }: Signature,
): string[] {
  const labels = parameters.map(displayParameter);
  const declared = symbol?.signature;
  if (call.kind !== "call_expression" || !declared || !symbol.owner?.isDataType) return labels;
  const { callee } = call;
  const surplus = parameters.length - declared.parameters.length;
  if (callee?.kind === "path" && declared.receiver) {
    return [declared.receiver, ...labels.slice(surplus)];
  }
  const value = callee?.kind === "field_expression" ? callee.value : undefined;
  if (!value || declared.receiver || surplus !== 0 || !parameters[0]) return labels;
  const isOwner = (type: Type): boolean => {
    const target = dereferenced(type);
    return target.kind === "named" && target.symbol === symbol.owner;
  };
  const isValue = file.symbolOf(value) !== symbol.owner && isOwner(file.typeOf(value));
  return isValue && isOwner(parameters[0].type) ? labels.slice(1) : labels;
}

function ofTag(
  { file }: FeatureContext,
  tag: NodeOf<"start_tag" | "self_closing_tag">,
  offset: number,
): SignatureHelp | undefined {
  const component = tag.name && offset > tag.name.end ? file.symbolOf(tag.name) : undefined;
  const props: Parameter[] = component?.members.filter(({ kind }) => kind === "prop") ?? [];
  if (props.length === 0) return undefined;
  const attributes = tag.children.filter((child) => child.kind === "attribute");
  const current = attributes.find(({ start, end }) => start <= offset && offset <= end);
  const written = new Set(attributes.map(({ name }) => name?.text));
  const active = props.findIndex(({ name }) =>
    current ? name === current.name?.text : !written.has(name),
  );
  return help(component, props.map(displayParameter), "", active < 0 ? props.length : active);
}

function help(
  symbol: NectarSymbol | undefined,
  labels: readonly string[],
  result: string,
  active: number,
): SignatureHelp {
  let label = `${symbol?.name ?? "fn"}(`;
  const parameters = labels.map((text, index) => {
    label += index === 0 ? text : `, ${text}`;
    return { start: label.length - text.length, end: label.length };
  });
  const documentation = symbol && documentationOf(symbol);
  return { label: `${label})${result}`, parameters, active, documentation };
}
