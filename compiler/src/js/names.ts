/** JavaScript's own words, and the globals that generated code relies on. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do else
  enum eval export extends false finally for function if implements import in instanceof interface let
  new null package private protected public return static super switch this throw true try typeof var
  void while with yield async of undefined NaN Infinity BigInt Math Number Object String Symbol
  globalThis require module exports`;

/** The names in use in one scope of the output. A new one never hides one of an outer scope. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(
    private readonly outer?: Names,
    /** The last number tried after each name, shared within a function so that numbering is quick. */
    private readonly counts = new Map<string, number>(),
  ) {
    if (!outer) for (const word of RESERVED.split(/\s+/)) this.taken.add(word);
  }

  /** A scope inside this one, in the same function. */
  inner(): Names {
    return new Names(this, this.counts);
  }

  /** `wanted` if it is free, else `wanted$1` and so on. An empty name gives `$1`. */
  fresh(wanted: string): string {
    let name = wanted;
    while (name === "" || this.has(name)) {
      const count = (this.counts.get(wanted) ?? 0) + 1;
      this.counts.set(wanted, count);
      name = `${wanted}$${String(count)}`;
    }
    this.taken.add(name);
    return name;
  }

  private has(name: string): boolean {
    return this.taken.has(name) || (this.outer?.has(name) ?? false);
  }
}

/** Several names or types as one identifier, such as `Stack$push$i32`. */
export function joinedName(parts: readonly string[]): string {
  return parts.map((part) => (part.match(/\w+/g) ?? []).join("_").slice(0, 60)).join("$");
}
