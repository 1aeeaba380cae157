import type { View, ViewNode } from "../../ir/views.js";
import { emitFragment } from "../dom/fragments.js";
import { emitDomView } from "../dom/views.js";
import type { Emitter } from "../emitter.js";
import type { Linker, Module } from "../module.js";
import { emitHtml } from "../server/html.js";
import { emitServerView } from "../server/views.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import { declarationOf, referToView, renderFunction } from "./shared.js";

export function emitView(linker: Linker, view: View, moduleAt: (path: string) => Module): void {
  const declared = declarationOf(view);
  const module = moduleAt(linker.homeOf(declared));
  if (linker.options.mode === "server") emitServerView(module, view);
  else emitDomView(module, view);
  if (view.css !== "" && !module.styles.includes(view.css)) module.styles.push(view.css);
  // JavaScript imports a lazy component from its file, like any other.
  const file = moduleAt(view.at.path);
  if (file !== module)
    file.define(declared, (name) => b.declaration("const", name, referToView(file, view)));
}

/** Markup as a value is a function that renders it. */
export function emitViewValue(e: Emitter, nodes: readonly ViewNode[]): js.Expression {
  return renderFunction(
    e,
    e.module.linker.options.mode === "server" ? emitHtml : emitFragment,
    nodes,
  );
}
