// Makes a well-typed program together with its meaning. The evaluator copies at every read.
import {
  calculate,
  Fault,
  type Integer,
  INTEGERS,
  isInteger,
  PARTS,
  PRELUDE,
  type TypeName,
  wider,
  wrap,
} from "./model.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- the evaluator's values have no static type */
type Value = any;
type Slot = [holder: Value, key: string | number];
type Frame = Record<string, Slot>;

interface Code<T = Value> {
  text: string;
  run: (frame: Frame) => T;
}

interface Variable {
  name: string;
  type: TypeName;
}

interface Helper {
  name: string;
  parameter: TypeName;
  /** The type of its `&mut` parameter. One without may use the store. */
  lent?: TypeName;
  returns: TypeName;
  run: (given: Value, lent?: Slot) => Value;
}

const TYPES: TypeName[] = [...INTEGERS, "f32", "[i32]", "[i32]", "P", "P", "[P]", "Q"];
const EDGES = [0n, 1n, 2n, 3n, 7n, 255n, 65537n, 1103515245n, 2147483647n];
const load = ([holder, key]: Slot) => holder[key];
const cell = (value: Value): Slot => [{ value }, "value"];
const STORE: Variable = { name: "S.q", type: "Q" };

class Generator {
  private scope: Variable[] = [];
  /** Variables from here on are declared in the innermost block, and may be moved. */
  private movableFrom = Infinity;
  private count = 0;
  private readonly helpers: Helper[] = [];
  private readonly items: string[] = [];
  private store = cell(undefined);

  constructor(private seed: number) {}

