import {
  appendedToList,
  dereferenced,
  type FileAnalysis,
  type Missing,
  type NectarSymbol,
  placeholderFor,
  type Type,
} from "@nectar/analysis";
import {
  enclosing,
  isCapitalised,
  type Node,
  nodeAt,
  type NodeOf,
  RESERVED_WORDS,
  type Span,
  type TextEdit,
} from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import {
  type Creation,
  INDENT,
  insertionAfter,
  insertionInto,
  mayWriteTo,
} from "./create-function.js";
import { nodesIn } from "./refactor/support/selection.js";
import { itemAround, typeText } from "./refactor/support/writing.js";
import { attributesOf, isOpeningTag } from "./web/markup.js";

const TEXT: Type = { kind: "primitive", name: "String", flexible: false };
const BOOL: Type = { kind: "primitive", name: "bool", flexible: false };

/** Declares the component, struct, state, field or variant that the name at `use` does not find. */
export function createDeclaration(context: FeatureContext, use: Span): Creation | undefined {
  const { file } = context;
  const name = nodeAt(file.tree.root, use.start);
  const isUnknown = name.kind === "identifier" && name.end === use.end && !file.symbolOf(name);
  if (!isUnknown || RESERVED_WORDS.has(name.text)) return undefined;
  if (isOpeningTag(name.parent) || name.field === "target") return createComponent(file, name);
  if (name.field === "name" && name.parent?.kind === "struct_expression") {
    return createStruct(file, name, name.parent);
  }

  const owner = ownerOf(file, name);
  const { path, node } = owner?.declaration ?? {};
  if (!owner || path === undefined || !node || node.tree.hasErrorIn(node)) return undefined;
  if (!mayWriteTo(context, path)) return undefined;
  const created = owner.kind === "enum" ? variant(file, name, node) : member(file, name, node);
  if (!created) return undefined;
  const title = `Create ${created.noun} \`${name.text}\` in \`${owner.name}\``;
  return { title, edits: created.edits.map((edit) => ({ ...edit, path })) };
}

/** Declares the signal that a store's `get_name()` or `set_name(value)` is generated from. */
export function createSignal(
  context: FeatureContext,
  { name, owner }: Missing & { kind: "method" },
  use: Span,
): Creation | undefined {
  const { file } = context;
  const [, verb, signal = ""] = /^(get|set)_([a-z]\w*)$/.exec(name) ?? [];
  const { path, node } = owner.declaration ?? {};
  const call = enclosing(nodeAt(file.tree.root, use.start), "call_expression");
  const values = call?.arguments?.namedChildren ?? [];
  const isAccessor = verb !== undefined && values.length === (verb === "get" ? 0 : 1);
  if (owner.kind !== "store" || !isAccessor || !call || !node || path === undefined)
    return undefined;
  const isTaken = RESERVED_WORDS.has(signal) || owner.membersNamed(signal).length > 0;
  if (isTaken || !mayWriteTo(context, path)) return undefined;
  const types = values[0] ? [file.typeOf(values[0])] : typesAround(file, call);
  const [type, written] = guessed(file, call, ...types);
  const line = `signal ${signal}: ${written} = ${placeholderFor(type)};`;
  const edit = insertionInto(node, [line], "state");
  const title = `Create signal \`${signal}\` in \`${owner.name}\``;
  return edit && { title, edits: [{ ...edit, path }] };
}

interface Member {
  readonly noun: string;
  readonly edits: readonly TextEdit[];
}

function ownerOf(file: FileAnalysis, name: Node): NectarSymbol | undefined {
  const { parent, field } = name;
  const named = (node: Node | undefined): NectarSymbol | undefined =>
    node && file.symbolOf(node.kind === "path" ? (node.children.at(-1) ?? node) : node);
  const ofType = (type: Type | undefined): NectarSymbol | undefined => {
    const inner = type && dereferenced(type);
    return inner?.kind === "named" ? inner.symbol : undefined;
  };
  if (parent?.kind === "path") {
    const owner = parent.children.at(-1) === name ? named(parent.children.at(-3)) : undefined;
    return owner?.kind === "enum" ? owner : undefined;
  }
  if (field === "name" && parent?.kind === "field_expression") {
    return parent.value && (ofType(file.typeOf(parent.value)) ?? named(parent.value));
  }
  if (field === "name" && (parent?.kind === "initializer" || parent?.kind === "field_pattern")) {
    return named(enclosing(parent, "struct_expression", "struct_pattern")?.name);
  }
  // Only a template names state bare as a habit.
  const isBare = field !== "name" && enclosing(name, "render_block") !== undefined;
  return isBare ? ofType(file.selfTypeAt(name.start)) : undefined;
}

/** The first of these that can be written, or else `String`. */
function guessed(file: FileAnalysis, at: Node, ...types: (Type | undefined)[]): [Type, string] {
  for (const type of types.flatMap((each) => (each ? dereferenced(each) : []))) {
    const text = typeText(file, type, at.start);
    if (text !== undefined) return [type, text];
  }
  return [TEXT, "String"];
}

