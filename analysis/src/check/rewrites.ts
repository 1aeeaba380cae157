// Hints and fixes for errors that come from the habits of other languages. They are added to a
// finished diagnostic, going by the code that it marks, so that checking sound code pays nothing.
import {
  coveringNode,
  isCapitalised,
  leafAfter,
  type Node,
  pointAt,
  type Span,
  spanOf,
  type TextEdit,
} from "@nectar/syntax";
import type { Problem } from "../model/problems.js";
import type { FileAnalysis, Member } from "../model/queries.js";
import { isFunctionLike, type NectarSymbol } from "../model/symbols.js";
import { dereferenced, isString } from "../model/types.js";

interface Rewrite {
  readonly hint: string;
  readonly edits: readonly TextEdit[];
}

const VALUES = new Map(
  Object.entries({
    ...{ this: "self", null: "None", nil: "None", undefined: "None" },
    ...{ True: "true", False: "false" },
  }),
);
const TYPES = new Map(
  Object.entries({
    ...{ number: "f64", float: "f64", double: "f64", int: "i32", long: "i64" },
    ...{ boolean: "bool", Boolean: "bool", Array: "Vec", List: "Vec" },
    ...{ Map: "HashMap", Record: "HashMap", Set: "HashSet" },
  }),
);

const replace = (span: Span, text: string): TextEdit => ({ span: spanOf(span), text });

function foreignName(node: Node, file: FileAnalysis): Rewrite | undefined {
  if (node.kind !== "identifier") return undefined;
  const isType = node.parent?.kind === "named_type";
  if (!isType && node.field === "name") return undefined;
  let meant = (isType ? TYPES : VALUES).get(node.text);
  if (!meant || (meant === "self" && !file.selfTypeAt(node.start))) return undefined;
  // `let n: number = 0` holds an integer, which is no `f64`.
  const holder = node.parent?.parent;
  const initial = holder && "value" in holder ? holder.value : undefined;
  if (node.text === "number" && initial?.kind === "integer") meant = "i32";
  const written = meant === "None" && isBeforeBrace(node) ? "(None)" : meant;
  const why = meant === "None" ? ": a value that may be absent is an `Option`" : "";
  return { hint: `write \`${meant}\`${why}`, edits: [replace(node, written)] };
}

/** Whether a `{` follows, which would make a struct literal of a capitalised name. */
const isBeforeBrace = (node: Node): boolean => leafAfter(node)?.text === "{";

const CALLS = new Map(
  Object.entries({
    ...{ "JSON.parse": "json::parse", "JSON.stringify": "json::encode" },
    ...{ "Math.random": "random_float" },
    ...Object.fromEntries(
      "abs ceil floor max min pow round sqrt".split(" ").map((name) => [`Math.${name}`, name]),
    ),
  }),
);
const METHODS = new Map(
  Object.entries({ len: "len", parseInt: "parse_int", parseFloat: "parse_float" }),
);

/** `Math.floor(x)`, `len(xs)` and `task.await`. */
function foreignCall(node: Node): Rewrite | undefined {
  const { parent, text } = node;
  if (parent?.kind === "field_expression" && text === "await" && node.field === "name") {
    const { value } = parent;
    if (!value) return undefined;
    // `await` takes the whole chain after it, so it waits for the right thing either way.
    const edits = [
      replace(pointAt(parent.start), "await "),
      replace({ start: value.end, end: parent.end }, ""),
    ];
    return { hint: "put `await` before the value", edits };
  }
  const meant = parent?.kind === "field_expression" && CALLS.get(parent.text);
  if (meant) return { hint: `write \`${meant}(…)\``, edits: [replace(parent, meant)] };
  const method = METHODS.get(text);
  if (!method || parent?.kind !== "call_expression") return undefined;
  const [only, other] = parent.arguments?.namedChildren ?? [];
  if (!only || other || !/^[\w.]+$/.test(only.text)) return undefined;
  const written = `${only.text}.${method}()`;
  return { hint: `write \`${written}\``, edits: [replace(parent, written)] };
}

function symbolRead(node: Node, file: FileAnalysis): NectarSymbol | undefined {
  if (node.kind === "identifier") return file.symbolOf(node);
  if (node.kind !== "field_expression" || !node.name || !node.value) return undefined;
  const { name, value } = node;
  const members = (): Member[] => file.membersOf(file.typeOf(value));
  return file.symbolOf(name) ?? members().find(({ symbol }) => symbol.name === name.text)?.symbol;
}

