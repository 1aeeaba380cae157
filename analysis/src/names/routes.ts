import { type Node, stringValue } from "@nectar/syntax";
import type { RouteEntry } from "../model/findings.js";
import { lookUpView } from "./lookup.js";
import type { Module } from "./module.js";
import type { LoadedProgram } from "./program.js";

const hinted = new WeakMap<object, boolean>();

/** Spares parsing the files that cannot hold a route. */
function mayHoldRoutes({ program, path }: Module): boolean {
  const hints = program.host.sources.get(path)?.hints;
  if (!hints) return false;
  const may = hinted.get(hints) ?? /\brouter\b/.test(hints.text);
  hinted.set(hints, may);
  return may;
}

/** The routes of every router of these programs, in order. Nothing if some may be unseen. */
export function routesOf(programs: readonly LoadedProgram[]): RouteEntry[] | undefined {
  if (programs.some(({ isIncomplete }) => isIncomplete)) return undefined;
  const routes: RouteEntry[] = [];
  const collect = (node: Node, module: Module): void => {
    if (node.kind === "app_item" || node.kind === "router_item") {
      for (const member of node.body?.children ?? []) collect(member, module);
    } else if (node.kind === "route" && node.path) {
      const name = node.target?.text ?? "";
      const target: RouteEntry["target"] = () => lookUpView(name, module)?.symbol;
      routes.push({ node, pattern: stringValue(node.path), target });
    }
  };
  const files = programs.flatMap((program) => [...program.files.values()]).filter(mayHoldRoutes);
  for (const module of files.flatMap((file) => file.modulesWithin())) {
    for (const item of module.container?.children ?? []) {
      if (item.kind !== "app_item" && item.kind !== "router_item") continue;
      if (item.tree.hasErrorIn(item)) return undefined;
      collect(item, module);
    }
  }
  return routes;
}
