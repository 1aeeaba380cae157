import { type FileAnalysis, isCopy, type NectarSymbol, type Reference } from "@nectar/analysis";
import {
  enclosing,
  nextSibling,
  type Node,
  type Span,
  spanOf,
  type SyntaxTree,
} from "@nectar/syntax";
import type { Change, Offer } from "./refactoring.js";
import {
  hasEffects,
  isAwait,
  isChange,
  isChangedInPlace,
  isDeclaredIn,
  isMove,
  isPending,
  referencesIn,
} from "./support/evaluation.js";
import {
  ancestorsWithin,
  nodesIn,
  selectedChildren,
  selectedExpression,
} from "./support/selection.js";
import { freshItemName, insertionBelow, itemAround, textOf, typeText } from "./support/writing.js";

interface Selection {
  readonly file: FileAnalysis;
  readonly span: Span;
  /** One expression, or statements. */
  readonly roots: readonly [Node, ...Node[]];
  readonly isExpression: boolean;
  readonly nodes: readonly Node[];
  readonly references: readonly Reference[];
}

interface Result {
  /** With its arrow. */
  readonly type: string;
  readonly body: string;
  readonly use: (call: string) => string;
}

interface Home {
  readonly keyword: keyof typeof MEMBER_NOUNS;
  readonly receiver?: string;
  readonly below: Node;
}

const MEMBER_NOUNS = { fn: "a method", action: "an action", computed: "a computed value" };

export const extractFunction: Offer = ({ file }, range) => {
  const span = withSemicolon(file.tree, range);
  const expression = selectedExpression(file.tree, span);
  const isExpression = !!expression && file.typeOf(expression).kind !== "unit";
  const [first, ...others] = isExpression
    ? [expression]
    : selectedChildren(file.tree, span, "block");
  if (!first || !enclosing(first, "block", "render_block")) return [];
  if (isExpression && (isChangedInPlace(file, first) || isInHandler(first))) return [];
  const roots = [first, ...others] as const;
  const references = referencesIn(file, first, span);
  const selection = { file, span, roots, isExpression, nodes: nodesIn(roots), references };
  if (selection.nodes.some((node) => isTiedDown(node, span))) return [];

  const inputs = inputsOf(selection);
  const exits = selection.nodes.filter((node) => isExit(node, span));
  const result = exits.length > 0 ? resultOfEnding(selection, exits) : resultOf(selection);
  const home = inputs && result && homeOf(selection, inputs.length > 0, result.type !== "");
  if (!home || !inputs || !result) return [];
  const isAsync = selection.nodes.some(
    (node) => isAwait(node) && !ancestorsWithin(node, span).some(runsLater),
  );
  if (isAsync && !enclosing(first, "block")) return [];
  const draft = (): Change => {
    const name = freshItemName(file, "extracted");
    const parameters = [...(home.receiver ? [home.receiver] : []), ...inputs.map(([each]) => each)];
    // These take no `async fn`, and their methods wait unmarked.
    const isUnmarked =
      home.receiver && /^(?:page|agent|form)_item$/.test(itemAround(first)?.kind ?? "");
    const head = `${isAsync && !isUnmarked ? "async " : ""}${home.keyword} ${name}(${parameters.join(", ")})`;
    const call = `${home.receiver ? "self." : ""}${name}(${inputs.map(([, each]) => each).join(", ")})`;
    const isLinked =
      first.field === "value" && /^(?:field|index|propagate)_/.test(first.parent?.kind ?? "");
    const awaited = isLinked ? `(await ${call})` : `await ${call}`;
    return {
      edits: [
        { span: spanOf(span), text: result.use(isAsync ? awaited : call) },
        insertionBelow(home.below, `${head}${result.type} {\n${result.body}\n}`),
      ],
      newName: name,
    };
  };
  const noun = home.receiver ? MEMBER_NOUNS[home.keyword] : "a function";
  return [{ title: `Extract into ${noun}`, kind: "refactor.extract.function", draft }];
};

/** A selection of statements often stops short of the last `;`. */
function withSemicolon(tree: SyntaxTree, span: Span): Span {
  const wider = { start: span.start, end: span.end + 1 };
  if (span.start === span.end || tree.text[span.end] !== ";") return span;
  return selectedChildren(tree, wider, "block").length > 0 ? wider : span;
}

const runsLater = ({ kind }: Node): boolean =>
  kind === "closure_expression" || kind === "spawn_expression";

/** The form of a handler decides when it runs. */
function isInHandler(node: Node): boolean {
  const attribute = node.parent?.kind === "interpolation" ? node.parent.parent : undefined;
  return (
    attribute?.kind === "attribute" && (!!attribute.prefix || attribute.name?.text === "value")
  );
}

