import {
  byPosition,
  contains,
  type Diagnostic,
  firstIndexWhere,
  type Keeper,
  type Node,
  type Span,
  type SyntaxTree,
} from "@nectar/syntax";
import { withRewrite } from "../check/rewrites.js";
import { localsAt, reaches } from "../check/scopes.js";
import { checkUnit, planUnits, symbolDeclaredBy, type UnitPlan } from "../check/units.js";
import type { Reporting } from "../model/findings.js";
import { currentRevision, memo, memoBy, untracked } from "../model/memo.js";
import type { Problem } from "../model/problems.js";
import type { Call, FileAnalysis, Member, Reference } from "../model/queries.js";
import { type NectarSymbol, sameSymbol } from "../model/symbols.js";
import { resolveFully, type Type, UNKNOWN } from "../model/types.js";
import { watch } from "../model/watch.js";
import { lookUpView } from "../names/lookup.js";
import type { Module } from "../names/module.js";
import { importRootsOf } from "../names/paths.js";
import type { LoadedProgram } from "../names/program.js";
import { routesOf } from "../names/routes.js";
import { inside, type Site } from "../names/site.js";
import { HiddenNames } from "./hidden-names.js";
import { outOfReach, unloadedFileWarning, viewOutOfReach } from "./loading.js";
import { CheckedUnit, indexReferences, referencesIn } from "./unit.js";
import {
  availableTags,
  membersOfType,
  pathMembers,
  symbolAtPath,
  visibleNames,
} from "./visible.js";

const MAX_SUGGESTIONS = 50;

/** After this many searches of one text, indexing all its references is cheaper. */
const SEARCHES_BEFORE_INDEXING = 8;

/** Whether the symbol's name also occurs within longer words, as in `get_count`. */
export function isSpelledInAccessors({ kind }: NectarSymbol): boolean {
  return kind === "signal" || kind === "state" || kind === "selector";
}

/** Lives as long as its program and its tree. A unit is checked again once what it read changes. */
export class AnalyzedFile implements FileAnalysis {
  kept: Keeper["kept"] = undefined;
  private readonly plans: ReturnType<typeof planUnits>;
  private readonly unit = memoBy(
    (plan: UnitPlan) => new CheckedUnit(plan.node, checkUnit(plan)),
    new WeakMap(),
  );
  private readonly index = memo(() => indexReferences(this.references()));
  private progress = { revision: -1, count: 0 };
  private search = { revision: -1, count: 0 };

  constructor(
    private readonly module: Module,
    readonly tree: SyntaxTree,
  ) {
    this.plans = planUnits(module, tree.root);
  }

  get path(): string {
    return this.module.path;
  }

  get program(): LoadedProgram {
    return this.module.program;
  }

  get items(): NectarSymbol[] {
    return this.module.itemsWithin();
  }

  get imports(): NectarSymbol[] {
    return this.module.modulesWithin().flatMap(({ imports }) => imports());
  }

  diagnostics(): Diagnostic[] {
    const hidden = new HiddenNames(this.program);
    const otherPrograms = memo(() => this.program.otherProgramsWith(this.path));
    let suggestions = 0;
    const reporting: Reporting = {
      mayBeHidden: (name, owner) =>
        hidden.has(name, owner) ||
        (!owner && otherPrograms().some((other) => other.itemsNamed(name).length > 0)),
      maySuggest: () => ++suggestions <= MAX_SUGGESTIONS,
      outOfReach: (name, isView) =>
        outOfReach(name, this.module) ?? (isView ? viewOutOfReach(name, this.module) : undefined),
      routes: memo(() => {
        const routes = routesOf([this.program, ...otherPrograms()]);
        // A file that only a tag reaches has the routes of the program that it lies in.
        const home = routes?.length === 0 && this.program.host.homeOf(this.program.root);
        return home ? routesOf([home]) : routes;
      }),
    };
    const { hasErrors } = this.tree;
    const found: Problem[] = [];
    for (const plan of this.plans()) {
      if (hasErrors && this.tree.hasErrorIn(ownSpanOf(plan))) continue;
      for (const finding of this.unit(plan).facts.findings) {
        const problem = finding(reporting);
        if (problem) found.push(problem);
      }
    }
    found.push(...unloadedFileWarning(this.module, this.tree, () => this.references()));
    return found.map((problem) => withRewrite(problem, this)).sort(byPosition);
  }

  checkUntil(isOver: () => boolean): boolean {
    const plans = this.plans();
    const revision = currentRevision();
    if (this.progress.revision !== revision) this.progress = { revision, count: 0 };
    for (const plan of plans.slice(this.progress.count)) {
      this.unit(plan);
      this.progress.count++;
      if (isOver()) return false;
    }
    return true;
  }

  units(): CheckedUnit[] {
    return this.plans().map((plan) => this.unit(plan));
  }

  unitOf(node: Node): CheckedUnit {
    return this.unit(this.planFrom(node.start, (each) => contains(each, node)));
  }

  symbolOf(name: Node): NectarSymbol | undefined {
    return this.referenceOf(name)?.symbol;
  }

  referenceOf(name: Node): Reference | undefined {
    return this.unitOf(name)
      .referencesAt(name.start)
      .findLast(({ node }) => node === name);
  }

