import type { Node, Span } from "@nectar/syntax";
import { declaredHere, listed, namesOf, notFound, warning } from "../../model/findings.js";
import { type NectarSymbol, sameSymbol } from "../../model/symbols.js";
import { dereferenced, isOpaque, partsOf, resolveFully, type Type } from "../../model/types.js";
import { ownerOf } from "../../names/members.js";
import { boundsOf } from "../../names/nodes.js";
import { OUTPUT } from "../callables.js";
import type { Checker } from "../checker.js";
import { quoted } from "../mismatch.js";

/** The type parameter that this is, if the program declares it: not `Self`, nor a call's result. */
export function declaredParameter(type: Type): NectarSymbol | undefined {
  const symbol = type.kind === "parameter" ? type.symbol : undefined;
  return symbol?.kind === "type-parameter" && !symbol.name.endsWith(OUTPUT) ? symbol : undefined;
}

/** A bound that does not resolve may stand for anything. */
function hasUnknownBound({ declaration, name, traits }: NectarSymbol): boolean {
  const generic = declaration?.node.parent?.parent;
  const written = generic ? boundsOf(generic).filter((bound) => bound.name?.text === name) : [];
  return written.length > traits.length || traits.some(({ kind }) => kind !== "trait");
}

export function checkBounds(c: Checker, at: Span, given: ReadonlyMap<NectarSymbol, Type>): void {
  const { program } = c;
  for (const [parameter, argument] of given) {
    // Every value can be shown, and the built-in traits ask nothing else that we could check.
    const traits = parameter.traits.filter(({ kind, isBuiltin }) => kind === "trait" && !isBuiltin);
    if (parameter.kind !== "type-parameter" || traits.length === 0) continue;
    c.report((reporting) => {
      const type = dereferenced(resolveFully(argument));
      const generic = declaredParameter(type);
      if (generic ? hasUnknownBound(generic) : isOpaque(type)) return undefined;
      const owner = ownerOf(type);
      const met =
        generic?.traits ?? (owner ? program.implsOf(owner).map(({ trait }) => trait()) : []);
      const unmet = traits.find((trait) => !met.some((each) => each && sameSymbol(each, trait)));
      if (!unmet || reporting.mayBeHidden(unmet.name)) return undefined;
      const message = `${quoted(type)} does not implement \`${unmet.name}\`, which \`${parameter.name}\` requires`;
      return warning("unmet-bound", at, message, {
        hint: generic
          ? `add \`where ${generic.name}: ${unmet.name}\``
          : `add \`impl ${unmet.name} for ${owner?.name ?? "…"}\``,
        related: declaredHere(parameter),
      });
    });
  }
}

/** A member of a value whose type is a type parameter, which none of its bounds has. */
export function reportUnbounded(
  c: Checker,
  parameter: NectarSymbol,
  name: Node,
  isCall: boolean,
): void {
  const { traits, members } = parameter;
  if (
    hasUnknownBound(parameter) ||
    traits.some((trait) => trait.isBuiltin && trait.name === "Iterator")
  )
    return;
  const bounds = traits.length > 0 ? `only ${listed(namesOf(traits))}` : "no bound";
  const noun = isCall ? "method" : "field";
  c.report(
    notFound(name, {
      code: "unbounded-member",
      message: `\`${parameter.name}\` has ${bounds}, and so no ${noun} \`${name.text}\``,
      candidates: () => (isCall ? namesOf(members) : []),
      hint: `name a trait that has it in \`where ${parameter.name}: …\`, or use a concrete type`,
    }),
  );
}

/** For a value that fits only because a type parameter fits everything. */
export function checkRigid(c: Checker, at: Span, actual: Type, expected: Type): void {
  const parameter = misusedParameter(actual, expected);
  if (!parameter) return;
  const found = actual.kind === "unit" ? "no value" : quoted(resolveFully(actual));
  c.warn(
    "generic-mismatch",
    at,
    `expected ${quoted(resolveFully(expected))}, found ${found}`,
    () => ({
      hint: `the caller chooses \`${parameter.name}\`, so it may be any type`,
      related: declaredHere(parameter),
    }),
  );
}

function misusedParameter(givenA: Type, givenB: Type): NectarSymbol | undefined {
  const [a, b] = [dereferenced(givenA), dereferenced(givenB)];
  const [first, second] = [declaredParameter(a), declaredParameter(b)];
  if (first && second) return first.name === second.name ? undefined : first;
  // No bound can say that a parameter is a function.
  if (a.kind === "function" || b.kind === "function") return undefined;
  if (first ?? second) return isOpaque(first ? b : a) ? undefined : (first ?? second);
  const others = partsOf(b);
  for (const [index, part] of partsOf(a).entries()) {
    const found = misusedParameter(part, others[index] ?? part);
    if (found) return found;
  }
  return undefined;
}

/** For a value that is used as `what`, which nothing says of a type parameter without a bound. */
export function checkOperand(c: Checker, at: Span, type: Type, what: string): void {
  const parameter = declaredParameter(dereferenced(type));
  if (!parameter || parameter.traits.length > 0 || hasUnknownBound(parameter)) return;
  c.warn("generic-mismatch", at, `\`${parameter.name}\` is used as ${what}`, () => ({
    hint: `the caller chooses \`${parameter.name}\`, so it may be any type`,
    related: declaredHere(parameter),
  }));
}

/** For the two sides of an operator, of which one may be a type parameter and one a primitive. */
export function checkOperands(c: Checker, node: Node, left: Type, right: Type): void {
  if (c.site.typeParameters.length === 0) return;
  const [a, b] = [dereferenced(left), dereferenced(right)];
  if (b.kind === "primitive") checkOperand(c, node, a, quoted(b));
  else if (a.kind === "primitive") checkOperand(c, node, b, quoted(a));
}