/** Whether this would mean something else, or nothing, in another function. */
function isTiedDown(node: Node, span: Span): boolean {
  const isInside = (pattern: RegExp): boolean =>
    ancestorsWithin(node, span).some(({ kind }) => pattern.test(kind));
  switch (node.kind) {
    case "break_statement":
    case "continue_statement":
      return !isInside(/^(?:for|while)_expression$/);
    case "unary_expression":
      return node.operator?.text === "stream";
    case "identifier":
      return node.text === "recv" || node.text === "Self" || node.text === "paste";
    default:
      return /^(?:yield_statement|element|signal_declaration|function_item|(?:parallel|virtual|suspend|select)_expression)$/.test(
        node.kind,
      );
  }
}

/** Whether this leaves the function that holds the selection. */
function isExit(node: Node, span: Span): boolean {
  return (
    (node.kind === "return_statement" || node.kind === "propagate_expression") &&
    !ancestorsWithin(node, span).some(({ kind }) => kind === "closure_expression")
  );
}

/** Where the new function goes, which is inside the item if it needs `self`. */
function homeOf(
  { file, roots, nodes, references }: Selection,
  hasInputs: boolean,
  hasResult: boolean,
): Home | undefined {
  const [first] = roots;
  const item = itemAround(first);
  const member = file.unitOf(first)?.node;
  if (!item || !member) return undefined;
  const isMemberUse = ({ node, symbol }: Reference): boolean =>
    node.field !== "name" &&
    node.parent?.kind !== "path" &&
    !symbol.isLocal &&
    symbol.owner?.declaration?.node === item;
  const usesSelf = nodes.some(({ kind }) => kind === "self") || references.some(isMemberUse);
  // A function that is declared inside a test is seen only there.
  if (
    references.some(
      ({ symbol }) =>
        symbol.declaration?.node.parent?.kind === "block" && symbol.kind === "function",
    )
  )
    return undefined;
  if (!usesSelf) return { keyword: "fn", below: item };

  const isStore = item.kind === "store_item";
  const takesMethods =
    /^(?:component|page|agent|form)_item$/.test(item.kind) ||
    (item.kind === "impl_item" && !item.trait);
  // An action has no result, and a computed value has no parameters and no effects.
  const fitsStore = hasResult
    ? member.kind === "function_item" && !hasInputs && !roots.some((each) => hasEffects(file, each))
    : !!member.token("action");
  if (!takesMethods && !(isStore && fitsStore)) return undefined;
  const changes = (each: Reference): boolean =>
    isMemberUse(each)
      ? isChange(each) || each.symbol.signature?.receiver === "&mut self"
      : !each.symbol.isLocal && isChange(each);
  const lendsSelf = nodes.some((node) => node.kind === "self" && isChangedInPlace(file, node));
  const receiver = references.some(changes) || lendsSelf ? "&mut self" : "&self";
  // After the last one, since a provider may know a method by its position.
  const siblings = member.parent?.children ?? [];
  const last =
    siblings.findLast(({ kind }) => kind === "function_item") ??
    siblings.findLast(({ kind }) => kind === "let_declaration" || kind === "signal_declaration");
  return {
    keyword: !isStore ? "fn" : hasResult ? "computed" : "action",
    receiver,
    below: last ?? member,
  };
}

/** Each parameter with its argument. */
function inputsOf({ file, span, references }: Selection): [string, string][] | undefined {
  const outer = references.filter(({ symbol }) => symbol.isLocal && !isDeclaredIn(symbol, span));
  const inputs: [string, string][] = [];
  for (const symbol of new Set(outer.map((each) => each.symbol))) {
    const { name, type } = symbol;
    const uses = outer.filter((each) => each.symbol === symbol);
    const written = typeText(file, type, span.start);
    if (written === undefined || symbol.isSecret || isCaptured(file, symbol)) return undefined;
    if (isPending(file, uses[0]?.node) || holdsLoanOf(file, symbol, outer)) return undefined;
    const [isChanged, isMoved] = [uses.some(isChange), uses.some((each) => isMove(file, each))];
    if (type.kind === "reference" && uses.some(({ role }) => role === "write") && !type.mutable)
      return undefined;
    if (isChanged && isMoved) return undefined;
    if (type.kind === "reference") inputs.push([`${name}: ${written}`, name]);
    else if (isChanged) inputs.push([`${name}: &mut ${written}`, `&mut ${name}`]);
    // The other compiler refuses a written `&` for a reference parameter.
    else inputs.push([`${name}: ${isMoved || isCopy(type) ? "" : "&"}${written}`, name]);
  }
  return inputs;
}

/** A reference cannot be passed together with what it borrows from. */
function holdsLoanOf(
  file: FileAnalysis,
  { type, declaration }: NectarSymbol,
  others: readonly Reference[],
): boolean {
  const node = type.kind === "reference" ? declaration?.node : undefined;
  const sources =
    node?.kind === "let_declaration" && node.value ? referencesIn(file, node.value) : [];
  return sources.some((source) => others.some(({ symbol }) => symbol === source.symbol));
}