  referencesAt(offset: number): Reference[] {
    return this.unit(this.planFrom(offset, ({ end }) => offset <= end)).referencesAt(offset);
  }

  references(): Reference[] {
    return this.units()
      .flatMap(({ references }) => references)
      .sort(byStart);
  }

  referencesTo(symbol: NectarSymbol): Reference[] {
    const name = symbol.declaration?.name;
    if (symbol.isLocal)
      return name?.tree === this.tree ? [...this.unitOf(name).referencesTo(symbol)] : [];

    const revision = currentRevision();
    if (this.search.revision !== revision) this.search = { revision, count: 0 };
    if (++this.search.count > SEARCHES_BEFORE_INDEXING) return referencesIn(this.index(), symbol);
    watch(this.tree.root);
    const plans = new Set(this.spellingsOf(symbol).flatMap((word) => this.plansMentioning(word)));
    return [...plans].flatMap((plan) => this.unit(plan).referencesTo(symbol)).sort(byStart);
  }

  typeOf(node: Node): Type {
    const { type } = this.unitOf(node).typesOf(node);
    if (type) return resolveFully(type);
    if (node.kind !== "identifier") return UNKNOWN;
    const { parent } = node;
    const isMemberName = parent?.kind === "field_expression" && node.field === "name";
    return isMemberName ? this.typeOf(parent) : (this.symbolOf(node)?.type ?? UNKNOWN);
  }

  expectedTypeOf(node: Node): Type {
    return resolveFully(this.unitOf(node).typesOf(node).expected ?? UNKNOWN);
  }

  hintedTypeOf(node: Node): Type {
    return resolveFully(this.unitOf(node).typesOf(node).hinted ?? UNKNOWN);
  }

  movesAt(node: Node): boolean {
    return this.unitOf(node).movesAt(node);
  }

  callOf(node: Node): Call | undefined {
    return this.unitOf(node).callOf(node);
  }

  namesAt(offset: number): NectarSymbol[] {
    return visibleNames(
      localsAt(this.unit(this.planAt(offset)).facts, offset),
      this.siteAt(offset),
    );
  }

  selfTypeAt(offset: number): Type | undefined {
    return this.siteAt(offset).selfType;
  }

  membersOf(type: Type): Member[] {
    return membersOfType(type, this.program);
  }

  pathMembersOf(qualifier: NectarSymbol, offset: number): NectarSymbol[] {
    return pathMembers(qualifier, this.siteAt(offset).module);
  }

  resolvePath(
    segments: readonly string[],
    offset: number,
    inUse = false,
  ): NectarSymbol | undefined {
    return symbolAtPath(segments, this.siteAt(offset), inUse);
  }

  useRootsAt(offset: number): string[] {
    return importRootsOf(this.siteAt(offset).module);
  }

  tags(): NectarSymbol[] {
    return availableTags(this.program);
  }

  viewNamed(name: string): NectarSymbol | undefined {
    return lookUpView(name, this.module)?.symbol;
  }

  missingPatternsOf(match: Node): string[] {
    return [
      ...(this.unitOf(match).facts.matches.find(({ node }) => node === match)?.missing ?? []),
    ];
  }

  /** The innermost unit that starts at or before the offset and whose node passes the test. */
  private planFrom(offset: number, test: (node: Node) => boolean): UnitPlan {
    // Which unit a node is in never changes, whatever becomes of the other units.
    const plans = untracked(this.plans);
    let plan = plans[firstIndexWhere(plans, ({ node }) => node.start > offset) - 1] ?? plans[0];
    while (plan.outer && !test(plan.node)) plan = plan.outer;
    return plan;
  }

  private planAt(offset: number): UnitPlan {
    return this.planFrom(offset, (node) => reaches(node, offset));
  }

  private siteAt(offset: number): Site {
    const plan = this.planAt(offset);
    const { node, leftOut } = plan;
    if (node.kind === "mod_item" && leftOut && leftOut.start < offset) {
      return this.program.linkOf(node)?.module.site ?? plan.site();
    }
    const symbol = node.kind === "function_item" ? symbolDeclaredBy(plan) : undefined;
    return symbol ? inside(plan.site(), symbol) : plan.site();
  }

  private spellingsOf(symbol: NectarSymbol): string[] {
    const modules = new Set([...this.module.modulesWithin(), ...this.module.chain()]);
    const imports = [...modules].flatMap(({ imports }) => imports());
    const aliases = imports.filter(({ target }) => target && sameSymbol(target, symbol));
    return [...new Set([symbol, ...aliases].map(({ name }) => name))];
  }

  private plansMentioning(word: string): UnitPlan[] {
    const { text } = this.tree;
    const found: UnitPlan[] = [];
    for (
      let at = text.indexOf(word);
      at >= 0 && word !== "";
      at = text.indexOf(word, at + word.length)
    ) {
      const offset = at;
      found.push(this.planFrom(offset, ({ end }) => offset < end));
    }
    return found;
  }
}

const byStart = (a: Reference, b: Reference): number => a.node.start - b.node.start;

function ownSpanOf({ node, leftOut }: UnitPlan): Span {
  return leftOut ? { start: node.start, end: leftOut.start } : node;
}
