import { type Keeper, type Node, SideTable } from "@nectar/syntax";
import { Memo, memoBy } from "./memo.js";
import { type Signature, type Type, UNKNOWN } from "./types.js";

/** Items that have `self` but are no data type, named by their keyword. */
export const SINGLETON_KINDS = [
  "component",
  "page",
  "store",
  "agent",
  "form",
  "channel",
  "auth",
  "payment",
  "banking",
  "map",
  "upload",
  "db",
  "cache",
  "miniprogram",
  "pdf",
  "theme",
] as const;

export type ItemKind =
  | (typeof SINGLETON_KINDS)[number]
  | "module"
  | "function"
  | "struct"
  | "enum"
  | "trait"
  | "contract"
  | "router"
  | "app"
  | "embed"
  | "spring"
  | "keyframes"
  | "stagger";

export type MemberKind =
  /** Of a struct, contract or form. */
  | "field"
  | "variant"
  /** Any `fn` inside an item, with or without `self`, and the functions generated for an item. */
  | "method"
  | "prop"
  /** A `let` directly inside an item. */
  | "state"
  | "signal"
  | "action"
  | "computed"
  | "effect"
  | "selector"
  | "tool"
  /** A cache's `query` or `mutation`. */
  | "query";

export type LocalKind =
  /** From a `let` statement, destructuring included. */
  | "local"
  | "local-signal"
  /** Of a function or closure. */
  | "parameter"
  /** From `for`, `catch` or a match pattern. */
  | "binding";

export type SymbolKind =
  | ItemKind
  | MemberKind
  | LocalKind
  | "type-parameter"
  /** A name that `use` binds. */
  | "import"
  | "builtin-type"
  | "builtin-tag"
  | "namespace";

export interface Declaration {
  readonly path: string;
  /** The whole declaration. For a module in a file of its own, its `mod` line or else the file. */
  readonly node: Node;
  /** Missing only for a module that no `mod` line names. */
  readonly name: Node | undefined;
}

/** What a symbol is made from. The functions run on first use, since most are never needed. */
export interface SymbolParts {
  readonly declaration?: Declaration;
  readonly owner?: NectarSymbol;
  readonly origin?: NectarSymbol;
  readonly modulePath?: string;
  readonly summary?: string;
  readonly isPublic?: boolean;
  readonly isMutable?: boolean;
  readonly isSecret?: boolean;
  readonly type?: (self: NectarSymbol) => Type;
  readonly signature?: (self: NectarSymbol) => Signature;
  readonly members?: (self: NectarSymbol) => readonly NectarSymbol[];
  readonly typeParameters?: (self: NectarSymbol) => readonly NectarSymbol[];
  readonly traits?: (self: NectarSymbol) => readonly NectarSymbol[];
  readonly target?: (self: NectarSymbol) => NectarSymbol | undefined;
}

const NONE: readonly NectarSymbol[] = [];

/**
 * Anything that has a name. A symbol lives until its own header is edited, and a file that two
 * programs share has a set in each, so compare those from different files or times with `sameSymbol`.
 */
export class NectarSymbol {
  kept: Keeper["kept"] = undefined;
  private knownSignature: Memo<Signature> | undefined = undefined;
  private knownMembers: Memo<readonly NectarSymbol[]> | undefined = undefined;
  private knownTypeParameters: readonly NectarSymbol[] | undefined = undefined;
  private membersByName: ((name: string) => readonly NectarSymbol[]) | undefined = undefined;

  constructor(
    readonly kind: SymbolKind,
    readonly name: string,
    private readonly parts: SymbolParts,
  ) {}

  /** Missing for built-in and generated names. */
  get declaration(): Declaration | undefined {
    return this.parts.declaration;
  }

  /** The item of a member, the module of an item, the namespace or type of a built-in function. */
  get owner(): NectarSymbol | undefined {
    return this.parts.owner;
  }

  /** For a generated accessor such as `get_count`, the signal or selector that it is made from. */
  get origin(): NectarSymbol | undefined {
    return this.parts.origin;
  }

  /** For a module with a file of its own, that file. */
  get modulePath(): string | undefined {
    return this.parts.modulePath;
  }

  /** A built-in's line of documentation. `documentationOf` serves every symbol. */
  get summary(): string | undefined {
    return this.parts.summary;
  }

