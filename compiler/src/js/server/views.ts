import type { View } from "../../ir/views.js";
import { Emitter } from "../emitter.js";
import type { Module } from "../module.js";
import * as b from "../syntax.js";
import { defineView, initStatements } from "../views/shared.js";
import { emitHtml } from "./html.js";

export function emitServerView(module: Module, view: View): void {
  const e = new Emitter(module);
  defineView(module, e, view, () => {
    e.append(initStatements(e, view));
    if (view.meta) e.push(b.statement(e.runtime("server", "meta", e.value(view.meta))));
    return emitHtml(e, view.nodes);
  });
}
