import { nearestName, type Node, type NodeOf, pointAt } from "@nectar/syntax";
import { builtinType, universalMethods } from "../../builtins/catalog.js";
import { namesOf, notFound } from "../../model/findings.js";
import type { Role } from "../../model/queries.js";
import { isFunctionLike, type NectarSymbol } from "../../model/symbols.js";
import { dereferenced, payloadOf, resolveFully, type Type } from "../../model/types.js";
import { findMember, ownerOf } from "../../names/members.js";
import type { Checker } from "../checker.js";
import { quoted } from "../mismatch.js";
import { localsAt } from "../scopes.js";
import { adviceOnMember, memberMeantBy } from "./foreign-members.js";
import { misspelt, rewriting } from "./wording.js";

/** A field or method that a built-in type lacks. Types of which we list nothing are left alone. */
export function reportUnlisted(c: Checker, receiver: Type, name: Node, isCall: boolean): void {
  const owner = ownerOf(receiver);
  const isListed = owner ? owner.members.length > 0 || receiver.kind === "primitive" : true;
  if (!isListed) return;
  const { text } = name;
  const members = [...(owner?.members ?? []), ...universalMethods().values()];
  const meant = (): string | undefined => {
    const names = namesOf(members.filter(({ kind }) => kind === "field" || kind === "method"));
    const found = memberMeantBy(
      text,
      names.filter((each) => each !== text),
    );
    const { signature } = members.find((member) => member.name === found) ?? {};
    return found !== undefined && !isCall && signature?.parameters.length === 0
      ? `${found}()`
      : found;
  };
  const payload = payloadOf(receiver);
  const inner = payload && ownerOf(dereferenced(payload));
  const isInPayload = inner && findMember(inner, text, isCall, c.program);
  const hint = adviceOnMember(text);
  const message = `${quoted(resolveFully(receiver))} has no ${isCall ? "method" : "field"} \`${text}\``;
  c.report(
    notFound(name, {
      code: "unknown-member",
      message,
      candidates: () => [],
      ...(isInPayload
        ? { hint: "take the value out first, with `match`, `?` or `.unwrap()`" }
        : { meant, ...(hint !== undefined && { hint }) }),
    }),
  );
}

/** A built-in method that is read like a field, as in `xs.len > 0`. */
export function reportUncalled(c: Checker, name: Node, { signature }: NectarSymbol): void {
  c.warn("uncalled-method", name, `\`${name.text}\` is a method, but is not called`, () =>
    signature?.parameters.length === 0 ? rewriting("Call it", pointAt(name.end), "()") : {},
  );
}

/** A built-in field that is called, as in `response.status()`. */
export function reportCalledField(c: Checker, call: NodeOf<"call_expression">, name: Node): void {
  c.warn("unknown-member", name, `\`${name.text}\` is a field, not a method`, () =>
    call.arguments?.text === "()" ? rewriting("Remove the parentheses", call.arguments, "") : {},
  );
}

/** `Type::method()`, which has no value to work on. */
export function checkReceiver(
  c: Checker,
  call: NodeOf<"call_expression">,
  symbol: NectarSymbol,
): void {
  const { callee } = call;
  const { owner, signature, name } = symbol;
  if (callee?.kind !== "path" || !signature?.receiver || !owner?.isDataType) return;
  if (call.arguments?.namedChildren.length !== signature.parameters.length) return;
  const isOwn = c.site.owner === owner && c.receiver !== undefined;
  const message = `\`${name}\` takes \`${signature.receiver}\`, but is called without a \`${owner.name}\``;
  c.warn("missing-receiver", callee, message, () => ({
    hint: `call it on a value: \`value.${name}(…)\``,
    ...(isOwn && rewriting("Call it on `self`", callee, `self.${name}`)),
  }));
}

/** Helpers whose names are everyday words, so that even a call is likely to mean something else. */
const PLAIN_WORDS = new Set(["chars", "clone", "logout", "next", "origin", "rev"]);

/** A bare name that resolves only because the compiler's run time has a function of that name. */
export function checkHelper(c: Checker, name: Node, symbol: NectarSymbol, role: Role): void {
  if (symbol.kind !== "function" || symbol.owner || !symbol.isBuiltin) return;
  const isPassed = name === c.handler || name.parent?.kind === "arguments";
  const isVariable = role === "read" && !isPassed && symbol.signature?.checked === false;
  if (!isVariable && !PLAIN_WORDS.has(symbol.name)) return;
  const { facts, site } = c;
  const isCalled = role === "call" || name === c.handler;
  const members = (): readonly NectarSymbol[] =>
    site.owner?.members.filter((each) => isFunctionLike(each) === isCalled) ?? [];
  c.report(
    notFound(name, {
      code: "runtime-helper",
      message: `\`${name.text}\` is not declared, and means a helper of the compiler's run time`,
      candidates: () => namesOf([...localsAt(facts, name.start), ...members()]),
    }),
  );
}

/** Options that we do not list may mean something to the browser, so only near misses are reported. */
export function checkFetchOptions(c: Checker, options: Node): void {
  const owner = ownerOf(builtinType("FetchOptions", []));
  if (options.kind !== "object_expression" || !owner) return;
  for (const { key } of options.namedChildren) {
    if (key?.kind !== "identifier" || owner.membersNamed(key.text).length > 0) continue;
    const meant = nearestName(key.text, namesOf(owner.members));
    const message = `\`fetch\` has no option \`${key.text}\``;
    if (meant !== undefined) c.report(misspelt("unknown-member", () => key, message, meant));
  }
}
