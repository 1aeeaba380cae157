import {
  dereferenced,
  type FileAnalysis,
  isCopy,
  type NectarSymbol,
  payloadOf,
  type Reference,
  type Type,
} from "@nectar/analysis";
import {
  type CallExpression,
  contains,
  firstIndexWhere,
  type Node,
  type NodeKind,
} from "@nectar/syntax";
import type { LintFix, Rule } from "../rule.js";
import { ancestorsOf } from "../support/ancestors.js";
import { isTail } from "../support/expressions.js";
import { hasCommentIn } from "../support/layout.js";
import { localsOf, referencesToLocal } from "../support/locals.js";
import { mayBeShared } from "../support/sharing.js";

export const redundantClone: Rule = {
  name: "redundant-clone",
  severity: "info",
  isOptIn: false,
  summary: "A variable is cloned at its last use.",
  details: `Nothing needs the original afterwards, so it can be moved and the copy saved. The rule
looks at variables from \`let\` and parameters passed by value. It leaves alone references, fields,
state, a variable from outside the loop or closure that clones it, one whose borrow is still in
use, and one that a timer, a \`spawn\` or a stored closure may read later.`,
  fixing: `removes \`.clone()\`. Unsafe if the variable was borrowed or read out of another value, if
the clone goes to a generic or \`&\` parameter, or if it is an \`Option\` or \`Result\` that ends a block,
where the compiler may then object. Otherwise safe.`,
  example: {
    bad: `
pub fn guests(host: String) -> [String] {
    [host.clone()]
}
`,
    good: `
pub fn guests(host: String) -> [String] {
    [host]
}
`,
  },
  visit: {
    call_expression(call, { analysis, report }) {
      const name = clonedNameIn(call);
      const symbol = name && analysis.symbolOf(name);
      if (!name || !symbol || !ownsItsValue(symbol)) return;
      if (analysis.callOf(call)?.symbol?.isBuiltin === false) return;

      const ancestors = [...ancestorsOf(call)];
      const statement = ancestors.find(isStatementOrMember) ?? call;
      const usesFromHere = (variable: NectarSymbol): number =>
        referencesToLocal(variable, analysis)
          .slice(-2)
          .filter(({ node, role }) => role !== "declaration" && node.start >= statement.start)
          .length;
      if (usesFromHere(symbol) > 1 || mayRunAgain(ancestors, symbol)) return;
      const borrowers = borrowersOf(symbol, analysis);
      if (borrowers.some((borrower) => usesFromHere(borrower) > 0)) return;
      if ([symbol, ...borrowers].some((each) => isCapturedForLater(each, analysis))) return;
      if (borrowers.some((borrower) => isHandedOn(borrower, analysis))) return;
      const isShared = (): boolean =>
        borrowers.length > 0 || mayBeShared(symbol, analysis) || lendsAPart(symbol, analysis);

      report(() => ({
        at: call,
        message: `\`${name.text}.clone()\` may be redundant -- consider moving instead`,
        hint: `\`${name.text}\` is not used after this.`,
        fix: () => removeClone(call, name, isShared(), analysis),
      }));
    },
  },
};

function clonedNameIn(call: CallExpression): Node | undefined {
  const { callee } = call;
  if (callee?.kind !== "field_expression" || callee.name?.text !== "clone") return undefined;
  const isPlain = callee.operator?.text === "." && call.arguments?.children.length === 2;
  return isPlain && callee.value?.kind === "identifier" ? callee.value : undefined;
}

function ownsItsValue({ kind, type, declaration }: NectarSymbol): boolean {
  if (type.kind === "reference" || type.kind === "unknown" || type.kind === "dynamic") return false;
  // A closure's parameter with no type is lent an element, as a rule.
  const node = declaration?.name?.parent;
  return kind === "local" || (kind === "parameter" && node?.kind === "parameter" && !!node.type);
}

function isStatementOrMember({ parent }: Node): boolean {
  return !parent || parent.kind === "block" || parent.kind === "member_list";
}

const REPEATING: readonly NodeKind[] = [
  "for_expression",
  "while_expression",
  "template_for",
  "closure_expression",
  "spawn_expression",
];

/** Whether the call is in a loop or closure that the variable is declared outside of. */
function mayRunAgain(ancestors: readonly Node[], { declaration }: NectarSymbol): boolean {
  for (const { parent, field } of ancestors) {
    if (!parent || (declaration?.name && contains(parent, declaration.name))) return false;
    if (REPEATING.includes(parent.kind) && field !== "value") return true;
  }
  return false;
}

/** Whether a closure or `spawn` that can outlive its statement holds the variable. */
function isCapturedForLater(variable: NectarSymbol, analysis: FileAnalysis): boolean {
  const declared = variable.declaration?.name;
  return referencesToLocal(variable, analysis).some(({ node }) => {
    for (const around of ancestorsOf(node)) {
      if (!declared || contains(around, declared)) break;
      if (around.kind === "spawn_expression") return true;
      if (around.kind === "closure_expression" && !isRunAtOnce(around, analysis)) return true;
    }
    return false;
  });
}

