import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { builtinNamed } from "../builtins/catalog.js";
import { ANY, type Shape, UNSURE } from "../matches/coverage.js";
import { BOOLEANS, enumFamily, enumOf, productFamily, variantsOf } from "../matches/families.js";
import { counted, declaredHere, namesOf, notFound, replacing } from "../model/findings.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  applied,
  BOOL,
  dereferenced,
  elementOf,
  FLOAT,
  INTEGER,
  isBuiltinType,
  isOpaque,
  partOfOpaque,
  resolveFully,
  shallow,
  STRING,
  substitute,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { typeArgumentsOf, typeOfMember } from "../names/members.js";
import { childrenOfKind, segmentsOf } from "../names/nodes.js";
import { AS_PREFIX, qualifierNamed, reportUndeclared, resolvePath } from "../names/paths.js";
import { DATA_TYPE } from "../names/wanted.js";
import type { Binding, Checker } from "./checker.js";
import { fieldNamed, recordNamed } from "./literals.js";
import { quoted } from "./mismatch.js";

/** Declares a pattern's names. Returns its shape, or nothing if it is in error. */
export function bindPattern(
  c: Checker,
  node: Node | undefined,
  type: Type,
  binding: Binding,
  place: "let" | "match",
): Shape | undefined {
  const isLent = binding.isLent === true || shallow(type).kind === "reference";
  return new PatternReader(c, { ...binding, isLent }, place === "match").read(node, type);
}

function allOf(shapes: readonly (Shape | undefined)[]): Shape[] | undefined {
  return shapes.every((shape) => shape !== undefined) ? [...shapes] : undefined;
}

function payloadType(declared: Type, owner: NectarSymbol | undefined, subject: Type): Type {
  if (!owner) return UNKNOWN;
  if (!isOpaque(subject)) return applied(owner, typeArgumentsOf(subject), declared);
  // `Ok(response)` matches any response.
  const isResponse = isBuiltinType(subject, "Response");
  return substitute(declared, (name) =>
    isResponse ? (name === "T" ? subject : STRING) : partOfOpaque(subject),
  );
}

class PatternReader {
  constructor(
    private readonly c: Checker,
    private readonly binding: Binding,
    private readonly isInMatch: boolean,
  ) {}

  read(node: Node | undefined, given: Type): Shape | undefined {
    if (!node?.text) {
      if (node) this.c.record(node, given, given);
      return undefined;
    }
    if (node.kind === "identifier" && !(this.isInMatch && node.text === "None")) {
      return this.name(node, given);
    }
    const type = this.c.lessons.needed(given);
    this.c.record(node, given, given);
    switch (node.kind) {
      case "identifier":
      case "path":
        return this.variant(node, node, undefined, type);
      case "variant_pattern":
        return this.variant(node, node.name, node.payload?.namedChildren, type);
      case "tuple_pattern":
        return this.tuple(node, type);
      case "array_pattern":
        return this.array(node, type);
      case "struct_pattern":
        return this.struct(node, type);
      case "or_pattern":
        return this.either(node, type);
      case "rest_pattern":
        return undefined;
      default:
        return this.literal(node, type);
    }
  }

  private name(node: Node, type: Type): Shape {
    const { c } = this;
    const subject = this.isInMatch ? enumOf(dereferenced(type)) : undefined;
    const { text } = node;
    if (subject?.membersNamed(text)[0]?.kind === "variant") {
      const meant = `${subject.name}::${text}`;
      const message = `\`${text}\` here is a new name that matches anything; did you mean \`${meant}\`?`;
      c.warn("variant-as-binding", node, message, () => replacing(node, meant));
    }
    c.declare(node, type, this.binding);
    return ANY;
  }

  private literal(node: Node, type: Type): Shape | undefined {
    const { kind, text } = node.kind === "negative_pattern" ? (node.value ?? node) : node;
    let own = kind === "float" ? FLOAT : INTEGER;
    let key = (node.kind === "negative_pattern" ? "-" : "") + text.replace(/_|^0+(?=\d)/g, "");
    if (kind === "string") [own, key] = [STRING, stringValue(node)];
    if (kind === "boolean") own = BOOL;
    if (isOpaque(type)) return UNSURE;
    // A pattern only tests the value, so it does not decide a literal's width.
    if (!this.c.expect(node, own, resolveFully(type))) return undefined;
    return { kind: "case", key, family: own === BOOL ? BOOLEANS : undefined, parts: [] };
  }

  private variant(
    node: Node,
    path: Node | undefined,
    written: readonly Node[] | undefined,
    type: Type,
  ): Shape | undefined {
    const { c } = this;
    const variant = this.findVariant(segmentsOf(path), type);
    const { owner, signature } = (typeof variant === "object" ? variant : undefined) ?? {};
    const payload = (signature?.parameters ?? []).map((parameter) =>
      payloadType(parameter.type, owner, type),
    );
    const countFits = !written || written.length === payload.length;
    const parts = allOf(
      written?.map((part, index) =>
        this.read(part, (countFits && payload[index]) || partOfOpaque(type)),
      ) ?? payload.map(() => ANY),
    );
    if (variant === "unsure") return parts && UNSURE;
    if (!variant || !owner || signature?.checked === false) return undefined;
    if (countFits)
      return parts && { kind: "case", key: variant.name, family: enumFamily(owner), parts };
    // `E::V()` is the same pattern as `E::V`.
    if (written.length === 0 && path?.kind === "path") {
      return {
        kind: "case",
        key: variant.name,
        family: enumFamily(owner),
        parts: payload.map(() => ANY),
      };
    }
    if (written.some(({ kind }) => kind === "rest_pattern")) return undefined;
    const message = `\`${variant.name}\` holds ${counted(payload.length, "value")}, but this pattern has ${String(written.length)}`;
    c.error("match", node, message, () => ({ related: declaredHere(variant) }));
    return undefined;
  }

