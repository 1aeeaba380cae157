import type { ErrorKind, Node, Span } from "@nectar/syntax";
import { type Details, error, type DeferredProblem, warning } from "../model/findings.js";
import { unify } from "../model/unify.js";
import type { Call, Reference, Role } from "../model/queries.js";
import { type LocalKind, NectarSymbol } from "../model/symbols.js";
import {
  arrayOf,
  bounded,
  dereferenced,
  elementOf,
  isBuiltinType,
  isInteger,
  isNumber,
  resolveFully,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import type { WarningCode } from "../model/warnings.js";
import { watchUnit } from "../model/watch.js";
import type { LoadedProgram } from "../names/program.js";
import type { Observer, Resolution, Site } from "../names/site.js";
import { resolveType } from "../names/written-types.js";
import { type Block, Flow, type FlowEvent, type Variable } from "../ownership/flow.js";
import { mismatch } from "./mismatch.js";
import type { Producer } from "./mistakes/awaits.js";
import { checkRigid } from "./mistakes/generics.js";
import type { Propagation } from "./mistakes/values.js";
import type { Lessons } from "./passes.js";

/** What becomes of an expression's value. */
export type Mode =
  /** It must fit the expected type. */
  | "must"
  /** It should fit the expected type, and draws a warning if it does not. */
  | "should"
  /** It is used, so its branches must agree, but the expected type is only a hint. */
  | "hint"
  /** It may be used, in a place that takes anything. */
  | "loose"
  /** It is thrown away. */
  | "drop";

/** Whether the value is stored into the expected type. */
export const isStored = (mode: Mode): boolean => mode === "must" || mode === "should";

export interface Local extends Variable {
  /** It can be named within `scope`, from the end of `after`. */
  readonly scope: Node;
  readonly after: Node;
  readonly hides: Local | undefined;
  readonly canMove: boolean;
  /** The function or closure that declares it. */
  readonly frame: Frame;
  /** A closure or task refers to it, or it names a part of another value. */
  isShared: boolean;
  readonly isReadOnly: boolean;
  /** The call whose result it was given, which may still be pending. */
  producer?: Producer | undefined;
  /** The borrows that it holds. */
  borrows: readonly FlowEvent[];
}

export interface Binding {
  readonly kind: LocalKind;
  readonly declaration: Node;
  readonly after: Node;
  readonly isMutable?: boolean;
  readonly isSecret?: boolean;
  /** It names a part of something that was only lent. */
  readonly isLent?: boolean;
  /** It was lent with `&`, not `&mut`. */
  readonly isReadOnly?: boolean;
}

/** The function or closure being checked. */
export interface Frame {
  /** Missing if any result will do. */
  readonly returns: Type | undefined;
  readonly isClosure: boolean;
  readonly mode: Mode;
  readonly yielded: Type[];
  readonly propagations: Propagation[];
  /** How many `try` blocks of this function are around the code. */
  tryDepth: number;
  readonly exits: Block[];
  readonly returned: Type[];
  loop: { readonly breaks: Block[]; readonly continues: Block[] } | undefined;
}

export function frameOf(returns: Type | undefined, isClosure: boolean, mode: Mode = "must"): Frame {
  return {
    returns,
    isClosure,
    mode,
    exits: [],
    returned: [],
    yielded: [],
    propagations: [],
    tryDepth: 0,
    loop: undefined,
  };
}

class WrittenReference implements Reference {
  constructor(
    readonly path: string,
    readonly node: Node,
    readonly symbol: NectarSymbol,
    public role: Role,
    readonly via: NectarSymbol | undefined,
  ) {}

  /** An accessor ends in the name that it is made from. */
  get span(): Span {
    const { start, end } = this.node;
    return { start: this.via?.origin ? end - this.symbol.name.length : start, end };
  }

  get isShorthand(): boolean {
    const { parent } = this.node;
    if (parent?.kind === "initializer") return parent.value === undefined;
    return parent?.kind === "field_pattern" && parent.pattern === undefined;
  }
}

/** All that a walk leaves behind for queries. It holds nodes, never offsets. */
export class Facts {
  readonly references: WrittenReference[] = [];
  readonly findings: DeferredProblem[] = [];
  readonly locals: Local[] = [];
  /** Four lists in step, which is far cheaper to fill than a map. */
  readonly typedNodes: Node[] = [];
  readonly types: Type[] = [];
  readonly hintedTypes: Type[] = [];
  readonly expectedTypes: (Type | undefined)[] = [];
  /** The names at which a local is handed over. */
  readonly moves: { readonly node: Node; readonly local: Local }[] = [];
  readonly calls: { readonly node: Node; readonly call: Call }[] = [];
  readonly matches: { readonly node: Node; readonly missing: readonly string[] }[] = [];

  /** Takes in the facts of a part. So every field above must be a list. */
  add(part: Facts): void {
    for (const key of Object.keys(part) as Exclude<keyof Facts, "add">[]) {
      const list: unknown[] = this[key];
      for (const entry of part[key]) list.push(entry);
    }
  }
}

const NO_BORROWS: readonly FlowEvent[] = [];

/** The state of the one walk over a unit that resolves its names and infers its types. */
export class Checker implements Observer {
  readonly facts = new Facts();
  readonly flow = new Flow();
  frame = frameOf(undefined, false);
  /** Nothing moves in a template. */
  isInTemplate = false;
  /** The whole value of the `on:` attribute being checked. */
  handler: Node | undefined = undefined;
  /** The `self` parameter of the method being checked. */
  receiver: Node | undefined = undefined;
  /** The call being checked whose value is thrown away. */
  dropped: Node | undefined = undefined;
  /** The expressions that read `secret` state. */
  readonly secrets = new Map<Node, NectarSymbol>();
  /** The expressions that refer to a local, which must not be returned. */
  readonly localBorrows = new Map<Node, FlowEvent>();
  /** The lifetimes that may be named. Missing if any may. */
  lifetimes: ReadonlySet<string> | undefined = undefined;
  /** The types of unannotated closure parameters, which their calls decide. */
  readonly openParameters = new Map<Type, Node>();
  /** The functions that the enclosing blocks declare, nearest last. */
  readonly localFunctions: NectarSymbol[] = [];
  /** How the values of each type parameter are called. */
  readonly callShapes = new Map<string, Type>();
  /** How many mismatches drew only a warning. */
  toleratedCount = 0;
  /** Above zero inside `spawn` and the like, whose code runs later. */
  taskDepth = 0;
  /** Set where the elements of a template may be checked on their own. */
  reusePiece: ((c: Checker, element: Node) => boolean) | undefined = undefined;
  private readonly visible = new Map<string, Local>();
  private readonly inScope: Local[] = [];
  private isMuted = false;

  constructor(
    public site: Site,
    private scope: Node,
    readonly lessons: Lessons,
    /** The walk takes no type from inference: see `leniency.ts`. */
    readonly isLenient = false,
  ) {
    watchUnit(scope);
  }

  get program(): LoadedProgram {
    return this.site.module.program;
  }

  refer(name: Node, { symbol, via }: Resolution, role: Role): void {
    const { path } = this.site.module;
    const { origin } = symbol;
    this.facts.references.push(
      new WrittenReference(path, name, origin ?? symbol, role, origin ? symbol : via),
    );
  }

  /** Changes the role of a name that was resolved a moment ago, and returns its reference. */
  recast(name: Node, role: Role): Reference | undefined {
    const reference = this.facts.references.findLast(({ node }) => node.start <= name.start);
    if (reference?.node !== name) return undefined;
    reference.role = role;
    return reference;
  }

  record(node: Node, type: Type, hint: Type = UNKNOWN, expected?: Type): void {
    const { typedNodes, types, hintedTypes, expectedTypes } = this.facts;
    typedNodes.push(node);
    types.push(type);
    hintedTypes.push(hint);
    expectedTypes.push(expected);
  }

  /** Says what the expression that was evaluated just now is converted to, if anything. */
  storeInto(expected: Type | undefined): void {
    const { expectedTypes } = this.facts;
    expectedTypes[expectedTypes.length - 1] = expected;
  }

  report(finding: DeferredProblem): void {
    if (!this.isMuted) this.facts.findings.push(finding);
  }

  /** Returns `unknown`, the type of whatever drew an error. */
  error(code: ErrorKind, at: Span, message: string, details?: () => Details): Type {
    this.report(() => error(code, at, message, details?.()));
    return UNKNOWN;
  }

  warn(code: WarningCode, at: Span, message: string, details?: () => Details): void {
    this.report(() => warning(code, at, message, details?.()));
  }

  /** Resolves names, but finds no fault. */
  quietly<T>(walk: () => T): T {
    const wasMuted = this.isMuted;
    this.isMuted = true;
    const result = walk();
    this.isMuted = wasMuted;
    return result;
  }

  /** Whether the value of `node` fits. If not, that is reported. */
  expect(node: Node | undefined, actual: Type, expected: Type): boolean {
    if (!node) return true;
    if (unify(actual, expected)) {
      if (this.site.typeParameters.length > 0) checkRigid(this, node, actual, expected);
      return true;
    }
    const isNamesake = unify(actual, expected, true);
    const code = isNamesake ? "namesake-type" : undefined;
    this.report(mismatch(node, resolveFully(actual), resolveFully(expected), code));
    return isNamesake;
  }

  /** Like `expect`, for an argument of a built-in that converts numbers and that may take more. */
  tolerate(node: Node, actual: Type, expected: Type): boolean {
    if (unify(actual, expected, true)) return true;
    if (isInteger(dereferenced(actual)) && isNumber(dereferenced(expected))) return true;
    const held = elementOf(dereferenced(expected)) && heldBy(dereferenced(actual));
    if (held && unify(arrayOf(held), expected, true)) return true;
    this.toleratedCount++;
    this.report(mismatch(node, resolveFully(actual), resolveFully(expected), "builtin-argument"));
    return false;
  }

  writtenType(node: Node | undefined): Type {
    return resolveType(node, this.site, this);
  }

  useLifetime(lifetime: Node): void {
    const { text } = lifetime;
    if (!this.lifetimes || this.lifetimes.has(text) || text === "'static") return;
    this.error("borrow", lifetime, `the lifetime \`${text}\` is not declared`);
  }

  scoped<T>(node: Node, walk: () => T): T {
    const { scope, inScope, visible } = this;
    const outerCount = inScope.length;
    this.scope = node;
    const result = walk();
    while (inScope.length > outerCount) {
      const local = inScope.pop();
      if (local?.hides) visible.set(local.name, local.hides);
      else if (local) visible.delete(local.name);
    }
    this.scope = scope;
    return result;
  }

  localNamed(name: string): Local | undefined {
    return this.visible.get(name);
  }

  declare(name: Node | undefined, given: Type, binding: Binding): Local | undefined {
    if (!name) return undefined;
    const type = given.kind === "never" ? UNKNOWN : bounded(given);
    const { text } = name;
    this.record(name, type, type);
    if (text === "_" || text === "") return undefined;
    const { kind, isMutable, isSecret } = binding;
    const declaration = { path: this.site.module.path, node: binding.declaration, name };
    const parts = { declaration, isMutable, isSecret, type: resolving(type) };
    const local: Local = {
      name: text,
      type,
      events: [],
      symbol: new NectarSymbol(kind, text, parts),
      scope: this.scope,
      after: binding.after,
      hides: this.visible.get(text),
      canMove: kind !== "local-signal" && binding.isLent !== true,
      isReadOnly: binding.isReadOnly === true,
      frame: this.frame,
      isShared: kind === "binding" || name.parent?.kind.endsWith("_pattern") === true,
      borrows: NO_BORROWS,
    };
    this.visible.set(text, local);
    this.inScope.push(local);
    this.facts.locals.push(local);
    this.refer(name, local, "declaration");
    this.flow.add("set", local, name);
    return local;
  }
}

/** The elements of what is no array, but may be given for one, as to `extend`. */
function heldBy(type: Type): Type | undefined {
  if (type.kind !== "named") return undefined;
  if (isBuiltinType(type, "HashMap")) return { kind: "tuple", elements: type.arguments };
  const isSingle = isBuiltinType(type, "HashSet") || isBuiltinType(type, "Option");
  return isSingle ? type.arguments[0] : undefined;
}

/** Made out here so that a symbol does not keep the whole checker alive. */
function resolving(type: Type): () => Type {
  return () => resolveFully(type);
}
