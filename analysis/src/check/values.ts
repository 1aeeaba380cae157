import type { Node } from "@nectar/syntax";
import { error, namesOf, notFound, privacyOf, warning } from "../model/findings.js";
import type { Role } from "../model/queries.js";
import { isFunctionLike, isSingleton, type NectarSymbol } from "../model/symbols.js";
import { DYNAMIC, type Type, UNKNOWN } from "../model/types.js";
import { isOpenScope } from "../names/globs.js";
import { lookUp, namesLike } from "../names/lookup.js";
import { FUNCTION, QUALIFIER, VALUE } from "../names/wanted.js";
import { findMember } from "../names/members.js";
import { segmentsOf } from "../names/nodes.js";
import { AS_VALUE, resolvePath } from "../names/paths.js";
import type { Resolution } from "../names/site.js";
import { callTo } from "./calls.js";
import type { Checker, Local } from "./checker.js";
import { Instance, isGeneric } from "./generics.js";
import { resultOf } from "./leniency.js";
import { checkAwaited } from "./mistakes/awaits.js";
import { checkHelper } from "./mistakes/members.js";
import { localsAt } from "./scopes.js";

export function selfValue(c: Checker, node: Node): Type {
  if (c.site.selfType) return c.site.selfType;
  // A stray `}` turns the members after it into free functions.
  c.report(() =>
    node.tree.hasErrors
      ? undefined
      : error("name", node, "`self` exists only in the members of an item", {
          hint: "pass the value as a parameter, or move this into an `impl`",
        }),
  );
  return UNKNOWN;
}

/** A prop, state, signal or form field of the enclosing item. */
export function stateNamed({ site }: Checker, name: string): Resolution | undefined {
  const { owner } = site;
  if (!owner || !isSingleton(owner)) return undefined;
  const found = findMember(owner, name, false, site.module.program);
  return found && !isFunctionLike(found.symbol) ? found : undefined;
}

/** A method of the enclosing item. */
export function methodNamed({ site }: Checker, name: string): Resolution | undefined {
  const found = site.owner && findMember(site.owner, name, true, site.module.program);
  return found && isFunctionLike(found.symbol) ? found : undefined;
}

/** A function that an enclosing block declares. */
export function localFunction(c: Checker, name: string): Resolution | undefined {
  const symbol = c.localFunctions.findLast((each) => each.name === name);
  return symbol && { symbol };
}

export function readLocal(c: Checker, node: Node, local: Local, role: Role): Type {
  c.refer(node, local, role);
  c.flow.add("use", local, node);
  if (local.frame !== c.frame || c.taskDepth > 0 || c.isInTemplate) local.isShared = true;
  if (local.symbol.isSecret) c.secrets.set(node, local.symbol);
  if (local.producer) checkAwaited(c, node, local.producer, local);
  const [held] = local.borrows;
  if (held && !local.symbol.isMutable) c.localBorrows.set(node, held);
  return local.type;
}

/** What a bare name that is no local means, where it is not called. */
function findValue(c: Checker, node: Node): Resolution | undefined {
  const { text } = node;
  const isHandler = node === c.handler;
  return (
    localFunction(c, text) ??
    stateNamed(c, text) ??
    (isHandler ? methodNamed(c, text) : undefined) ??
    lookUp(text, c.site.module, VALUE) ??
    methodNamed(c, text)
  );
}

export function nameValue(c: Checker, node: Node): Type {
  const local = c.localNamed(node.text);
  if (local) return readLocal(c, node, local, "read");
  const found = findValue(c, node);
  if (!found) return undeclared(c, node, node === c.handler ? "handler" : "variable");
  referToName(c, node, found, "read");
  if (found.symbol.isSecret) c.secrets.set(node, found.symbol);
  return valueOf(c, node, found);
}

