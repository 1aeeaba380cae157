import { dirname, join } from "node:path";
import type { Node, NodeOf } from "@nectar/syntax";
import {
  append,
  type Declaration,
  groupByName,
  NectarSymbol,
  once,
  type SymbolKind,
  type SymbolParts,
} from "../model/symbols.js";
import type { TextHints } from "../sources/hints.js";
import { EXTENSION } from "../sources/sources.js";
import { declareImpl, type Impl } from "./impls.js";
import { declareImports, type Glob } from "./imports.js";
import { declareItem } from "./items.js";
import { childrenOfKind, isNamedItem } from "./nodes.js";
import type { LoadedProgram } from "./program.js";
import type { Site } from "./site.js";

interface Outline {
  /** Child modules among them. */
  readonly items: Map<string, NectarSymbol[]>;
  readonly imports: Map<string, NectarSymbol[]>;
  readonly globs: readonly Glob[];
  readonly impls: Map<Node, Impl>;
  readonly inlineModules: readonly Module[];
}

const modulesBySymbol = new WeakMap<NectarSymbol, Module>();
const NONE: readonly never[] = [];

/** A file or an inline module. Its outline is read on first use, and never looks into a body. */
export class Module {
  readonly symbol: NectarSymbol;
  /** The file that holds its items. */
  readonly path: string;
  readonly site: Site = { module: this, owner: undefined, selfType: undefined, typeParameters: [] };
  /** The symbols made so far, by the node of their name. */
  readonly declared = new Map<Node, NectarSymbol>();
  private readonly hasSource: boolean;

  /** Without a `path` it stands for source that is not there, and any name may be in it. */
  constructor(
    readonly program: LoadedProgram,
    name: string,
    path: string | undefined,
    readonly parent: Module | undefined,
    private readonly item?: NodeOf<"mod_item">,
  ) {
    this.hasSource = path !== undefined;
    this.path = path ?? parent?.path ?? program.root;
    this.symbol = new NectarSymbol("module", name, {
      declaration: this.findDeclaration(),
      owner: parent?.symbol,
      modulePath: item?.body ? undefined : path,
      isPublic: true,
      members: () => [...this.outline().items.values()].flat(),
    });
    modulesBySymbol.set(this.symbol, this);
  }

  static of(symbol: NectarSymbol): Module | undefined {
    return modulesBySymbol.get(symbol);
  }

  /** The node whose children are the items. */
  get container(): Node | undefined {
    if (!this.hasSource) return undefined;
    return this.item?.body ?? this.program.host.sources.get(this.path)?.tree?.root;
  }

  get hints(): TextHints | undefined {
    return this.program.host.sources.get(this.path)?.hints;
  }

  isWithin(other: Module): boolean {
    return this.chain().includes(other);
  }

  /** This module and those around it, nearest first. */
  readonly chain = once((): readonly Module[] => {
    const modules: Module[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) modules.push(outer);
    return modules;
  });

  siblingPath(name: string): string {
    return join(dirname(this.path), name + EXTENSION);
  }

  declare(kind: SymbolKind, node: Node, name: Node, parts: SymbolParts): NectarSymbol {
    const declaration = { path: this.path, node, name };
    const symbol = new NectarSymbol(kind, name.text, { ...parts, declaration });
    this.declared.set(name, symbol);
    return symbol;
  }

  readonly outline = once((): Outline => {
    const items: NectarSymbol[] = [];
    const imports: NectarSymbol[] = [];
    const globs: Glob[] = [];
    const impls = new Map<Node, Impl>();
    const inlineModules: Module[] = [];
    for (const node of this.container?.children ?? []) {
      if (node.kind === "use_item") {
        declareImports(node, this, imports, globs);
      } else if (node.kind === "impl_item") {
        impls.set(node, declareImpl(node, this));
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
    return {
      items: groupByName(items),
      imports: groupByName(imports),
      globs,
      impls,
      inlineModules,
    };
  });

  /** This module and the inline ones in it, at any depth. */
  modulesWithin(): Module[] {
    return [this, ...this.outline().inlineModules.flatMap((module) => module.modulesWithin())];
  }

  itemsWithin(): NectarSymbol[] {
    return this.modulesWithin().flatMap(({ symbol }) => symbol.members);
  }

  /** Modules aside, which the program knows by name. */
  itemsWithinNamed(name: string): readonly NectarSymbol[] {
    return this.itemsByName().get(name) ?? NONE;
  }

  implsWithinNaming(name: string): readonly Impl[] {
    return this.implsByName().get(name) ?? NONE;
  }

  private readonly itemsByName = once(() =>
    groupByName(this.itemsWithin().filter(({ kind }) => kind !== "module")),
  );

  private readonly implsByName = once(() => {
    const index = new Map<string, Impl[]>();
    for (const module of this.modulesWithin()) {
      for (const impl of module.outline().impls.values()) {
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
    const node = this.container;
    return node && { path, node, name: undefined };
  }
}
