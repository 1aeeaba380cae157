// What a hot reload needs in order to tell which state it can keep.
import { propertyOf } from "@nectar/runtime/descriptor";
import { hashOf, relativeTo } from "../../ir/identity.js";
import { isComponent, type Item, type Position } from "../../ir/program.js";
import { displayType, reachableFrom, type Type } from "../../ir/types.js";
import type { Emitter } from "../emitter.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { declarationOf } from "./shared.js";

function membersOf(type: Type): string[] {
  if (type.kind === "struct")
    return type.fields.map((field) => `${field.name}: ${displayType(field.type)}`);
  return type.kind === "enum"
    ? type.variants.map(({ name, payload }) => `${name}(${payload.map(displayType).join()})`)
    : [];
}

function shapeOf(type: Type): string {
  return hashOf(
    Array.from(
      reachableFrom(type),
      (each) => `${displayType(each)} {${membersOf(each).join()}}`,
    ).join(),
  );
}

export function shapesOf(item: Item, initHash = ""): js.Expression {
  const shapes = item.state.map(
    ({ name, type }) => [propertyOf(name), b.literal(shapeOf(type))] as const,
  );
  return b.object([["$init", b.literal(initHash)], ...shapes]);
}

/** Lets a singleton take over the state that it had before an edit. */
export function rememberSingleton(e: Emitter, item: Item): void {
  const { program, options } = e.module.linker;
  if (!options.development || options.mode !== "browser") return;
  const twins = program.items.filter(
    ({ name, at }) => name === item.name && at.path === item.at.path,
  );
  const id = `${relativeTo(program.root, item.at.path)} ${item.name} ${String(twins.indexOf(item))}`;
  e.push(
    b.statement(
      e.runtime("hot", "rememberSingleton", b.literal(id), e.nameOf(item.self), shapesOf(item)),
    ),
  );
}

const HOT = b.member({ type: "MetaProperty", meta: b.id("import"), property: b.id("meta") }, "hot");

export function accepting(callback: js.Expression, first: js.Statement[] = []): js.Statement {
  return b.ifElse(HOT, [...first, b.statement(b.call(b.member(HOT, "accept"), callback))]);
}

/** Makes a module that declares nothing but functions accept its own updates. */
export function acceptUpdates(module: Module): void {
  const { linker, path } = module;
  const { program, options } = linker;
  if (!options.development || options.mode !== "browser" || path === undefined) return;
  module.hoist("hot", path, "hot", () => {
    const isHere = ({ at }: { at: Position }): boolean => at.path === path;
    const items = program.items.filter(isHere);
    if (!items.every(isComponent)) return b.block([]);
    const views = program.views.all.filter(isHere);
    const routines = program.routines.filter(isHere);
    const wrapped = views.map((view) => {
      const name = b.id(linker.nameOf(declarationOf(view)));
      return b.assign(name, b.call(module.runtime("hot", "replaceable"), b.literal(view.id), name));
    });
    const next = b.id("$next");
    const assignments = [...views.map(declarationOf), ...routines]
      .map((each) => linker.nameOf(each))
      .sort()
      .map((name) => b.assign(b.id(name), b.logical(b.member(next, name), "??", b.id(name))));
    // Any other function may have been called from another file.
    const selves = new Set(items.map(({ self }) => self.type));
    const areMethods = routines.every(({ parameters: [first] }) => first && selves.has(first.type));
    const reach = b.literal(areMethods ? "components" : "program");
    const rebind = b.arrow([next], assignments);
    return accepting(b.call(module.runtime("hot", "rebinding"), HOT, rebind, reach), wrapped);
  });
}
