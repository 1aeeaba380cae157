import { childrenOfKind, svgTags } from "@nectar/analysis";
import { LAYOUT_TAGS, type Node, type NodeOf, VOID_TAGS } from "@nectar/syntax";
import { ABSENT, NOTHING, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, displayType, DYNAMIC, STRING, UNKNOWN } from "../../ir/types.js";
import {
  type Attribute,
  type Bind,
  type Handler,
  isParsed,
  type ViewNode,
} from "../../ir/views.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert, plain } from "../conversions.js";
import { lower } from "../expressions.js";
import { lastNameOf } from "../names.js";
import { assign } from "../places.js";
import { concatenate } from "../text.js";
import {
  type AttributeNode,
  attributeText,
  expressionIn,
  holeText,
  writtenValue,
} from "./attributes.js";
import { componentNode } from "./components.js";
import { handlerOf } from "./handlers.js";
import { LAYOUT_CSS, layoutOf } from "./layouts.js";
import { type Surroundings, templateNodes } from "./templates.js";

const CONTROLS = new Set(["input", "textarea", "select"]);

export function attributesOf({ open }: NodeOf<"element">): AttributeNode[] {
  return childrenOfKind(open, "attribute");
}

export function handlersOf(
  c: Context,
  written: readonly AttributeNode[],
  around: Surroundings,
): Handler[] {
  return written.flatMap((attribute) => {
    const value = attribute.prefix?.text === "on" ? expressionIn(attribute) : undefined;
    return value
      ? [{ event: attribute.name?.text ?? "", callback: handlerOf(c, value, around.items) }]
      : [];
  });
}

export function element(c: Context, node: NodeOf<"element">, around: Surroundings): ViewNode[] {
  const name = node.open?.name;
  if (!name) return [];
  const found = c.symbolOf(name);
  const isResolved = found !== undefined && found.kind !== "import";
  const symbol = isResolved ? found : c.lowering.views.seenFromRoot(c, name);
  if (symbol?.declaration) return [componentNode(c, node, symbol, around)];
  if (name.text === "Fragment") return templateNodes(c, node, around);
  if (name.text === "Outlet") return [{ kind: "outlet" }];
  if (name.text === "slot") return [{ kind: "slot", fallback: templateNodes(c, node, around) }];
  return [plainElement(c, node, name.text, around)];
}

/** `placeOf` lowers the bound place, once for reading it and once for writing. */
export function bindOf(
  c: Context,
  node: Node,
  property: Bind["property"],
  placeOf: () => Expression,
): Bind {
  const value =
    property === "checked" ? convert(c, node, placeOf(), BOOL) : plain(c, node, placeOf());
  const type = value.type === DYNAMIC || value.type === UNKNOWN ? STRING : value.type;
  const store = closureOf(c, node, [type], ([edit = NOTHING]) =>
    isParsed(type)
      ? assign(c, node, placeOf(), (place) => convert(c, node, edit, place.type), false)
      : c.refuse(node, `a control's text cannot be read as \`${displayType(type)}\``),
  );
  return {
    property,
    shown: property === "checked" ? value : holeText(c, node, value),
    type,
    store,
  };
}

/** `value={self.x}` binds when `x` is mutable state, and nothing else is there to take the text. */
function bindsImplicitly(c: Context, target: Node, written: readonly AttributeNode[]): boolean {
  const isDirect =
    target.kind === "identifier" ||
    (target.kind === "field_expression" && target.value?.kind === "self");
  const symbol = isDirect ? c.symbolOf(lastNameOf(target)) : undefined;
  const isState = symbol?.kind === "state" || symbol?.kind === "signal";
  if (!(isState ? symbol.isMutable : symbol?.kind === "field") || !isParsed(c.typeOf(target)))
    return false;
  return !written.some(({ prefix, name, value }) =>
    prefix
      ? /^(on:input|on:change|bind:\w+)$/.test(`${prefix.text}:${name?.text}`)
      : name?.text === "type" &&
        /^"(checkbox|radio|button|submit|reset|hidden)"$/.test(value?.text ?? ""),
  );
}

