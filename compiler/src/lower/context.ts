import type { FileAnalysis, NectarSymbol } from "@nectar/analysis";
import { type Node, spanOf } from "@nectar/syntax";
import { string } from "../ir/build.js";
import type { Expression, ExpressionOf, Variable } from "../ir/expressions.js";
import type { Item, Position } from "../ir/program.js";
import { NEVER, type Type, UNKNOWN } from "../ir/types.js";
import type { CopySite, Effect, Usage } from "./copies.js";
import type { Lowering } from "./lowering.js";
import type { TypeArguments, TypeTable } from "./type-table.js";

/** What the place of an expression asks of it. */
export interface Want {
  /** A hint only. Whoever needs the type converts to it. */
  readonly type?: Type;
  readonly isDiscarded?: boolean;
  /** The value is the function's result, so no local outlives it. */
  readonly isTail?: boolean;
}

/** The function or closure being lowered. */
export interface Frame {
  /** A view's binding or a state's initial value is an `expression`, which cannot wait or return. */
  readonly kind: "function" | "test" | "closure" | "expression";
  /** For a closure that has finished when the call that takes it returns: the frame around it. */
  readonly inlinedIn: Frame | undefined;
  readonly effects: Effect[];
  /** Missing if the result's type follows from the body. */
  returns: Type | undefined;
  returnsShared: boolean;
  readonly exits: ExpressionOf<"return">[];
  isAsync: boolean;
  yields: Type | undefined;
  loopDepth: number;
  tryDepth: number;
}

export function frameOf(kind: Frame["kind"], inlinedIn?: Frame): Frame {
  return {
    kind,
    inlinedIn,
    effects: inlinedIn?.effects ?? [],
    returns: undefined,
    returnsShared: false,
    exits: [],
    isAsync: false,
    yields: undefined,
    loopDepth: 0,
    tryDepth: 0,
  };
}

export interface VariableOptions {
  /** It stands for a value that belongs to something else, and is copied when stored. */
  readonly isAlias?: boolean;
  readonly isReactive?: boolean;
}

/** The state of lowering one function, or the parts of one item that are no functions. */
export class Context {
  frame = frameOf("expression");
  /** What `self` stands for. */
  self: Expression | undefined = undefined;
  /** The copies whose holders are still in scope. */
  readonly openCopies: CopySite[] = [];
  private readonly bindings = new Map<Node, Expression>();

  constructor(
    readonly lowering: Lowering,
    readonly file: FileAnalysis,
    readonly typeArguments: TypeArguments,
    readonly item?: Item,
  ) {}

  get types(): TypeTable {
    return this.lowering.types;
  }

  at(node: Node): Position {
    return { path: this.file.path, offset: node.start };
  }

  /** Of an expression or a name. Whether it holds a reference shows only in the lowered value. */
  typeOf(node: Node | undefined): Type {
    return this.types.withoutReferences(this.declaredTypeOf(node));
  }

  /** Of a written type or a parameter. */
  declaredTypeOf(node: Node | undefined): Type {
    return node ? this.types.from(this.file.typeOf(node), this.typeArguments) : UNKNOWN;
  }

  /** What a name means. For `get_count`, the accessor rather than the signal. */
  symbolOf(name: Node | undefined): NectarSymbol | undefined {
    const reference = name && this.file.referenceOf(name);
    return reference?.via?.origin ? reference.via : reference?.symbol;
  }

  variable(name: string, type: Type, options: VariableOptions = {}): Variable {
    const { isReactive = false, isAlias = isReactive } = options;
    const variable = { name, type, isReactive, isAssigned: false, isAddressed: false };
    this.lowering.copies.track(variable, this.frame, isAlias || type.kind === "reference");
    return variable;
  }

  usageOf(variable: Variable): Usage {
    return this.lowering.copies.usageOf(variable);
  }

  /** Says what a declared name stands for: a variable, or any expression that can be repeated. */
  bind(name: Node, value: Expression): void {
    this.bindings.set(name, value);
  }

  boundTo(symbol: NectarSymbol): Expression | undefined {
    const name = symbol.declaration?.name;
    return name && this.bindings.get(name);
  }

  /** The holders of the copies made in `lower` go out of scope when it returns. */
  scoped<T>(lower: () => T): T {
    const outerCount = this.openCopies.length;
    const result = lower();
    this.closeScope(outerCount);
    return result;
  }

  /** As the end of `scoped`, for the forms that nest so deeply that each stack frame counts. */
  closeScope(outerCount: number): void {
    for (const site of this.openCopies.splice(outerCount)) site.to = site.effects.length;
  }

  inFrame<T>(frame: Frame, lower: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    const result = this.scoped(lower);
    this.frame = outer;
    return result;
  }

  /** Stops the build, since any code for this could be wrong. */
  refuse(node: Node, message: string, hint?: string): Expression {
    const { path } = this.file;
    const span = spanOf(node);
    this.lowering.report({ path, span, code: "compile", severity: "error", message, hint });
    return this.thrown(node, message);
  }

  /** Code that cannot work, and says so when it is compiled and when it is reached. */
  unavailable(node: Node, message: string): Expression {
    const { path } = this.file;
    const span = spanOf(node);
    const hint = "the program throws an error if it gets here";
    this.lowering.report({
      path,
      span,
      code: "not-implemented",
      severity: "warning",
      message,
      hint,
    });
    return this.thrown(node, message);
  }

  thrown(node: Node, message: string): Expression {
    return { kind: "throw", value: string(message), type: NEVER, at: this.at(node) };
  }

  needsAnnotation(node: Node): Expression {
    const message = "the type of this value is unknown, and what happens here depends on it";
    return this.refuse(node, message, "give the variable, parameter or function a type");
  }
}
