/** One of the shapes that a type's values come in: a variant, `true`, a tuple. */
export interface Case {
  readonly key: string;
  readonly arity: number;
  /** The pattern's text, given that of its parts. */
  readonly write: (parts: readonly string[]) => string;
}

/** All the cases of one type. */
export interface Family {
  readonly name: string;
  readonly cases: () => readonly Case[];
}

export type Shape =
  | { readonly kind: "any" }
  /** Without a family it is one of endlessly many, as a number or string is. */
  | {
      readonly kind: "case";
      readonly key: string;
      readonly family: Family | undefined;
      readonly parts: readonly Shape[];
    }
  | { readonly kind: "or"; readonly options: readonly Shape[] }
  /** Tests a value of unknown type. It may cover everything or nothing. */
  | { readonly kind: "unsure" };

export const ANY: Shape = { kind: "any" };
export const UNSURE: Shape = { kind: "unsure" };

export interface Arm {
  readonly shape: Shape;
  readonly isGuarded: boolean;
}

export interface Coverage {
  /** Patterns for the values that no arm takes. */
  readonly missing: readonly string[];
  /** The indexes of arms that no value reaches. */
  readonly dead: readonly number[];
}

interface Row {
  readonly cells: readonly Shape[];
  readonly arm: number;
  readonly isGuarded: boolean;
}

/** The problem is exponential at worst. Past these limits a match goes unchecked. */
const MAX_WORK = 2_000_000;
const MAX_DEPTH = 400;
const MAX_MISSING = 500;

class GivenUp extends Error {}

/** Nothing if the patterns are of several types, or too intricate. */
export function coverageOf(arms: readonly Arm[]): Coverage | undefined {
  const rows = arms.map(({ shape, isGuarded }, arm) => ({ cells: [shape], arm, isGuarded }));
  try {
    const strict = new Explorer(false);
    let missing = strict.explore(rows, 1, 0);
    if (strict.metUnsure) missing = new Explorer(true).explore(rows, 1, 0);
    return {
      missing: missing.map(([pattern = "_"]) => pattern),
      dead: [...arms.keys()].filter((arm) => !strict.reached.has(arm)),
    };
  } catch (problem) {
    if (problem instanceof GivenUp) return undefined;
    throw problem;
  }
}

const wildcards = <T>(count: number, wildcard: T): T[] => Array<T>(count).fill(wildcard);

/**
 * The usefulness algorithm, for all arms at once: splits the values by the first column's cases,
 * and notes which row takes each part and which parts no row takes.
 */
class Explorer {
  readonly reached = new Set<number>();
  metUnsure = false;
  private work = 0;

  constructor(private readonly unsureCovers: boolean) {}

  /** Returns, column by column, patterns for values that no row takes. */
  explore(rows: readonly Row[], width: number, depth: number): string[][] {
    if (depth > MAX_DEPTH) throw new GivenUp();
    for (const { cells, arm, isGuarded } of rows) {
      if (!cells.every(({ kind }) => kind === "any")) return this.split(rows, width, depth);
      this.reached.add(arm);
      if (!isGuarded) return [];
    }
    return [wildcards(width, "_")];
  }

  private split(rows: readonly Row[], width: number, depth: number): string[][] {
    const { family, groups, others } = this.group(rows);
    const cases = family?.cases();
    const namesEveryCase = cases?.every(({ key }) => groups.has(key)) ?? false;
    const rest = namesEveryCase ? [] : this.explore(others, width - 1, depth + 1);
    const missing: string[][] = [];
    const add = (head: string, tail: readonly string[]): void => {
      if (missing.length < MAX_MISSING) missing.push([head, ...tail]);
    };

    const inCase = new Map<string, string[][]>();
    for (const [key, { arity, members }] of groups) {
      inCase.set(key, this.explore(members, width - 1 + arity, depth + 1));
    }
    if (rest.length === 0 && [...inCase.values()].every(({ length }) => length === 0)) return [];
    for (const { key, arity, write } of cases ?? []) {
      if (missing.length === MAX_MISSING) break;
      const found = inCase.get(key) ?? rest.map((tail) => [...wildcards(arity, "_"), ...tail]);
      for (const columns of found) add(write(columns.slice(0, arity)), columns.slice(arity));
    }
    if (!cases) for (const tail of rest) add("_", tail);
    return missing;
  }

  private group(rows: readonly Row[]): {
    family: Family | undefined;
    groups: Map<string, { arity: number; members: Row[] }>;
    others: Row[];
  } {
    let family: Family | undefined;
    const groups = new Map<string, { arity: number; members: Row[] }>();
    const others: Row[] = [];
    for (const row of rows) {
      const [first = ANY, ...tail] = row.cells;
      for (const head of first.kind === "or" ? first.options : [first]) {
        this.metUnsure ||= head.kind === "unsure";
        if (head.kind === "or") throw new GivenUp();
        if (head.kind === "case") {
          if (family && head.family?.name !== family.name) throw new GivenUp();
          family = head.family;
          const arity = head.parts.length;
          const group = groups.get(head.key) ?? {
            arity,
            members: others.map((other) => this.rowWith(other, wildcards(arity, ANY), other.cells)),
          };
          groups.set(head.key, group);
          group.members.push(this.rowWith(row, head.parts, tail));
        } else {
          // An unsure test is like a guard: it is reached as a wildcard is, and covers nothing.
          const isGuarded = row.isGuarded || (head.kind === "unsure" && !this.unsureCovers);
          const rest = this.rowWith({ ...row, isGuarded }, [], tail);
          others.push(rest);
          for (const { arity, members } of groups.values()) {
            members.push(this.rowWith(rest, wildcards(arity, ANY), tail));
          }
        }
      }
    }
    return { family, groups, others };
  }

  private rowWith(row: Row, head: readonly Shape[], tail: readonly Shape[]): Row {
    this.work += 1 + head.length + tail.length;
    if (this.work > MAX_WORK) throw new GivenUp();
    return { cells: [...head, ...tail], arm: row.arm, isGuarded: row.isGuarded };
  }
}
