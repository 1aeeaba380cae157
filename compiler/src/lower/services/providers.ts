import type { NectarSymbol } from "@nectar/analysis";
import { type Node, spanOf } from "@nectar/syntax";
import { ABSENT, block, builtin, NOTHING, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { DYNAMIC, UNKNOWN } from "../../ir/types.js";
import { hasDefault } from "../../library/services.js";
import { type Argument, valueOfArgument } from "../arguments.js";
import { callbackOf, methodAt } from "../callbacks.js";
import { callSymbol } from "../calls.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert, plain } from "../conversions.js";
import { stateOf } from "../names.js";
import { own } from "../ownership.js";
import { assign } from "../places.js";
import { list } from "./settings.js";

/** By the name in a program, the namespace that a provider serves. */
const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ["payment", "payment"],
  ["banking", "banking"],
  ["map", "map"],
  ["maps", "map"],
  ["mp", "mp"],
]);

export function providedNamespace(symbol: NectarSymbol | undefined): string | undefined {
  return symbol?.kind === "namespace" ? NAMESPACES.get(symbol.name) : undefined;
}

/** The provider's module, or an absent value. A test loads none. */
export function providerOf(c: Context, namespace: string): Expression {
  const { mode, providers } = c.lowering.options;
  const specifier = mode === "test" ? undefined : providers?.[namespace];
  return specifier === undefined ? ABSENT : { kind: "foreign", specifier, type: DYNAMIC };
}

/** `payment::charge(…)` and the like. A provider may have functions that the catalog does not list. */
export function callProvider(
  c: Context,
  node: Node,
  namespace: string,
  name: string,
  written: readonly Argument[],
  symbol?: NectarSymbol,
): Expression {
  const parameters = symbol?.signature?.parameters ?? [];
  const values = written.map((argument, at) => {
    const value = plain(c, node, valueOfArgument(c, argument));
    const isCallback = value.type.kind === "function" || parameters[at]?.name === "cb_idx";
    if (!isCallback) return own(c, convert(c, node, value, DYNAMIC));
    return (
      (name === "request" ? onResponse(c, node, value) : undefined) ?? callbackOf(c, node, value)
    );
  });
  const provider = providerOf(c, namespace);
  if (
    provider === ABSENT &&
    c.lowering.options.mode !== "test" &&
    !(namespace === "mp" && hasDefault(name))
  ) {
    const key = namespace === "mp" ? "miniprogram" : namespace;
    c.lowering.report({
      path: c.file.path,
      span: spanOf(node),
      code: "missing-provider",
      severity: "warning",
      message: `\`${namespace}::${name}\` needs a provider, and there is none`,
      hint: `write \`${key} = "NAME"\` under \`[providers]\` in Nectar.toml, and put its module in providers/NAME.js`,
    });
  }
  const at = c.at(node);
  if (namespace !== "mp") {
    const operands = [provider, string(namespace), string(name), list(values)];
    return { ...builtin("provider.call", operands, c.types.pending(DYNAMIC)), at };
  }
  const result = {
    ...builtin("miniprogram.call", [provider, string(name), list(values)], DYNAMIC),
    at,
  };
  const returns = symbol?.signature && c.types.from(symbol.signature.returns, c.typeArguments);
  return convert(c, node, result, returns ?? UNKNOWN);
}

/** A request's `on_response` finds the rows of the answer in the first array of structs. */
function onResponse(c: Context, node: Node, callback: Expression): Expression | undefined {
  const method = methodAt(c, callback);
  const rows = c.item?.state.find(
    ({ type }) => type.kind === "array" && type.element.kind === "struct",
  );
  const { self } = c;
  if (method?.name !== "on_response" || !rows || !self) return undefined;
  return closureOf(c, node, [DYNAMIC], ([body = NOTHING]) => {
    const parsed = convert(c, node, builtin("miniprogram.rows", [body], DYNAMIC), rows.type);
    const given = method.signature?.parameters.length ? [body] : [];
    return block(
      [assign(c, node, stateOf(c, node, self, rows.name), () => parsed)],
      callSymbol(c, node, method, undefined, given, {}),
    );
  });
}
