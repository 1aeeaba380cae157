import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { block, builtin, conditional, FALSE, NOTHING, TRUE } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { NEVER, UNIT } from "../ir/types.js";
import { type Argument, valueOfArgument } from "./arguments.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { symbolValue } from "./names.js";
import { compare } from "./operators.js";
import { own, temporary } from "./ownership.js";
import { assign, fromGetter } from "./places.js";

/** A function that is generated for a signal or selector, such as `get_count`. */
export function accessor(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  origin: NectarSymbol,
  instance: Expression,
  written: readonly Argument[],
): Expression {
  const place = symbolValue(c, node, origin, instance, {});
  if (written.length === 0 || place.type === NEVER) return fromGetter(place);
  const values = written.map((each) =>
    own(c, convert(c, node, valueOfArgument(c, each, place.type), place.type)),
  );
  // A setter is an action, so what depends on the signal catches up when it returns.
  const store = (value: Expression): Expression =>
    block([assign(c, node, place, () => value), builtin("language.settle", [], UNIT)]);
  if (!symbol.name.startsWith("atomic_cas_")) return store(values[0] ?? NOTHING);

  const statements: Expression[] = [];
  const [expected = NOTHING, desired = NOTHING] = values.map((each) =>
    temporary(c, each, statements),
  );
  const isExpected = compare(c, node, "==", place, expected);
  return block(statements, conditional(isExpected, block([store(desired)], TRUE), FALSE));
}
