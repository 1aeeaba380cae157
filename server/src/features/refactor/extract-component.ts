import { displayType, type FileAnalysis, fits, type Reference } from "@nectar/analysis";
import {
  applyEdits,
  contains,
  enclosing,
  type Node,
  type Span,
  spanOf,
  type TextEdit,
} from "@nectar/syntax";
import { ancestorsOf } from "../cursor.js";
import { attributeName, attributesOf, isOpeningTag } from "../web/markup.js";
import type { Change, Offer } from "./refactoring.js";
import { isChange, isDeclaredIn, referencesIn } from "./support/evaluation.js";
import { ancestorsWithin, nodesIn, selectedMarkup } from "./support/selection.js";
import { partStyles } from "./support/styles.js";
import { freshItemName, insertionBelow, itemAround, textOf, typeText } from "./support/writing.js";

interface Prop {
  readonly name: string;
  readonly type: string;
  readonly value: string;
  /** What changes in the moved markup, which mostly reads a prop as it read the original. */
  readonly edit?: TextEdit;
}

/** Attributes that mean something of their own on any tag. */
const RESERVED_PROPS = new Set(["key", "children", "role", "tabindex"]);

export const extractComponent: Offer = ({ file }, range) => {
  const roots = selectedMarkup(file.tree, range);
  const [first] = roots;
  const item = first && itemAround(first);
  if (!first || !item || !/^(?:component|page)_item$/.test(item.kind)) return [];
  if (file.unitOf(first)?.node.kind !== "render_block") return [];
  if (!roots.some(({ kind }) => kind !== "string" && kind !== "interpolation")) return [];
  const span = spanOf(first, roots.at(-1));
  const isDrawing = [...ancestorsOf(first.parent)].some((each) => tagOf(each) === "svg");
  if (isDrawing || nodesIn(roots).some((node) => isTiedDown(file, node))) return [];

  const isSingle = roots.length === 1 && first.kind === "element";
  const key =
    isSingle && first.open
      ? attributesOf(first.open).find((each) => attributeName(each) === "key")
      : undefined;
  const props = propsFor(
    file,
    item,
    referencesIn(file, first, span).filter(({ node }) => !key || !contains(key, node)),
    span,
  );
  if (!props) return [];
  const draft = (): Change => {
    const name = freshItemName(file, nameFor(first));
    const inner = [
      ...props.flatMap(({ edit }) => edit ?? []),
      ...(key ? [{ span: key, text: "" }] : []),
    ];
    const shifted = inner.map(({ span: { start, end }, text }) => ({
      span: { start: start - span.start, end: end - span.start },
      text,
    }));
    const markup = applyEdits(textOf(file.tree, span), shifted);
    const distinct = [...new Map(props.map((prop) => [prop.name, prop])).values()];
    const attributes = [
      ...(key ? [key.text] : []),
      ...distinct.map((each) => `${each.name}={${each.value}}`),
    ];
    const styles = partStyles(item, span);
    const component = [
      `component ${name}(${distinct.map((each) => `${each.name}: ${each.type}`).join(", ")}) {`,
      ...styles.blocks.map((block) => `${block}\n`),
      `render {\n${isSingle ? markup : `<Fragment>\n${markup}\n</Fragment>`}\n}\n}`,
    ];
    const tag = { span, text: `<${[name, ...attributes].join(" ")} />` };
    return {
      edits: [tag, ...styles.removals, insertionBelow(item, component.join("\n"))],
      newName: name,
    };
  };
  return [{ title: "Extract into a component", kind: "refactor.extract.component", draft }];
};

function tagOf(node: Node): string | undefined {
  return node.kind === "element" ? node.open?.name?.text : undefined;
}

/** What works only in the component's own template, or writes its state from there. */
function isTiedDown(file: FileAnalysis, node: Node): boolean {
  if (node.kind === "self")
    return node.parent?.kind !== "field_expression" || !file.symbolOf(node.parent.name ?? node);
  if (node.kind === "identifier")
    return node.text === "children" && node.parent?.kind === "interpolation";
  if (!isOpeningTag(node)) return false;
  const attributes = attributesOf(node);
  const has = (name: string): boolean => attributes.some((each) => attributeName(each) === name);
  const value = attributes.find((each) => attributeName(each) === "value")?.value?.text ?? "";
  // With no handler of its own, such a control stores what is typed.
  const isBound = /^\{\s*(?:self\.)?\w+\s*\}$/.test(value) && !has("on:input") && !has("on:change");
  const tag = node.name?.text ?? "";
  return /^(?:slot|Outlet)$/.test(tag) || (isBound && /^(?:input|select|textarea)$/.test(tag));
}

