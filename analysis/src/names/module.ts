import { dirname, join } from "node:path";
import { type Keeper, type Node, NodeCache, type NodeOf, SideTable } from "@nectar/syntax";
import { memo, memoBy, untracked } from "../model/memo.js";
import {
  append,
  type Declaration,
  lookUpByName,
  NectarSymbol,
  type SymbolKind,
  type SymbolParts,
} from "../model/symbols.js";
import { watch, watchOutline } from "../model/watch.js";
import { EXTENSION } from "../sources/sources.js";
import { Declarations } from "./declarations.js";
import { declareImpl, type Impl } from "./impls.js";
import { declareImports, type Glob, type Imports } from "./imports.js";
import { declareItem } from "./items.js";
import { childrenOfKind, isNamedItem } from "./nodes.js";
import type { LoadedProgram } from "./program.js";
import type { Site } from "./site.js";

interface Outline {
  /** Child modules among them. */
  readonly items: readonly NectarSymbol[];
  readonly imports: readonly NectarSymbol[];
  readonly globs: readonly Glob[];
  readonly impls: Map<Node, Impl>;
  readonly inlineModules: readonly Module[];
}

const modulesBySymbol = new SideTable<NectarSymbol, Module>();
const NONE: readonly never[] = [];

/** The file may be opened or written, and so get another tree, while its module lives on. */
class FileDeclaration implements Declaration {
  readonly name = undefined;

  constructor(
    readonly path: string,
    private readonly module: Module,
    private readonly firstRoot: Node,
  ) {}

  get node(): Node {
    return this.module.container ?? this.firstRoot;
  }
}

/** A file or an inline module. Its outline is read on first use, and never looks into a body. */
export class Module {
  readonly symbol: NectarSymbol;
  /** The file that holds its items. */
  readonly path: string;
  readonly site: Site = { module: this, owner: undefined, selfType: undefined, typeParameters: [] };
  readonly declared: Declarations;
  /** If not, it stands for source that is not there, and any name may be in it. */
  readonly hasSource: boolean;
  kept: Keeper["kept"] = undefined;
  private readonly knownImports = new NodeCache<Imports>();
  private readonly knownImpls = new WeakMap<Node, Impl>();

  constructor(
    readonly program: LoadedProgram,
    name: string,
    path: string | undefined,
    readonly parent: Module | undefined,
    private readonly item?: NodeOf<"mod_item">,
  ) {
    this.hasSource = path !== undefined;
    this.path = path ?? parent?.path ?? program.root;
    this.declared = new Declarations(this.path, this.outline);
    this.symbol = new NectarSymbol("module", name, {
      declaration: this.findDeclaration(),
      owner: parent?.symbol,
      modulePath: item?.body ? undefined : path,
      isPublic: true,
      members: () => this.outline().items,
    });
    modulesBySymbol.set(this.symbol, this);
  }

  static of(symbol: NectarSymbol): Module | undefined {
    return modulesBySymbol.get(symbol);
  }

  /** The node whose children are the items. Whoever takes it depends on all of its text. */
  get container(): Node | undefined {
    const container = this.findContainer();
    if (container) watch(container);
    return container;
  }

  isWithin(other: Module): boolean {
    return this.chain().includes(other);
  }

  /** This module and those around it, nearest first. */
  readonly chain = memo((): readonly Module[] => {
    const modules: Module[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) modules.push(outer);
    return modules;
  });

  siblingPath(name: string): string {
    return join(dirname(this.path), name + EXTENSION);
  }

  declare(
    kind: SymbolKind,
    node: Node,
    name: Node,
    parts: SymbolParts,
    within = parts.owner,
  ): NectarSymbol {
    return this.declared.declare(kind, node, name, parts, within);
  }

  /** All of it changes with any item. Code that a check runs asks for what it needs, below. */
  readonly outline = memo((): Outline => {
    const items: NectarSymbol[] = [];
    const uses: Imports[] = [];
    const impls = new Map<Node, Impl>();
    const inlineModules: Module[] = [];
    const container = this.findContainer();
    if (container) watchOutline(container);
    for (const node of container?.children ?? []) {
      if (node.kind === "use_item") {
        uses.push(this.knownImports.get(node, undefined, () => declareImports(node, this)));
      } else if (node.kind === "impl_item") {
        const impl = this.knownImpls.get(node) ?? declareImpl(node, this);
        this.knownImpls.set(node, impl);
        impls.set(node, impl);
      } else if (node.kind === "mod_item") {
        const module = this.program.linkOf(node)?.module;
        if (module && module.symbol.name === node.name?.text) items.push(module.symbol);
        if (module && node.body) inlineModules.push(module);
      } else if (isNamedItem(node)) {
        const routers = node.kind === "app_item" ? childrenOfKind(node.body, "router_item") : [];
        for (const item of [node, ...routers]) {
          if (item.name?.text) items.push(declareItem(item, item.name, this));
        }
      }
    }
    const imports = uses.flatMap(({ names }) => names);
    return { items, imports, globs: uses.flatMap(({ glob }) => glob ?? []), impls, inlineModules };
  });

  /** Child modules among them. */
  readonly itemsNamed = lookUpByName(() => this.outline().items);
  readonly importsNamed = lookUpByName(() => this.imports());
  readonly imports = memo(() => this.outline().imports);
  readonly globs = memo(() => this.outline().globs);
  private readonly inlineModules = memo(() => this.outline().inlineModules);
  private readonly impls = memo(() => [...this.outline().impls.values()]);

  /** This module and the inline ones in it, at any depth. */
  modulesWithin(): Module[] {
    return [this, ...this.inlineModules().flatMap((module) => module.modulesWithin())];
  }

  itemsWithin(): NectarSymbol[] {
    return this.modulesWithin().flatMap(({ symbol }) => symbol.members);
  }

  /** Modules aside, which the program knows by name. */
  readonly itemsWithinNamed = lookUpByName(() =>
    this.itemsWithin().filter(({ kind }) => kind !== "module"),
  );

  readonly implsWithinNaming = memoBy(
    (name: string): readonly Impl[] => this.implsByName().get(name) ?? NONE,
  );

  private readonly implsByName = memo(() => {
    const index = new Map<string, Impl[]>();
    for (const module of this.modulesWithin()) {
      for (const impl of module.impls()) {
        for (const name of new Set([impl.target()?.name, impl.trait()?.name])) {
          if (name !== undefined) append(index, name, impl);
        }
      }
    }
    return index;
  });

  private findDeclaration(): Declaration | undefined {
    const { item, parent, path } = this;
    if (item && parent) return { path: parent.path, node: item, name: item.name };
    const root = untracked(() => this.container);
    return root && new FileDeclaration(path, this, root);
  }

  private findContainer(): Node | undefined {
    if (!this.hasSource) return undefined;
    return this.item?.body ?? this.program.host.sources.watched(this.path)?.tree?.root;
  }
}
