import type { Node, NodeOf } from "@nectar/syntax";
import { block, builtin, string, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, DYNAMIC, STRING, UNIT } from "../../ir/types.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { owned } from "../expressions.js";
import { stateOf } from "../names.js";
import { assign, marksFor } from "../places.js";
import {
  answeringHookOf,
  entriesOf,
  type Fields,
  hooksOf,
  list,
  membersOf,
  record,
  settingsOf,
} from "./settings.js";

export function formSetup(c: Context, node: Node, self: Expression): Expression {
  const fields = membersOf(node).filter((each) => each.kind === "form_field");
  const onSubmit = hooksOf(c, ["on_submit"]).map(([, hook]) => hook);
  return builtin(
    "form.define",
    [self, list(fields.map((each) => fieldOf(c, each, self))), ...onSubmit],
    UNIT,
  );
}

function fieldOf(c: Context, node: NodeOf<"form_field">, self: Expression): Expression {
  const name = node.name?.text ?? "";
  const place = stateOf(c, node, self, name);
  const valueOf = (key: string): Node | undefined =>
    entriesOf(node).find((each) => each.key?.text === key)?.value;
  const initial = valueOf("default");
  // Text that did not parse left the value as it was, and its input must be cleared all the same.
  const marks = place.type === STRING || place.type === BOOL ? [] : marksFor(c, place);
  const reset = (): Expression =>
    block(
      marks,
      assign(c, node, place, ({ type }) => (initial ? owned(c, initial, type) : zeroOf(type))),
    );
  const order = entriesOf(node).map(({ key }) => string(key?.text ?? ""));
  const fields: Fields = [
    ["name", string(name)],
    ["order", list(order)],
    ...settingsOf(c, node, ["default", "validate", "placeholder"]),
    ["read", closureOf(c, node, [], () => convert(c, node, place, DYNAMIC))],
    ["reset", closureOf(c, node, [], reset)],
  ];
  const validator = c.symbolOf(valueOf("validate"));
  if (validator) fields.push(["validate", answeringHookOf(c, node, validator, 1)]);
  return record(fields);
}
