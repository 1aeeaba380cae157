import { fits } from "../model/fit.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  freshVariable,
  mapSignature,
  partsOf,
  type Signature,
  substitute,
  type Type,
  type TypeVariable,
  UNKNOWN,
} from "../model/types.js";
import { ownerOf, typeArgumentsOf } from "../names/members.js";

export function mentionsParameter(type: Type): boolean {
  if (type.kind === "primitive") return false;
  return type.kind === "parameter" || partsOf(type).some(mentionsParameter);
}

/** One use of something generic: each type parameter is the receiver's argument, or inferred. */
export class Instance {
  private variables: Map<string, TypeVariable> | undefined;

  constructor(
    private readonly symbol: NectarSymbol,
    private readonly receiver?: Type,
  ) {}

  type(declared: Type): Type {
    return substitute(declared, (name) => this.argumentFor(name));
  }

  signature(declared: Signature): Signature {
    const isGeneric =
      mentionsParameter(declared.returns) ||
      declared.parameters.some(({ type }) => mentionsParameter(type));
    return isGeneric ? mapSignature(declared, (type) => this.type(type)) : declared;
  }

  /** Takes the type parameters from what the result must be, so that a wrong part gets the blame. */
  seed(result: Type, expected: Type): void {
    if (!this.variables) return;
    fits(result, dereferenced(expected));
    for (const variable of this.variables.values()) {
      if (variable.bound?.kind === "unknown") variable.bound = undefined;
    }
  }

  /** What this use leaves open is unknown, whatever later code does with it. */
  close(): void {
    for (const variable of this.variables?.values() ?? []) variable.bound ??= UNKNOWN;
  }

  private argumentFor(name: string): Type {
    const { symbol, receiver } = this;
    if (receiver && !symbol.typeParameters.some((own) => own.name === name)) {
      if (name === "Self") return receiver;
      const index = ownerOf(receiver)?.typeParameters.findIndex((each) => each.name === name);
      const given = typeArgumentsOf(receiver)[index ?? -1];
      if (given) return given;
    }
    const variable = this.variables?.get(name) ?? freshVariable();
    (this.variables ??= new Map()).set(name, variable);
    return variable;
  }
}
