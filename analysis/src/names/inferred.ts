import type { Node } from "@nectar/syntax";
import { memo, Recording } from "../model/memo.js";
import { NEVER, type Type, UNKNOWN } from "../model/types.js";
import type { Site } from "./site.js";

/** Each level is a walk of a body on the call stack. */
const MAX_DEPTH = 24;

interface Result {
  readonly type: Type;
  /** The longest chain of inferences that it needed. Infinite if one led back to itself. */
  readonly height: number;
}

/** The inferences under way, outermost first, with the height that each has reached. */
const active: { height: number }[] = [];
/** Answers that hold only until the outermost inference ends. */
const provisional = new Map<Node, Type>();

/** Says what a declaration's type is known to be so far, for the code that is read to finish it. */
export function assumeType(declaration: Node, type: Type): void {
  if (provisional.has(declaration)) provisional.set(declaration, type);
}

/**
 * The type that a declaration leaves out: a function's result, or the value of state or a selector.
 * Within a cycle the declaration that is being inferred counts as `never`, so the other branches
 * decide. Such an answer depends on where the cycle was entered, and so is reused only from outside.
 */
export function inferredType(declaration: Node, site: Site): () => Type {
  const { host } = site.module.program;
  let known: Recording<Result> | undefined;

  const compute = (): Result => {
    const depth = active.length;
    if (known && !known.hasChangedSince()) {
      if (depth === 0 || depth + known.value.height <= MAX_DEPTH) return known.use();
    }
    const assumed = depth === MAX_DEPTH ? UNKNOWN : provisional.get(declaration);
    if (assumed) return { type: assumed, height: Infinity };

    const frame = { height: 1 };
    active.push(frame);
    provisional.set(declaration, NEVER);
    try {
      const recording = new Recording(() => ({
        type: host.inferInitializer(declaration, site),
        height: frame.height,
      }));
      const result = recording.use();
      if (result.height === Infinity) provisional.set(declaration, result.type);
      else provisional.delete(declaration);
      if (depth === 0 || result.height < Infinity) known = recording;
      return result;
    } finally {
      active.pop();
      if (depth === 0) provisional.clear();
    }
  };

  // A unit that reads the type is checked again only if an edit of the body changes the type.
  const outermost = memo(() => compute().type);
  return () => {
    const outer = active.at(-1);
    if (!outer) return outermost();
    const { type, height } = compute();
    outer.height = Math.max(outer.height, height + 1);
    return type;
  };
}
