import { builtin, constant, string } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { BOOL, I64, NEVER, STRING, UNIT } from "../ir/types.js";
import { isWritten, valueOfArgument } from "./arguments.js";
import { type BuiltinCall, describe } from "./builtins.js";
import type { Context } from "./context.js";
import { convert, plain, withValues } from "./conversions.js";
import { comparedType } from "./operators.js";
import { own } from "./ownership.js";
import { assign } from "./places.js";
import { serviceIntrinsics } from "./services/intrinsics.js";
import { format, textOf } from "./text.js";
import { renderFields } from "./views/forms.js";

/** Lowers a built-in whose meaning the compiler must know. Nothing leaves it to the library. */
export type Intrinsic = (c: Context, call: BuiltinCall) => Expression | undefined;

/** The receiver and the arguments, as they are. */
export function operandsOf(c: Context, { node, receiver, written }: BuiltinCall): Expression[] {
  const values = written.map((each) =>
    plain(c, isWritten(each) ? each : node, valueOfArgument(c, each)),
  );
  return (receiver ? [receiver, ...values] : values).map((each) => withValues(c, node, each));
}

const toText: Intrinsic = (c, call) => textOf(c, call.node, operandsOf(c, call)[0] ?? string(""));

/** One argument is shown as it is, and several are a template and its values. */
function lineOf(c: Context, call: BuiltinCall, values: readonly Expression[]): Expression {
  const [only, second] = values;
  return only && !second ? textOf(c, call.node, only) : format(c, call.node, values);
}

function printing(name: string): [string, Intrinsic] {
  return [
    name,
    (c, call) => ({
      ...builtin(name, [lineOf(c, call, operandsOf(c, call))], UNIT),
      at: c.at(call.node),
    }),
  ];
}

const append: Intrinsic = (c, call) => {
  const { node, receiver } = call;
  if (!receiver) return undefined;
  const appended = (place: Expression): Expression => {
    const [, more = string("")] = operandsOf(c, call);
    return { kind: "concat", parts: [place, textOf(c, node, more)], type: STRING };
  };
  return assign(c, node, receiver, appended);
};

const assert: Intrinsic = (c, call) => {
  const [condition, ...message] = operandsOf(c, call);
  if (!condition) return undefined;
  const operands = [
    convert(c, call.node, condition, BOOL),
    ...(message.length > 0 ? [lineOf(c, call, message)] : []),
  ];
  return { ...builtin("language.assert", operands, UNIT), at: c.at(call.node) };
};

const assertEqual: Intrinsic = (c, call) => {
  const {
    node,
    written: [a, b, ...rest],
  } = call;
  if (!a || !b) return undefined;
  // The right side may change what the left one has read.
  const first = own(c, withValues(c, node, plain(c, node, valueOfArgument(c, a))));
  const hint = first.type.kind === "primitive" ? undefined : first.type;
  const second = withValues(c, node, plain(c, node, valueOfArgument(c, b, hint)));
  if (first.type === NEVER) return first;
  const type = comparedType(c, first, second);
  const isMixed = !type && first.type !== second.type;
  const sides = [first, second].map((side) =>
    isMixed ? builtin("language.exact", [side], I64) : convert(c, node, side, type ?? side.type),
  );
  const message = operandsOf(c, { ...call, written: rest });
  const operands = [
    describe(c, sides[0]?.type ?? UNIT),
    ...sides,
    ...(message.length > 0 ? [lineOf(c, call, message)] : []),
  ];
  return { ...builtin("language.assertEqual", operands, UNIT), at: c.at(node) };
};

/** The build fixes these, so only the names that the source spells reach the output. */
function setting(valueFor: (c: Context, name: string) => Expression): Intrinsic {
  return (c, call) => {
    const [name] = operandsOf(c, call);
    if (name?.kind === "constant" && typeof name.value === "string") return valueFor(c, name.value);
    return c.refuse(
      call.node,
      `\`${call.symbol.name}\` needs a string literal, since the build fills it in`,
    );
  };
}

const clone: Intrinsic = (c, call) => {
  const [value] = operandsOf(c, call);
  return value && own(c, value.kind === "variable" ? { ...value, isMove: false } : value);
};

let table: ReadonlyMap<string, Intrinsic> | undefined;

export function intrinsicFor(name: string): Intrinsic | undefined {
  table ??= new Map<string, Intrinsic>([
    ["clone", clone],
    ["to_string", toText],
    ["format", (c, call) => format(c, call.node, operandsOf(c, call))],
    ...["print", "println", "console_log", "console_warn", "console_error"].map(printing),
    ...["console.log", "console.warn", "console.error"].map(printing),
    ["String.push_str", append],
    ["String.push", append],
    ["assert", assert],
    ["assert_eq", assertEqual],
    ["env", setting((c, name) => string(c.lowering.options.env?.(name) ?? ""))],
    [
      "flag",
      setting((c, name) => constant(c.lowering.options.flags?.includes(name) ?? false, BOOL)),
    ],
    ["form.render_fields", renderFields],
    ...serviceIntrinsics(),
  ]);
  return table.get(name);
}
