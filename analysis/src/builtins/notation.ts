// The tables are plain text, so they cost nothing until a section is asked for. A line at the
// margin opens a section, the indented lines are its members, and `// …` documents either.
//
//   type Vec<T> = [T]                   a type, its parameters and what it is an alias of
//   namespace crypto                    also `trait Name` and `group name`
//     sha256(data: String) -> String    a function; any arguments pass, and `..` means more
//     checked take(self, n: i32)        one whose arguments are compared with its parameters
//     typed sqrt(x: f64) -> f64         the same, but a mismatch only warns, as for any method
//     untyped now today                 functions of which only the names are known
//     width: i32                        a field
//     variant Some(value: T)            a variant
//     tag Link                          a tag
//
// A name that is repeated has several forms, which differ in their number of parameters.
// `_` is the unknown type, `dynamic` the dynamic one, and `Self` and single capitals are type parameters.
import {
  arrayOf,
  DYNAMIC,
  type Parameter,
  type Receiver,
  type Signature,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";

export interface Line {
  /** `checked`, `variant`, `tag`, `type` and the like, or empty. */
  readonly marker: string;
  readonly name: string;
  /** What follows the name. */
  readonly rest: string;
  readonly summary: string | undefined;
}

export interface Section extends Line {
  readonly body: string;
}

function readLine(text: string): Line {
  const [code = "", summary] = text.trim().split(" // ");
  const [, marker = "", name = "", rest = ""] = /^(?:(\w+) )?([\w*-]+)(.*)$/.exec(code) ?? [];
  return { marker, name, rest, summary };
}

export function readSections(table: string): Section[] {
  return table
    .trim()
    .split(/\n(?=\w)/)
    .map((text) => {
      const [header = ""] = text.split("\n", 1);
      return { ...readLine(header), body: text.slice(header.length + 1) };
    });
}

export function readMembers({ body }: Section): Line[] {
  if (body === "") return [];
  return body.split("\n").flatMap((text) => {
    const line = readLine(text);
    if (line.marker !== "untyped") return line;
    const names = (line.name + line.rest).split(" ");
    return names.map((name) => ({ marker: "", name, rest: "(..) -> dynamic", summary: undefined }));
  });
}

/** Reads the signatures and types of the tables. */
export class NotationReader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly typeNamed: (name: string, typeArguments: readonly Type[]) => Type,
  ) {
    this.tokens = (text.match(/&mut self|&self|&mut|\w+|->|\.\.|\S/g) ?? []).reverse();
  }

  signature(checked: boolean): Signature {
    let receiver: Receiver | undefined;
    let variadic = false;
    this.skip("(");
    const parameters = this.listUntil(")", (): Parameter[] => {
      const name = this.next();
      if (name === "self" || name === "&self" || name === "&mut self") receiver = name;
      if (name === "..") variadic = true;
      return this.skip(":") ? [{ name, type: this.type() }] : [];
    }).flat();
    return { receiver, parameters, returns: this.result(), checked, variadic };
  }

  type(): Type {
    const first = this.next();
    const typesUntil = (end: string): Type[] => this.listUntil(end, () => this.type());
    if (first === "_") return UNKNOWN;
    if (first === "dynamic") return DYNAMIC;
    if (first === "&mut") return { kind: "reference", mutable: true, target: this.type() };
    if (first === "[") return arrayOf(typesUntil("]")[0] ?? UNKNOWN);
    if (first === "(") return { kind: "tuple", elements: typesUntil(")") };
    if (first === "fn" && this.skip("(")) {
      return { kind: "function", parameters: typesUntil(")"), returns: this.result() };
    }
    if (first === "Self" || first.length === 1) return { kind: "parameter", name: first };
    return this.typeNamed(first, this.skip("<") ? typesUntil(">") : []);
  }

  private result(): Type {
    return this.skip("->") ? this.type() : UNIT;
  }

  private listUntil<T>(end: string, read: () => T): T[] {
    const members: T[] = [];
    while (!this.skip(end)) {
      members.push(read());
      this.skip(",");
    }
    return members;
  }

  private next(): string {
    const token = this.tokens.pop();
    if (token === undefined) throw new Error("a line of the built-in tables ends too early");
    return token;
  }

  private skip(token: string): boolean {
    return this.tokens.at(-1) === token && this.next() === token;
  }
}
