import { builders, utils } from "prettier/doc";

export type Doc = builders.Doc;

export const {
  fill,
  group,
  hardline,
  hardlineWithoutBreakParent,
  ifBreak,
  indent,
  indentIfBreak,
  line,
  lineSuffix,
  literalline,
  softline,
} = builders;

/** Adds to a doc's parts. Text joins the text before it, since the printer's cost is per part. */
export function append(parts: Doc[], doc: Doc): void {
  const last = parts.length - 1;
  const before = last < 0 ? undefined : parts[last];
  if (typeof doc === "string" && typeof before === "string") parts[last] = before + doc;
  else if (doc !== "") parts.push(doc);
}

/** A plain string, if the parts are no more than that. */
export function concat(parts: Doc[]): Doc {
  return parts.length > 1 ? parts : (parts[0] ?? "");
}

/**
 * The length of the doc on one line, for choosing between layouts. It is `Infinity` if the doc
 * must break, and measuring stops once past `limit`.
 */
export function flatLength(doc: Doc, limit: number): number {
  if (typeof doc === "string") return doc.length;
  if (Array.isArray(doc)) {
    let length = 0;
    for (const part of doc) {
      length += flatLength(part, limit - length);
      if (length > limit) break;
    }
    return length;
  }
  switch (doc.type) {
    case "line":
      return doc.hard ? Infinity : doc.soft ? 0 : 1;
    case "fill":
      return flatLength(doc.parts, limit);
    case "group":
    case "indent":
    case "indent-if-break":
      return flatLength((doc as builders.Indent).contents, limit);
    default:
      return 0;
  }
}

/** The doc on one line, if it need not break and is no longer than `limit`. Else the doc itself. */
export function unbreakableWithin(doc: Doc, limit: number): Doc {
  return isWithin(doc, limit) ? utils.removeLines(doc) : doc;
}

export function isWithin(doc: Doc, limit: number): boolean {
  return flatLength(doc, limit) <= limit;
}

/**
 * Breaks `head` only if it does not fit together with the start of `tail`, and then indents `tail`
 * too. Unlike `conditionalGroup`, this costs nothing extra when nested.
 */
export function headThenTail(head: Doc, tail: Doc, endIfBroken?: Doc): Doc[] {
  const id = Symbol();
  const parts: Doc[] = [group(head, { id }), indentIfBreak(tail, { groupId: id })];
  if (endIfBroken) parts.push(ifBreak(endIfBroken, "", { groupId: id }));
  return parts;
}
