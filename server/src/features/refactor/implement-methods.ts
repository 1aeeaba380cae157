import { methodStubs } from "@nectar/analysis";
import { coveringNode, enclosing } from "@nectar/syntax";
import type { Change, Offer } from "./refactoring.js";

/** Offered in the header of an `impl` and between its methods. */
export const implementMethods: Offer = ({ file }, span) => {
  const impl = enclosing(coveringNode(file.tree.root, span), "impl_item", "function_item");
  if (impl?.kind !== "impl_item" || !impl.trait || !impl.body) return [];
  const { body } = impl;
  const defined = new Set(
    body.namedChildren.map((each) => ("name" in each ? each.name?.text : "")),
  );
  const missing = (file.symbolOf(impl.trait)?.members ?? []).filter(
    ({ name, declaration }) =>
      declaration?.node.kind === "function_item" && !declaration.node.body && !defined.has(name),
  );
  if (missing.length === 0) return [];
  const title = `Add the missing ${missing.length === 1 ? "method" : "methods"}`;
  const draft = (): Change => ({ edits: [methodStubs(body, missing)] });
  return [{ title, kind: "refactor.rewrite.implement", draft }];
};
