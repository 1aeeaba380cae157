import type { FileAnalysis, NectarSymbol } from "@nectar/analysis";
import { isCapitalised, type Node, stringValue } from "@nectar/syntax";
import type { Expression } from "../../ir/expressions.js";
import { hashOf, relativeTo } from "../../ir/identity.js";
import type { Item } from "../../ir/program.js";
import { BOOL, type Type } from "../../ir/types.js";
import type { Route, View, ViewNode, Views } from "../../ir/views.js";
import { type Context, frameOf } from "../context.js";
import { readAs } from "../expressions.js";
import type { Lowering } from "../lowering.js";
import { membersOf } from "../services/settings.js";
import { isItem } from "../symbols.js";
import { NO_TYPE_ARGUMENTS } from "../type-table.js";
import { leftOut } from "./attributes.js";
import { addBehaviour } from "./behaviour.js";
import { defaultForm } from "./forms.js";
import { addBreakpoints, cssOf } from "./styles.js";
import { hole, type Surroundings, templateNodes } from "./templates.js";

function blockNamed(members: readonly Node[], keyword: string): Node | undefined {
  const found = members.find(
    (each) => each.kind === "render_block" && each.keyword?.text === keyword,
  );
  return found?.kind === "render_block" ? found.body : undefined;
}

const hasView = ({ kind, declaration }: NectarSymbol): boolean =>
  kind === "router" ||
  kind === "component" ||
  kind === "page" ||
  (kind === "agent" && blockNamed(membersOf(declaration?.node), "render") !== undefined);

/** The views that a program reaches, each lowered once. */
export class ViewTable {
  private readonly views = new Map<Item | Node, View>();
  private readonly scopes = new Map<Item, Surroundings>();
  private readonly ids = new Map<Node, string>();
  /** By the root file of the program or of a dependency. */
  private readonly breakpoints = new Map<string, Map<string, string>>();
  private entry: View | undefined;

  constructor(
    private readonly lowering: Lowering,
    private readonly root: string,
  ) {}

  /** Adds every view that these items declare, and chooses the entry among them. */
  addAll(declared: readonly NectarSymbol[]): void {
    const symbols = declared
      .flatMap((symbol) => (symbol.kind === "app" ? symbol.members : [symbol]))
      .filter((symbol) => hasView(symbol) && symbol.typeParameters.length === 0);
    for (const symbol of symbols) this.viewOf(symbol);
    const [first] = ["router", "page", "component", "agent"].flatMap((kind) =>
      symbols.filter((symbol) => symbol.kind === kind),
    );
    this.entry = first && this.viewOf(first);
  }

  finish(): Views {
    const { files } = this.lowering;
    const main = files
      .get(this.root)
      ?.items.find(({ kind, name }) => kind === "function" && name === "main");
    return {
      all: [...this.views.values()],
      entry: this.entry,
      mainHash: hashOf(main?.declaration?.node.text ?? ""),
      readsLastInput: [...files.values()].some(({ tree }) => tree.text.includes("input_text")),
    };
  }

  viewOf(symbol: NectarSymbol, bound: ReadonlyMap<string, Type> = NO_TYPE_ARGUMENTS): View {
    const { lowering } = this;
    const { declaration, name } = symbol;
    if (!declaration) throw new Error(`\`${name}\` is no item of the program`);
    const { node, path } = declaration;
    const parts = symbol.typeParameters.flatMap(
      (each) => bound.get(each.name) ?? lowering.types.from(each.type, bound),
    );
    const item = isItem(symbol) ? lowering.itemOf(symbol, parts) : undefined;
    const known = this.views.get(item ?? node);
    if (known) return known;
    const members = membersOf(node);
    const starters = members.filter(
      (each) => each.kind === "function_item" && /^init(_|$)/.test(each.name?.text ?? ""),
    );
    const view: View = {
      name,
      at: { path, offset: node.start },
      item,
      isLazy: node.token("lazy") !== undefined,
      id: this.idOf(node, path, name),
      initHash: hashOf(starters.map(({ text }) => text).join()),
      nodes: [],
      css: "",
      onInit: [],
      shortcuts: [],
      gestures: [],
    };
    this.views.set(item ?? node, view);
    lowering.defer(() => {
      const c = lowering.contextIn(
        path,
        item && lowering.types.typeArgumentsOf(item.self.type),
        item,
      );
      const css = cssOf(members, {
        attribute: scopeOf(view.id),
        breakpoints: this.breakpointsIn(c.file),
        onUnknown: (name) =>
          leftOut(
            c,
            name,
            `these rules are left out, since there is no breakpoint \`${name.text.slice(1)}\``,
            "declare it in a `breakpoints` item of the root file, or of a file that it loads",
          ),
      });
      const around = this.surroundings(item, node);
      view.nodes =
        symbol.kind === "router"
          ? this.routerNodes(c, members, around)
          : itemNodes(c, members, around);
      addBehaviour(c, view, symbol, members);
      view.css = [...around.sharedCss, css].join("");
    });
    return view;
  }

