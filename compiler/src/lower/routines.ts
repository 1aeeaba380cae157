import type { NectarSymbol } from "@nectar/analysis";
import { type Node, type NodeOf, walk } from "@nectar/syntax";
import { block, NOTHING, use } from "../ir/build.js";
import type { Expression, Variable } from "../ir/expressions.js";
import type { Routine } from "../ir/program.js";
import { displayType, type Type, UNIT, UNKNOWN } from "../ir/types.js";
import { finishBody } from "./closures.js";
import { type Context, frameOf, type Want } from "./context.js";
import { lower } from "./expressions.js";
import { dereference } from "./places.js";
import { isInterchangeable, isOpen } from "./specialise.js";
import { isItem } from "./symbols.js";

/** A routine whose signature is known, and the function that lowers its body. */
export interface DeclaredRoutine {
  readonly routine: Routine;
  /** `isCalled` says whether any call relies on the type that the routine was declared with. */
  readonly define: (isCalled: () => boolean) => void;
}

function bodyOf(node: Node): Node | undefined {
  if (node.kind === "selector_declaration" || node.kind === "cache_operation") return node.value;
  return "body" in node ? node.body : undefined;
}

/** Whether the routine gets a `self`, which exists even where the parameter list omits it. */
export function takesSelf({ owner, signature, declaration }: NectarSymbol): boolean {
  if (signature?.receiver || isItem(owner)) return true;
  const body = declaration && owner?.kind !== "module" && owner && bodyOf(declaration.node);
  return (
    !!body && body.text.includes("self") && contains(body, ({ kind }) => kind === "self", false)
  );
}

function contains(body: Node, test: (node: Node) => boolean, skipsClosures: boolean): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= test(node);
    const isApart = node.kind === "closure_expression" || node.kind === "spawn_expression";
    return !found && node.kind !== "function_item" && !(skipsClosures && isApart);
  });
  return found;
}

/** What shows that a body waits, for the calls that are lowered before it is. */
function isWait(c: Context, node: Node): boolean {
  if (node.kind === "unary_expression")
    return node.operator?.text === "await" || node.operator?.text === "stream";
  if (node.kind !== "field_expression") return node.kind === "parallel_expression";
  return node.name?.text === "recv" && c.symbolOf(node.name)?.isBuiltin !== false;
}

export function declareRoutine(
  c: Context,
  symbol: NectarSymbol,
  node: Node,
  parameterTypes: readonly Type[],
  selfType: Type | undefined,
): DeclaredRoutine {
  const { signature, owner } = symbol;
  const frame = (c.frame = frameOf("function"));
  const parameters: Variable[] = [];
  if (c.item) parameters.push(c.item.self);
  else if (selfType) {
    const receiver = signature?.receiver ?? "&mut self";
    const type = receiver === "&mut self" ? c.types.reference(selfType) : selfType;
    parameters.push(c.variable("self", type, { isAlias: receiver === "&self" }));
  }
  c.self = parameters[0] && dereference(use(parameters[0]));
  const written = "parameters" in node ? (node.parameters?.namedChildren ?? []) : [];
  for (const [at, { name }] of written.filter((each) => each.kind === "parameter").entries()) {
    const isAlias = signature?.parameters[at]?.type.kind === "reference";
    const parameter = c.variable(name?.text ?? "", parameterTypes[at] ?? UNKNOWN, { isAlias });
    if (name) c.bind(name, dereference(use(parameter)));
    parameters.push(parameter);
  }

  const source = signature?.returns ?? symbol.type;
  const expected = c.types.from(source, c.typeArguments);
  const isDeclared = "return_type" in node && node.return_type !== undefined;
  frame.returnsShared = isDeclared && source.kind === "reference" && !source.mutable;
  const body = bodyOf(node);
  const isMarked = node.token("async") !== undefined;
  const yields =
    !!body &&
    body.text.includes("yield") &&
    contains(body, ({ kind }) => kind === "yield_statement", true);
  // A function type says nothing of waiting, so the body decides what a returned function is.
  if (isDeclared && !yields && expected.kind !== "function") frame.returns = expected;
  const waits =
    isMarked ||
    (!!body &&
      /await|stream|parallel|recv/.test(body.text) &&
      contains(body, (each) => isWait(c, each), true));
  const ownerName =
    owner && owner.kind !== "module"
      ? [selfType && "name" in selfType ? selfType.name : owner.name]
      : [];
  const specialised = [...c.typeArguments]
    .filter(([name]) => name !== "Self")
    .map(([, type]) => displayType(type));
  const routine: Routine = {
    names: [...ownerName, symbol.name, ...specialised],
    at: c.at(node),
    parameters,
    returns: waits ? c.types.pending(expected) : expected,
    body: NOTHING,
    isAsync: waits,
    isGenerator: false,
    isAction: symbol.kind === "action",
    returnsShared: frame.returnsShared,
    isExported: symbol.isPublic && owner?.kind === "module" && specialised.length === 0,
  };

  const define = (isCalled: () => boolean): void => {
    const assumed = routine.returns;
    const result = c.scoped(() => {
      frame.isAsync = waits;
      const value = body
        ? lowerBody(c, body, {
            type: expected,
            isTail: true,
            isDiscarded: yields || expected === UNIT,
          })
        : c.unavailable(node, `\`${symbol.name}\` has no body`);
      if (isCalled() && !isOpen(expected) && !yields && frame.exits.length === 0)
        frame.returns ??= expected;
      return finishBody(c, body ?? node, value, expected);
    });
    Object.assign(routine, result, {
      isAsync: frame.isAsync,
      isGenerator: frame.yields !== undefined,
    });
    c.lowering.copies.noteRoutine(routine, frame.effects);
    if (isCalled() && !isInterchangeable(c.types, assumed, result.returns) && assumed !== UNIT) {
      const hint = "write its return type, and `await` wherever it waits";
      routine.body = c.refuse(
        symbol.declaration?.name ?? node,
        `what \`${symbol.name}\` gives depends on its own result`,
        hint,
      );
    }
  };
  return { routine, define };
}

/** The parser's limit on nesting leaves room for more than the stack may hold. */
function lowerBody(c: Context, body: Node, want: Want): Expression {
  const { frame } = c;
  try {
    return lower(c, body, want);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    c.frame = frame;
    return c.refuse(body, "this is nested too deeply to compile", "move a part into a function");
  }
}

export function lowerTest(c: Context, node: NodeOf<"test_item">): Routine {
  const frame = (c.frame = frameOf("test"));
  frame.returns = UNIT;
  const body = block([lowerBody(c, node.body ?? node, { isDiscarded: true })]);
  return routineOfFrame(c, ["test"], node, body);
}

/** A routine without parameters that no declaration stands behind. */
export function routineOfFrame(
  c: Context,
  names: readonly string[],
  node: Node,
  body: Expression,
): Routine {
  const { isAsync } = c.frame;
  const flags = { isGenerator: false, isAction: false, returnsShared: false, isExported: false };
  return {
    names,
    at: c.at(node),
    parameters: [],
    returns: isAsync ? c.types.pending(UNIT) : UNIT,
    body,
    isAsync,
    ...flags,
  };
}
