import type { Expression } from "../../ir/expressions.js";
import type { Item } from "../../ir/program.js";
import { DYNAMIC } from "../../ir/types.js";
import type { View } from "../../ir/views.js";
import { Emitter } from "../emitter.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { isData, propTypesOf } from "../views/props.js";
import { referToView } from "../views/shared.js";

const EXPORTS = ["configure", "render", "renderPage", "renderApp", "renderToStream"];

function targetOf(module: Module, view: View): js.Expression {
  const secrets = (view.item?.props ?? [])
    .filter(({ isSecret }) => isSecret)
    .map(({ name }) => b.literal(name));
  return b.object([
    ["component", referToView(module, view)],
    ["props", propTypesOf(module, view)],
    ...(secrets.length > 0 ? [["secrets", b.array(secrets)] as const] : []),
  ]);
}

/** A store's state as plain data, without what is secret. */
function stateOf(item: Item): Expression {
  const instance: Expression = { kind: "instance", item, type: item.self.type };
  const fields = item.state
    .filter(({ isSecret, type }) => !isSecret && isData(type))
    .map((state): [string, Expression] => {
      const value: Expression = { kind: "state", instance, state, type: state.type };
      return [state.name, { kind: "convert", value, type: DYNAMIC }];
    });
  return { kind: "record", fields, type: DYNAMIC };
}

export function emitServerEntry(module: Module): void {
  const { program, options } = module.linker;
  const { all, entry } = program.views;
  const e = new Emitter(module);
  // Of views that share a name, the entry or else the first has it.
  const named = new Map(
    [...all.toReversed(), ...(entry ? [entry] : [])].map((view) => [view.name, view]),
  );
  const stores = program.items
    .filter(({ kind }) => kind === "store")
    .map((item) => [item.name, stateOf(item)] as const);
  const application = b.object([
    ["base", b.literal(options.base ?? "/")],
    ["start", program.start ? module.refer(program.start) : b.UNDEFINED],
    ["entry", entry ? b.literal(entry.name) : b.UNDEFINED],
    [
      "targets",
      b.object([...named].reverse().map(([name, view]) => [name, targetOf(module, view)])),
    ],
    ["stores", e.thunk({ kind: "record", fields: stores, type: DYNAMIC })],
  ]);
  const renderer = e.fresh("_application");
  module.body.push(b.declaration("const", renderer, e.runtime("server", "renderer", application)));
  const offer = (name: string, value: js.Expression): void => {
    const local = module.names.fresh(`$${name}`);
    module.body.push(b.declaration("const", b.id(local), value));
    module.exports.set(local, name);
  };
  for (const name of EXPORTS) offer(name, b.member(renderer, name));
  const [props, url] = [b.id("props"), b.id("url")];
  for (const name of named.keys()) {
    offer(
      `render_${name}`,
      b.arrow(
        [props, url],
        b.call(b.member(renderer, "renderComponent"), b.literal(name), props, url),
      ),
    );
  }
}