function uncalled(node: Node | undefined, file: FileAnalysis): Rewrite | undefined {
  const symbol = node && symbolRead(node, file);
  if (!node || !symbol || !isFunctionLike(symbol) || symbol.kind === "computed") return undefined;
  if (node.field === "callee" || symbol.signature?.parameters.length !== 0) return undefined;
  const isAssigned = node.field === "left" && node.parent?.kind === "assignment_expression";
  if (isAssigned || symbol.signature.returns.kind === "unit") return undefined;
  if (file.expectedTypeOf(node).kind === "function") return undefined;
  return { hint: `call it: \`${symbol.name}()\``, edits: [replace(pointAt(node.end), "()")] };
}

function assignmentAsCondition(node: Node): Rewrite | undefined {
  if (node.kind !== "assignment_expression" || node.operator?.text !== "=") return undefined;
  if (node.field !== "condition" && node.field !== "guard") return undefined;
  return { hint: "compare with `==`; `=` assigns", edits: [replace(node.operator, "==")] };
}

const isSum = (node: Node | undefined): boolean =>
  node?.kind === "binary_expression" && node.operator?.text === "+";

/** `"a" + n + "b"` as `f"a{n}b"`. Numbers that are added before the first text stay one sum. */
function asFormatString(node: Node, file: FileAnalysis): Rewrite | undefined {
  const isText = (part: Node | undefined): boolean =>
    part !== undefined && isString(dereferenced(file.typeOf(part)));
  if (!isSum(node) || !node.children.some(isText)) return undefined;
  let whole = node;
  while (whole.field === "left" && whole.parent && isSum(whole.parent)) whole = whole.parent;
  const parts: Node[] = [];
  let rest: Node | undefined = whole;
  while (
    rest?.kind === "binary_expression" &&
    isSum(rest) &&
    (rest.end >= node.end || isText(rest))
  ) {
    if (rest.right) parts.unshift(rest.right);
    rest = rest.left;
  }
  if (!rest || whole.tree.comments.some(({ start }) => start > whole.start && start < whole.end)) {
    return undefined;
  }
  const pieces = [rest, ...parts].map(({ kind, text }) => {
    if (kind === "format_string") return text.slice(2, -1);
    if (kind !== "string") return `{${text.startsWith("{") ? `(${text})` : text}}`;
    return text.slice(1, -1).replace(/\\[^]|[{}]/g, (found) => found.padStart(2, "\\"));
  });
  return { hint: "put them in one f-string", edits: [replace(whole, `f"${pieces.join("")}"`)] };
}

/** In a pattern a bare `Small` is a new variable, which matches everything. */
function bareVariants(pattern: Node, file: FileAnalysis): Rewrite | undefined {
  const arms = pattern.parent?.parent;
  const matched = arms?.parent && "value" in arms.parent ? arms.parent.value : undefined;
  const type = matched && dereferenced(file.typeOf(matched));
  if (!arms || type?.kind !== "named" || type.symbol.kind !== "enum") return undefined;
  const { symbol } = type;
  const bare = arms.children.flatMap((arm) => {
    const name = "pattern" in arm ? arm.pattern : undefined;
    const isVariant = name?.kind === "identifier" && isCapitalised(name.text);
    return isVariant && !symbol.isBuiltin && symbol.membersNamed(name.text).length > 0
      ? [name]
      : [];
  });
  if (!bare[0]) return undefined;
  return {
    hint: `write \`${symbol.name}::${bare[0].text}\`: a bare name is a new variable`,
    edits: bare.map(({ start }) => replace(pointAt(start), `${symbol.name}::`)),
  };
}

function rewriteFor({ code, span, fixes }: Problem, file: FileAnalysis): Rewrite | undefined {
  const node = coveringNode(file.tree.root, span);
  if (node.start !== span.start || node.end !== span.end) return undefined;
  if (code === "name") return foreignName(node, file) ?? foreignCall(node);
  if (code === "match") return node.field === "pattern" ? bareVariants(node, file) : undefined;
  if (code !== "type" || fixes) return undefined;
  if (node.kind === "binary_expression") {
    return uncalled(node.left, file) ?? uncalled(node.right, file) ?? asFormatString(node, file);
  }
  const isMember = node.field === "name" && node.parent?.kind === "field_expression";
  return assignmentAsCondition(node) ?? uncalled(isMember ? node.parent : node, file);
}

export function withRewrite(problem: Problem, file: FileAnalysis): Problem {
  const rewrite = problem.severity === "error" ? rewriteFor(problem, file) : undefined;
  if (!rewrite) return problem;
  const { hint, edits } = rewrite;
  const title = hint.charAt(0).toUpperCase() + hint.slice(1);
  // A name that is only spelled alike is no longer the best guess.
  const message = problem.message.replace(/; did you mean .*$/, "");
  return { ...problem, message, hint, fixes: () => [{ title, safety: "unsafe", edits }] };
}