/** The item or namespace that a name before a `.` stands for, if it is no value. */
export function qualifierBeforeDot(c: Checker, node: Node): Resolution | undefined {
  const { text } = node;
  if (node.kind !== "identifier" || c.localNamed(text) || stateNamed(c, text)) return undefined;
  const found = lookUp(text, c.site.module, QUALIFIER);
  if (found) c.refer(node, found, "read");
  return found;
}

export function referToName(c: Checker, node: Node, found: Resolution, role: Role): void {
  c.refer(node, found, role);
  const { symbol } = found;
  checkHelper(c, node, symbol, role);
  if (!found.isOutOfScope || symbol.kind !== "function" || symbol.isPublic) return;
  c.report(() => {
    const { message, details } = privacyOf(symbol);
    return warning("private-item", node, message, details);
  });
}

export function pathValue(c: Checker, node: Node): Type {
  const use = node === c.handler ? { ...AS_VALUE, isHandler: true } : AS_VALUE;
  const found = resolvePath(segmentsOf(node), c.site, c, use);
  return found ? valueOf(c, node, found) : UNKNOWN;
}

/** The type that a symbol has where it is read and not called. */
export function valueOf(c: Checker, node: Node, found: Resolution, receiver?: Type): Type {
  if (found.isDoubtful) return UNKNOWN;
  const { symbol } = found;
  const { kind, signature, owner } = symbol;
  if (!signature) {
    if (kind === "variant") return new Instance(symbol).type(symbol.type);
    return owner?.kind === "module" && !isSingleton(symbol)
      ? UNKNOWN
      : resultOf(c, symbol, symbol.type);
  }
  if (kind === "computed") return resultOf(c, symbol, signature.returns);
  if (!signature.checked && !symbol.isBuiltin) return UNKNOWN;
  if (!signature.checked && node !== c.handler) return DYNAMIC;
  const instance = new Instance(symbol, receiver);
  const filledIn = instance.signature(signature);
  if (isGeneric(symbol)) c.facts.calls.push({ node, call: callTo(symbol, filledIn, instance) });
  const parameters = filledIn.parameters.map(({ type }) => type);
  // `Type::method` takes its receiver as one more argument.
  if (node.kind === "path" && signature.receiver && owner?.isDataType) {
    parameters.unshift(instance.type(owner.type));
  }
  return { kind: "function", parameters, returns: resultOf(c, symbol, filledIn.returns) };
}

export function undeclared(
  c: Checker,
  node: Node,
  role: "variable" | "function" | "handler",
): Type {
  const { text } = node;
  const { facts, site, program } = c;
  const { module, owner } = site;
  const couldBeItem = role !== "variable" || /^[A-Z]/.test(text);
  if (text === "" || isOpenScope(module) || (couldBeItem && program.isIncomplete)) return UNKNOWN;

  const wanted = role === "variable" ? VALUE : FUNCTION;
  const isBare = (member: NectarSymbol): boolean =>
    isFunctionLike(member) ? role !== "variable" : !owner?.isDataType;
  const candidates = (): string[] => [
    ...namesOf([...localsAt(facts, node.start), ...(owner?.members.filter(isBare) ?? [])]),
    ...namesLike(text, module, wanted),
  ];
  const meant = (): string | undefined => {
    if (owner?.membersNamed(text)[0]?.kind === "field") return `self.${text}`;
    const enums = /^[A-Z]/.test(text) ? module.chain().flatMap(({ symbol }) => symbol.members) : [];
    const home = enums.find((item) => item.kind === "enum" && item.membersNamed(text).length > 0);
    return home && `${home.name}::${text}`;
  };
  const isMethod = owner !== undefined && role === "handler";
  c.report(
    notFound(node, {
      message: `cannot find ${role === "handler" ? "method or function" : role} \`${text}\``,
      candidates,
      meant,
      ...(isMethod && { missing: { kind: "method", name: text, owner, isHandler: true } }),
    }),
  );
  return UNKNOWN;
}
