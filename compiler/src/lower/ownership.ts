import { use } from "../ir/build.js";
import type { Expression, ExpressionOf, Variable } from "../ir/expressions.js";
import { isPlainEnum, type Type } from "../ir/types.js";
import type { Context } from "./context.js";
import { argumentsOf } from "./type-table.js";

/** Whether a copy could ever be told from the original. */
export function hasParts(type: Type): boolean {
  switch (type.kind) {
    case "array":
    case "tuple":
    case "struct":
    case "opaque":
    case "dynamic":
    case "unknown":
      return true;
    case "enum":
      return !isPlainEnum(type);
    default:
      return false;
  }
}

/** Whether writing through some part of such a value changes another. */
export function holdsReference(type: Type): boolean {
  if (type.kind === "function" || type.kind === "primitive") return false;
  if (type.kind === "opaque" && type.name === "HashMapEntry") return true;
  return type.kind === "reference" || argumentsOf(type).some(holdsReference);
}

/** The expression that a value is, or is part of. A fresh value is its own root. */
export function rootOf(expression: Expression): Expression {
  for (;;) {
    if ("target" in expression) expression = expression.target;
    else if (expression.kind === "borrow") expression = expression.place;
    else if (expression.kind === "block" || expression.kind === "convert") {
      expression = expression.value;
    } else if (expression.kind === "await") {
      // A pending value that has a name can be waited for again.
      expression = expression.value;
    } else if (expression.kind === "builtin" && expression.isShared) {
      const receiver = expression.arguments.find(({ kind }) => kind !== "descriptor");
      if (!receiver) return expression;
      expression = receiver;
    } else return expression;
  }
}

/** Whether the value still belongs to a variable or to state. */
export function isShared(expression: Expression): boolean {
  const root = rootOf(expression);
  if (root.kind === "variable") return !root.isMove;
  if (root.kind === "call" && root.routine.returnsShared) return true;
  return root.kind === "state" || root.type.kind === "reference";
}

/**
 * The value for a new owner: moved or copied. With a `holder`, the copy may later be dropped if
 * nothing changes from effect number `from` to the end of the current scope.
 */
export function own(c: Context, value: Expression, holder?: Variable, from?: number): Expression {
  if (!hasParts(value.type)) return value;
  const root = rootOf(value);
  const { effects } = c.frame;
  if (root.kind === "variable" && root.isMove) {
    effects.push({ kind: "move", variable: root.variable });
    if (holder) c.usageOf(holder).movedFrom.push(root.variable);
    else c.usageOf(root.variable).isConsumed = true;
    return value;
  }
  if (!isShared(value)) return value;
  const copy: ExpressionOf<"copy"> = { kind: "copy", value, type: value.type, isNeeded: true };
  // What a call lends may be part of any of its arguments.
  const isTraced = root.kind === "variable" || root.kind === "state";
  const source = root.kind === "variable" ? root.variable : undefined;
  const site =
    holder && isTraced
      ? { copy, holder, source, effects, from: from ?? effects.length, to: Infinity }
      : undefined;
  c.lowering.copies.noteCopy(copy, site);
  if (site) c.openCopies.push(site);
  return copy;
}

/** The last use of a variable, which needs no copy if nothing else can reach the variable. */
export function moved(c: Context, value: Expression): Expression {
  if (value.kind !== "variable") return value;
  const { frame, isAlias, isCaptured } = c.usageOf(value.variable);
  return frame !== c.frame || isAlias || isCaptured ? value : { ...value, isMove: true };
}

/** A temporary for a value that is needed more than once, and how to refer to it. */
export function temporary(
  c: Context,
  value: Expression,
  statements: Expression[],
): ExpressionOf<"variable"> {
  const isAlias = hasParts(value.type) && isShared(value);
  const variable = c.variable("", value.type, { isAlias });
  c.usageOf(variable).origins = originsOf(c, value);
  const given = isAlias ? value : own(c, value);
  statements.push({ kind: "let", variable, value: given, type: c.types.tuple([]), at: value.at });
  return { ...use(variable), kind: "variable", variable, isMove: !isAlias };
}

/** The state that a write to this place, or through this reference, changes. */
export function originsOf(c: Context, place: Expression): readonly ExpressionOf<"state">[] {
  const root = rootOf(place);
  if (root.kind === "state") return [root];
  if (root.kind === "variable") return c.usageOf(root.variable).origins;
  if (root.kind === "if") {
    const bodies = [...root.branches.map(({ body }) => body), root.otherwise];
    return bodies.flatMap((body) => (body.type.kind === "reference" ? originsOf(c, body) : []));
  }
  return operandsOf(root).flatMap((each) => (holdsReference(each.type) ? originsOf(c, each) : []));
}

function operandsOf(value: Expression): readonly Expression[] {
  if (value.kind === "call" || value.kind === "builtin") return value.arguments;
  if (value.kind === "copy") return [value.value];
  if (value.kind === "variant") return value.payload;
  return value.kind === "list" ? value.elements : [];
}