/** A variable that changes, and that a closure may see after a copy was made of it. */
function isCaptured(file: FileAnalysis, symbol: NectarSymbol): boolean {
  const uses = file.referencesTo(symbol);
  const isKept = ({ node }: Reference): boolean => {
    const closure = enclosing(node, "closure_expression", "spawn_expression");
    const call = closure?.parent?.kind === "arguments" ? closure.parent.parent : undefined;
    const owner = call && file.callOf(call)?.symbol?.owner;
    return (
      !!closure &&
      !isDeclaredIn(symbol, closure) &&
      !/^(?:Vec|Iterator|Option|Result)$/.test(owner?.name ?? "")
    );
  };
  return uses.some(isChange) && uses.some(isKept);
}

function resultOf({ file, span, roots, isExpression, references }: Selection): Result | undefined {
  const text = textOf(file.tree, span);
  const last = roots.at(-1) ?? roots[0];
  const returning = (node: Node): string | undefined => {
    const type = file.typeOf(node);
    const source = node.field === "pattern" ? enclosing(node, "let_declaration")?.value : node;
    if (type.kind === "reference" || isPending(file, source)) return undefined;
    const written = typeText(file, type, span.start);
    return written && ` -> ${written}`;
  };
  if (isExpression) {
    const type = returning(last);
    const inner = last.kind === "parenthesized_expression" ? text.slice(1, -1) : text;
    return type ? { type, body: `return ${inner};`, use: (call) => call } : undefined;
  }
  const outputs = references
    .filter(({ role, symbol }) => role === "declaration" && symbol.isLocal)
    .filter(({ symbol }) => file.referencesTo(symbol).some(({ node }) => node.start >= span.end));
  if (outputs.length > 0) {
    const types = outputs.map(({ node }) => returning(node)?.slice(" -> ".length));
    const symbols = outputs.map(({ symbol }) => symbol);
    if (
      types.includes(undefined) ||
      symbols.some((each) => each.isSecret || isCaptured(file, each))
    )
      return undefined;
    const grouped = (parts: readonly unknown[]): string =>
      parts.length > 1 ? `(${parts.join(", ")})` : parts.join("");
    const names = grouped(symbols.map(({ name }) => name));
    const isMutable = symbols.some((symbol) =>
      file.referencesTo(symbol).some((each) => each.node.start >= span.end && isChange(each)),
    );
    const use = (call: string): string => `let ${isMutable ? "mut " : ""}${names} = ${call};`;
    return { type: ` -> ${grouped(types)}`, body: `${text}\nreturn ${names};`, use };
  }
  const value = last.kind === "expression_statement" && isValueUsed(last) ? last.value : undefined;
  if (last.kind === "throw_statement" || (value && file.typeOf(value).kind === "never"))
    return undefined;
  if (!value || file.typeOf(value).kind === "unit")
    return { type: "", body: text, use: (call) => `${call};` };
  const type = returning(value);
  const before = textOf(file.tree, { start: span.start, end: last.start });
  const body = `${before}return ${last.text}${last.token(";") ? "" : ";"}`;
  return type ? { type, body, use: (call) => call } : undefined;
}

/** Code that may leave early moves only if the function ends with it, and so can return its result. */
function resultOfEnding(
  { file, span, roots, isExpression }: Selection,
  exits: readonly Node[],
): Result | undefined {
  const last = roots.at(-1) ?? roots[0];
  const owner = enclosing(last.parent, "function_item", "closure_expression", "spawn_expression");
  if (isExpression || owner?.kind !== "function_item" || !owner.name) return undefined;
  const endsBody = owner.body?.namedChildren.at(-1) === last;
  if (!endsBody && last.kind !== "return_statement") return undefined;
  // Within a `try`, a `?` goes to the `catch`.
  const isCaught = !!enclosing(last.parent, "try_expression");
  if (isCaught && exits.some(({ kind }) => kind === "propagate_expression")) return undefined;
  if (roots.some((each) => isPending(file, each))) return undefined;

  const body = textOf(file.tree, span);
  const type = file.symbolOf(owner.name)?.signature?.returns;
  const isBare = (node: Node): boolean => node.kind === "return_statement" && !node.value;
  if (type?.kind === "unit" || [last, ...exits].every(isBare)) {
    return { type: "", body, use: (call) => (endsBody ? `${call};` : `${call};\nreturn;`) };
  }
  const written = type && type.kind !== "reference" && typeText(file, type, span.start);
  return written ? { type: ` -> ${written}`, body, use: (call) => `return ${call};` } : undefined;
}

/** A block yields its last expression, with or without a `;`. */
function isValueUsed(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "block":
      return nextSibling(node)?.text === "}" && isValueUsed(parent);
    case "if_expression":
      return parent.alternative !== undefined && isValueUsed(parent);
    case "match_arm":
    case "match_block":
    case "match_expression":
    case "try_expression":
    case "expression_statement":
      return isValueUsed(parent);
    case "function_item":
      return parent.return_type !== undefined || !/;\s*\}$/.test(node.text);
    default:
      return !/^(?:for_expression|while_expression|test_item|gesture|shortcut)$/.test(
        parent?.kind ?? "",
      );
  }
}
