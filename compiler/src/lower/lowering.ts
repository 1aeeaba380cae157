import type { FileAnalysis, NectarSymbol, Project } from "@nectar/analysis";
import type { CompileOptions, FileDiagnostic } from "../compiled.js";
import { use } from "../ir/build.js";
import type { Variable } from "../ir/expressions.js";
import type { Item, Routine } from "../ir/program.js";
import { partsOf, STRING, type Type, UNKNOWN } from "../ir/types.js";
import { Context } from "./context.js";
import { Copies } from "./copies.js";
import { declareItem, defineItem, defineState } from "./items.js";
import { membersNamed } from "./members.js";
import { declareRoutine, takesSelf } from "./routines.js";
import { MAX_TYPE_DEPTH, NO_TYPE_ARGUMENTS, type TypeArguments, TypeTable } from "./type-table.js";
import { ViewTable } from "./views/index.js";

/** A callee is lowered before its caller, which learns its exact type. Deeper ones wait their turn. */
const MAX_NESTED_ROUTINES = 16;
const MAX_SPECIALISATIONS = 1000;

interface RoutineEntry {
  readonly routine: Routine;
  isDefined: boolean;
  isCalledEarly: boolean;
}

/** The routines and items that a program reaches, each lowered once for each set of type arguments. */
export class Lowering {
  readonly types = new TypeTable((trait) => this.implementersOf(trait));
  readonly copies = new Copies();
  readonly views: ViewTable;
  readonly routines: Routine[] = [];
  readonly items: Item[] = [];
  readonly files = new Map<string, FileAnalysis>();
  readonly diagnostics: FileDiagnostic[] = [];
  /** The iterators that are kept back to front. */
  readonly reversed = new Set<Variable>();
  private readonly reported = new Set<string>();
  private readonly entries = new Map<string, RoutineEntry>();
  private readonly specialisations = new Map<number, number>();
  private readonly itemsByType = new Map<Type, Item>();
  private readonly members = new Map<NectarSymbol, Map<string, NectarSymbol[]>>();
  private readonly shown = new Set<Type>();
  private readonly deferred: (() => void)[] = [];
  private depth = 0;

  constructor(
    readonly project: Project,
    private readonly root: string,
    readonly options: CompileOptions,
  ) {
    this.views = new ViewTable(this, root);
  }

  fileAt(path: string): FileAnalysis {
    const file = this.files.get(path) ?? this.project.analyze(path);
    if (!file) throw new Error(`cannot read ${path}`);
    this.files.set(path, file);
    return file;
  }

  private implementersOf(trait: NectarSymbol): NectarSymbol[] {
    return this.project.implementationsOf(trait, this.root).flatMap(({ path, name }) => {
      const symbol = name && this.project.analyze(path)?.referenceOf(name)?.symbol;
      return symbol?.isDataType && symbol.typeParameters.length === 0 ? [symbol] : [];
    });
  }

  contextIn(path: string, typeArguments = NO_TYPE_ARGUMENTS, item?: Item): Context {
    const c = new Context(this, this.fileAt(path), typeArguments, item);
    if (item) c.self = use(item.self);
    return c;
  }

  /** Each specialisation of generic code meets the same mistakes. */
  report(diagnostic: FileDiagnostic): void {
    const key = `${diagnostic.path} ${String(diagnostic.span.start)} ${diagnostic.message}`;
    if (!this.reported.has(key)) this.diagnostics.push(diagnostic);
    this.reported.add(key);
  }

  /** Runs `work` once what is being lowered now is complete. */
  defer(work: () => void): void {
    this.deferred.push(work);
  }

  finish(): void {
    for (const work of this.deferred) work();
    this.deferred.length = 0;
  }

