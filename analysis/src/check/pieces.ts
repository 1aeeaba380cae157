// A long template is one unit. While it is edited, its short elements are checked one by one, so
// that a change to something that it names costs only the elements that name it.
import type { Node } from "@nectar/syntax";
import { memoBy, poll } from "../model/memo.js";
import type { Site } from "../names/site.js";
import type { Checker, Facts } from "./checker.js";
import { factsOf } from "./inference.js";
import { markSoftened } from "./leniency.js";
import { template } from "./templates.js";

/** In UTF-16 units. */
const LONGEST_PIECE = 2000;

/** The tags around an element, or nothing if a construct around it may bind names. */
function tagsAround(element: Node): string[] | undefined {
  const tags: string[] = [];
  for (let outer = element.parent; outer?.kind !== "render_block"; outer = outer.parent) {
    if (outer?.kind === "element") tags.push(outer.open?.name?.text ?? "");
    else if (outer?.parent?.kind !== "render_block") return undefined;
  }
  return tags;
}

const piecesAt = memoBy(
  (site: Site) =>
    memoBy((element: Node): Facts => {
      // Where a tag may stand depends on the tags around it.
      poll(() => tagsAround(element));
      const facts = factsOf(site, element, (c) => template(c, element));
      markSoftened(facts.findings);
      return facts;
    }, new WeakMap()),
  new WeakMap(),
);

/** Adds the facts of an element that can be checked alone, and says whether it could. */
export function reusePiece(c: Checker, element: Node): boolean {
  const isShort = element.end - element.start <= LONGEST_PIECE;
  if (c.isLenient || element.tree.revision === 0 || !isShort || !tagsAround(element)?.length)
    return false;
  c.facts.add(piecesAt(c.site)(element));
  return true;
}
