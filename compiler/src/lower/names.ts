import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { NOTHING, string, use } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { isComponent, type Item, type State } from "../ir/program.js";
import { type Type, UNKNOWN } from "../ir/types.js";
import { callSymbol } from "./calls.js";
import { closureOf } from "./closures.js";
import type { Context, Frame, Want } from "./context.js";
import { literalType } from "./literals.js";
import { rootOf } from "./ownership.js";
import { refined } from "./specialise.js";
import { isItem, isState } from "./symbols.js";

/** The name that a path or `Item.member` ends in. */
export function lastNameOf(node: Node): Node | undefined {
  if (node.kind === "path") return node.namedChildren.at(-1);
  return node.kind === "field_expression" ? node.name : node;
}

/** A name, a path or `Item.member`, where it is not called. */
export function nameValue(c: Context, node: Node, want: Want): Expression {
  if (node.kind === "self") return c.self ? readBinding(c, node, c.self) : unresolved(c, node);
  const symbol = c.symbolOf(lastNameOf(node));
  if (!symbol) return unresolved(c, node);
  const bound = c.boundTo(symbol);
  return bound ? readBinding(c, node, bound) : symbolValue(c, node, symbol, undefined, want);
}

/** What the checker has reported, or knows nothing of. */
export function unresolved(c: Context, node: Node): Expression {
  const isTopLevel = c.file.tree.root.namedChildren.some(
    (each) => each.kind === "let_declaration" && each.pattern?.text === node.text,
  );
  const reason = isTopLevel
    ? ", since a `let` at the top level never runs; make it a function"
    : "";
  return c.unavailable(node, `\`${node.text}\` is not defined${reason}`);
}

function readBinding(c: Context, node: Node, bound: Expression): Expression {
  const root = rootOf(bound);
  if (root.kind === "variable") {
    const usage = c.usageOf(root.variable);
    let frame: Frame | undefined = c.frame;
    while (frame && frame !== usage.frame) frame = frame.inlinedIn;
    if (!frame) usage.isCaptured = true;
  }
  return { ...bound, at: c.at(node) };
}

/** The instance whose members these are: `self` inside the item, else the singleton. */
export function instanceOf(c: Context, node: Node, owner: NectarSymbol): Expression {
  if (c.item && c.types.symbolOf(c.item.self.type)?.declaration?.name === owner.declaration?.name) {
    return c.self ?? use(c.item.self);
  }
  const item = c.lowering.itemOf(owner);
  if (!isComponent(item)) return { kind: "instance", item, type: item.self.type, at: c.at(node) };
  return { ...NOTHING, type: item.self.type };
}

const statesByName = new WeakMap<Item, ReadonlyMap<string, State>>();

export function stateNamed(item: Item, name: string): State | undefined {
  let states = statesByName.get(item);
  states ??= new Map([...item.props, ...item.state].map((each) => [each.name, each]));
  statesByName.set(item, states);
  return states.get(name);
}

export function stateOf(c: Context, node: Node, instance: Expression, name: string): Expression {
  const item = c.lowering.itemWithType(instance.type);
  const state = item && stateNamed(item, name);
  if (!item || !state) return unresolved(c, node);
  if (instance.kind === "constant") {
    return c.refuse(
      node,
      `\`${name}\` belongs to an instance of \`${item.name}\`, and there is none here`,
    );
  }
  return { kind: "state", instance, state, type: state.type, at: c.at(node) };
}

/** What a declaration is as a value. A method is bound to its `receiver`. */
export function symbolValue(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  receiver: Expression | undefined,
  want: Want,
): Expression {
  const { kind, owner, name, signature } = symbol;
  if (owner && isState(symbol))
    return stateOf(c, node, receiver ?? instanceOf(c, node, owner), name);
  if (kind === "computed" || kind === "selector")
    return callSymbol(c, node, symbol, receiver, [], want);
  if (kind === "variant" && owner && !signature) {
    const known = literalType(c, node, want);
    const type = known.kind === "enum" ? known : c.types.named(owner, []);
    return { kind: "variant", name, payload: [], type };
  }
  if (isItem(symbol)) return instanceOf(c, node, symbol);
  if (signature) return functionValue(c, node, symbol, receiver, want);
  // A router or an animation has no value but its name.
  if (symbol.declaration && !symbol.isDataType && !symbol.isLocal) {
    return string(name);
  }
  return c.refuse(node, `\`${name}\` is no value`);
}

function functionValue(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  receiver: Expression | undefined,
  want: Want,
): Expression {
  const { signature, owner } = symbol;
  const known = refined(
    c.types,
    want.type?.kind === "function" ? want.type : UNKNOWN,
    c.typeOf(node),
  );
  const hints = known.kind === "function" ? known : undefined;
  const declared: Type[] = (signature?.parameters ?? []).map(({ type }) =>
    c.types.from(type, new Map()),
  );
  const names = (signature?.parameters ?? []).map(({ name }) => (name === "_" ? "" : name));
  // `Type::method` takes its receiver as one more argument.
  if (!receiver && signature?.receiver && owner?.isDataType) {
    const self = c.types.from(owner.type, new Map());
    declared.unshift(signature.receiver === "&mut self" ? c.types.reference(self) : self);
    names.unshift("");
  }
  const types = declared.map((type, at) =>
    refined(c.types, type, hints?.parameters[at] ?? UNKNOWN),
  );
  const call = (operands: Expression[]): Expression =>
    callSymbol(c, node, symbol, receiver, operands, { type: hints?.returns });
  const root = receiver && rootOf(receiver);
  if (root?.kind === "variable") c.usageOf(root.variable).isCaptured = true;
  return closureOf(c, node, types, call, { names });
}
