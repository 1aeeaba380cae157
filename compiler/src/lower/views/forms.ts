// The markup that a form has without a template of its own.
import type { NodeOf } from "@nectar/syntax";
import { builtin, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import {
  BOOL,
  DYNAMIC,
  isFloat,
  isNumber,
  isOption,
  STRING,
  type Type,
  UNIT,
} from "../../ir/types.js";
import { type ElementNode, isParsed, type ViewNode } from "../../ir/views.js";
import type { BuiltinCall } from "../builtins.js";
import { closureOf } from "../closures.js";
import { type Context, frameOf } from "../context.js";
import { read } from "../expressions.js";
import { instanceOf, stateOf } from "../names.js";
import { entriesOf, membersOf } from "../services/settings.js";
import { holeText } from "./attributes.js";
import { bindOf } from "./elements.js";
import type { Surroundings } from "./templates.js";

type Make = (
  tag: string,
  attributes: Record<string, string | Expression>,
  ...children: ViewNode[]
) => ElementNode;

const textNode = (value: Expression): ViewNode => ({ kind: "text", value });

function maker(c: Context, { scope }: Surroundings): Make {
  const at = c.item?.at ?? c.at(c.file.tree.root);
  return (tag, given, ...children) => {
    const attributes = Object.entries(scope ? { ...given, [scope]: "" } : given).map(
      ([name, value]) => ({
        name,
        value: typeof value === "string" ? string(value) : value,
      }),
    );
    return {
      kind: "element",
      tag,
      isSvg: false,
      isLink: false,
      attributes,
      binds: [],
      handlers: [],
      children,
      at,
    };
  };
}

function inputAttributes(
  type: Type,
  rules: readonly (string | undefined)[],
): Record<string, string> {
  if (type === BOOL) return { type: "checkbox" };
  if (isNumber(type)) return isFloat(type) ? { type: "number", step: "any" } : { type: "number" };
  return { type: rules.find((rule) => rule === "email" || rule === "url") ?? "text" };
}

function fieldNode(
  c: Context,
  node: NodeOf<"form_field">,
  self: Expression,
  make: Make,
): ViewNode[] {
  const name = node.name?.text ?? "";
  const place = stateOf(c, node, self, name);
  if (!isParsed(place.type)) return [];
  const rules = entriesOf(node);
  const setting = (wanted: string): Expression | undefined => {
    const value = rules.find(({ key }) => key?.text === wanted)?.value;
    return value && holeText(c, value, read(c, value));
  };
  const placeholder = setting("placeholder");
  const type =
    isOption(place.type) && place.type.arguments[0] !== BOOL
      ? (place.type.arguments[0] ?? STRING)
      : place.type;
  const choices =
    type.kind === "enum" && !isOption(type) ? type.variants.map((each) => each.name) : undefined;
  const control = choices
    ? make(
        "select",
        { name },
        ...(type === place.type ? choices : ["", ...choices]).map((each) =>
          make("option", { value: each }, ...(each ? [textNode(string(each))] : [])),
        ),
      )
    : make("input", {
        name,
        ...inputAttributes(
          type,
          rules.map(({ key }) => key?.text),
        ),
        ...(placeholder && { placeholder }),
      });
  const bind = bindOf(c, node, type === BOOL ? "checked" : "value", () => place);

  const error = builtin("form.shownError", [self, string(name)], STRING);
  const condition: Expression = {
    kind: "compare",
    operator: "!=",
    left: error,
    right: string(""),
    type: BOOL,
  };
  const message = make("span", { class: "error", role: "alert" }, textNode(error));
  const label = make("label", {}, textNode(setting("label") ?? string(name)), {
    ...control,
    binds: [bind],
  });
  return [
    make("div", { class: "field" }, label, {
      kind: "choice",
      branches: [{ condition, nodes: [message] }],
    }),
  ];
}

function fieldNodes(c: Context, self: Expression, make: Make): ViewNode[] {
  const fields = membersOf(c.types.symbolOf(self.type)?.declaration?.node).filter(
    (each) => each.kind === "form_field",
  );
  return fields.flatMap((field) => fieldNode(c, field, self, make));
}

export function defaultForm(c: Context, self: Expression, around: Surroundings): ViewNode {
  const make = maker(c, around);
  const button = make("button", { type: "submit" }, textNode(string("Submit")));
  const callback = closureOf(c, c.file.tree.root, [UNIT], () =>
    builtin("form.submit", [self], DYNAMIC),
  );
  // The form's own rules give the messages, and not the browser's.
  const form = make("form", { novalidate: "" }, ...fieldNodes(c, self, make), button);
  return { ...form, handlers: [{ event: "submit", callback }] };
}

/** `render_fields()`, which another item may call too. */
export function renderFields(
  c: Context,
  { node, symbol: { owner } }: BuiltinCall,
): Expression | undefined {
  if (!owner?.declaration) return undefined;
  const item = c.lowering.itemOf(owner);
  const self = instanceOf(c, node, owner);
  // The labels are written in the form's file.
  const inForm = c.lowering.contextIn(owner.declaration.path, undefined, item);
  inForm.self = self;
  const make = maker(inForm, c.lowering.views.surroundings(item));
  c.lowering.views.viewOf(owner);
  const nodes = inForm.inFrame(frameOf("expression"), () => fieldNodes(inForm, self, make));
  return { kind: "view", nodes, type: c.types.library("View"), at: c.at(node) };
}
