import { length } from "@nectar/runtime/attributes";
import { builtin, conditional, string } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, STRING } from "../../ir/types.js";
import { constantText } from "../../ir/views.js";
import { concatenate } from "../text.js";

/** The text of the tag's attribute of this name, which is then no attribute of the element. */
type Take = (name: string) => Expression | undefined;

export interface Layout {
  readonly tag: string;
  readonly style: Expression;
  /** An attribute for `LAYOUT_CSS` to find the element by. */
  readonly marker?: string;
}

const SWITCHER = "data-n-switcher";

/** No inline style can reach an element's children. */
export const LAYOUT_CSS = `[${SWITCHER}] > * {
  flex-grow: 1;
  flex-basis: calc((var(--switcher-threshold) - 100%) * 999);
}
`;

function joined(texts: TemplateStringsArray, ...values: Expression[]): Expression {
  return concatenate(texts.flatMap((text, at) => [string(text), values[at] ?? string("")]));
}

function lengthOf(value: Expression): Expression {
  const text = constantText(value);
  return text === undefined ? builtin("attribute.length", [value], STRING) : string(length(text));
}

/** A count of equal tracks, or the tracks themselves. */
function tracks(value: Expression): Expression {
  return /^\d*$/.test(constantText(value) ?? "") ? joined`repeat(${value}, 1fr)` : value;
}

function grid(take: Take, gap: Expression): Expression {
  const columns = tracks(take("cols") ?? string("1"));
  const rows = take("rows");
  const rest = rows ? joined` grid-template-rows: ${tracks(rows)};` : string("");
  return joined`display: grid; grid-template-columns: ${columns};${rest} gap: ${gap};`;
}

function sidebar(take: Take, gap: Expression): Expression {
  const width = lengthOf(take("width") ?? string("300"));
  const side = take("side") ?? string("left");
  const [left, right] = [joined`${width} 1fr`, joined`1fr ${width}`];
  const isRight: Expression = {
    kind: "compare",
    operator: "==",
    left: side,
    right: string("right"),
    type: BOOL,
  };
  const known = constantText(side) === "right" ? right : left;
  const columns = side.kind === "constant" ? known : conditional(isRight, right, left);
  return joined`display: grid; grid-template-columns: ${columns}; gap: ${gap};`;
}

/** The element that `<Stack>`, `<Row>` or the like stands for. */
export function layoutOf(name: string, take: Take): Layout {
  const gap = lengthOf(take("gap") ?? string("0"));
  const tag = "div";
  switch (name) {
    case "Stack":
      return { tag: "section", style: joined`display: flex; flex-direction: column; gap: ${gap};` };
    case "Row": {
      const align = take("align") ?? string("stretch");
      return {
        tag,
        style: joined`display: flex; flex-direction: row; gap: ${gap}; align-items: ${align};`,
      };
    }
    case "Grid":
      return { tag, style: grid(take, gap) };
    case "Sidebar":
      return { tag, style: sidebar(take, gap) };
    case "Center": {
      const width = take("max_width");
      const limit = width ? joined` max-width: ${lengthOf(width)};` : string("");
      return {
        tag,
        style: joined`display: flex; justify-content: center; align-items: center;${limit} margin: 0 auto;`,
      };
    }
    case "Switcher": {
      const threshold = lengthOf(take("threshold") ?? string("600"));
      const style = joined`display: flex; flex-wrap: wrap; gap: ${gap}; --switcher-threshold: ${threshold};`;
      return { tag, style, marker: SWITCHER };
    }
    default:
      return { tag, style: joined`display: flex; flex-wrap: wrap; gap: ${gap};` };
  }
}
