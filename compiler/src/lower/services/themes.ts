import type { Node } from "@nectar/syntax";
import { block, builtin, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { STRING, UNIT } from "../../ir/types.js";
import { type Intrinsic, operandsOf } from "../intrinsics.js";
import { instanceOf } from "../names.js";
import { textOf } from "../text.js";
import { cssRule, cssValue, declarationsOf } from "./css.js";
import { membersOf, textSetting } from "./settings.js";

function defaultOf(theme: Node): string {
  const written = textSetting(theme, "default");
  return written === "light" || written === "dark" ? written : "auto";
}

export function themeSetup(theme: Node): Expression {
  return builtin("theme.define", [string(defaultOf(theme))], UNIT);
}

/** Each key is a variable on the root element. The dark ones take the place of the light ones. */
export function themeCss(theme: Node): string {
  const variables = (mode: string): string[] =>
    declarationsOf(
      membersOf(theme).find((each) => each.kind === "config_block" && each.key?.text === mode),
      "--",
    );
  const primary = textSetting(theme, "primary");
  const shared = primary === undefined ? [] : [`--primary: ${cssValue(primary)};`];
  const rules = [cssRule(":root", [...shared, ...variables("light")])];
  const dark = variables("dark");
  if (dark.length === 0) return rules.join("\n");
  const byDefault = defaultOf(theme);
  const unchosen = ":root:not([data-theme])";
  const selectors = (mode: string): string =>
    [`:root[data-theme="${mode}"]`, ...(byDefault === mode ? [unchosen] : [])].join(", ");
  rules.push(cssRule(selectors("dark"), dark));
  rules.push(cssRule("@media (prefers-color-scheme: dark)", [cssRule(selectors("auto"), dark)]));
  return rules.join("\n");
}

/** `toggle`, `set` and `current`, on a theme or on the namespace. A page has one mode. */
export const themeFunction: Intrinsic = (c, call) => {
  const { node, symbol, receiver } = call;
  const declared = c.file.program.items.find(({ kind }) => kind === "theme");
  const theme = receiver ?? (declared && instanceOf(c, node, declared));
  const operands = operandsOf(c, { ...call, receiver: undefined }).map((each) =>
    textOf(c, node, each),
  );
  return block(
    theme ? [theme] : [],
    builtin(`theme.${symbol.name}`, operands, symbol.name === "current" ? STRING : UNIT),
  );
};
