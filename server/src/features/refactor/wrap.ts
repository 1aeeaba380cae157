import { displayType } from "@nectar/analysis";
import { spanOf } from "@nectar/syntax";
import type { Change, Offer } from "./refactoring.js";
import { nodesIn, selectedMarkup } from "./support/selection.js";
import { textOf } from "./support/writing.js";

/** The placeholders show the markup once, as before. */
const WRAPPERS = [
  { title: "Wrap in an element", open: "<div>", close: "</div>" },
  { title: "Wrap in `{if}`", open: "{if true {", close: "}}" },
  { title: "Wrap in `{for}`", open: "{for _ in 0..1 {", close: "}}" },
];

export const wrap: Offer = ({ file }, range) => {
  const { tree } = file;
  const nodes = selectedMarkup(tree, range);
  const [first] = nodes;
  if (!first) return [];
  const span = spanOf(first, nodes.at(-1));
  // The item of a loop would go to a handler that takes a number.
  const takesItem = nodesIn(nodes).some((node) => {
    const isHandler =
      node.parent?.parent?.kind === "attribute" && node.parent.kind === "interpolation";
    const type = isHandler ? file.typeOf(node) : undefined;
    return (
      type?.kind === "function" && type.parameters.some((each) => /^[iu]\d/.test(displayType(each)))
    );
  });
  const wrappers = WRAPPERS.filter(({ open }) => !takesItem || !open.startsWith("{for"));
  return wrappers.map(({ title, open, close }) => {
    const needsBlock = first.parent?.kind === "template_match_arm" && open.startsWith("{");
    const draft = (): Change => {
      const wrapped = `${open}\n${textOf(tree, span)}\n${close}`;
      return { edits: [{ span, text: needsBlock ? `{\n${wrapped}\n}` : wrapped }] };
    };
    return { title, kind: "refactor.rewrite.wrap", draft };
  });
};
