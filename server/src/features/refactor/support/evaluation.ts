// What may be evaluated earlier or later than it is written without anyone seeing a difference.
import {
  dereferenced,
  type FileAnalysis,
  isAsynchronous,
  isCopy,
  type NectarSymbol,
  type Reference,
} from "@nectar/analysis";
import {
  contains,
  type Node,
  NodeCache,
  type NodeKind,
  type NodeOf,
  type Span,
  walk,
} from "@nectar/syntax";
import { ancestorsOf } from "../../cursor.js";
import { nodesIn } from "./selection.js";

const EFFECTS = new Set<NodeKind>([
  "assignment_expression",
  "propagate_expression",
  "fetch_expression",
  "channel_expression",
  "spawn_expression",
  "select_expression",
  "suspend_expression",
  "parallel_expression",
  "virtual_expression",
  "while_expression",
  "return_statement",
  "break_statement",
  "continue_statement",
  "throw_statement",
  "yield_statement",
  "element",
]);

/** The built-in types whose methods read nothing but their arguments. */
const VALUE_TYPES = /^(?:String|Vec|Iterator|Option|Result|HashMap|bool|[iuf]\d\d)$/;
const PURE_FUNCTIONS = /^(?:format|min|max|abs|clamp|sqrt|floor|ceil|round|pow|clone|to_string)$/;

export function referencesIn(file: FileAnalysis, node: Node, span: Span = node): Reference[] {
  return file.unitOf(node)?.references.filter((each) => contains(span, each.node)) ?? [];
}

export function isChange({ role }: Reference): boolean {
  return role === "write" || role === "mutate";
}

export function isDeclaredIn({ declaration }: NectarSymbol, span: Span): boolean {
  return declaration?.name !== undefined && contains(span, declaration.name);
}

export function isAwait(node: Node): boolean {
  return node.kind === "unary_expression" && node.operator?.text === "await";
}

/** Whether the value may not be there yet, which its type does not say. */
export function isPending(file: FileAnalysis, root: Node | undefined): boolean {
  let isFound = false;
  const look = (node: Node): boolean => {
    const callee = node.kind === "call_expression" ? file.callOf(node)?.symbol : undefined;
    const symbol = node.kind === "identifier" ? file.symbolOf(node) : undefined;
    const origin = symbol?.kind === "local" ? symbol.declaration?.node : undefined;
    isFound ||=
      /^(?:fetch|spawn)_expression$/.test(node.kind) ||
      (!!callee && (callee.owner?.kind === "db" || isAsynchronous(callee.declaration?.node))) ||
      (origin?.kind === "let_declaration" &&
        origin.end <= node.start &&
        isPendingLet(file, origin));
    return !isFound && !isAwait(node);
  };
  if (root) walk(root, look);
  return isFound;
}

const pendingLets = new NodeCache<boolean>();

/** Remembered, since each variable of a long body may read several earlier ones. */
function isPendingLet(file: FileAnalysis, node: NodeOf<"let_declaration">): boolean {
  return pendingLets.get(node, file.unitOf(node), () => isPending(file, node.value));
}

function isPureCall(file: FileAnalysis, call: NodeOf<"call_expression">): boolean {
  const { symbol, signature } = file.callOf(call) ?? {};
  if (symbol?.kind === "variant") return true;
  if (!symbol?.isBuiltin || signature?.receiver === "&mut self") return false;
  // A function that is passed by name may do anything.
  const passesFunction = call.arguments?.namedChildren.some(
    (each) => each.kind !== "closure_expression" && file.typeOf(each).kind === "function",
  );
  if (passesFunction) return false;
  if (symbol.origin) return symbol.name.startsWith("get_");
  return symbol.owner ? VALUE_TYPES.test(symbol.owner.name) : PURE_FUNCTIONS.test(symbol.name);
}

/** Whether evaluating this may change anything, wait, or leave. */
export function hasEffects(file: FileAnalysis, root: Node): boolean {
  return nodesIn([root]).some((node) => {
    if (node.kind === "call_expression") return !isPureCall(file, node);
    if (node.kind === "macro_call") return !/^(?:vec|format)$/.test(node.name?.text ?? "");
    if (node.kind === "unary_expression") return /^[a-z]/.test(node.operator?.text ?? "");
    return EFFECTS.has(node.kind);
  });
}

export function mayThrow(root: Node): boolean {
  return nodesIn([root]).some((node) => {
    if (node.kind === "binary_expression" && /^[/%]$/.test(node.operator?.text ?? "")) {
      return node.right?.kind !== "float" && !/^[1-9]\d*$/.test(node.right?.text ?? "");
    }
    const isUnwrap = node.kind === "identifier" && /^(?:unwrap|unwrap_err|expect)$/.test(node.text);
    return node.kind === "index_expression" || isUnwrap;
  });
}

/** Whether it reads state, or anything else that other code can change meanwhile. */
export function readsShared(file: FileAnalysis, node: Node): boolean {
  return (
    nodesIn([node]).some(({ kind }) => kind === "self") ||
    referencesIn(file, node).some(({ symbol }) =>
      symbol.isLocal
        ? symbol.type.kind === "reference" || symbol.type.kind === "unknown"
        : /^(?:state|signal|prop|selector|computed|store|agent|form)$/.test(symbol.kind) ||
          symbol.owner?.kind === "form",
    )
  );
}

