import type { Diagnostic, Keeper, Node, Span, SyntaxTree } from "@nectar/syntax";
import type { NectarSymbol } from "./symbols.js";
import type { Parameter, Signature, Type } from "./types.js";

export type Role =
  | "declaration"
  /** Any use that is none of the others: as a value, type, tag, path prefix and so on. */
  | "read"
  | "call"
  /** The whole target of an assignment or of `bind:`. */
  | "write"
  /**
   * Changed in place: a part is assigned, `&mut` is taken, it goes to a `&mut` parameter, or a
   * method that takes `&mut self` or `mut self`, or is unknown, is called on it or on a part.
   */
  | "mutate"
  /** A segment of a `use` path. */
  | "import";

/** One place where a symbol is named. */
export interface Reference {
  readonly path: string;
  /** The name as written. */
  readonly node: Node;
  /** The text that a rename replaces: `count` in `get_count`. Read it afresh after an edit. */
  readonly span: Span;
  /** Never an accessor or a resolved import, but what stands behind it. */
  readonly symbol: NectarSymbol;
  readonly role: Role;
  /** The import or accessor that is written here. Under an alias, the text is not `symbol.name`. */
  readonly via: NectarSymbol | undefined;
  /** `f` in `let T { f } = …`, which has two references: it reads a field and declares a local. */
  readonly isShorthand: boolean;
}

/** A field or method as seen on one type, with that type's arguments filled in. */
export interface Member {
  readonly symbol: NectarSymbol;
  readonly type: Type;
  readonly signature: Signature | undefined;
}

export interface Call {
  /** Missing when the callee is no name, as in `make()(1)`. */
  readonly symbol: NectarSymbol | undefined;
  /** Its parameters line up with the written arguments, and generics are filled in. */
  readonly signature: Signature;
  /**
   * What the type parameters of the callee and of its owner stand for. For a trait's method, the
   * trait itself is the key of `Self`.
   */
  readonly typeArguments: ReadonlyMap<NectarSymbol, Type>;
  /** The type before the dot of a method call, without references. */
  readonly receiver: Type | undefined;
  /** Where `x.f()` reaches a function without `self`, the parameter that takes `x`. */
  readonly receiverParameter: Parameter | undefined;
}

/**
 * The piece that is analysed and cached as one: a function, a member of an item, the rest of that
 * item, or a `use`. The object lives as long as its answers hold, so it can key a `WeakMap`.
 */
export interface Unit {
  readonly node: Node;
  /** In source order. Those in an item's members belong to the members' units. */
  readonly references: readonly Reference[];
  /** Its parameters, `let`s and other bindings. */
  readonly locals: readonly NectarSymbol[];
  /** The references here to one symbol, its declaration included. */
  referencesTo(symbol: NectarSymbol): readonly Reference[];
}

/** A root file and all the files that its `mod` and `use` lines load. */
export interface Program {
  readonly root: string;
  readonly paths: readonly string[];
  /** In an editor, a file among `paths` that nothing loads yet. Only it sees this program. */
  readonly guest?: string;
  /** Every named item of every module: the flat namespace. */
  readonly items: readonly NectarSymbol[];
  /** A module's file is missing or unreadable, so there may be uses that cannot be seen. */
  readonly isIncomplete: boolean;
}

/** Answers about one file, each worked out on demand. It outlives edits, but ask the project again after each. */
export interface FileAnalysis extends Keeper {
  readonly path: string;
  readonly tree: SyntaxTree;
  readonly program: Program;
  /** The named items of this file, those of inline modules included. */
  readonly items: readonly NectarSymbol[];
  /** The names that this file's `use` lines bind, globs aside. */
  readonly imports: readonly NectarSymbol[];

  /** Name, type, borrow and match errors and the `WARNINGS`, in order. No syntax errors. */
  diagnostics(): Diagnostic[];

  /**
   * Checks unit after unit until `isOver`, and says whether it came to the end. Each call gets
   * further than the one before, so a caller can spread the work of `diagnostics` over time.
   */
  checkUntil(isOver: () => boolean): boolean;

  units(): Unit[];
  unitOf(node: Node): Unit | undefined;

  /** What a name declares or refers to. For pattern shorthand, the local. */
  symbolOf(name: Node): NectarSymbol | undefined;
  referenceOf(name: Node): Reference | undefined;
  /** The references that a cursor touches: none, one, or two for pattern shorthand. */
  referencesAt(offset: number): Reference[];
  /** Every reference in the file, declarations included, in order. */
  references(): Reference[];
  /** Those to one symbol or import. Analyses only the units whose text could hold one. */
  referencesTo(symbol: NectarSymbol): Reference[];

  /** Of an expression, a pattern, a written type or a declared name. Else `unknown`. */
  typeOf(node: Node): Type;
  /** The type that this value is stored into, and so converted to. Else `unknown`. */
  expectedTypeOf(node: Node): Type;
  /** The type that would suit this place: the expected one, or that of the other operand. */
  hintedTypeOf(node: Node): Type;
  /** Whether this name hands over a local's value, which nothing can reach afterwards. */
  movesAt(node: Node): boolean;
  /** For a call whose callee is known, and a generic function or component where it is named. */
  callOf(node: Node): Call | undefined;

  /**
   * What a bare name can mean here, nearest first and without those that are hidden: locals, type
   * parameters, members of the enclosing item, items and imports, the flat namespace, built-ins.
   */
  namesAt(offset: number): NectarSymbol[];
  /** The type of `self`, if there is one here. */
  selfTypeAt(offset: number): Type | undefined;
  /** What can follow `.` on a value of this type. */
  membersOf(type: Type): Member[];
  /** What can follow `qualifier::` at this offset, or `qualifier.` for an item or namespace. */
  pathMembersOf(qualifier: NectarSymbol, offset: number): NectarSymbol[];
  /** What `a::b` means at this offset, for half-typed paths. `inUse` reads it as `use` does. */
  resolvePath(
    segments: readonly string[],
    offset: number,
    inUse?: boolean,
  ): NectarSymbol | undefined;
  /** The names that can start a `use` path at this offset. */
  useRootsAt(offset: number): string[];
  /** What a capitalised tag can name: components and pages of the program, and built-in tags. */
  tags(): NectarSymbol[];
  /** What a tag of this name would mean in this file. */
  viewNamed(name: string): NectarSymbol | undefined;
  /** The patterns that a `match`, in code or in a template, still lacks, as source text. */
  missingPatternsOf(match: Node): string[];
}