/** Whether a closure in a variable goes to code that may keep it, such as a timer. */
function isHandedOn(holder: NectarSymbol, analysis: FileAnalysis): boolean {
  const isKept = ({ node, role }: Reference): boolean =>
    role === "read" && !isRunAtOnce(node, analysis);
  return hasPart(holder.type, "function") && referencesToLocal(holder, analysis).some(isKept);
}

/** As by `map` or `filter`. A closure in a variable is followed as a borrower. */
function isRunAtOnce({ parent }: Node, analysis: FileAnalysis): boolean {
  if (parent?.kind === "let_declaration") return true;
  const call = parent?.kind === "arguments" ? parent.parent : undefined;
  const callee = call?.kind === "call_expression" ? call.callee : undefined;
  const receiver = callee?.kind === "field_expression" ? callee.value : undefined;
  if (!call || !receiver || !analysis.callOf(call)?.symbol?.isBuiltin) return false;
  const { kind } = dereferenced(analysis.typeOf(receiver));
  return kind === "array" && !/^(?:push|insert)$/.test(analysis.callOf(call)?.symbol?.name ?? "");
}

/** As `let rows = table.rows` does, after which a change to either shows in both. */
function lendsAPart(variable: NectarSymbol, analysis: FileAnalysis): boolean {
  return referencesToLocal(variable, analysis).some(({ node }) => {
    let part = node;
    while (part.field === "value" && isPartOfValue(part.parent)) part = part.parent;
    const type = analysis.typeOf(part);
    return part !== node && type.kind !== "primitive" && !isCopy(type);
  });
}

function isPartOfValue(node: Node | undefined): node is Node {
  const isRead = node?.kind === "field_expression" || node?.kind === "index_expression";
  return isRead && node.field !== "callee";
}

/** The variables that may refer to this one: references to it, closures over it, their copies. */
function borrowersOf(owner: NectarSymbol, analysis: FileAnalysis): NectarSymbol[] {
  const reached = new Set([owner]);
  for (const symbol of reached) {
    for (const { node, role } of referencesToLocal(symbol, analysis)) {
      if (role === "declaration") continue;
      for (const holder of receiversOf(node, analysis)) {
        if (hasPart(holder.type, "reference", "function")) reached.add(holder);
      }
    }
  }
  return [...reached].slice(1);
}

/** The variables that are given a value in which this name occurs. */
function* receiversOf(name: Node, analysis: FileAnalysis): Generator<NectarSymbol> {
  for (const node of ancestorsOf(name)) {
    if (node.kind === "let_declaration") {
      for (const { symbol } of localsOf(node, analysis)) yield symbol;
    } else if (node.kind === "assignment_expression") {
      const symbol = node.left?.kind === "identifier" ? analysis.symbolOf(node.left) : undefined;
      if (symbol?.isLocal) yield symbol;
    }
  }
}

function hasPart(type: Type, ...kinds: Type["kind"][]): boolean {
  if (kinds.includes(type.kind)) return true;
  if (type.kind === "array") return hasPart(type.element, ...kinds);
  return type.kind === "named" && type.arguments.some((part) => hasPart(part, ...kinds));
}

function removeClone(call: Node, name: Node, isShared: boolean, analysis: FileAnalysis): LintFix {
  const span = { start: name.end, end: call.end };
  let value = call;
  while (value.parent?.kind === "parenthesized_expression") value = value.parent;
  const isRisky =
    isShared ||
    hasCommentIn(call.tree, span) ||
    goesToGenericOrReference(value, analysis) ||
    (isTail(value) && payloadOf(analysis.typeOf(name)) !== undefined);
  return {
    title: "Remove `.clone()`",
    safety: isRisky ? "unsafe" : "safe",
    edits: [{ span, text: "" }],
  };
}

function goesToGenericOrReference(value: Node, analysis: FileAnalysis): boolean {
  const { parent } = value;
  if (parent?.kind === "reference_expression") return true;
  if (parent?.kind === "initializer") {
    const field = parent.name && analysis.symbolOf(parent.name);
    return !!field && hasPart(field.type, "parameter", "reference");
  }
  if (parent?.kind !== "arguments" || !parent.parent) return false;
  const { symbol, signature } = analysis.callOf(parent.parent) ?? {};
  // A bracket or a comma stands before each argument.
  const at = (firstIndexWhere(parent.children, ({ start }) => start >= value.start) - 1) / 2;
  if (signature?.parameters[at]?.type.kind === "reference") return true;
  // The call's own signature has its generics filled in, so ask the declaration.
  const declared = symbol?.isBuiltin ? undefined : symbol?.signature?.parameters;
  const type = declared?.[at - ((signature?.parameters.length ?? 0) - declared.length)]?.type;
  return !!type && hasPart(type, "parameter");
}
