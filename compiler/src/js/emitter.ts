import type { Callable, Expression, Variable } from "../ir/expressions.js";
import type { Position, Routine } from "../ir/program.js";
import { UNIT } from "../ir/types.js";
import { emitStatement, isStatement } from "./control.js";
import { emitValue } from "./expressions.js";
import type { Module } from "./module.js";
import { Names } from "./names.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

/** Where the value of an expression goes. */
export type Sink =
  | { readonly kind: "discard" | "return" }
  | { readonly kind: "assign"; readonly target: js.Identifier };

export const DISCARD: Sink = { kind: "discard" };
export const RETURN: Sink = { kind: "return" };

/** Writes the code of one top-level function. Expressions that need statements add them first. */
export class Emitter {
  private statements: js.Statement[] = [];
  private names: Names;
  private readonly variables = new Map<Variable, string>();
  /** Identifiers whose values never change, and so can be read late. */
  private readonly constants = new Set<string>(["undefined"]);
  /** The position of the statement being written. */
  private position: Position | undefined;

  /** `routine` is what is being written, unless that is a view or a singleton. */
  constructor(
    readonly module: Module,
    private readonly routine?: Routine,
  ) {
    this.names = new Names(module.names);
  }

  runtime(topic: string, name: string, ...operands: js.Expression[]): js.Expression {
    return b.call(this.module.runtime(topic, name), ...operands);
  }

  push(statement: js.Statement): void {
    this.statements.push(statement.loc ? statement : this.located(statement, this.position));
  }

  /** For statements that are no step of the program. They map to nothing, so a debugger skips them. */
  bookkeeping(write: () => void): void {
    this.append(this.capture(write)[0].map((statement) => ({ ...statement, loc: null })));
  }

  located<T extends js.Node>(node: T, at: Position | undefined): T {
    return at ? { ...node, loc: this.module.linker.locationOf(at) } : node;
  }

  fresh(wanted = ""): js.Identifier {
    return b.id(this.names.fresh(wanted));
  }

  /** Gives a variable its name in the current scope. */
  declare(variable: Variable): js.Identifier {
    const name = this.names.fresh(variable.name);
    this.variables.set(variable, name);
    this.module.linker.variableTypes.add(variable.type);
    if (variable.isAssigned) this.constants.delete(name);
    else this.constants.add(name);
    return b.id(name);
  }

  nameOf(variable: Variable): js.Identifier {
    const name = this.variables.get(variable);
    if (name === undefined) throw new Error(`\`${variable.name}\` is used outside its scope`);
    return b.id(name);
  }

  /** Declares a variable with its first value. One whose address is taken lives in a cell. */
  define(variable: Variable, value: js.Expression): void {
    const kind = variable.isAssigned && !variable.isAddressed ? "let" : "const";
    // On a server a request never ends, so the wait for this value may never be reached.
    const mayBeLeft =
      variable.type.kind === "pending" && this.module.linker.options.mode === "server";
    const first = mayBeLeft ? this.runtime("tasks", "background", value) : value;
    const stored = variable.isAddressed ? b.object([["value", first]]) : first;
    this.push(b.declaration(kind, this.declare(variable), stored));
  }

  /** Names a parameter or loop variable. `enter` moves it into a cell, if it needs one. */
  receive(variable: Variable): { readonly name: js.Identifier; readonly enter: () => void } {
    if (!variable.isAddressed) return { name: this.declare(variable), enter: () => undefined };
    const name = this.fresh();
    return { name, enter: () => this.define(variable, name) };
  }

  /** The value in a form that can be read later, or twice. */
  hold(value: js.Expression, wanted = ""): js.Expression {
    if (value.type === "Literal" || (value.type === "Identifier" && this.constants.has(value.name)))
      return value;
    const name = this.fresh(wanted);
    this.constants.add(name.name);
    this.push(b.declaration("const", name, value));
    return name;
  }

  /** The statements that `write` adds, kept apart but in the same scope. */
  capture<T>(write: () => T): [js.Statement[], T] {
    const outer = this.statements;
    const captured = (this.statements = []);
    const result = write();
    this.statements = outer;
    return [captured, result];
  }

  /** The statements that `write` adds, in a scope of their own. */
  nested(write: () => void): js.Statement[] {
    const outer = this.names;
    this.names = outer.inner();
    const [statements] = this.capture(write);
    this.names = outer;
    return statements;
  }

  append(statements: readonly js.Statement[]): void {
    for (const each of statements) this.statements.push(each);
  }

  value(expression: Expression): js.Expression {
    return this.located(emitValue(this, expression), expression.at);
  }

  /** In order: where one needs statements, those before it are evaluated first. */
  values(expressions: readonly Expression[]): js.Expression[] {
    const results: js.Expression[] = [];
    let held = 0;
    for (const expression of expressions) {
      const [statements, result] = this.capture(() => this.value(expression));
      if (statements.length > 0) {
        for (; held < results.length; held++)
          results[held] = this.hold(results[held] ?? b.UNDEFINED);
        this.append(statements);
      }
      results.push(result);
    }
    return results;
  }

  run(expression: Expression, sink: Sink): void {
    const outer = this.position;
    this.position = expression.at ?? outer;
    if (isStatement(expression)) emitStatement(this, expression, sink);
    else if (sink.kind === "discard" && this.leavesRunning(expression))
      this.give(this.runtime("tasks", "background", this.value(expression)), sink);
    else this.give(this.value(expression), sink);
    this.position = outer;
  }

  /**
   * Whether dropping the value leaves work whose failure is ours to log. What a test leaves fails
   * the test, but a page lives on after what a component or store leaves.
   */
  private leavesRunning({ kind, type }: Expression): boolean {
    if (type.kind !== "pending" || kind === "variable") return false;
    const { options, program } = this.module.linker;
    if (options.mode !== "test" || !this.routine) return true;
    const receiver = this.routine.parameters[0]?.type;
    return program.items.some(({ self }) => self.type === receiver);
  }

  give(value: js.Expression, sink: Sink): void {
    const isNothing = value.type === "Identifier" && value.name === "undefined";
    if (sink.kind === "assign") {
      if (!isNothing) this.push(b.assign(sink.target, value));
    } else if (sink.kind === "return" && !isNothing) this.push(b.returns(value));
    else if (value.type !== "Identifier" && value.type !== "Literal") this.push(b.statement(value));
  }

  /** The parameters and statements of a function. */
  body({ parameters, body }: Callable): [js.Identifier[], js.Statement[]] {
    let names: js.Identifier[] = [];
    const statements = this.nested(() => {
      const received = parameters.map((parameter) => this.receive(parameter));
      names = received.map(({ name }) => name);
      for (const { enter } of received) enter();
      this.run(body, body.type === UNIT ? DISCARD : RETURN);
    });
    return [names, statements];
  }

  /** `() => expression`. */
  thunk(expression: Expression): js.Expression {
    return b.arrow(
      [],
      this.nested(() => this.run(expression, RETURN)),
    );
  }
}
