import type { Span } from "@nectar/syntax";
import type { Callable, Expression, Variable } from "./expressions.js";
import type { Type } from "./types.js";
import type { Views } from "./views.js";

export interface Position {
  readonly path: string;
  readonly offset: number;
}

/** A function or method, specialised. A method's first parameter is its receiver. */
export interface Routine extends Callable {
  /** Its owner's name, its own, and those of its type arguments. */
  readonly names: readonly string[];
  readonly at: Position;
  /** The type of a call: pending if the routine waits. */
  returns: Type;
  /** Views and effects catch up when the outermost action returns. */
  readonly isAction: boolean;
  /** It returns a shared reference, so its result belongs to someone else. */
  readonly returnsShared: boolean;
  /** JavaScript may import it under its own name. */
  readonly isExported: boolean;
}

/** A prop, or a piece of an item's state. */
export interface State {
  readonly name: string;
  type: Type;
  /** A prop's default, or the zero value. It may read the item's `self`. */
  initial: Expression;
  readonly isSecret: boolean;
  /** Some code of the program assigns it or changes it in place. */
  isWritten: boolean;
}

/** A component, a page, or a singleton such as a store. */
export interface Item {
  /** Its keyword. */
  readonly kind: string;
  readonly name: string;
  readonly at: Position;
  readonly self: Variable;
  readonly props: readonly State[];
  readonly state: readonly State[];
  /** What runs once a singleton's state exists: its effects, and the setting up of a service. */
  readonly setup: Expression[];
}

export interface Test {
  readonly name: string;
  readonly path: string;
  readonly span: Span;
  readonly routine: Routine;
}

export interface Program {
  readonly root: string;
  /** The text of each file that code comes from. */
  readonly sources: ReadonlyMap<string, string>;
  /** By file, the CSS that no component scopes. */
  readonly styles: ReadonlyMap<string, readonly string[]>;
  readonly routines: readonly Routine[];
  readonly items: readonly Item[];
  readonly views: Views;
  readonly tests: readonly Test[];
  /** What runs before the entry mounts: making the singletons, and then `main`. */
  readonly start: Routine | undefined;
  /** As they are written, the types whose values are changed in place. */
  readonly changedTypes: ReadonlySet<string>;
  /** Whether a value of this type, or any part of one, is ever changed in place. */
  changesInPlace(type: Type): boolean;
}

/** Whether each use of the item is an instance of its own. */
export function isComponent({ kind }: Item): boolean {
  return kind === "component" || kind === "page";
}
