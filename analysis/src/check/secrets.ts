import type { Node, NodeOf } from "@nectar/syntax";
import { declaredHere } from "../model/findings.js";
import type { NectarSymbol } from "../model/symbols.js";
import { childrenOfKind, withoutParentheses } from "../names/nodes.js";
import type { Checker } from "./checker.js";

/** The secrets whose text a value shows as it is: the value itself, or a hole of an f-string. */
function exposedBy(c: Checker, given: Node | undefined): [Node, NectarSymbol][] {
  const node = withoutParentheses(given);
  if (!node || c.secrets.size === 0) return [];
  const symbol = c.secrets.get(node);
  if (symbol) return [[node, symbol]];
  return childrenOfKind(node, "format_hole").flatMap(({ value }) => exposedBy(c, value));
}

export function checkRendering(c: Checker, value: Node | undefined): void {
  for (const [node, symbol] of exposedBy(c, value)) {
    c.error("type", node, `\`${symbol.name}\` is secret and must not be rendered`, () => ({
      related: declaredHere(symbol),
    }));
  }
}

export function checkLogging(
  c: Checker,
  call: NodeOf<"call_expression">,
  callee: NectarSymbol,
): void {
  const { name, owner } = callee;
  const isLog =
    owner?.name === "console" || name.startsWith("console") || /^print(ln)?$/.test(name);
  if (!isLog) return;
  for (const argument of call.arguments?.namedChildren ?? []) {
    for (const [node, symbol] of exposedBy(c, argument)) {
      c.warn(
        "logged-secret",
        node,
        `\`${symbol.name}\` is secret and should not be logged`,
        () => ({
          related: declaredHere(symbol),
        }),
      );
    }
  }
}