const isRadio = (tag: string, written: readonly AttributeNode[]): boolean =>
  tag === "input" &&
  written.some(({ name, value }) => name?.text === "type" && value?.text === '"radio"');

function plainElement(
  c: Context,
  node: NodeOf<"element">,
  name: string,
  around: Surroundings,
): ViewNode {
  const written = attributesOf(node);
  const unbound = new Map<string, AttributeNode>();
  const binds: Bind[] = [];
  for (const attribute of written) {
    const prefix = attribute.prefix?.text;
    const key = attribute.name?.text ?? "";
    const target = expressionIn(attribute);
    if (prefix === "on" || (!prefix && key === "key")) continue;
    const isBound = prefix
      ? prefix === "bind"
      : target && key === "value" && CONTROLS.has(name) && bindsImplicitly(c, target, written);
    if (target && isBound && (key === "value" || key === "checked")) {
      const property = key === "value" && isRadio(name, written) ? "choice" : key;
      binds.push(bindOf(c, target, property, () => lower(c, target)));
    }
    // Browsers now take `href` where SVG once needed `xlink:href`.
    else
      unbound.set(
        !prefix || prefix === "bind" || prefix === "xlink" ? key : `${prefix}:${key}`,
        attribute,
      );
  }
  for (const { property } of binds) unbound.delete(property);
  const take = (key: string): Expression | undefined => {
    const attribute = unbound.get(key);
    unbound.delete(key);
    return attribute && holeText(c, attribute, writtenValue(c, attribute));
  };

  let tag = name;
  const attributes: Attribute[] = [];
  const isLink = name === "Link";
  if (isLink) {
    tag = "a";
    unbound.delete("href");
    attributes.push({ name: "href", value: take("to") ?? string("") });
  } else if (LAYOUT_TAGS.has(name)) {
    const layout = layoutOf(name, take);
    const own = take("style");
    tag = layout.tag;
    attributes.push({
      name: "style",
      value: own ? concatenate([layout.style, string(" "), own]) : layout.style,
    });
    if (layout.marker) {
      attributes.push({ name: layout.marker, value: string("") });
      around.sharedCss.add(LAYOUT_CSS);
    }
  }
  for (const [key, attribute] of unbound) {
    const value = attributeText(c, attribute, tag, key, writtenValue(c, attribute));
    if (value !== ABSENT) attributes.push({ name: key, value });
  }
  const choice = binds.find(({ property }) => property === "choice");
  const offered = unbound.get("value");
  if (choice && offered && !unbound.has("checked")) {
    const right = holeText(c, offered, writtenValue(c, offered));
    const isChosen: Expression = {
      kind: "compare",
      operator: "==",
      left: choice.shown,
      right,
      type: BOOL,
    };
    attributes.push({
      name: "checked",
      value: attributeText(c, offered, tag, "checked", isChosen),
    });
  }
  if (around.scope) attributes.push({ name: around.scope, value: string("") });
  const { placeAttribute } = c.lowering.options;
  if (placeAttribute !== undefined) {
    const { line, column } = c.file.tree.lines.positionAt(node.start);
    attributes.push({ name: placeAttribute, value: string(`${line}:${column}:${c.file.path}`) });
  }

  // A component's root, or a tag's content, may be a shape for another component's `<svg>`.
  const isSvg = tag === "svg" || (around.isInSvg ?? looksLikeSvg(tag, unbound.has("x")));
  const inside = { ...around, isInSvg: isSvg && tag !== "foreignObject" };
  return {
    kind: "element",
    tag: isSvg ? tag : tag.toLowerCase(),
    isSvg,
    isLink,
    attributes,
    binds,
    handlers: handlersOf(c, written, around),
    children: !isSvg && VOID_TAGS.has(tag) ? [] : templateNodes(c, node, inside),
    at: c.at(node),
  };
}

/** Some of SVG's tags are also those of mini-programs, which give no coordinates. */
function looksLikeSvg(tag: string, isPlaced: boolean): boolean {
  if (/^(view|text|image|switch)$/.test(tag)) return isPlaced;
  return svgTags().has(tag) || /^fe[A-Z]/.test(tag);
}
