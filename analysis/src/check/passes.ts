import type { Node } from "@nectar/syntax";
import { unify } from "../model/unify.js";
import {
  dereferenced,
  freshVariable,
  hasVariable,
  isOpaque,
  mapParts,
  shallow,
  type Type,
  type TypeVariable,
} from "../model/types.js";

/**
 * What one walk over a unit learns for the next. Code is walked in order, so `p.x` cannot be typed
 * while a later line has yet to say what `p` is. Only then is the unit walked again.
 */
export class Lessons {
  /** Closure parameters that were given values of several types. */
  readonly conflicts = new Set<Node>();
  /** The results of the functions that are declared inside the unit. */
  readonly results = new Map<Node, Type>();
  private readonly declared = new Map<Node, Type>();
  private awaited: TypeVariable[] = [];
  private guesses: (readonly [TypeVariable, Type])[] = [];
  private isStale = false;

  /** Gives an unannotated declaration what the walk before found out about it. */
  recall(declaration: Node, type: Type): void {
    if (!hasVariable(type)) return;
    const earlier = this.declared.get(declaration);
    // Only the expected side takes on a reference.
    if (earlier && shallow(type).kind === "variable") unify(reopened(earlier), type);
    else if (earlier) unify(type, reopened(earlier));
    this.declared.set(declaration, type);
  }

  /** The dereferenced type, for an operation that has to know it now. */
  needed(given: Type): Type {
    const type = dereferenced(given);
    if (type.kind === "variable") {
      type.isAwaited = true;
      this.awaited.push(type);
    }
    return type;
  }

  /** What a type is if nothing else decides it. */
  guess(open: Type, type: Type): void {
    if (open.kind === "variable" && !isOpaque(type)) this.guesses.push([open, type]);
  }

  askForAnotherWalk(): void {
    this.isStale = true;
  }

  /** Ends a walk, and tells whether another would know more. */
  finishWalk(): boolean {
    for (const [open, type] of this.guesses)
      if (shallow(open).kind === "variable") unify(type, open);
    const isKnown = ({ kind }: Type): boolean => kind !== "variable" && kind !== "unknown";
    const knowsMore = this.isStale || this.awaited.some((each) => isKnown(dereferenced(each)));
    this.awaited = [];
    this.guesses = [];
    this.isStale = false;
    return knowsMore;
  }
}

/** What was unknown may only have been asked too early. */
function reopened(given: Type): Type {
  const type = shallow(given);
  const isOpen = type.kind === "unknown" || type.kind === "variable";
  return isOpen ? freshVariable() : mapParts(type, reopened);
}