  /** Without a manifest, a file that only a route reaches sees less of the package than the root. */
  seenFromRoot(c: Context, tag: Node): NectarSymbol | undefined {
    const symbol = isCapitalised(tag.text)
      ? this.lowering.fileAt(this.root).viewNamed(tag.text)
      : undefined;
    const path = isItem(symbol) ? symbol?.declaration?.path : undefined;
    if (path === undefined) return undefined;
    if (!this.lowering.project.hasErrors(path)) return symbol;
    c.refuse(
      tag,
      `\`${tag.text}\` has errors`,
      `run \`nectar check\` on ${relativeTo(this.root, path)}`,
    );
    return undefined;
  }

  /** Where the item's own elements start. */
  surroundings(item: Item | undefined, node?: Node): Surroundings {
    const known = item && this.scopes.get(item);
    if (known) return known;
    const symbol = item && this.lowering.types.symbolOf(item.self.type);
    const declaration = symbol?.declaration;
    const hasStyles = membersOf(node ?? declaration?.node).some(
      ({ kind }) => kind === "style_block" || kind === "transition_block",
    );
    const scope =
      symbol && declaration && hasStyles
        ? scopeOf(this.idOf(declaration.node, declaration.path, symbol.name))
        : undefined;
    const around: Surroundings = { scope, isInSvg: undefined, items: [], sharedCss: new Set() };
    if (item) this.scopes.set(item, around);
    return around;
  }

  /** The application's, and then those of the program that the file itself belongs to. */
  private breakpointsIn({ program }: FileAnalysis): ReadonlyMap<string, string> {
    let found = this.breakpoints.get(program.root);
    if (!found) {
      const { project } = this.lowering;
      this.breakpoints.set(program.root, (found = new Map<string, string>()));
      for (const path of new Set([...project.programOf(this.root).paths, ...program.paths])) {
        for (const node of project.analyze(path)?.tree.root.namedChildren ?? [])
          addBreakpoints(node, found);
      }
    }
    return found;
  }

  /** From the file's place in the project, so that a server and a browser built apart agree. */
  private idOf(node: Node, path: string, name: string): string {
    let id = this.ids.get(node);
    if (id === undefined) {
      const modules: string[] = [];
      for (let outer = node.parent; outer; outer = outer.parent)
        if (outer.kind === "mod_item") modules.push(outer.name?.text ?? "");
      this.ids.set(node, (id = hashOf([relativeTo(this.root, path), ...modules, name].join(" "))));
    }
    return id;
  }

  private routerNodes(c: Context, members: readonly Node[], around: Surroundings): ViewNode[] {
    const targetOf = (name: Node | undefined): View | undefined => {
      const symbol = c.symbolOf(name);
      return symbol?.declaration && (isItem(symbol) || symbol.kind === "router")
        ? this.viewOf(symbol)
        : undefined;
    };
    const routes = members.flatMap((member): Route[] => {
      if (member.kind !== "route" || !member.path || !member.target) return [];
      const view = targetOf(member.target);
      if (!view) {
        leftOut(
          c,
          member.target,
          `this route is left out, since there is no component \`${member.target.text}\``,
        );
        return [];
      }
      const guard = member.guard && readAs(c, member.guard.condition, BOOL);
      return [{ path: stringValue(member.path), view, guard }];
    });
    const fallback = targetOf(members.find((each) => each.kind === "fallback_route")?.target);
    const layout = blockNamed(members, "layout");
    return [
      { kind: "router", routes, fallback, layout: layout && templateNodes(c, layout, around) },
    ];
  }
}

const scopeOf = (id: string): string => `data-n-${id}`;

function itemNodes(c: Context, members: readonly Node[], around: Surroundings): ViewNode[] {
  const render = blockNamed(members, "render");
  if (!render && c.item?.kind === "form" && c.self) return [defaultForm(c, c.self, around)];
  let nodes = templateNodes(c, render, around);
  const boundary = members.find((each) => each.kind === "error_boundary");
  // The boundary's own block is shown after the template, unless it only repeats it.
  const squeezed = (node: Node | undefined): string | undefined => node?.text.replace(/\s+/g, "");
  if (boundary && squeezed(boundary.body) !== squeezed(render))
    nodes.push(...templateNodes(c, boundary.body, around));
  const skeleton = blockNamed(members, "skeleton");
  if (skeleton && c.item?.state.length) {
    nodes = [
      { kind: "skeleton", item: c.item, skeleton: templateNodes(c, skeleton, around), nodes },
    ];
  }
  return boundary
    ? [{ kind: "boundary", nodes, fallback: templateNodes(c, boundary.fallback?.body, around) }]
    : nodes;
}

/** An element where a value goes. Its bindings run when it is shown, like the body of a closure. */
export function viewValue(c: Context, node: Node): Expression {
  const around = c.lowering.views.surroundings(c.item);
  const nodes = c.inFrame(frameOf("expression"), () => hole(c, node, around));
  return { kind: "view", nodes, type: c.types.library("View"), at: c.at(node) };
}
