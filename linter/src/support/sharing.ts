import { type FileAnalysis, isCopy, type NectarSymbol } from "@nectar/analysis";
import { enclosing, type Node } from "@nectar/syntax";
import { referencesToLocal } from "./locals.js";

/** The built-in methods that give a part of their receiver, and no copy of it. */
const READERS = /^(?:get|first|last|find|unwrap|expect|unwrap_or.*|iter|values|filter|collect)$/;

/** Beyond so many variables, a value is taken to be shared. */
const MOST_STEPS = 50;

/**
 * Whether something else may hold the variable's value too. Reading a field, an element or state
 * moves nothing, so its holder still has the same value.
 */
export function mayBeShared(variable: NectarSymbol, analysis: FileAnalysis): boolean {
  const variables = new Set([variable]);
  const values: Node[] = [];
  for (const each of variables) {
    const given = valuesOf(each, analysis);
    if (!given || variables.size > MOST_STEPS) return true;
    values.push(...given);
    for (let value; (value = values.pop());) {
      const type = analysis.typeOf(value);
      if (type.kind !== "unknown" && isCopy(type)) continue;
      const symbol = value.kind === "identifier" ? analysis.symbolOf(value) : undefined;
      if (symbol?.isLocal) variables.add(symbol);
      else if (symbol ? !symbol.isBuiltin : readsPart(value, analysis)) return true;
      else for (const part of partsOf(value, analysis)) values.push(part);
    }
  }
  return false;
}

/** All that is ever put in the variable. Nothing if a pattern takes it out of another value. */
function valuesOf(variable: NectarSymbol, analysis: FileAnalysis): Node[] | undefined {
  const declared = variable.declaration?.name;
  const statement = declared?.parent;
  const isLet = statement?.kind === "let_declaration";
  if (!isLet && statement?.kind !== "parameter") return undefined;
  if (!isLet && variable.type.kind === "reference") return undefined;
  const assigned = referencesToLocal(variable, analysis).flatMap(
    ({ node, role }) => (role === "write" && enclosing(node, "assignment_expression")?.right) || [],
  );
  return isLet && statement.value ? [statement.value, ...assigned] : assigned;
}

function readsPart(value: Node, analysis: FileAnalysis): boolean {
  if (value.kind === "field_expression" || value.kind === "index_expression") return true;
  if (value.kind !== "call_expression") return false;
  const { symbol } = analysis.callOf(value) ?? {};
  if (symbol?.origin) return true;
  if (symbol?.isBuiltin) return READERS.test(symbol.name);
  // A function that borrows may hand back a part of what it borrowed.
  const { receiver, parameters = [] } = symbol?.signature ?? {};
  return !!receiver?.startsWith("&") || parameters.some(({ type }) => type.kind === "reference");
}

/** The expressions whose values may end up in this one's. */
function partsOf(value: Node, analysis: FileAnalysis): readonly Node[] {
  const present = (...nodes: (Node | undefined)[]): Node[] => nodes.flatMap((node) => node ?? []);
  switch (value.kind) {
    case "parenthesized_expression":
    case "array_expression":
    case "try_expression":
    case "expression_statement":
    case "match_block":
      return value.namedChildren;
    case "block":
      return value.namedChildren.slice(-1);
    case "if_expression":
      return present(value.consequence, value.alternative);
    case "match_expression":
    case "match_arm":
    case "struct_expression":
      return present(value.body);
    case "initializer_list":
      return value.namedChildren.flatMap((field) => field.namedChildren.slice(-1));
    case "call_expression": {
      const { symbol } = analysis.callOf(value) ?? {};
      const wraps = !symbol?.isBuiltin || /^[A-Z]/.test(symbol.name);
      return wraps ? (value.arguments?.namedChildren ?? []) : [];
    }
    default:
      return [];
  }
}
