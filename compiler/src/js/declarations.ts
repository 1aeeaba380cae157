import { propertyOf } from "@nectar/runtime/descriptor";
import { isComponent, type Item, type Routine } from "../ir/program.js";
import { DISCARD, Emitter } from "./emitter.js";
import type { Module } from "./module.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";
import { rememberSingleton } from "./views/hot.js";

export function emitRoutine(module: Module, routine: Routine): void {
  const e = new Emitter(module, routine);
  const [parameters, statements] = e.body(routine);
  const { isAction, isAsync, isGenerator } = routine;
  module.define(routine, (name) => {
    if (!isAction || isGenerator) {
      return {
        ...b.functionDeclaration(name, parameters, statements),
        async: isAsync,
        generator: isGenerator,
      };
    }
    const batched = e.runtime("signals", "batch", b.arrow([], statements, isAsync));
    return b.functionDeclaration(name, parameters, [e.located(b.returns(batched), routine.at)]);
  });
}

/** Gives `self` a signal for each piece of state, in order, and then runs the item's setup. */
export function emitState(e: Emitter, item: Item): void {
  const self = e.nameOf(item.self);
  for (const { name, initial } of item.state) {
    const signal = e.runtime("signals", "signal", e.value(initial));
    e.push(e.located(b.assign(b.member(self, propertyOf(name)), signal), initial.at ?? item.at));
  }
  if (!isComponent(item)) rememberSingleton(e, item);
  for (const step of item.setup) e.run(step, DISCARD);
}

/** A function that gives the one instance, which is made on first use. */
export function emitSingleton(module: Module, item: Item): void {
  const e = new Emitter(module);
  const self = e.declare(item.self);
  const create: js.Expression = b.arrow(
    [self],
    e.nested(() => emitState(e, item)),
  );
  module.define(item, (name) =>
    b.declaration("const", name, b.pure(e.runtime("signals", "singleton", create))),
  );
}
