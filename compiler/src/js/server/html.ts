// A view as one template literal.
import { attribute, escape, preformatted, rawText } from "@nectar/runtime/html";
import { VOID_TAGS } from "@nectar/syntax";
import { TRUE } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, isInteger, isNumber, STRING } from "../../ir/types.js";
import {
  type ChoiceNode,
  type ComponentNode,
  constantText,
  type ElementNode,
  type ViewNode,
} from "../../ir/views.js";
import { DISCARD, type Emitter } from "../emitter.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import {
  attributeValue,
  fixedText,
  hasChanged,
  inline,
  isControl,
  referToView,
  renderFunction,
  routerOperands,
  slotOf,
} from "../views/shared.js";

type Part = string | js.Expression;

const NO_HTML = b.literal("");

export function emitHtml(e: Emitter, nodes: readonly ViewNode[]): js.Expression {
  return joined(partsOf(e, nodes, false));
}

function joined(parts: readonly Part[]): js.Expression {
  const [only, second] = parts;
  return typeof only === "object" && second === undefined ? only : b.template(parts);
}

/** `isRaw` holds inside `<script>` and `<style>`. */
function partsOf(e: Emitter, nodes: readonly ViewNode[], isRaw: boolean): Part[] {
  return nodes.flatMap((node) => {
    if (node.kind === "element") return element(e, node);
    if (node.kind !== "text")
      return [block(e, node, (_, inner) => joined(partsOf(e, inner, isRaw)))];
    return isRaw ? [constantText(node.value) ?? inline(e, node.value)] : text(e, node.value);
  });
}

function text(e: Emitter, value: Expression): Part[] {
  const fixed = constantText(value);
  if (fixed !== undefined) return [escape(fixed)];
  if (value.kind === "concat") return value.parts.flatMap((part) => text(e, part));
  // The template literal around it makes the text of an integer.
  if (value.kind === "text" && !value.spec && isInteger(value.value.type))
    return ["", inline(e, value.value)];
  const isPlain =
    value.kind === "text" &&
    !value.spec &&
    (isNumber(value.value.type) || value.value.type === BOOL);
  return [isPlain ? inline(e, value) : e.runtime("html", "escape", inline(e, value))];
}

function element(e: Emitter, node: ElementNode): Part[] {
  const { tag, isSvg, attributes, binds } = node;
  const parts: Part[] = [`<${tag}`];
  for (const each of attributes) {
    const fixed = fixedText(e, node, each);
    if (fixed !== undefined) parts.push(attribute(each.name, fixed));
    else if (each.value.type === STRING && !node.isLink)
      parts.push(` ${each.name}="`, ...text(e, each.value), '"');
    else
      parts.push(
        e.runtime("html", "attribute", b.literal(each.name), attributeValue(e, node, each)),
      );
  }
  for (const { property, shown } of binds) {
    if (property === "value") parts.push(' value="', ...text(e, shown), '"');
    else if (property === "checked")
      parts.push(b.conditional(inline(e, shown), b.literal(' checked=""'), NO_HTML));
  }
  return !isSvg && VOID_TAGS.has(tag)
    ? [...parts, ">"]
    : [...parts, ">", ...content(e, node), `</${tag}>`];
}

function content(e: Emitter, node: ElementNode): Part[] {
  const { tag, isSvg, attributes, binds, children } = node;
  const filtered = (parts: Part[], name: string, filter: (html: string) => string): Part[] =>
    parts.every((part) => typeof part === "string")
      ? [filter(parts.join(""))]
      : [e.runtime("html", name, joined(parts))];
  if (!isSvg && (tag === "script" || tag === "style"))
    return filtered(partsOf(e, children, true), "rawText", rawText);
  const given =
    binds.find(({ property }) => property === "value")?.shown ??
    attributes.find(({ name }) => name === "value")?.value;
  const value = given && isControl(node) ? inline(e, given) : undefined;
  if (value && tag === "select")
    return [e.runtime("html", "selecting", value, emitHtml(e, children))];
  const parts = value
    ? [e.runtime("html", "escape", b.logical(value, "??", NO_HTML))]
    : partsOf(e, children, false);
  return tag === "pre" || tag === "textarea"
    ? filtered(parts, "preformatted", preformatted)
    : parts;
}

function component(e: Emitter, { view, props, children, at }: ComponentNode): js.Expression {
  const signals = props.map(([prop, value]) => {
    const given = inline(e, value);
    const needsCopy = prop.isWritten && e.module.linker.program.changesInPlace(prop.type);
    return [
      prop.name,
      e.runtime("signals", "signal", needsCopy ? e.runtime("values", "clone", given) : given),
    ] as const;
  });
  const slot = children.length > 0 ? [renderFunction(e, emitHtml, children)] : [];
  return e.located(b.call(referToView(e.module, view), b.object(signals), ...slot), at);
}

function choice(
  e: Emitter,
  { subject, branches, failure }: ChoiceNode,
  html: typeof emitHtml,
): js.Expression {
  const [first, second, third] = branches;
  if (first && !subject && !third && (!second || second.condition === TRUE)) {
    return b.conditional(
      inline(e, first.condition),
      html(e, first.nodes),
      second ? html(e, second.nodes) : NO_HTML,
    );
  }
  const statements = e.nested(() => {
    if (subject) e.define(subject.variable, b.object([["value", e.value(subject.value)]]));
    for (const { condition, nodes } of branches)
      e.push(b.ifElse(e.value(condition), [b.returns(html(e, nodes))]));
    if (failure) e.run(failure, DISCARD);
    else e.push(b.returns(NO_HTML));
  });
  return b.call(b.arrow([], statements));
}

function block(
  e: Emitter,
  node: Exclude<ViewNode, { kind: "element" | "text" }>,
  html: typeof emitHtml,
): js.Expression {
  const called = (render: js.Expression): js.Expression =>
    b.call(b.logical(render, "??", b.arrow([], NO_HTML)));
  switch (node.kind) {
    case "component":
      return component(e, node);
    case "choice":
      return choice(e, node, html);
    case "list":
      return e.runtime(
        "server",
        "each",
        inline(e, node.source),
        renderFunction(e, html, node.row, () => [e.declare(node.variable)]),
      );
    case "embed":
      return called(inline(e, node.value));
    case "slot": {
      const slot = slotOf(e);
      if (node.fallback.length === 0) return slot ? called(slot) : NO_HTML;
      const fallback = renderFunction(e, emitHtml, node.fallback);
      return b.call(slot ? b.logical(slot, "??", fallback) : fallback);
    }
    case "outlet":
      return e.runtime("server", "outlet");
    case "suspense":
      return html(e, node.fallback);
    case "skeleton":
      return b.conditional(hasChanged(e, node.item), html(e, node.nodes), html(e, node.skeleton));
    case "boundary":
      return e.runtime(
        "server",
        "boundary",
        renderFunction(e, html, node.nodes),
        renderFunction(e, html, node.fallback),
      );
    case "router":
      return e.runtime("server", "router", ...routerOperands(e, emitHtml, node));
  }
}
