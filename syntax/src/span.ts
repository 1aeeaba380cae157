/** A half-open range of UTF-16 offsets into a text. Every tree node is one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A plain copy. A node's own offsets move when its document is edited. */
export function spanOf(first: Span, last: Span = first): Span {
  return { start: first.start, end: last.end };
}

export function pointAt(offset: number): Span {
  return { start: offset, end: offset };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether a cursor at `offset` is inside the span or at either edge. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

/** The first index whose element passes `test`, in a list where all the failing ones come first. */
export function firstIndexWhere<T>(sorted: ArrayLike<T>, test: (element: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
