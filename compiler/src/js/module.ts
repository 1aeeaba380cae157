import { LineIndex } from "@nectar/syntax";
import type { CompileOptions } from "../compiled.js";
import {
  isComponent,
  type Item,
  type Position,
  type Program,
  type Routine,
} from "../ir/program.js";
import type { Type } from "../ir/types.js";
import type { View } from "../ir/views.js";
import { joinedName, Names } from "./names.js";
import { id, type js } from "./syntax.js";

/** What has a name at the top of a module. */
export type Declared = Routine | Item | View;

export function declarationsOf({ items, routines, views }: Program): Declared[] {
  // A component and its view are one declaration.
  return [...items, ...routines, ...views.all.filter(({ item }) => !item || !isComponent(item))];
}

/** The names that an earlier compilation gave. */
export interface KeptNames {
  readonly taken: Iterable<string>;
  readonly nameOf: (declared: Declared) => string | undefined;
}

/** What the modules of one program share: the names of all that they export. */
export class Linker {
  /** Of the variables written so far. */
  readonly variableTypes = new Set<Type>();
  readonly names = new Names();
  private readonly exported = new Map<object, string>();
  private readonly lines = new Map<string, LineIndex>();
  /** The modules that lazy components have to themselves. */
  private readonly homes = new Map<Declared, string>();

  constructor(
    readonly program: Program,
    readonly options: CompileOptions,
    private readonly kept?: KeptNames,
  ) {
    for (const name of kept?.taken ?? []) this.names.fresh(name);
    // What JavaScript may import chooses first, and so keeps its name.
    const { items, routines } = program;
    for (const item of items) this.reserve(item, item.name);
    for (const view of program.views.all) {
      if (!view.item) this.reserve(view, view.name);
      else if (!isComponent(view.item)) this.reserve(view, `${view.name}$view`);
    }
    for (const routine of routines.filter(({ isExported }) => isExported)) this.nameOf(routine);
    for (const routine of routines) this.nameOf(routine);
    if (options.mode === "browser" && !options.development) this.splitOffLazyViews();
  }

  get reportsMismatches(): boolean {
    const { hydrate = false, development = false, reportsMismatches = development } = this.options;
    return hydrate && reportsMismatches;
  }

  /** The path of the module that holds a declaration. */
  homeOf(declared: Declared): string {
    return this.homes.get(declared) ?? declared.at.path;
  }

  specifierOf(home: string): string {
    return this.options.specifierOf?.(home) ?? home;
  }

  private splitOffLazyViews(): void {
    const byType = new Map<unknown, string>();
    for (const { item, isLazy } of this.program.views.all) {
      if (!item || !isLazy) continue;
      const home = `${item.at.path}?lazy=${this.nameOf(item)}`;
      this.homes.set(item, home);
      byType.set(item.self.type, home);
    }
    for (const routine of this.program.routines) {
      const home = byType.get(routine.parameters[0]?.type);
      if (home !== undefined) this.homes.set(routine, home);
    }
  }

  nameOf(declared: Declared): string {
    return this.reserve(declared, "names" in declared ? joinedName(declared.names) : declared.name);
  }

  private reserve(declared: Declared, wanted: string): string {
    let name = this.exported.get(declared);
    if (name === undefined)
      this.exported.set(declared, (name = this.kept?.nameOf(declared) ?? this.names.fresh(wanted)));
    return name;
  }

  locationOf({ path, offset }: Position): js.SourceLocation {
    let lines = this.lines.get(path);
    if (!lines) this.lines.set(path, (lines = new LineIndex(this.program.sources.get(path) ?? "")));
    const { line, column } = lines.positionAt(offset);
    const start = { line: line + 1, column };
    return { source: path, start, end: start };
  }
}

/** One module of the output. Without a path, it is a script that holds the whole program. */
export class Module {
  readonly names: Names;
  /** By the runtime's topic, and then by export: the name that it has here. */
  readonly runtimeImports = new Map<string, Map<string, string>>();
  /** By source file. */
  readonly imports = new Map<string, Set<string>>();
  /** By specifier, the name of each module of the host. */
  readonly foreignImports = new Map<string, string>();
  /** Descriptors, templates and the like, which come before all else. */
  readonly hoisted: js.Statement[] = [];
  readonly body: js.Statement[] = [];
  /** By the name here, the name under which each is exported. */
  readonly exports = new Map<string, string>();
  readonly styles: string[];
  private readonly shared = new Map<string, Map<unknown, string>>();

  constructor(
    readonly linker: Linker,
    readonly path: string | undefined,
  ) {
    this.names = new Names(linker.names);
    this.styles = [...(linker.program.styles.get(path ?? "") ?? [])];
  }

  /** An export of `@nectar/runtime/TOPIC`. */
  runtime(topic: string, name: string): js.Identifier {
    let imported = this.runtimeImports.get(topic);
    if (!imported) this.runtimeImports.set(topic, (imported = new Map<string, string>()));
    let local = imported.get(name);
    if (local === undefined) imported.set(name, (local = this.names.fresh(`$${name}`)));
    return id(local);
  }

  foreign(specifier: string): js.Identifier {
    let local = this.foreignImports.get(specifier);
    if (local === undefined)
      this.foreignImports.set(specifier, (local = this.names.fresh("$provider")));
    return id(local);
  }

  /** A routine or item, imported if another file declares it. */
  refer(declared: Declared): js.Identifier {
    const name = this.linker.nameOf(declared);
    const path = this.linker.homeOf(declared);
    if (this.path !== undefined && path !== this.path) {
      this.imports.set(path, (this.imports.get(path) ?? new Set<string>()).add(name));
    }
    return id(name);
  }

  /** Adds the declaration of a routine or item. */
  define(declared: Declared, declare: (name: js.Identifier) => js.Statement): void {
    const name = this.linker.nameOf(declared);
    this.exports.set(name, name);
    this.body.push({ ...declare(id(name)), loc: this.linker.locationOf(declared.at) });
  }

  /** A declaration that is made once for each `key` of a `group`. It may refer to itself. */
  hoist(
    group: string,
    key: unknown,
    wanted: string,
    declare: (name: js.Identifier) => js.Statement,
  ): js.Identifier {
    let known = this.shared.get(group);
    if (!known) this.shared.set(group, (known = new Map<unknown, string>()));
    let name = known.get(key);
    if (name === undefined) {
      known.set(key, (name = this.names.fresh(`$${wanted}`)));
      this.hoisted.push(declare(id(name)));
    }
    return id(name);
  }
}