  /** True for generated members too. */
  get isBuiltin(): boolean {
    return this.parts.declaration === undefined;
  }

  get isPublic(): boolean {
    return this.parts.isPublic ?? false;
  }

  /** Declared with `mut`, or a signal. */
  get isMutable(): boolean {
    return this.parts.isMutable ?? false;
  }

  get isSecret(): boolean {
    return this.parts.isSecret ?? false;
  }

  get isLocal(): boolean {
    const { kind } = this;
    return (
      kind === "local" || kind === "parameter" || kind === "binding" || kind === "local-signal"
    );
  }

  get isDataType(): boolean {
    const { kind } = this;
    return kind === "struct" || kind === "enum" || kind === "contract" || kind === "builtin-type";
  }

  /** The type of a value, or the type that an item defines. Functions have a `signature`. */
  get type(): Type {
    return this.parts.type?.(this) ?? UNKNOWN;
  }

  /** Present for all that can be called, variants with a payload included. */
  get signature(): Signature | undefined {
    // An accessor follows the type of its origin, which keeps its own cache.
    const { signature } = this.parts;
    if (this.origin || !signature) return signature?.(this);
    return (this.knownSignature ??= new Memo(() => signature(this))).get();
  }

  /** Declared members first, then those from `impl` blocks, trait defaults and generated ones. */
  get members(): readonly NectarSymbol[] {
    const { members } = this.parts;
    return members ? (this.knownMembers ??= new Memo(() => members(this))).get() : NONE;
  }

  get typeParameters(): readonly NectarSymbol[] {
    return (this.knownTypeParameters ??= this.parts.typeParameters?.(this) ?? NONE);
  }

  /** The traits that a type implements, or the bounds of a type parameter. */
  get traits(): readonly NectarSymbol[] {
    return this.parts.traits?.(this) ?? NONE;
  }

  /** What an import resolves to, or the trait's method that a method in an `impl` fulfils. */
  get target(): NectarSymbol | undefined {
    return this.parts.target?.(this);
  }

  /** A field and a method may share a name, so there can be several. */
  membersNamed(name: string): readonly NectarSymbol[] {
    return (this.membersByName ??= lookUpByName(() => this.members))(name);
  }
}

export function isSingleton({ kind }: NectarSymbol): boolean {
  return (SINGLETON_KINDS as readonly SymbolKind[]).includes(kind);
}

/** Whether a member is there to be called rather than read. */
export function isFunctionLike({ kind }: NectarSymbol): boolean {
  switch (kind) {
    case "function":
    case "method":
    case "action":
    case "computed":
    case "effect":
    case "tool":
    case "query":
      return true;
    default:
      return false;
  }
}

export function sameSymbol(a: NectarSymbol, b: NectarSymbol): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if (a.modulePath !== undefined) return a.modulePath === b.modulePath;
  if (a.declaration) return a.declaration.name === b.declaration?.name && !b.modulePath;
  return a.name === b.name && !!a.owner && !!b.owner && sameSymbol(a.owner, b.owner);
}

export function groupByName(symbols: Iterable<NectarSymbol>): Map<string, NectarSymbol[]> {
  const groups = new Map<string, NectarSymbol[]>();
  for (const symbol of symbols) append(groups, symbol.name, symbol);
  return groups;
}

/** Whoever asks for a name depends on the symbols of that name, and on no others in the list. */
export function lookUpByName(
  list: () => Iterable<NectarSymbol>,
): (name: string) => readonly NectarSymbol[] {
  const index = new Memo(() => new NameIndex(list()));
  return memoBy((name) => index.get().groups.get(name) ?? NONE);
}

/** A class, which a memo does not compare by content: its list changed, so it has too. */
class NameIndex {
  readonly groups: Map<string, NectarSymbol[]>;

  constructor(symbols: Iterable<NectarSymbol>) {
    this.groups = groupByName(symbols);
  }
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** A memo for each symbol. */
export function perSymbol<T>(compute: (symbol: NectarSymbol) => T): (symbol: NectarSymbol) => T {
  return memoBy(compute, new SideTable());
}

/** A memo that keeps the arguments of its first call, as a symbol's parts are always given the same. */
export function once<A extends unknown[], T>(compute: (...args: A) => T): (...args: A) => T {
  let known: Memo<T> | undefined;
  return (...args) => (known ??= new Memo(() => compute(...args))).get();
}
