import { isComponent } from "../../ir/program.js";
import type { View } from "../../ir/views.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { propTypesOf } from "../views/props.js";
import { referToView } from "../views/shared.js";

function hydration(module: Module, view: View, component: js.Expression): js.Expression {
  const types = propTypesOf(module, view);
  const props =
    types.properties.length > 0
      ? b.call(module.runtime("props", "servedProps"), types)
      : b.object([]);
  return b.call(
    module.runtime("hydration", "hydrate"),
    component,
    props,
    b.literal(module.linker.reportsMismatches),
  );
}

/** Only the entry accepts a hot update, and so every edit mounts the program again. */
function hotStart(module: Module): js.Statement[] {
  const { program, options } = module.linker;
  const { entry, mainHash } = program.views;
  const singletons = program.items
    .filter((item) => !isComponent(item))
    .map((item) => module.refer(item));
  const fields: [string, js.Expression][] = [
    ["main", b.literal(mainHash)],
    ["singletons", b.array(singletons)],
  ];
  if (program.start) fields.push(["start", module.refer(program.start)]);
  if (entry) fields.push(["entry", referToView(module, entry)]);
  if (entry && options.hydrate)
    fields.push(["hydrate", b.arrow([b.id("entry")], hydration(module, entry, b.id("entry")))]);
  const hot = b.member(
    { type: "MetaProperty", meta: b.id("import"), property: b.id("meta") },
    "hot",
  );
  return [
    b.statement(b.call(module.runtime("hot", "hotStart"), b.object(fields))),
    b.ifElse(hot, [b.statement(b.call(b.member(hot, "accept")))]),
  ];
}

export function emitBrowserEntry(module: Module): void {
  const { program, options } = module.linker;
  const { entry, readsLastInput } = program.views;
  const { base = "/" } = options;
  const run = (call: js.Expression): void => void module.body.push(b.statement(call));
  if (base !== "/")
    run(b.assignment(b.member(module.runtime("host", "host"), "base"), b.literal(base)));
  if (readsLastInput) run(b.call(module.runtime("controls", "watchInputs")));
  if (options.development) {
    module.body.push(...hotStart(module));
    return;
  }
  if (program.start) run(b.call(module.runtime("signals", "handle"), module.refer(program.start)));
  if (!entry) return;
  const component = referToView(module, entry);
  run(
    options.hydrate
      ? hydration(module, entry, component)
      : b.call(module.runtime("components", "start"), component),
  );
}
