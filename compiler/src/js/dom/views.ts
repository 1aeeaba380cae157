import { isComponent } from "../../ir/program.js";
import type { View } from "../../ir/views.js";
import { Emitter } from "../emitter.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { acceptUpdates, shapesOf } from "../views/hot.js";
import { defineView, initStatements } from "../views/shared.js";
import { emitFragment } from "./fragments.js";

/** Runs `init`. In development it gives what a hot reload remembers the instance by. */
function start(e: Emitter, view: View): js.Expression | undefined {
  const { item } = view;
  const hooks = initStatements(e, view);
  if (!e.module.linker.options.development || !item || !isComponent(item)) {
    e.append(hooks);
    return undefined;
  }
  const shapes = shapesOf(item, view.initHash);
  const instance = e.hold(
    e.runtime("hot", "remember", b.literal(view.id), e.nameOf(item.self), shapes),
    "_instance",
  );
  if (hooks.length > 0) e.push(b.ifElse(b.not(b.member(instance, "isContinued")), hooks));
  return instance;
}

export function emitDomView(module: Module, view: View): void {
  acceptUpdates(module);
  const e = new Emitter(module);
  const call = (topic: string, name: string, ...operands: js.Expression[]): void => {
    e.push(b.statement(e.runtime(topic, name, ...operands)));
  };
  defineView(module, e, view, () => {
    const instance = start(e, view);
    if (view.meta) call("meta", "meta", e.thunk(view.meta));
    for (const { key, modifiers, action } of view.shortcuts) {
      const keys = b.object([
        ["key", b.literal(key)],
        ...modifiers.map((each) => [each, b.literal(true)] as const),
      ]);
      call("gestures", "shortcut", keys, e.value(action));
    }
    const made = emitFragment(e, view.nodes);
    const { gestures, onLoadMore, onDestroy } = view;
    if (gestures.length === 0 && !onLoadMore && !onDestroy && !instance) return made;
    const root = e.hold(made, "_root");
    if (gestures.length > 0)
      call(
        "gestures",
        "gestures",
        root,
        b.object(gestures.map(([name, action]) => [name, e.value(action)])),
      );
    if (onLoadMore) call("gestures", "loadMore", root, e.value(onLoadMore));
    // After the children's hooks, which so run first.
    if (instance)
      call("hot", "rendered", instance, root, ...(onDestroy ? [e.value(onDestroy)] : []));
    else if (onDestroy) call("components", "onDestroy", e.value(onDestroy));
    return root;
  });
}
