import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { builtin, NOTHING, zeroOf } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import type { Item, State } from "../ir/program.js";
import { type Type, UNIT } from "../ir/types.js";
import { hookOf } from "./callbacks.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { lower } from "./expressions.js";
import { stateNamed } from "./names.js";
import { own } from "./ownership.js";
import { setupOf } from "./services/index.js";
import { typeOfHolder } from "./specialise.js";
import { isState } from "./symbols.js";

/** An item whose state has its types, so that code can use it before it is complete. */
export function declareItem(c: Context, symbol: NectarSymbol, node: Node, type: Type): Item {
  const stateOf = (member: NectarSymbol): State => ({
    name: member.name,
    type: c.types.from(member.type, c.typeArguments),
    initial: NOTHING,
    isSecret: member.isSecret,
    isWritten: false,
  });
  const members = declaredState(symbol);
  return {
    kind: symbol.kind,
    name: symbol.name,
    at: c.at(node),
    self: c.variable("self", type, { isAlias: true }),
    props: members.filter(({ kind }) => kind === "prop").map(stateOf),
    state: members.filter(({ kind }) => kind !== "prop").map(stateOf),
    setup: [],
  };
}

/** A repeated name means its first declaration. */
function declaredState(symbol: NectarSymbol): NectarSymbol[] {
  const names = new Set<string>();
  return symbol.members.filter(
    (each) => isState(each) && !names.has(each.name) && names.add(each.name),
  );
}

/** Lowers the initial values. It comes first, since a pending one changes its state's type. */
export function defineState(c: Context, symbol: NectarSymbol, item: Item): void {
  for (const { name, declaration } of declaredState(symbol)) {
    const state = stateNamed(item, name);
    if (state && !declaration) state.initial = zeroOf(state.type);
    if (!state || !declaration) continue;
    const written = initialValueOf(declaration.node);
    const value = written ? lower(c, written, { type: state.type }) : zeroOf(state.type);
    const isAnnotated = "type" in declaration.node && declaration.node.type !== undefined;
    if (!isAnnotated) state.type = typeOfHolder(c.types, state.type, value.type);
    state.initial = own(c, convert(c, written ?? declaration.node, value, state.type));
  }
}

function initialValueOf(node: Node): Node | undefined {
  if (node.kind !== "form_field") return "value" in node ? node.value : undefined;
  const entries = (node.body?.namedChildren ?? []).filter((each) => each.kind === "config_entry");
  return entries.find(({ key }) => key?.text === "default")?.value;
}

/** The rest of an item: what its kind adds, and its effects. */
export function defineItem(c: Context, symbol: NectarSymbol, item: Item): void {
  if (symbol.declaration) item.setup.push(...setupOf(c, symbol, symbol.declaration.node, item));
  for (const member of symbol.members) {
    if (member.kind === "effect" && member.declaration)
      item.setup.push(effectOf(c, member, member.declaration.node));
  }
}

function effectOf(c: Context, member: NectarSymbol, node: Node): Expression {
  return builtin("language.effect", [hookOf(c, node, member, 0)], UNIT);
}
