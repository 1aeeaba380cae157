// Tries case after case, and says which it is on, so that the parent can tell a hang.
import { writeSync } from "node:fs";
import { loadParser } from "@nectar/syntax";
import { mutate, pick, pieces, seeded } from "./mutate.js";
import { PROPERTIES } from "./properties.js";
import { readSeeds } from "./seeds.js";

export type Progress =
  | { readonly kind: "trying"; readonly number: number; readonly text: string }
  | { readonly kind: "shrinking" }
  | {
      readonly kind: "fault";
      readonly fault: Fault;
      readonly text: string;
      readonly original: string;
    };

export interface Fault {
  /** The same for faults of one kind. */
  readonly title: string;
  readonly details: string;
}

const SHRINKING_TRIES = 1500;

// Written at once, where `process.send` would wait for a turn that a hang never gives.
const tell = (progress: Progress): unknown => writeSync(3, `${JSON.stringify(progress)}\n`);

function faultOf(property: string, text: string, original: string): Fault | undefined {
  try {
    PROPERTIES[property]?.(text, original);
    return undefined;
  } catch (error) {
    const { message, stack = "" } = error as Error;
    const kind = message.split("\n", 1)[0]?.replace(/`.*?`|\d+/g, "…");
    return { title: `${property}: ${kind}`, details: stack.split("\n", 8).join("\n") };
  }
}

/** Drops ever shorter runs of tokens for as long as the text still fails. */
function shrink(text: string, fails: (text: string) => boolean): string {
  let tokens = pieces(text);
  let tries = 0;
  for (let size = tokens.length >> 1; size > 0; size = Math.min(size - 1, Math.ceil(size * 0.6))) {
    for (let at = 0; at < tokens.length && tries++ < SHRINKING_TRIES;) {
      tell({ kind: "shrinking" });
      const fewer = tokens.toSpliced(at, size);
      if (fails(fewer.join(""))) tokens = fewer;
      else at += Math.ceil(size / 2);
    }
  }
  return tokens.join("");
}

const [seed, first, last, ...folders] = process.argv.slice(2);
const seeds = readSeeds(folders);
const seen = new Map<string, number>();
await loadParser();
for (let number = Number(first); number <= Number(last); number++) {
  const random = seeded(Number(seed) * 1_000_003 + number);
  const original = pick(random, seeds);
  const text = mutate(original, random, seeds);
  tell({ kind: "trying", number, text });
  for (const property of Object.keys(PROPERTIES)) {
    const found = faultOf(property, text, original);
    if (!found) continue;
    const count = seen.get(found.title) ?? 0;
    seen.set(found.title, count + 1);
    const fails = (fewer: string): boolean =>
      faultOf(property, fewer, original)?.title === found.title;
    // Shrinking is slow, and a few small examples of a kind are enough.
    const small = count < 8 ? shrink(text, fails) : text;
    tell({
      kind: "fault",
      fault: faultOf(property, small, original) ?? found,
      text: small,
      original,
    });
    break;
  }
}