/** What the place of a use says of its type. */
function typesAround(file: FileAnalysis, use: Node): (Type | undefined)[] {
  const { parent } = use;
  const typeOf = (node: Node | undefined): Type | undefined => node && file.typeOf(node);
  switch (parent?.kind) {
    case "initializer":
      return [typeOf(parent.value)];
    case "assignment_expression":
    case "binary_expression":
      return [file.expectedTypeOf(use), typeOf(use.field === "left" ? parent.right : parent.left)];
    case "unary_expression":
      return [parent.operator?.text === "!" ? BOOL : undefined];
    case "template_for":
    case "for_expression":
      return [{ kind: "array", element: TEXT }];
    case "interpolation":
      return [
        file.expectedTypeOf(use),
        /^(?:bind:)?(?:checked|disabled|hidden)=/.test(parent.parent?.text ?? "")
          ? BOOL
          : undefined,
      ];
    case "field_expression": {
      const call = parent.name?.text === "push" ? enclosing(parent, "call_expression") : undefined;
      const element = typeOf(call?.arguments?.namedChildren[0]);
      return [element && { kind: "array", element }];
    }
    default:
      return [file.expectedTypeOf(use)];
  }
}

function member(file: FileAnalysis, name: Node, item: Node): Member | undefined {
  const use =
    name.field === "name" && name.parent?.kind === "field_expression" ? name.parent : name;
  if (use.field === "callee" || isCapitalised(name.text)) return undefined;
  // In `self.open = !self.open` only the second use tells.
  const alike = nodesIn([itemAround(use) ?? use]).filter(
    (each) => each.kind === use.kind && each.text === use.text && each !== use,
  );
  const types = [use, ...alike].flatMap((each) => typesAround(file, each));
  const [type, written] = guessed(file, name, ...types);
  if (item.kind === "struct_item" || item.kind === "contract_item") {
    return (
      item.body && { noun: "field", edits: appendedToList(item.body, [`${name.text}: ${written}`]) }
    );
  }
  if (!/^(?:component|page|store|agent)_item$/.test(item.kind)) return undefined;
  const isStore = item.kind === "store_item";
  const line = `${isStore ? "signal" : "let mut"} ${name.text}: ${written} = ${placeholderFor(type)};`;
  const edit = insertionInto(item, [line], "state");
  return edit && { noun: isStore ? "signal" : "state", edits: [edit] };
}

function variant(file: FileAnalysis, name: Node, item: Node): Member | undefined {
  if (item.kind !== "enum_item" || !item.body || !isCapitalised(name.text)) return undefined;
  const user = name.parent?.parent;
  const isCalled = user?.kind === "call_expression" && name.parent?.field === "callee";
  const list = isCalled
    ? user.arguments
    : user?.kind === "variant_pattern"
      ? user.payload
      : undefined;
  const types = list?.namedChildren.map((each) => guessed(file, name, file.typeOf(each))[1]) ?? [];
  const text = name.text + (types.length > 0 ? `(${types.join(", ")})` : "");
  return { noun: "variant", edits: appendedToList(item.body, [text]) };
}

/** With the fields of the literal. */
function createStruct(file: FileAnalysis, name: Node, literal: Node): Creation | undefined {
  const item = itemAround(name);
  if (!item || !isCapitalised(name.text)) return undefined;
  const fields = nodesIn([literal])
    .filter((each) => each.kind === "initializer")
    .filter(({ parent }) => enclosing(parent, "struct_expression", "object_expression") === literal)
    .map(({ name: field, value = field }) => {
      const [, type] = guessed(file, name, value && file.typeOf(value));
      return `${INDENT}${field?.text ?? ""}: ${type},`;
    });
  const lines = [`struct ${name.text} {`, ...fields, "}"];
  const edit = { path: file.path, ...insertionAfter(item, lines) };
  return { title: `Create struct \`${name.text}\``, edits: [edit] };
}

function createComponent(file: FileAnalysis, name: Node): Creation | undefined {
  const { parent } = name;
  const item = itemAround(name);
  if (!item || !parent || !isCapitalised(name.text) || parent.kind === "cast_expression")
    return undefined;
  const props = isOpeningTag(parent)
    ? attributesOf(parent).flatMap((each) => propFor(file, each))
    : parent.kind === "route"
      ? (parent.path?.text.match(/(?<=\/:)\w+/g) ?? []).map((each) => `${each}: String`)
      : [];
  const hasChildren = parent.kind === "start_tag" && (parent.parent?.children.length ?? 0) > 2;
  const markup = hasChildren
    ? ["<div>", `${INDENT}<slot />`, "</div>"]
    : [`<div>"${name.text}"</div>`];
  const lines = [
    `component ${name.text}(${[...new Set(props)].join(", ")}) {`,
    `${INDENT}render {`,
    ...markup.map((line) => INDENT + INDENT + line),
    `${INDENT}}`,
    "}",
  ];
  const edit = { path: file.path, ...insertionAfter(item, lines) };
  return { title: `Create component \`${name.text}\``, edits: [edit] };
}

function propFor(file: FileAnalysis, { prefix, name, value }: NodeOf<"attribute">): string[] {
  if (prefix || name?.kind !== "identifier" || name.text === "key") return [];
  const given = value?.kind === "interpolation" ? value.value : undefined;
  const type = given ? file.typeOf(given) : value ? TEXT : BOOL;
  const parameters =
    type.kind === "function"
      ? type.parameters.map((each) => guessed(file, name, each)[1])
      : undefined;
  return [
    `${name.text}: ${parameters ? `fn(${parameters.join(", ")})` : guessed(file, name, type)[1]}`,
  ];
}