  private below(limit: number) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * limit);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private place(
    type: TypeName,
    roots = this.scope,
  ): (Code<Slot> & { isWhole: boolean }) | undefined {
    const found: (Code<Slot> & { isWhole: boolean })[] = [];
    const visit = (text: string, own: TypeName, run: Code<Slot>["run"], isWhole: boolean) => {
      if (own === type) found.push({ text, run, isWhole });
      for (const [suffix, key, part] of PARTS[own] ?? []) {
        visit(text + suffix, part, (frame) => [load(run(frame)), key], false);
      }
    };
    for (const { name, type } of roots)
      visit(name, type, (frame) => frame[name] ?? this.store, name !== STORE.name);
    return found.length > 0 ? this.pick(found) : undefined;
  }

  private literal(type: TypeName, depth: number): Code {
    if (type === "f32") {
      const value = this.pick([0.1, 1.5, 3.3, 16777216.5]);
      return { text: `single(${value})`, run: () => Math.fround(value) };
    }
    if (isInteger(type)) {
      const value = this.pick(EDGES) * (type.endsWith("64") ? this.pick([1n, 4294967295n]) : 1n);
      return { text: `to_${type}(${value})`, run: () => value };
    }
    const parts = (PARTS[type] ?? []).map(([, key, part]) => ({
      key,
      ...this.value(part, depth - 1),
    }));
    if (type.startsWith("[")) {
      return {
        text: `[${parts.map(({ text }) => text).join(", ")}]`,
        run: (frame) => parts.map(({ run }) => run(frame)),
      };
    }
    if (type === "Q") {
      const some = this.value("P", depth - 1);
      parts.push({
        key: "o",
        text: `Some(${some.text})`,
        run: (frame) => ({ tag: "Some", _0: some.run(frame) }),
      });
    }
    if (this.below(2)) parts.reverse();
    return {
      text: `(${type} { ${parts.map(({ key, text }) => `${key}: ${text}`).join(", ")} })`,
      run: (frame) => Object.fromEntries(parts.map(({ key, run }) => [key, run(frame)])),
    };
  }

  private value(type: TypeName, depth: number): Code {
    const choice = depth <= 0 ? 0 : this.below(10);
    const place = choice < 4 ? this.place(type) : undefined;
    if (place) {
      const text = place.isWhole && PARTS[type] ? `${place.text}.clone()` : place.text;
      return { text, run: (frame) => structuredClone(load(place.run(frame))) };
    }
    if (choice === 4) {
      const body = this.block(depth - 1, type);
      return { ...body, text: `(${body.text})` };
    }
    if (choice === 5) {
      const [test, yes, no] = [
        this.condition(depth - 1),
        this.block(depth - 1, type),
        this.block(depth - 1, type),
      ];
      return {
        text: `(if ${test.text} ${yes.text} else ${no.text})`,
        run: (frame) => (test.run(frame) ? yes : no).run(frame),
      };
    }
    const helpers = this.helpers.filter(({ returns }) => returns === type);
    const call = choice === 6 && helpers.length > 0 && this.call(this.pick(helpers), depth);
    if (call) return call;
    if (choice > 6 && isInteger(type)) return this.arithmetic(type, depth);
    if (choice > 6 && type === "f32") {
      const [a, b] = [this.value(type, depth - 1), this.value(type, depth - 1)];
      return {
        text: `(${a.text} * ${b.text} - 0.5)`,
        run: (frame) => Math.fround(Math.fround(a.run(frame) * b.run(frame)) - 0.5),
      };
    }
    return this.literal(type, depth);
  }

  private arithmetic(type: Integer, depth: number): Code {
    const [left, right] = [this.pick(INTEGERS), this.pick(INTEGERS)];
    const [a, b] = [this.value(left, depth - 1), this.value(right, depth - 1)];
    const operator = this.pick([..."++--**/%"]);
    const own = wider(left, right);
    return {
      text: `to_${type}(${a.text} ${operator} ${b.text})`,
      run: (frame) =>
        wrap(type, calculate(own, operator, wrap(own, a.run(frame)), wrap(own, b.run(frame)))),
    };
  }

  private condition(depth: number): Code<boolean> {
    const type = this.pick(INTEGERS);
    const [a, b] = [this.value(type, depth), this.value(type, depth)];
    const less: Code<boolean> = {
      text: `(${a.text} < ${b.text})`,
      run: (frame) => a.run(frame) < b.run(frame),
    };
    if (depth <= 0 || this.below(3)) return less;
    const other = this.condition(depth - 1);
    return {
      text: `(${less.text} || ${other.text})`,
      run: (frame) => less.run(frame) || other.run(frame),
    };
  }

  private call({ name, parameter, lent, run }: Helper, depth: number): Code | undefined {
    const target = lent && this.place(lent);
    if (lent ? !target : !this.scope.includes(STORE)) return undefined;
    const given = this.value(parameter, depth - 1);
    return {
      text: `${name}(${given.text}${target ? `, &mut ${target.text}` : ""})`,
      run: (frame) => run(given.run(frame), target?.run(frame)),
    };
  }

  private declare(type: TypeName) {
    const name = `v${++this.count}`;
    this.scope.push({ name, type });
    return name;
  }

  /** A block in which `name` is bound, as by a loop, a pattern or a closure. */
  private binding(type: TypeName, depth: number, roots = this.scope): [string, Code] {
    const outer = this.scope;
    this.scope = [...roots];
    const made: [string, Code] = [this.declare(type), this.block(depth - 1)];
    this.scope = outer;
    return made;
  }

  private statement(depth: number): Code {
    const type = this.pick(TYPES);
    const choice = this.below(depth > 0 ? 13 : 7);
    const place = this.place(type);
    if (choice < 2 && place) {
      const value = this.value(type, depth);
      return {
        text: `${place.text} = ${value.text};`,
        run: (frame) => this.put(value.run(frame), place.run(frame)),
      };
    }
    const number = choice === 2 && this.place("i32");
    if (number) {
      const value = this.value("i32", depth);
      const sum = (frame: Frame) => wrap("i32", load(number.run(frame)) + value.run(frame));
      return {
        text: `${number.text} += ${value.text};`,
        run: (frame) => this.put(sum(frame), number.run(frame)),
      };
    }
    const element = this.pick(["i32", "P"] as const);
    const array = this.place(`[${element}]`);
    if (choice === 3 && array) {
      const value = this.value(element, 0);
      const push = (frame: Frame) =>
        load(array.run(frame)).length < 5 && load(array.run(frame)).push(value.run(frame));
      return {
        text: `if ${array.text}.len() < 5 { ${array.text}.push(${value.text}); }`,
        run: push,
      };
    }
    const movable = this.scope.slice(this.movableFrom).filter((each) => PARTS[each.type]);
    if (choice === 4 && movable.length > 0) {
      const source = this.pick(movable);
      this.scope = this.scope.filter((each) => each !== source);
      const name = this.declare(source.type);
      return {
        text: `let mut ${name} = ${source.name};`,
        run: (frame) => (frame[name] = cell(load(frame[source.name]))),
      };
    }
    if (choice === 7 && array) {
      const [name, body] = this.binding(element, depth);
      const run = (frame: Frame) => {
        for (const each of structuredClone(load(array.run(frame))))
          body.run({ ...frame, [name]: cell(each) });
      };
      return {
        text: `for ${name} in ${array.isWhole ? `${array.text}.iter()` : array.text} ${body.text}`,
        run,
      };
    }
    if (choice === 8 && array) {
      const [name, body] = this.binding(element, depth, []);
      const run = (frame: Frame) => {
        const lent = load(array.run(frame));
        for (const at of lent.keys()) body.run({ [name]: [lent, at] });
      };
      return { text: `for ${name} in &mut ${array.text} ${body.text}`, run };
    }
    const holder = choice === 9 && this.place("Q");
    if (holder) {
      const [name, body] = this.binding("P", depth);
      const run = (frame: Frame) =>
        body.run({ ...frame, [name]: cell(structuredClone(load(holder.run(frame)).o._0)) });
      return { text: `match ${holder.text}.o { Some(${name}) => ${body.text}, None => {} }`, run };
    }
    if (choice === 10) {
      const [name, body] = this.binding(type, depth);
      const given = this.value(type, 0);
      const run = (frame: Frame) => body.run({ ...frame, [name]: cell(given.run(frame)) });
      return {
        text: `let call_${name} = |${name}: ${type}| ${body.text}; call_${name}(${given.text});`,
        run,
      };
    }
    if (choice === 11) {
      const body = this.block(depth - 1);
      const run = (frame: Frame) => {
        try {
          body.run(frame);
        } catch (error) {
          if (!(error instanceof Fault)) throw error;
        }
      };
      return { text: `try ${body.text} catch _e {}`, run };
    }
    const value = this.value(type, choice === 12 ? depth : 0);
    const name = this.declare(type);
    return {
      text: `let mut ${name}: ${type} = ${value.text};`,
      run: (frame) => (frame[name] = cell(value.run(frame))),
    };
  }

  private put(value: Value, [holder, key]: Slot) {
    holder[key] = value;
  }

  private block(depth: number, result?: TypeName, length = this.below(4)): Code {
    const [outer, movableFrom] = [this.scope, this.movableFrom];
    this.scope = [...outer];
    this.movableFrom = outer.length;
    const statements = Array.from({ length }, () => this.statement(depth));
    const last = result && this.value(result, depth);
    [this.scope, this.movableFrom] = [outer, movableFrom];
    return {
      text: `{\n${statements.map(({ text }) => `${text}\n`).join("")}${last ? `let last = ${last.text}; last` : "let _end = 0;"} }`,
      run: (frame) => {
        for (const { run } of statements) run(frame);
        return last?.run(frame);
      },
    };
  }

  private helper() {
    const [parameter, returns] = [this.pick(TYPES), this.pick(TYPES)];
    const lent = this.below(2) ? this.pick(TYPES) : undefined;
    this.scope = [{ name: "given", type: parameter }, lent ? { name: "lent", type: lent } : STORE];
    const body = this.block(2, returns);
    const name = `helper${this.helpers.length}`;
    this.items.push(
      `fn ${name}(given: ${parameter}${lent ? `, lent: &mut ${lent}` : ""}) -> ${returns} ${body.text}`,
    );
    const run: Helper["run"] = (given, slot) =>
      body.run({ given: cell(given), ...(slot && { lent: slot }) });
    this.helpers.push({ name, parameter, lent, returns, run });
  }

  program() {
    const initial = this.literal("Q", 0);
    for (let left = 4; left > 0; left--) this.helper();
    this.scope = [STORE];
    const body = this.block(3, "Q", 10);
    const converters = INTEGERS.map((type) => `fn to_${type}(n: ${type}) -> ${type} { n }\n`).join(
      "",
    );
    const source = `${PRELUDE}${converters}fn single(n: f32) -> f32 { n }
store S { signal q: Q = ${initial.text}; }
${this.items.join("\n")}
fn run() -> Q ${body.text}
pub fn outcome() -> [Option<Q>] { let made = try { Some(run()) } catch _e { None }; [made, Some(S.q)] }`;

    this.store = cell(initial.run({}));
    let made;
    try {
      made = body.run({});
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    return { source, expected: [made, load(this.store)] };
  }
}

/** A program whose `outcome` gives what its `run` made, if that did not throw, and its store. */
export function generate(seed: number) {
  return new Generator(Math.imul(seed + 1, 2654435761)).program();
}
