import type { Node, NodeOf } from "@nectar/syntax";
import { declaredHere, error, listed } from "../model/findings.js";
import { merged } from "../model/unify.js";
import { appendedToList } from "../model/list-edits.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  arrayOf,
  bounded,
  dereferenced,
  DYNAMIC,
  elementOf,
  freshVariable,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { noSuchMember } from "../names/members.js";
import { resolveTypeName } from "../names/written-types.js";
import { consume } from "./assignments.js";
import { type Checker, isStored, type Mode } from "./checker.js";
import { Alternatives } from "./control.js";
import { check, evaluate, infer, visit } from "./expressions.js";
import { Instance } from "./generics.js";
import { checkBounds } from "./mistakes/generics.js";
import { reportUnlisted } from "./mistakes/members.js";
import { checkQualifier, checkRepeats } from "./mistakes/names.js";
import { placeholderFor } from "./stubs.js";

export function arrayLiteral(c: Checker, list: Node | undefined, expected: Type, mode: Mode): Type {
  const whole = dereferenced(expected);
  const wanted = whole.kind === "dynamic" ? whole : elementOf(whole);
  // JSON's arrays may mix types, and so may one that is written where JSON is wanted.
  const how = isStored(mode) && wanted ? mode : "hint";
  const elements = new Alternatives(wanted ?? UNKNOWN, wanted?.kind === "dynamic" ? "must" : how);
  for (const element of list?.namedChildren ?? []) {
    elements.add((type, how) => evaluate(c, element, type, how));
    consume(c, element);
  }
  if (wanted && elements.isImposed && elements.type.kind !== "unknown") {
    return arrayOf(merged(wanted, elements.type.kind === "never" ? wanted : elements.type));
  }
  // Later use may settle what `[]` holds.
  return bounded(arrayOf(elements.type.kind === "never" ? freshVariable() : elements.type));
}

export function tupleLiteral(c: Checker, node: Node, expected: Type, mode: Mode): Type {
  const wanted = dereferenced(expected);
  const written = node.children.filter(({ kind }) => kind !== "token");
  const parts =
    wanted.kind === "tuple" && wanted.elements.length === written.length ? wanted.elements : [];
  const elements = written.map((element, index) => {
    const part = parts[index];
    if (!part || !isStored(mode)) return infer(c, element, part);
    const type = evaluate(c, element, part, mode);
    return type.kind === "unknown" ? type : merged(part, type);
  });
  return elements.length === 0 ? UNIT : bounded({ kind: "tuple", elements });
}

/** The struct or contract that a literal or pattern names. */
export function recordNamed(c: Checker, name: Node | undefined): NectarSymbol | undefined {
  const symbol = name && resolveTypeName(name, c.site, c, "struct");
  if (!name || !symbol) return undefined;
  const { kind } = symbol;
  if (kind === "struct" || kind === "contract") return symbol;
  if (kind === "builtin-type") return symbol.members[0]?.kind === "field" ? symbol : undefined;
  if (kind === "enum") {
    c.error("name", name, `\`${symbol.name}\` is an enum, not a struct`, () => ({
      related: declaredHere(symbol),
    }));
  }
  return undefined;
}

/** Resolves a field's name in a literal or pattern. */
export function fieldNamed(
  c: Checker,
  record: NectarSymbol | undefined,
  name: Node | undefined,
): NectarSymbol | undefined {
  if (!record || !name?.text) return undefined;
  const symbol = record.membersNamed(name.text).find(({ kind }) => kind === "field");
  if (symbol) c.refer(name, { symbol }, "read");
  else if (record.isBuiltin) reportUnlisted(c, record.type, name, false);
  else c.report(noSuchMember(record, name, { isCall: false }));
  return symbol;
}

export function structLiteral(c: Checker, node: NodeOf<"struct_expression">, expected: Type): Type {
  // `Schema.Recipe { … }` names nothing that is declared.
  const { qualifier } = node;
  if (qualifier) c.quietly(() => visit(c, qualifier));
  checkQualifier(c, node);
  checkRepeats(c, node.body);
  const record = qualifier ? undefined : recordNamed(c, node.name);
  const instance = record && new Instance(record);
  const type = instance?.type(record?.type ?? UNKNOWN) ?? (qualifier ? DYNAMIC : UNKNOWN);
  instance?.seed(type, expected);

  const given = new Set<string>();
  let hasUnknownField = false;
  for (const initializer of node.body?.namedChildren ?? []) {
    const { name, value = name } = initializer;
    const field = fieldNamed(c, record, name);
    if (field && instance) {
      given.add(field.name);
      const fieldType = instance.type(field.type);
      check(c, value, fieldType);
      if (fieldType.kind !== "reference") consume(c, value);
    } else {
      hasUnknownField = true;
      visit(c, value);
    }
  }
  if (instance && record.typeParameters.length > 0)
    checkBounds(c, node.name ?? node, instance.typeArguments());
  // A misspelt field is one mistake, not also a missing one.
  if (record && !record.isBuiltin && !hasUnknownField) reportMissingFields(c, node, record, given);
  return bounded(type);
}

function reportMissingFields(
  c: Checker,
  node: NodeOf<"struct_expression">,
  record: NectarSymbol,
  given: ReadonlySet<string>,
): void {
  const missing = record.members.filter(({ kind, name }) => kind === "field" && !given.has(name));
  const declaration = record.declaration?.node;
  if (missing.length === 0 || !declaration) return;
  c.report(() => {
    const { name, body } = node;
    if (!name || !body || declaration.tree.hasErrorIn(declaration)) return undefined;
    const noun = missing.length === 1 ? "field" : "fields";
    const names = listed(missing.map((field) => field.name));
    const written = (): string[] =>
      missing.map((field) => `${field.name}: ${placeholderFor(field.type)}`);
    return error("type", name, `\`${record.name}\` lacks the ${noun} ${names}`, {
      related: declaredHere(record),
      fixes: () => [
        {
          title: `Add the missing ${noun}`,
          safety: "unsafe",
          edits: appendedToList(body, written()),
        },
      ],
    });
  });
}