/** Whether its value is the same whenever it is evaluated. */
function isConstant(file: FileAnalysis, node: Node): boolean {
  if (hasEffects(file, node) || mayThrow(node) || readsShared(file, node)) return false;
  const unit = file.unitOf(node);
  return referencesIn(file, node).every(
    ({ symbol }) => !symbol.isLocal || !unit?.referencesTo(symbol).some(isChange),
  );
}

/** `a`, `self.a.b` or `S::a`, which names a place or a function without reading it. */
function isPlainPlace(node: Node | undefined): boolean {
  while (node?.kind === "field_expression") node = node.value;
  return node?.kind === "identifier" || node?.kind === "self" || node?.kind === "path";
}

/** Whether `parent` always evaluates this child, once and at once. */
function alwaysEvaluates(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "binary_expression":
      return child.field === "left" || !/^(?:&&|\|\|)$/.test(parent.operator?.text ?? "");
    case "if_expression":
      return child.field === "condition";
    case "match_expression":
    case "for_expression":
      return child.field === "value";
    case "call_expression":
      return child.field === "callee" || !parent.callee?.text.includes("?.");
    case "while_expression":
    case "closure_expression":
    case "suspend_expression":
    case "task_list":
    case "match_arm":
    case "virtual_option":
    case "interpolation":
      return false;
    default:
      return !parent.kind.startsWith("template_");
  }
}

/** The statement before which `node` could be evaluated instead, if it were `value`. */
export function statementLedBy(file: FileAnalysis, node: Node, value: Node): Node | undefined {
  const earlier: Node[] = [];
  for (const child of ancestorsOf(node)) {
    const { parent } = child;
    if (!parent) return undefined;
    if (parent.kind === "block") {
      const isActive = hasEffects(file, value);
      const isInert = !isActive && isConstant(file, value);
      const commutes = (each: Node): boolean =>
        isActive ? isConstant(file, each) : !hasEffects(file, each);
      return isInert || earlier.every(commutes) ? child : undefined;
    }
    if (!alwaysEvaluates(parent, child)) return undefined;
    for (const sibling of parent.namedChildren) {
      if (sibling.end > child.start) break;
      const { field = "" } = sibling;
      if (/^(?:pattern|type|name|key)$/.test(field)) continue;
      const isTarget = field === "callee" || (field === "left" && parent.token("="));
      if (isTarget && isPlainPlace(sibling)) continue;
      earlier.push(
        (field === "callee" && sibling.kind === "field_expression" && sibling.value) || sibling,
      );
    }
  }
  return undefined;
}

/** Whether this use of a local hands its value over, so that it cannot be used again. */
export function isMove(file: FileAnalysis, { node, symbol, role }: Reference): boolean {
  if (!symbol.isLocal || role === "declaration" || isCopy(symbol.type)) return false;
  let value = node;
  while (value.parent?.kind === "parenthesized_expression") value = value.parent;
  const { parent, field } = value;
  switch (parent?.kind) {
    case "arguments": {
      const { symbol: callee, signature } = (parent.parent && file.callOf(parent.parent)) ?? {};
      const index = parent.namedChildren.findIndex((each) => each === value);
      if (signature?.parameters[index]?.type.kind === "reference") return false;
      return (
        !callee?.isBuiltin || callee.kind === "variant" || /^(?:push|insert)$/.test(callee.name)
      );
    }
    case "assignment_expression":
      return field === "right";
    case "match_arm":
    case "closure_expression":
      return field === "body";
    default:
      return /^(?:let_declaration|initializer|pair|(?:array|tuple)_expression)$|_statement$/.test(
        parent?.kind ?? "",
      );
  }
}

/** The width of a number, which the place of a literal decides. */
export function widthOf(file: FileAnalysis, node: Node): string | undefined {
  const type = dereferenced(file.typeOf(node));
  return type.kind === "primitive" && /\d/.test(type.name) ? type.name : undefined;
}

/** Whether the value would have another type, or none, away from its place. */
export function needsItsPlace(file: FileAnalysis, node: Node): boolean {
  const type = file.typeOf(node);
  const isUsual = (width: string | undefined): boolean => !width || /^(?:i32|f64)$/.test(width);
  return nodesIn([node]).some((part) => {
    if (part.kind === "integer" || part.kind === "float") return !isUsual(widthOf(file, part));
    if (type.kind === "primitive") return false;
    if (part.kind === "array_expression") return part.namedChildren.length === 0;
    return part.kind === "identifier" && /^(?:None|Ok|Err|new)$/.test(part.text);
  });
}

/** Whether this is a place, or part of one, that is written or lent, so that a copy will not do. */
export function isChangedInPlace(file: FileAnalysis, node: Node): boolean {
  const isPlace = ({ kind }: Node): boolean =>
    kind === "field_expression" ||
    kind === "index_expression" ||
    kind === "parenthesized_expression";
  let place = node;
  while (place.field === "value" && place.parent && isPlace(place.parent)) place = place.parent;
  const { parent, field } = place;
  if (parent?.kind === "assignment_expression" && field === "left") return true;
  if (parent?.kind === "reference_expression") return isPlace(node) || !!parent.token("mut");
  const call =
    field === "callee" ? parent : parent?.kind === "arguments" ? parent.parent : undefined;
  const signature = call && file.callOf(call)?.signature;
  if (field === "callee") return signature ? /mut/.test(signature.receiver ?? "") : isPlace(node);
  const wanted = file.expectedTypeOf(place);
  return wanted.kind === "reference" && wanted.mutable;
}
