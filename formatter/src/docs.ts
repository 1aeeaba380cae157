// Wadler's documents, with the names and meanings that prettier gives them.

export type Doc = string | readonly Doc[] | Command;

/** Lets other docs ask whether a group was broken. The group must come before or around them. */
export interface GroupId {
  isBroken: boolean;
}

export const Op = {
  text: 0,
  line: 1,
  softline: 2,
  hardline: 3,
  literalline: 4,
  lineSuffix: 5,
  end: 6,
  group: 7,
  brokenGroup: 8,
  indent: 9,
  indentIfBreak: 10,
  indentIfFlat: 11,
  ifBreak: 12,
  fill: 13,
  fillPart: 14,
} as const;
export type Op = (typeof Op)[keyof typeof Op];

/** One shape for all, which keeps the printer's loops monomorphic. */
export interface Command {
  readonly op: Op;
  readonly contents: Doc;
  readonly id: GroupId | undefined;
}

const command = (op: Op, contents: Doc = "", id?: GroupId): Command => ({ op, contents, id });

/** A space, or a line break if its group is broken. */
export const line = command(Op.line);
/** Nothing, or a line break if its group is broken. */
export const softline = command(Op.softline);
/** Breaks every group around it. */
export const hardline = command(Op.hardline);
/** A `hardline` that neither trims its line nor indents the next. */
export const literalline = command(Op.literalline);

export const groupId = (): GroupId => ({ isBroken: false });

/** On one line if that fits, up to the next possible break after it. Else its own lines all break. */
export const group = (contents: Doc, id?: GroupId): Doc => command(Op.group, contents, id);
export const brokenGroup = (contents: Doc): Doc => command(Op.brokenGroup, contents);
export const indent = (contents: Doc): Doc => command(Op.indent, contents);
export const indentIfBreak = (contents: Doc, id: GroupId): Doc =>
  command(Op.indentIfBreak, contents, id);
export const indentIfFlat = (contents: Doc, id: GroupId): Doc =>
  command(Op.indentIfFlat, contents, id);
/** Printed only if the group is broken: the nearest, unless another is named. */
export const ifBreak = (contents: Doc, id?: GroupId): Doc => command(Op.ifBreak, contents, id);
/** Text for the end of the current line, which takes no room. */
export const lineSuffix = (text: string): Doc => command(Op.lineSuffix, text);
/** Contents and separators in turn. A separator breaks only if the next content does not fit. */
export const fill = (parts: readonly Doc[]): Doc =>
  command(
    Op.fill,
    parts.map((part) => command(Op.fillPart, part)),
  );

export const isList = (doc: Doc): doc is readonly Doc[] => Array.isArray(doc);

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
  if (isList(doc)) {
    let length = 0;
    for (let i = 0; i < doc.length && length <= limit; i++) {
      length += flatLength(doc[i] as Doc, limit - length);
    }
    return length;
  }
  switch (doc.op) {
    case Op.line:
      return 1;
    case Op.hardline:
    case Op.literalline:
      return Infinity;
    case Op.ifBreak:
    case Op.lineSuffix:
      return 0;
    default:
      return flatLength(doc.contents, limit);
  }
}

export function isWithin(doc: Doc, limit: number): boolean {
  return flatLength(doc, limit) <= limit;
}

function flatText(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (isList(doc)) return doc.map(flatText).join("");
  if (doc.op === Op.line) return " ";
  return doc.op === Op.ifBreak ? "" : flatText(doc.contents);
}

/** The doc on one line, if it need not break and is no longer than `limit`. Else the doc itself. */
export function unbreakableWithin(doc: Doc, limit: number): Doc {
  return isWithin(doc, limit) ? flatText(doc) : doc;
}

/**
 * Breaks `head` only if it does not fit together with the start of `tail`, and then indents `tail`
 * too. This costs nothing extra when nested.
 */
export function headThenTail(head: Doc, tail: Doc, endIfBroken?: Doc): Doc[] {
  const id = groupId();
  const parts: Doc[] = [group(head, id), indentIfBreak(tail, id)];
  if (endIfBroken) parts.push(ifBreak(endIfBroken, id));
  return parts;
}
