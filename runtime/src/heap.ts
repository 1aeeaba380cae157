/** A binary heap in an array, which gives the smallest `order` first. */
interface Ordered {
  readonly order: number;
}

export function push<T extends Ordered>(heap: T[], item: T): void {
  let at = heap.length;
  while (at > 0) {
    const above = (at - 1) >> 1;
    const parent = heap[above] as T;
    if (parent.order < item.order) break;
    heap[at] = parent;
    at = above;
  }
  heap[at] = item;
}

export function pop<T extends Ordered>(heap: T[]): T | undefined {
  const first = heap[0];
  const last = heap.pop();
  if (!last || last === first) return first;
  let at = 0;
  for (let below = 1; below < heap.length; below = 2 * at + 1) {
    let child = heap[below] as T;
    const right = heap[below + 1];
    if (right && right.order < child.order) {
      child = right;
      below++;
    }
    if (last.order < child.order) break;
    heap[at] = child;
    at = below;
  }
  heap[at] = last;
  return first;
}
