import { append, groupByName, NectarSymbol, once, type SymbolKind } from "../model/symbols.js";
import {
  applied,
  declaredTypeOf,
  mapSignature,
  primitiveNamed,
  type Signature,
  substitute,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { type Line, NotationReader, readMembers, readSections, type Section } from "./notation.js";
import { COLLECTIONS } from "./tables/collections.js";
import { CORE } from "./tables/core.js";
import { FUNCTIONS } from "./tables/functions.js";
import { GENERATED } from "./tables/generated.js";
import { LIBRARY } from "./tables/library.js";
import { LIBRARY_TYPES } from "./tables/library-types.js";
import { NUMBERS } from "./tables/numbers.js";
import { PLATFORM } from "./tables/platform.js";
import { TEXT } from "./tables/text.js";
import { WEB } from "./tables/web.js";

const sections = once(() =>
  [CORE, COLLECTIONS, TEXT, NUMBERS, WEB, LIBRARY_TYPES, FUNCTIONS, LIBRARY, PLATFORM].flatMap(
    readSections,
  ),
);

const reader = (text: string): NotationReader => new NotationReader(text, builtinType);

function signatureOf({ rest, marker }: Line): Signature {
  const isStrict = marker === "checked" || marker === "variant";
  const tolerant = !isStrict && (marker === "typed" || rest.includes("self"));
  return { ...reader(rest).signature(isStrict || tolerant), tolerant };
}

/** Lines of one name are the forms of one function. */
function membersFrom(section: Section, owner: NectarSymbol | undefined): NectarSymbol[] {
  const forms = new Map<string, Line[]>();
  const lines = readMembers(section);
  for (const line of lines) append(forms, line.name, line);
  return [...forms.values()].flatMap(([line, ...others]) =>
    line ? memberFrom(line, others, owner) : [],
  );
}

function memberFrom(
  line: Line,
  others: readonly Line[],
  owner: NectarSymbol | undefined,
): NectarSymbol {
  const { marker, name, rest, summary } = line;
  if (marker === "tag") return new NectarSymbol("builtin-tag", name, { summary });
  if (marker === "variant" && owner) {
    const signature = (): Signature => ({ ...signatureOf(line), returns: owner.type });
    const type = (): Type => owner.type;
    return new NectarSymbol("variant", name, { owner, summary, type, ...(rest && { signature }) });
  }
  if (rest.startsWith(":")) {
    const type = once(() => reader(rest.slice(1)).type());
    return new NectarSymbol("field", name, { owner, summary, type });
  }
  const kind = rest.includes("self") ? "method" : "function";
  const signature = (): Signature => ({
    ...signatureOf(line),
    ...(others.length > 0 && { overloads: others.map(signatureOf) }),
  });
  return new NectarSymbol(kind, name, { owner, summary, signature });
}

function symbolFrom(section: Section): NectarSymbol {
  const { marker, name, summary } = section;
  const [generics = "", alias] = section.rest.split(" = ");
  const kind: SymbolKind =
    marker === "type" ? "builtin-type" : marker === "trait" ? "trait" : "namespace";
  return new NectarSymbol(kind, name, {
    summary,
    isPublic: true,
    typeParameters: () =>
      (generics.match(/\w+/g) ?? []).map((each) => new NectarSymbol("type-parameter", each, {})),
    members: (self) => membersFrom(section, self),
    type: once((self) => {
      if (kind === "namespace") return UNKNOWN;
      return alias ? reader(alias).type() : (primitiveNamed(name) ?? declaredTypeOf(self));
    }),
  });
}

function group(name: string): () => Map<string, NectarSymbol> {
  return once(() => {
    const section = sections().find((each) => each.marker === "group" && each.name === name);
    const members = section ? membersFrom(section, undefined) : [];
    return new Map(members.map((member) => [member.name, member]));
  });
}

/** Methods that every value has. */
export const universalMethods = group("universal-methods");
/** Syntax that looks like a call. No declaration hides these. */
export const keywordForms = group("keyword-forms");
/** Functions that only a `test` can call. */
export const testFunctions = group("test-functions");
export const builtinTags = group("tags");
const functions = group("functions");

const globals = once(() => {
  const containers = sections()
    .filter(({ marker }) => marker !== "group")
    .map(symbolFrom);
  const variants = containers
    .filter(({ name }) => name === "Option" || name === "Result")
    .flatMap(({ members }) => members.filter(({ kind }) => kind === "variant"));
  return groupByName([...variants, ...functions().values(), ...containers]);
});

/** Everything that needs no declaration and no prefix. */
export function allBuiltins(): NectarSymbol[] {
  return [...keywordForms().values(), ...[...globals().values()].flat()];
}

/** Every function, method, field and variant of the catalog. Its `owner` is its type or namespace. */
export function catalogEntries(): NectarSymbol[] {
  const groups = [keywordForms, testFunctions, universalMethods, functions];
  return [
    ...groups.flatMap((each) => [...each().values()]),
    ...[...globals().values()].flat().flatMap(({ members }) => members),
  ];
}

/** A name can have several meanings: `format` is a function and a namespace. */
export function builtinsNamed(name: string): readonly NectarSymbol[] {
  return globals().get(name) ?? [];
}

export function builtinNamed(name: string, kind?: SymbolKind): NectarSymbol | undefined {
  const found = builtinsNamed(name).find((symbol) => kind === undefined || symbol.kind === kind);
  return found ?? (kind === undefined ? keywordForms().get(name) : undefined);
}

export function builtinType(name: string, typeArguments: readonly Type[]): Type {
  const symbol = builtinNamed(name, "builtin-type");
  return symbol ? applied(symbol, typeArguments) : UNKNOWN;
}

/** `ns::f`, `ns.f` and `ns_f` name the same function, however the tables spell it. */
export function qualifiedBuiltin(prefix: string, name: string): NectarSymbol | undefined {
  for (const container of builtinsNamed(prefix)) {
    const member = container.membersNamed(name).find(({ kind }) => kind === "function");
    if (member) return member;
  }
  return functions().get(`${prefix}_${name}`);
}

export function underscoredBuiltin(name: string): NectarSymbol | undefined {
  const at = name.indexOf("_");
  return at > 0 ? qualifiedBuiltin(name.slice(0, at), name.slice(at + 1)) : undefined;
}

const generatedLines = once(
  () => new Map(readSections(GENERATED).map((section) => [section.name, readMembers(section)])),
);

/** The functions that the compiler writes for an item. */
export function generatedMembers(owner: NectarSymbol): NectarSymbol[] {
  return (generatedLines().get(owner.kind) ?? []).map((line) => {
    if (line.rest.startsWith(":")) return memberFrom(line, [], owner);
    const signature = (): Signature => filledIn(signatureOf(line), owner.type);
    const summary = line.summary ?? `Generated for every ${owner.kind}.`;
    return new NectarSymbol("method", line.name, { owner, summary, signature });
  });
}

/** Those that it writes for one member, such as `get_count`. `role` is as in the table. */
export function accessorsOf(origin: NectarSymbol, role: string): NectarSymbol[] {
  const { owner } = origin;
  return (generatedLines().get(`${owner?.kind ?? ""}-${role}`) ?? []).map((line) => {
    const pattern = once(() => signatureOf(line));
    const signature = (): Signature => filledIn(pattern(), origin.type);
    const name = line.name.replace("*", origin.name);
    return new NectarSymbol("method", name, { owner, origin, signature });
  });
}

function filledIn(signature: Signature, type: Type): Signature {
  return mapSignature(signature, (part) => substitute(part, () => type));
}

/** A service such as `auth Login` also offers the namespace of its keyword. */
export function namespaceMembersFor(owner: NectarSymbol): NectarSymbol[] {
  const { members = [] } = builtinNamed(owner.kind, "namespace") ?? {};
  return members.map((member) => {
    const { name, signature } = member;
    const unchecked = signature && ((): Signature => ({ ...signature, checked: false }));
    return new NectarSymbol("method", name, { owner, signature: unchecked });
  });
}