  private findVariant(segments: Node[], type: Type): NectarSymbol | "unsure" | undefined {
    const { c } = this;
    const name = segments.pop();
    const [first] = segments;
    const named = first && this.qualifier(segments);
    if (!name?.text || (first && !named)) return undefined;

    const subject = enumOf(type);
    const written = named && enumOf(named.type);
    if (!subject && !isOpaque(type)) {
      const isOpen = type.kind === "named" && type.symbol.isBuiltin;
      if (!isOpen) c.error("type", first ?? name, `expected ${quoted(type)}, found a variant`);
      return undefined;
    }
    const builtin = first ? undefined : builtinNamed(name.text, "variant")?.owner;
    const owner = subject ?? written ?? builtin;
    if (!owner) return "unsure";
    const variant = owner.membersNamed(name.text).find(({ kind }) => kind === "variant");
    if (!variant) {
      const message = `no variant \`${name.text}\` in \`${owner.name}\``;
      c.report(notFound(name, { message, candidates: () => namesOf(variantsOf(owner)), owner }));
      return undefined;
    }
    if (first && written && written.name !== owner.name) {
      c.error("type", first, `expected ${quoted(type)}, found a variant of \`${written.name}\``);
      return undefined;
    }
    c.refer(name, { symbol: variant }, "read");
    return variant;
  }

  private qualifier(segments: readonly Node[]): NectarSymbol | undefined {
    const { c } = this;
    const [first, second] = segments;
    if (!first || second) return resolvePath(segments, c.site, c, AS_PREFIX)?.symbol;
    const found = qualifierNamed(first.text, c.site);
    if (!found) reportUndeclared(first, "enum", c.site.module, c, DATA_TYPE);
    else if (first.text !== "Self") c.refer(first, found, "read");
    return found?.isDoubtful ? undefined : found?.symbol;
  }

  private wrongShape(node: Node, type: Type, shape: string): void {
    if (!isOpaque(type))
      this.c.error("type", node, `this pattern needs ${shape}, not ${quoted(type)}`);
  }

  private tuple(node: NodeOf<"tuple_pattern">, type: Type): Shape | undefined {
    const written = node.namedChildren;
    const [only] = written;
    if (only && written.length === 1 && type.kind !== "tuple") return this.read(only, type);
    const types =
      type.kind === "tuple" && type.elements.length === written.length ? type.elements : [];
    if (types.length === 0 && !written.some(({ kind }) => kind === "rest_pattern")) {
      this.wrongShape(node, type, `a tuple of ${String(written.length)}`);
    }
    const parts = allOf(
      written.map((part, index) => this.read(part, types[index] ?? partOfOpaque(type))),
    );
    if (types.length === 0) return isOpaque(type) ? parts && UNSURE : undefined;
    const family = productFamily("()", types.length, (texts) => `(${texts.join(", ")})`);
    return parts && { kind: "case", key: family.name, family, parts };
  }

  private array(node: NodeOf<"array_pattern">, type: Type): Shape {
    const element = elementOf(type);
    const tasks = type.kind === "tuple" ? type.elements : undefined;
    if (!element && !tasks) this.wrongShape(node, type, "an array");
    for (const [index, part] of node.namedChildren.entries()) {
      this.read(part, element ?? tasks?.[index] ?? partOfOpaque(type));
    }
    return UNSURE;
  }

  private struct(node: NodeOf<"struct_pattern">, type: Type): Shape | undefined {
    const { c } = this;
    const record = recordNamed(c, node.name);
    const isOfRecord = type.kind === "named" && type.symbol.name === record?.name;
    if (record && !isOfRecord) this.wrongShape(node, type, `a \`${record.name}\``);
    const parts = childrenOfKind(node.body, "field_pattern").map(({ name, pattern }) => {
      const field = fieldNamed(c, record, name);
      const fieldType = field ? typeOfMember(field, isOfRecord ? type : UNKNOWN) : UNKNOWN;
      if (!pattern) c.declare(name, fieldType, this.binding);
      return pattern ? this.read(pattern, fieldType) : ANY;
    });
    if (!isOfRecord || !allOf(parts)) return undefined;
    return parts.every((part) => part === ANY) ? ANY : UNSURE;
  }

  private either(node: NodeOf<"or_pattern">, type: Type): Shape | undefined {
    const written: (Node | undefined)[] = [];
    let left: Node | undefined = node;
    for (; left?.kind === "or_pattern"; left = left.left) written.push(left.right);
    const options = allOf([left, ...written.reverse()].map((option) => this.read(option, type)));
    return options && { kind: "or", options };
  }
}
