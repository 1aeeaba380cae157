import { type Node, unitsOf } from "@nectar/syntax";
import { memo, poll } from "../model/memo.js";
import type { NectarSymbol } from "../model/symbols.js";
import { BOOL, UNKNOWN } from "../model/types.js";
import { watchOutline } from "../model/watch.js";
import type { Impl } from "../names/impls.js";
import { declaredBy, siteOfItem } from "../names/items.js";
import type { Module } from "../names/module.js";
import { childrenOfKind, isNamedItem, isStatement, type NamedItem } from "../names/nodes.js";
import type { Site } from "../names/site.js";
import { resolveFieldType, typeNamed } from "../names/written-types.js";
import type { Checker, Facts } from "./checker.js";
import { checkConfiguration } from "./configuration.js";
import { check, visit } from "./expressions.js";
import { checkFunction, checkGenerics } from "./functions.js";
import { checkFulfils, checkImpl, checkModule, checkUnique, checkUse } from "./headers.js";
import { factsOf } from "./inference.js";
import { reusePiece } from "./pieces.js";
import { block, initialized, statement } from "./statements.js";
import { resolveView, route, template } from "./templates.js";

/** A piece of a file that is checked as one. */
export interface UnitPlan {
  readonly node: Node;
  readonly outer: UnitPlan | undefined;
  readonly module: Module;
  readonly site: () => Site;
  /** The body whose members are units of their own. */
  readonly leftOut: Node | undefined;
  readonly impl?: Impl;
}

/** Gives the units of a file in source order, each before those inside it, the file's own first. */
export function planUnits(file: Module, root: Node): () => readonly [UnitPlan, ...UnitPlan[]] {
  const site = (): Site => file.site;
  const top: UnitPlan = { node: root, outer: undefined, module: file, site, leftOut: root };
  // A plan lives as long as its node, since the unit's check is filed under it.
  const known = new WeakMap<Node, UnitPlan>();
  return memo(() => {
    watchOutline(root);
    const plans: [UnitPlan, ...UnitPlan[]] = [top];
    for (const { node, outer, members } of unitsOf(root.tree)) {
      // Statements at the top of a file share their locals, so they are part of the file's own unit.
      if (!outer && isStatement(node)) continue;
      let plan = known.get(node);
      if (!plan || plan.leftOut !== members) {
        known.set(node, (plan = planUnit(node, members, (outer && known.get(outer.node)) ?? top)));
      }
      plans.push(plan);
    }
    return plans;
  });
}

function planUnit(node: Node, leftOut: Node | undefined, outer: UnitPlan): UnitPlan {
  const module = outer.module.program.linkOf(outer.node)?.module ?? outer.module;
  if (node.parent?.kind === "member_list" && node.kind !== "router_item") {
    return { node, outer, module, site: outer.site, leftOut, impl: outer.impl };
  }
  const impl = module.outline().impls.get(node);
  const item = isNamedItem(node) && node.kind !== "function_item" ? node : undefined;
  const site = impl?.site ?? (item ? memo(() => siteWithin(item, module)) : () => module.site);
  return { node, outer, module, site, leftOut, impl };
}

function siteWithin(item: NamedItem, module: Module): Site {
  const name = poll(() => item.name);
  const symbol = name && module.declared.get(name);
  return symbol ? siteOfItem(symbol, module) : { ...module.site, selfType: UNKNOWN };
}

export function symbolDeclaredBy({ node, site, impl }: UnitPlan): NectarSymbol | undefined {
  return declaredBy(node, site(), impl);
}

export function checkUnit(plan: UnitPlan): Facts {
  return factsOf(plan.site(), plan.node, (c) => {
    c.reusePiece = reusePiece;
    checkNode(c, plan.node, plan.impl);
  });
}

function declare(c: Checker, node: Node, impl?: Impl): NectarSymbol | undefined {
  const symbol = declaredBy(node, c.site, impl);
  const name = symbol?.declaration?.name;
  // A channel's handler may have no name but its keyword.
  if (!symbol || name?.kind !== "identifier") return symbol;
  c.refer(name, { symbol }, "declaration");
  checkUnique(c, name, symbol, symbol.owner?.membersNamed(symbol.name));
  const trait = impl?.trait();
  if (trait) checkFulfils(c, name, symbol, trait);
  return symbol;
}

function checkNode(c: Checker, node: Node, impl?: Impl): void {
  switch (node.kind) {
    case "function_item":
    case "channel_handler":
      checkFunction(c, node, declare(c, node, impl));
      break;
    case "let_declaration":
    case "signal_declaration":
    case "parameter":
      declare(c, node);
      initialized(c, node);
      break;
    case "field_declaration":
    case "form_field":
      declare(c, node);
      resolveFieldType(node, c.site, c);
      checkConfiguration(c, node);
      break;
    case "variant":
      declare(c, node);
      for (const type of node.payload?.namedChildren ?? []) c.writtenType(type);
      break;
    case "render_block":
      template(c, node.body);
      break;
    case "error_boundary":
      template(c, node.fallback?.body);
      template(c, node.body);
      break;
    case "shortcut":
      c.handler = node.value;
      visit(c, node.value);
      block(c, node.body, UNKNOWN, "loose");
      break;
    case "test_item":
    case "gesture":
      block(c, node.body, UNKNOWN, "loose");
      break;
    case "selector_declaration":
      declare(c, node);
      visit(c, node.value);
      break;
    case "route":
      route(c, node);
      check(c, node.guard?.condition, BOOL);
      break;
    case "fallback_route":
      resolveView(c, node.target);
      break;
    case "cache_operation":
      declare(c, node);
      checkConfiguration(c, node);
      break;
    case "use_item":
      checkUse(c, node);
      break;
    case "mod_item":
      checkModule(c, node);
      break;
    case "impl_item":
      if (impl) checkImpl(c, impl);
      break;
    case "source_file":
      // Statements out here do not build, and have their warning from the parser.
      c.quietly(() => {
        for (const child of node.children) if (isStatement(child)) statement(c, child);
      });
      break;
    default:
      if (isNamedItem(node)) checkItem(c, node);
      else checkConfiguration(c, node);
  }
}

/** All of an item but the members that are units of their own. */
function checkItem(c: Checker, node: NamedItem): void {
  declare(c, node);
  checkGenerics(c, node);
  if (node.kind === "config_item") typeNamed(node.result, c.site, c);
  const props = "parameters" in node ? childrenOfKind(node.parameters, "parameter") : [];
  const fields = node.body?.kind === "member_list" ? [] : (node.body?.namedChildren ?? []);
  for (const part of [...props, ...fields]) checkNode(c, part);
}
