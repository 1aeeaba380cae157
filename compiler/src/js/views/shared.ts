// What the back ends for the DOM and for the server write alike.
import { propertyOf } from "@nectar/runtime/descriptor";
import type { Expression } from "../../ir/expressions.js";
import { isComponent, type Item } from "../../ir/program.js";
import { isOption, STRING, type Type } from "../../ir/types.js";
import {
  type Attribute,
  constantText,
  type ElementNode,
  isParsed,
  type View,
  type ViewNode,
} from "../../ir/views.js";
import { emitState } from "../declarations.js";
import type { Emitter } from "../emitter.js";
import type { Declared, Module } from "../module.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";

export type NodeOfKind<K extends ViewNode["kind"]> = Extract<ViewNode, { kind: K }>;

/** Writes nodes as one value: a DOM node, or HTML. */
export type EmitNodes = (e: Emitter, nodes: readonly ViewNode[]) => js.Expression;

/** A component is its item's function. A singleton's name is taken, so its view has another. */
export function declarationOf(view: View): Declared {
  return view.item && isComponent(view.item) ? view.item : view;
}

/** Fetches a lazy view's module when it is first shown. */
export function lazyStub(module: Module, view: View): js.Expression {
  const { linker } = module;
  const declared = declarationOf(view);
  const source = b.literal(linker.specifierOf(linker.homeOf(declared)));
  const loaded: js.Expression = {
    type: "AwaitExpression",
    argument: { type: "ImportExpression", source },
  };
  return b.pure(
    b.call(
      module.runtime("lazy", "lazy"),
      b.arrow([], b.member(loaded, linker.nameOf(declared)), true),
    ),
  );
}

export function referToView(module: Module, view: View): js.Expression {
  const declared = declarationOf(view);
  const home = module.linker.homeOf(declared);
  if (home === view.at.path || home === module.path) return module.refer(declared);
  return module.hoist("lazy", view, view.name, (name) =>
    b.declaration("const", name, lazyStub(module, view)),
  );
}

/** The value as one expression, evaluated just where it stands. */
export function inline(e: Emitter, expression: Expression): js.Expression {
  const thunk = e.thunk(expression);
  return thunk.type === "ArrowFunctionExpression" && thunk.body.type !== "BlockStatement"
    ? thunk.body
    : b.call(thunk);
}

/** `(parameters) => nodes`. */
export function renderFunction(
  e: Emitter,
  emitNodes: EmitNodes,
  nodes: readonly ViewNode[],
  declare: () => js.Identifier[] = () => [],
): js.Expression {
  let parameters: js.Identifier[] = [];
  const statements = e.nested(() => {
    parameters = declare();
    e.push(b.returns(emitNodes(e, nodes)));
  });
  return b.arrow(parameters, statements);
}

/** The parameter that holds the children, in the component that is being written. */
const slots = new WeakMap<Emitter, js.Identifier>();

export function slotOf(e: Emitter): js.Identifier | undefined {
  return slots.get(e);
}

/** Declares a view's function. `finish` writes what follows the making of its state. */
export function defineView(
  module: Module,
  e: Emitter,
  view: View,
  finish: () => js.Expression,
): void {
  const { item } = view;
  const [props, children] = [e.fresh("_props"), e.fresh("_children")];
  slots.set(e, children);
  const statements = e.nested(() => {
    if (item && isComponent(item)) emitInstance(e, item, props);
    else if (item) e.define(item.self, b.call(module.refer(item)));
    e.push(b.returns(finish()));
  });
  module.define(declarationOf(view), (name) =>
    b.functionDeclaration(name, [props, children], statements),
  );
}

function emitInstance(e: Emitter, item: Item, props: js.Identifier): void {
  e.define(item.self, b.object([]));
  for (const { name, initial } of item.props) {
    const given = b.member(props, name);
    const fallback = e.runtime("signals", "signal", inline(e, initial));
    const isInherited = name in Object.prototype;
    const value = isInherited
      ? b.conditional(b.callGlobal("Object.hasOwn", props, b.literal(name)), given, fallback)
      : b.logical(given, "??", fallback);
    e.push(
      e.located(
        b.assign(b.member(e.nameOf(item.self), propertyOf(name)), value),
        initial.at ?? item.at,
      ),
    );
  }
  emitState(e, item);
}

export function initStatements(e: Emitter, view: View): js.Statement[] {
  return view.onInit.map((hook) => b.statement(e.runtime("signals", "handle", e.value(hook))));
}

/** Whether the skeleton has had its time. */
export function hasChanged(e: Emitter, item: Item): js.Expression {
  const signals = item.state.map(({ name }) => b.member(e.nameOf(item.self), propertyOf(name)));
  return e.runtime("components", "hasChanged", ...signals);
}

export function parserOf(e: Emitter, type: Type): js.Expression {
  if (isOption(type))
    return e.runtime("parsing", "optional", parserOf(e, type.arguments[0] ?? STRING));
  if (type.kind === "enum")
    return e.runtime("parsing", "oneOf", ...type.variants.map(({ name }) => b.literal(name)));
  return e.module.runtime(
    "parsing",
    type.kind === "primitive" && type !== STRING ? type.name : "string",
  );
}

/** The operands of the runtime's `router`. */
export function routerOperands(
  e: Emitter,
  emitNodes: EmitNodes,
  node: NodeOfKind<"router">,
): js.Expression[] {
  const routes = node.routes.map(({ path, view, guard }) => {
    const names = new Set(path.split("/"));
    const parsers = (view.item?.props ?? [])
      .filter(
        ({ name, type }) =>
          names.has(`:${name}`) &&
          (isParsed(type) || type.kind === "dynamic" || type.kind === "unknown"),
      )
      .map(({ name, type }) => [name, parserOf(e, type)] as const);
    return b.object([
      ["path", b.literal(path)],
      ["component", referToView(e.module, view)],
      ...(parsers.length > 0 ? [["parsers", b.object(parsers)] as const] : []),
      ...(guard ? [["guard", e.thunk(guard)] as const] : []),
    ]);
  });
  const fallback = node.fallback ? referToView(e.module, node.fallback) : b.UNDEFINED;
  return [
    b.array(routes),
    fallback,
    ...(node.layout ? [renderFunction(e, emitNodes, node.layout)] : []),
  ];
}

const isLinkTarget = ({ isLink }: ElementNode, { name }: Attribute): boolean =>
  isLink && name === "href";

/** The attribute's text, if it is the same in every instance. */
export function fixedText(
  e: Emitter,
  element: ElementNode,
  attribute: Attribute,
): string | undefined {
  const text = constantText(attribute.value);
  const isRoute = text !== undefined && isLinkTarget(element, attribute) && /^\/(?!\/)/.test(text);
  return isRoute ? (e.module.linker.options.base ?? "/") + text.slice(1) : text;
}

export function attributeValue(
  e: Emitter,
  element: ElementNode,
  attribute: Attribute,
): js.Expression {
  const value = inline(e, attribute.value);
  return isLinkTarget(element, attribute) ? e.runtime("attributes", "withBase", value) : value;
}

/** Whether the element's `value` is what the user sees and edits. */
export function isControl({ tag, isSvg }: ElementNode): boolean {
  return !isSvg && (tag === "input" || tag === "textarea" || tag === "select");
}
