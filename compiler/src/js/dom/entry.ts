import { isComponent } from "../../ir/program.js";
import type { View } from "../../ir/views.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { accepting } from "../views/hot.js";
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

/** The entry accepts the hot updates that no module below it does. */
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
  // A call, so that it reaches the function that an update has put in the first one's place.
  const props = b.id("_props");
  if (entry) fields.push(["entry", b.arrow([props], b.call(referToView(module, entry), props))]);
  if (entry && options.hydrate)
    fields.push(["hydrate", b.arrow([b.id("entry")], hydration(module, entry, b.id("entry")))]);
  return [
    b.statement(b.call(module.runtime("hot", "hotStart"), b.object(fields))),
    // Vite passes the new module, which is not what `refresh` takes.
    accepting(b.arrow([], b.call(module.runtime("hot", "refresh")))),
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
