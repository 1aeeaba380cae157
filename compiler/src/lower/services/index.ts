import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { builtin, constant, descriptor, use } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Item } from "../../ir/program.js";
import { BOOL, DYNAMIC, UNIT } from "../../ir/types.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { agentSetup } from "./agents.js";
import { formSetup } from "./forms.js";
import { providerOf } from "./providers.js";
import { hooksOf, record, settingsOf } from "./settings.js";
import { themeSetup } from "./themes.js";

const VENDOR_HOOKS = ["on_success", "on_error", "on_exit", "on_ready", "on_click"];

/** What an item does for its kind once its state exists. */
export function setupOf(c: Context, symbol: NectarSymbol, node: Node, item: Item): Expression[] {
  const self = use(item.self);
  switch (item.kind) {
    case "form":
      return [formSetup(c, node, self)];
    case "agent":
      return agentSetup(c, symbol, node, self);
    case "channel":
      return [channelSetup(c, node, self)];
    case "theme":
      return [themeSetup(node)];
    case "miniprogram":
      return [
        builtin("miniprogram.launch", [record(hooksOf(c, ["onLaunch", "onShow", "onHide"]))], UNIT),
      ];
    case "payment":
    case "banking":
    case "map": {
      const parts = [record(settingsOf(c, node)), record(hooksOf(c, VENDOR_HOOKS))];
      return [builtin("vendor.define", [self, providerOf(c, item.kind), ...parts], UNIT)];
    }
    default:
      return [];
  }
}

function channelSetup(c: Context, node: Node, self: Expression): Expression {
  const hooks = hooksOf(c, ["on_connect", "on_message", "on_disconnect"]);
  const contract = node.kind === "config_item" ? c.symbolOf(node.result) : undefined;
  if (contract) {
    const type = c.types.named(contract, []);
    const parse = closureOf(c, node, [DYNAMIC], (text) =>
      convert(c, node, builtin("contract.parse", [descriptor(type), ...text], type), DYNAMIC),
    );
    hooks.push(["parse", parse]);
  }
  const isLive = constant(c.lowering.options.mode !== "test", BOOL);
  return builtin(
    "channel.define",
    [self, record(settingsOf(c, node)), record(hooks), isLive],
    UNIT,
  );
}
