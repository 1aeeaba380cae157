import { basename, dirname, relative } from "node:path";
import { type Node, type NodeOf, spanOf } from "@nectar/syntax";
import { declaredHere, error, listed } from "../model/findings.js";
import { unify } from "../model/unify.js";
import type { NectarSymbol } from "../model/symbols.js";
import type { Signature } from "../model/types.js";
import type { Impl } from "../names/impls.js";
import { readUse } from "../names/imports.js";
import { lookUp } from "../names/lookup.js";
import { TRAIT } from "../names/wanted.js";
import { importMember, reportUndeclared, resolveImportPath } from "../names/paths.js";
import { resolveTypeName } from "../names/written-types.js";
import type { Checker } from "./checker.js";
import { methodStubs } from "./stubs.js";

export function checkUse(c: Checker, node: NodeOf<"use_item">): void {
  const { module } = c.site;
  const { prefix, names } = readUse(node);
  const qualifier = resolveImportPath(prefix, module, c);
  for (const { name, alias } of names) {
    let target: NectarSymbol | undefined;
    if (prefix.length === 0) target = resolveImportPath([name], module, c);
    else if (qualifier) target = importMember(qualifier, name, module, c);
    const bound = alias ?? (target ? undefined : name);
    const symbol = bound && module.declared.get(bound);
    if (symbol) c.refer(bound, { symbol }, "declaration");
  }
}

export function checkModule(c: Checker, node: NodeOf<"mod_item">): void {
  const { name } = node;
  const link = c.program.linkOf(node);
  if (!name || !link) return;
  const { module, paths, problem } = link;
  const { symbol } = module;
  c.refer(name, { symbol }, symbol.declaration?.node === node ? "declaration" : "read");
  const [file, folderFile] = paths.map(
    (path) => `\`${relative(dirname(c.site.module.path), path).replaceAll("\\", "/")}\``,
  );
  const neither = `neither ${file ?? ""} nor ${folderFile ?? ""} exists`;
  if (problem === "missing") {
    c.report(() =>
      error("name", name, `cannot find module \`${name.text}\`: ${neither}`, {
        missing: { kind: "module-file", paths },
      }),
    );
  } else if (problem === "unreadable") {
    c.error("name", name, `the file of module \`${name.text}\` cannot be read`);
  } else if (problem === "repeated") {
    const loaded = `\`${basename(module.path)}\``;
    const message = c.site.module.isWithin(module)
      ? `module \`${name.text}\` is circular: ${loaded} leads to this line`
      : `module \`${name.text}\` is declared twice: ${loaded} is loaded already`;
    c.error("name", name, message, () => ({
      hint: "remove this line; the module's items can be named without it",
      related: declaredHere(symbol, "it is first declared here"),
    }));
  } else if (problem === "ambiguous") {
    const message = `both ${file ?? ""} and ${folderFile ?? ""} exist; ${file ?? ""} is used`;
    c.warn("ambiguous-module", name, message);
  } else if (node.body) {
    checkUnique(c, name, symbol, c.site.module.itemsNamed(symbol.name));
  }
}

/** Warns at a declaration that an earlier one among `namesakes` clashes with. */
export function checkUnique(
  c: Checker,
  name: Node,
  symbol: NectarSymbol,
  namesakes: readonly NectarSymbol[] = [],
): void {
  const first = namesakes.length > 1 ? namesakes.find((other) => clash(other, symbol)) : symbol;
  if (!first || first === symbol) return;
  c.warn("duplicate-definition", name, `\`${symbol.name}\` is declared more than once`, () => ({
    related: declaredHere(first, "it is first declared here"),
  }));
}

function clash(a: NectarSymbol, b: NectarSymbol): boolean {
  if (a === b) return true;
  if (a.isBuiltin || (a.kind === "module") !== (b.kind === "module")) return false;
  // A struct's field and its method are in different scopes, and so are two traits' methods.
  return !a.owner?.isDataType || (a.kind === b.kind && a.target?.owner === b.target?.owner);
}

export function checkImpl(c: Checker, impl: Impl): void {
  const { node, module } = impl;
  const { name, trait: traitName } = node;
  if (traitName) {
    const found = lookUp(traitName.text, module, TRAIT);
    if (found) c.refer(traitName, found, "read");
    else reportUndeclared(traitName, "trait", module, c, TRAIT);
  }
  if (name) resolveTypeName(name, module.site, c);

  const trait = impl.trait();
  if (!name || trait?.kind !== "trait") return;
  const siblings = c.program
    .implsOf(impl.target() ?? trait)
    .filter((each) => each.trait() === trait);
  const defined = new Set(
    [impl, ...siblings].flatMap(({ methods }) => methods().map((m) => m.name)),
  );
  const missing = trait.members.filter((method) => isRequired(method) && !defined.has(method.name));
  c.report((reporting) => {
    const lacking = missing.filter((method) => !reporting.mayBeHidden(method.name));
    if (lacking.length === 0) return undefined;
    const names = listed(lacking.map((method) => method.name));
    const message = `\`${name.text}\` lacks ${names}, which \`${trait.name}\` requires`;
    return error("type", spanOf(node.keyword ?? node, name), message, {
      related: lacking.flatMap((method) => declaredHere(method)),
      fixes: () => {
        const { body } = node;
        if (!body || body.tree.hasErrorIn(body)) return [];
        const title = `Add the missing ${lacking.length === 1 ? "method" : "methods"}`;
        return [{ title, safety: "unsafe", edits: [methodStubs(body, lacking)] }];
      },
    });
  });
}

/** The compiler knows no built-in trait, so it asks nothing of their `impl`s. */
function isRequired({ declaration }: NectarSymbol): boolean {
  return declaration?.node.kind === "function_item" && !declaration.node.body;
}

/** Compares a method in a trait's `impl` with the trait's own. */
export function checkFulfils(
  c: Checker,
  name: Node,
  method: NectarSymbol,
  trait: NectarSymbol,
): void {
  const { target, signature } = method;
  if (trait.kind !== "trait" || trait.isBuiltin) return;
  const hasResults = [method, target].every((each) => {
    const node = each?.declaration?.node;
    return node?.kind === "function_item" && node.return_type;
  });
  if (!target) {
    c.warn(
      "trait-mismatch",
      name,
      `\`${method.name}\` is not a method of \`${trait.name}\``,
      () => ({
        hint: "move it to an `impl` without the trait",
        related: declaredHere(trait),
      }),
    );
  } else if (signature && target.signature && !agree(signature, target.signature, hasResults)) {
    const message = `\`${method.name}\` has another signature in \`${trait.name}\``;
    c.warn("trait-mismatch", name, message, () => ({ related: declaredHere(target) }));
  }
}

function agree(a: Signature, b: Signature, hasResults: boolean): boolean {
  if (!a.checked || !b.checked) return true;
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type }, index) => unify(type, b.parameters[index]?.type ?? type)) &&
    (!hasResults || unify(a.returns, b.returns))
  );
}
