import type { ExpressionOf, Variable } from "../ir/expressions.js";
import type { Routine } from "../ir/program.js";
import { displayType, reachableFrom, type Type, UNKNOWN } from "../ir/types.js";
import type { Frame } from "./context.js";
import { isOpen } from "./specialise.js";

/** What code does that could make a missing copy show. */
export type Effect =
  /** A value of this type is changed in place. `root` is the variable that it is reached from. */
  | { readonly kind: "change"; readonly type: Type; readonly root: Variable | undefined }
  | { readonly kind: "move"; readonly variable: Variable }
  | { readonly kind: "call"; readonly routine: Routine }
  /** A wait, or a call of a function value: any code may run. */
  | { readonly kind: "anything" };

export interface Usage {
  readonly frame: Frame;
  readonly isAlias: boolean;
  /** For a reference, the state that a write through it changes. */
  origins: readonly ExpressionOf<"state">[];
  isChanged: boolean;
  /** By a closure that may outlive the variable's scope. */
  isCaptured: boolean;
  /** Its value is moved into something other than a variable. */
  isConsumed: boolean;
  /** The variables whose values are moved into this one. */
  readonly movedFrom: Variable[];
}

/** A copy into a variable, which is not needed if both sides stay as they are in its scope. */
export interface CopySite {
  readonly copy: ExpressionOf<"copy">;
  readonly holder: Variable;
  readonly source: Variable | undefined;
  readonly effects: readonly Effect[];
  readonly from: number;
  to: number;
}

/** Beyond this many effects in a scope the copy stays, which keeps this pass linear. */
const MAX_EFFECTS = 400;

/** Collects what lowering learns about changes, and then drops the copies that nothing can observe. */
export class Copies {
  /** When only a part of a program is lowered, the `changedTypes` of the whole. */
  changedElsewhere: ReadonlySet<string> = new Set();
  private readonly usages = new Map<Variable, Usage>();
  private readonly copies: ExpressionOf<"copy">[] = [];
  private readonly sites: CopySite[] = [];
  private readonly routines = new Map<Routine, readonly Effect[]>();
  /** Holds `UNKNOWN` if a value of any type may be changed. */
  private readonly changed = new Set<Type>();
  private readonly reachable = new Map<Type, ReadonlySet<Type>>();

  track(variable: Variable, frame: Frame, isAlias: boolean): void {
    const flags = { isChanged: false, isCaptured: false, isConsumed: false };
    this.usages.set(variable, { frame, isAlias, origins: [], movedFrom: [], ...flags });
  }

  usageOf(variable: Variable): Usage {
    const usage = this.usages.get(variable);
    if (!usage) throw new Error(`the variable \`${variable.name}\` was never declared`);
    return usage;
  }

  noteChange(frame: Frame, changed: Type, root: Variable | undefined): void {
    const type = isOpen(changed) ? UNKNOWN : changed;
    this.changed.add(type);
    frame.effects.push({ kind: "change", type, root });
  }

  noteCopy(copy: ExpressionOf<"copy">, site?: CopySite): void {
    this.copies.push(copy);
    if (site) this.sites.push(site);
  }

  noteRoutine(routine: Routine, effects: readonly Effect[]): void {
    this.routines.set(routine, effects);
  }

  changesInPlace(type: Type): boolean {
    if (this.overlaps(type, this.changed)) return true;
    const { changedElsewhere: names } = this;
    if (names.size === 0 || type.kind === "primitive") return false;
    return [UNKNOWN, ...reachableFrom(type)].some((part) => names.has(displayType(part)));
  }

  get changedTypes(): Set<string> {
    return new Set(Array.from(this.changed, displayType));
  }

  dropUnobservable(): void {
    for (const copy of this.copies) copy.isNeeded = this.changesInPlace(copy.type);
    const owners = this.findOwners();
    const summaries = this.summarise();
    for (const site of this.sites) {
      const { copy, holder, effects, from, to } = site;
      if (!copy.isNeeded || owners.has(holder) || to - from > MAX_EFFECTS) continue;
      copy.isNeeded = effects.slice(from, to).some((each) => this.disturbs(each, site, summaries));
    }
  }

  /** The variables that must have a value of their own. */
  private findOwners(): Set<Variable> {
    const owners = new Set<Variable>();
    for (const [variable, { isChanged, isCaptured, isConsumed }] of this.usages) {
      if (isChanged || isCaptured || isConsumed) owners.add(variable);
    }
    for (const owner of owners) for (const each of this.usageOf(owner).movedFrom) owners.add(each);
    return owners;
  }

  /** For each routine, the types that a call may change outside the routine's own variables. */
  private summarise(): Map<Routine, Set<Type>> {
    const summaries = new Map<Routine, Set<Type>>();
    const callers = new Map<Routine, Set<Routine>>();
    for (const [routine, effects] of this.routines) {
      const types = new Set<Type>();
      for (const effect of effects) {
        if (effect.kind === "anything") types.add(UNKNOWN);
        else if (effect.kind === "change" && !this.isOwnValue(effect.root)) types.add(effect.type);
        else if (effect.kind === "call") {
          callers.set(effect.routine, (callers.get(effect.routine) ?? new Set()).add(routine));
        }
      }
      summaries.set(routine, types);
    }
    const pending = new Set(summaries.keys());
    for (const callee of pending) {
      pending.delete(callee);
      for (const caller of callers.get(callee) ?? []) {
        const types = summaries.get(caller) ?? new Set();
        const before = types.size;
        for (const type of summaries.get(callee) ?? []) types.add(type);
        if (types.size > before) pending.add(caller);
      }
    }
    return summaries;
  }

  private isOwnValue(variable: Variable | undefined): boolean {
    return variable !== undefined && !this.usageOf(variable).isAlias;
  }

  private disturbs(
    effect: Effect,
    { copy, source }: CopySite,
    summaries: ReadonlyMap<Routine, ReadonlySet<Type>>,
  ): boolean {
    const mayHoldSource = (variable: Variable | undefined): boolean =>
      variable === source || (source !== undefined && !this.isOwnValue(source));
    switch (effect.kind) {
      case "anything":
        return true;
      case "move":
        return mayHoldSource(effect.variable);
      case "call":
        return this.overlaps(copy.type, summaries.get(effect.routine) ?? new Set([UNKNOWN]));
      case "change":
        if (this.isOwnValue(effect.root) && !mayHoldSource(effect.root)) return false;
        return this.overlaps(copy.type, new Set([effect.type]));
    }
  }

  private overlaps(type: Type, changed: ReadonlySet<Type>): boolean {
    if (changed.size === 0 || type.kind === "primitive") return false;
    if (changed.has(UNKNOWN)) return true;
    let parts = this.reachable.get(type);
    if (!parts) this.reachable.set(type, (parts = reachableFrom(type)));
    for (const part of parts) if (part === UNKNOWN || changed.has(part)) return true;
    return false;
  }
}
