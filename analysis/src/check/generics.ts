import { unify } from "../model/unify.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  dereferenced,
  freshVariable,
  mapSignature,
  partOfOpaque,
  partsOf,
  type Signature,
  substitute,
  type Type,
  type TypeVariable,
} from "../model/types.js";
import { ownerOf, typeArgumentsOf } from "../names/members.js";
import { OUTPUT, outputOf } from "./callables.js";

export function mentionsParameter(type: Type): boolean {
  if (type.kind === "primitive") return false;
  return type.kind === "parameter" || partsOf(type).some(mentionsParameter);
}

/** Whether a use of this function, variant or item has type arguments. */
export function isGeneric({ typeParameters, owner }: NectarSymbol): boolean {
  return typeParameters.length > 0 || owner?.kind === "trait" || !!owner?.typeParameters.length;
}

/** What calling a value of this type gives, which is known once the type is. */
class CallResult implements TypeVariable {
  readonly kind = "variable";
  private assumed: Type | undefined = undefined;

  constructor(private readonly callee: Type) {}

  get bound(): Type | undefined {
    const type = dereferenced(this.callee);
    if (type.kind === "variable") return undefined;
    if (type.kind === "parameter" && type.symbol) return outputOf(type.symbol).type;
    return type.kind === "function" ? type.returns : (this.assumed ?? partOfOpaque(type));
  }

  set bound(type: Type | undefined) {
    this.assumed = type;
  }
}

/** One use of something generic: each type parameter is the receiver's argument, or inferred. */
export class Instance {
  private variables: Map<string, TypeVariable> | undefined;
  /** What a callable argument gives follows from that argument alone. */
  private hasOutput = false;

  /** `receiver` is the type before the `.`, or what `T` stands for in `T::f()`. */
  constructor(
    private readonly symbol: NectarSymbol,
    private readonly receiver?: Type,
  ) {}

  type(declared: Type): Type {
    return substitute(declared, (name) => this.argumentFor(name));
  }

  signature(declared: Signature): Signature {
    const hasParameters =
      mentionsParameter(declared.returns) ||
      declared.parameters.some(({ type }) => mentionsParameter(type));
    return hasParameters ? mapSignature(declared, (type) => this.type(type)) : declared;
  }

  /** Takes the type parameters from what the result must be, so that a wrong part gets the blame. */
  seed(result: Type, expected: Type): void {
    const wanted = dereferenced(expected);
    if (!this.variables || this.hasOutput || wanted.kind === "unknown" || wanted.kind === "dynamic")
      return;
    unify(result, wanted);
    for (const variable of this.variables.values()) {
      const kind = variable.bound?.kind;
      if (kind === "unknown" || kind === "dynamic") variable.bound = undefined;
    }
  }

  /** For the symbol's own type parameters and its owner's. A trait stands for its `Self`. */
  typeArguments(): Map<NectarSymbol, Type> {
    const { owner, typeParameters } = this.symbol;
    const all = [...(owner?.typeParameters ?? []), ...typeParameters];
    const found = new Map(all.map((each) => [each, this.argumentFor(each.name)]));
    for (const [parameter, type] of [...found]) {
      const { kind } = dereferenced(type);
      if (kind === "function" || kind === "parameter")
        found.set(outputOf(parameter), new CallResult(type));
    }
    return owner?.kind === "trait" ? found.set(owner, this.argumentFor("Self")) : found;
  }

  private argumentFor(name: string): Type {
    const { symbol, receiver } = this;
    if (name.endsWith(OUTPUT)) {
      this.hasOutput = true;
      return new CallResult(this.argumentFor(name.slice(0, -OUTPUT.length)));
    }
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