/** One for each use of something that stays behind. Nothing if one cannot be passed. */
function propsFor(
  file: FileAnalysis,
  item: Node,
  references: readonly Reference[],
  span: Span,
): Prop[] | undefined {
  const props: Prop[] = [];
  for (const reference of references) {
    const { symbol, node } = reference;
    const isMember = symbol.owner?.declaration?.node === item && !symbol.isLocal;
    if (!isMember && (!symbol.isLocal || isDeclaredIn(symbol, span))) continue;
    // The name of an attribute is a prop of the tag, which may be this very component.
    if (node.parent?.kind === "attribute") continue;
    if (isChange(reference) || symbol.isSecret || node.parent?.kind === "path") return undefined;
    const prop = symbol.signature ? methodProp(file, reference, span) : valueProp(file, reference);
    if (!prop || RESERVED_PROPS.has(prop.name)) return undefined;
    if (props.some((each) => each.name === prop.name && each.value !== prop.value))
      return undefined;
    props.push(prop);
  }
  return props;
}

function valueProp(file: FileAnalysis, { symbol, node }: Reference): Prop | undefined {
  const { name, type: declared, isLocal } = symbol;
  const type = declared.kind === "reference" ? declared.target : declared;
  const own = symbol.declaration?.node;
  const written =
    own?.kind === "parameter" && type.kind === "function"
      ? own.type?.text
      : typeText(file, type, node.start);
  return written ? { name, type: written, value: isLocal ? name : `self.${name}` } : undefined;
}

/** A method goes along as a function, and as its result where only that is shown. */
function methodProp(file: FileAnalysis, { symbol, node }: Reference, span: Span): Prop | undefined {
  const { name, signature } = symbol;
  if (!signature) return undefined;
  const callee = node.parent?.kind === "field_expression" ? node.parent : node;
  const call = callee.field === "callee" ? callee.parent : undefined;
  const isHandler = enclosing(node, "attribute")?.prefix?.text === "on";
  const result = typeText(file, signature.returns, node.start);
  const parameters = signature.parameters.map(({ type }) => typeText(file, type, node.start));
  if (parameters.includes(undefined) || (call && !isHandler && !result)) return undefined;

  const isConditional = (each: Node): boolean =>
    /^(?:if|match|closure)_|^template_/.test(each.kind) ||
    /^(?:&&|\|\|)$/.test(each.kind === "binary_expression" ? (each.operator?.text ?? "") : "");
  if (
    call &&
    result &&
    !isHandler &&
    parameters.length === 0 &&
    !ancestorsWithin(call, span).some(isConditional)
  ) {
    return {
      name,
      type: result,
      value: `self.${name}()`,
      edit: { span: call, text: `self.${name}` },
    };
  }
  if (!call && parameters.length > 0) {
    // The parameter takes the item of a loop, which may stay behind.
    const item = [...ancestorsOf(node)]
      .flatMap((each) => (each.kind === "template_for" && each.pattern) || [])
      .find((each) => signature.parameters.some(({ type }) => fits(file.typeOf(each), type)));
    if (item && !contains(span, item)) {
      const isOnly = parameters.length === 1 && displayType(file.typeOf(item)) !== "_";
      return isOnly ? { name, type: "fn()", value: `|| self.${name}(${item.text})` } : undefined;
    }
  }
  const arrow = result && signature.returns.kind !== "unit" && !isHandler ? ` -> ${result}` : "";
  return { name, type: `fn(${parameters.join(", ")})${arrow}`, value: `self.${name}` };
}

/** After the first class of the element. */
function nameFor(node: Node): string {
  const attributes = node.kind === "element" && node.open ? attributesOf(node.open) : [];
  const value = attributes.find((each) => attributeName(each) === "class")?.value?.text ?? "";
  const words = /^"([a-z][\w-]*)[ "]/.exec(value)?.[1]?.split(/[-_]+/) ?? ["extracted"];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^(?:Self|String|Option|Result|Some|None|Ok|Err|Vec)$/.test(name) ? "Extracted" : name;
}