  /** Nothing if the function keeps asking for new types. */
  routineOf(
    symbol: NectarSymbol,
    given: TypeArguments,
    parameterTypes: readonly Type[],
    receiver?: Type,
  ): Routine | undefined {
    const { declaration, owner } = symbol;
    if (!declaration) return undefined;
    const selfType = takesSelf(symbol) ? receiver : undefined;
    const generics = [...(owner?.typeParameters ?? []), ...symbol.typeParameters].map(
      ({ name }) => name,
    );
    if (owner?.kind === "trait") generics.push("Self");
    const bound = new Map(generics.map((name) => [name, given.get(name) ?? UNKNOWN]));
    const types = [...bound.values(), ...parameterTypes, ...(selfType ? [selfType] : [])];
    const id = this.types.idOf(declaration.node);
    const key = [id, ...types.map((type) => this.types.idOf(type))].join(" ");
    let entry = this.entries.get(key);
    if (!entry) {
      const count = (this.specialisations.get(id) ?? 0) + 1;
      this.specialisations.set(id, count);
      if (
        count > MAX_SPECIALISATIONS ||
        types.some((type) => this.types.depthOf(type) >= MAX_TYPE_DEPTH)
      )
        return undefined;
      const c = this.contextIn(declaration.path, bound, selfType && this.itemWithType(selfType));
      const { routine, define } = declareRoutine(
        c,
        symbol,
        declaration.node,
        parameterTypes,
        selfType,
      );
      const made: RoutineEntry = (entry = { routine, isDefined: false, isCalledEarly: false });
      this.entries.set(key, made);
      this.routines.push(routine);
      this.nested(() => {
        define(() => made.isCalledEarly);
        made.isDefined = true;
      });
    }
    if (!entry.isDefined) entry.isCalledEarly = true;
    return entry.routine;
  }

  private nested(work: () => void): void {
    if (this.depth >= MAX_NESTED_ROUTINES) {
      this.defer(work);
      return;
    }
    this.depth++;
    work();
    this.depth--;
  }

  /** A component, page or singleton. */
  itemOf(symbol: NectarSymbol, typeArguments: readonly Type[] = []): Item {
    const type = this.types.named(symbol, typeArguments);
    const known = this.itemsByType.get(type);
    if (known) return known;
    const { declaration } = symbol;
    if (!declaration) throw new Error(`\`${symbol.name}\` is no item of the program`);
    const bound = this.types.typeArgumentsOf(type);
    const item = declareItem(
      this.contextIn(declaration.path, bound),
      symbol,
      declaration.node,
      type,
    );
    this.itemsByType.set(type, item);
    this.items.push(item);
    const c = this.contextIn(declaration.path, bound, item);
    this.nested(() => {
      defineState(c, symbol, item);
    });
    this.defer(() => {
      defineItem(c, symbol, item);
    });
    return item;
  }

  itemWithType(type: Type): Item | undefined {
    const symbol = this.types.symbolOf(type);
    const isItem = type.kind === "opaque" && symbol && !symbol.isBuiltin;
    return isItem ? this.itemOf(symbol, type.arguments) : undefined;
  }

  /** With the methods that the program's `impl` blocks add to a built-in or a dependency's type. */
  membersNamed(file: FileAnalysis, owner: NectarSymbol, name: string): readonly NectarSymbol[] {
    const own = owner.membersNamed(name);
    if (own.length > 0) return own;
    let byName = this.members.get(owner);
    if (!byName) this.members.set(owner, (byName = new Map<string, NectarSymbol[]>()));
    let found = byName.get(name);
    if (!found) {
      found = file
        .membersOf(owner.type)
        .flatMap(({ symbol }) => (symbol.name === name ? [symbol] : []));
      if (found.length > 0) byName.set(name, found);
    }
    return found;
  }

  /** Finds the `to_string` of each type in this one, before anything shows a value of it. */
  prepareText(c: Context, root: Type): void {
    const pending = [root];
    for (const type of pending) {
      if (type.kind === "primitive" || this.shown.has(type)) continue;
      this.shown.add(type);
      pending.push(...partsOf(type));
      if (type.kind !== "struct" && (type.kind !== "enum" || type.isTrait)) continue;
      const method = membersNamed(c, type, "to_string").find(
        ({ isBuiltin, signature }) => !isBuiltin && signature?.parameters.length === 0,
      );
      if (!method || !takesSelf(method)) continue;
      const bound = this.types.typeArgumentsOf(type).set("Self", type);
      const routine = this.routineOf(method, bound, [], type);
      if (routine?.returns === STRING) type.toText = routine;
    }
  }
}
