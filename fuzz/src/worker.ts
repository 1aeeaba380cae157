// Tries case after case, and says which it is on, so that the parent can tell a hang.
import { writeSync } from "node:fs";
import { loadParser } from "@nectar/syntax";
import { mutate, pick, pieces, type Random, seeded } from "./mutate.js";
import { type Files, readProjects } from "./projects.js";
import { PROPERTIES } from "./properties.js";
import { readSeeds } from "./seeds.js";
import { describeSession, planSession, runSession, type Step } from "./sessions.js";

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

function faultIn(property: string, check: () => void): Fault | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    const { message, stack = "" } = error as Error;
    const kind = message.split("\n", 1)[0]?.replace(/`.*?`|\d+/g, "…");
    return { title: `${property}: ${kind}`, details: stack.split("\n", 8).join("\n") };
  }
}

const faultOf = (property: string, text: string, original: string): Fault | undefined =>
  faultIn(property, () => PROPERTIES[property]?.(text, original));

/** Drops ever shorter runs of parts for as long as the rest still fails. */
function shrink<T>(parts: T[], fails: (parts: T[]) => boolean): T[] {
  let tries = 0;
  for (let size = parts.length >> 1; size > 0; size = Math.min(size - 1, Math.ceil(size * 0.6))) {
    for (let at = 0; at < parts.length && tries++ < SHRINKING_TRIES;) {
      tell({ kind: "shrinking" });
      const fewer = parts.toSpliced(at, size);
      if (fails(fewer)) parts = fewer;
      else at += Math.ceil(size / 2);
    }
  }
  return parts;
}

function trySession(number: number, files: Files, random: Random): void {
  const steps = planSession(files, random);
  tell({ kind: "trying", number, text: describeSession(files, steps) });
  const run = (some: Step[]): Fault | undefined =>
    faultIn("session", () => runSession(files, some));
  const found = run(steps);
  if (!found) return;
  const few = shrink(steps, (some) => run(some)?.title === found.title);
  const original = Object.entries(files)
    .map(([name, text]) => `//- ${name}\n${text}`)
    .join("");
  tell({ kind: "fault", fault: run(few) ?? found, text: describeSession(files, few), original });
}

const [seed, first, last, sessionEvery, ...folders] = process.argv.slice(2);
const seeds = readSeeds(folders);
const projects = readProjects();
const seen = new Map<string, number>();
await loadParser();
for (let number = Number(first); number <= Number(last); number++) {
  const random = seeded(Number(seed) * 1_000_003 + number);
  if (number % Number(sessionEvery) === 0) {
    trySession(number, pick(random, projects), random);
    continue;
  }
  const original = pick(random, seeds);
  const text = mutate(original, random, seeds);
  tell({ kind: "trying", number, text });
  for (const property of Object.keys(PROPERTIES)) {
    const found = faultOf(property, text, original);
    if (!found) continue;
    const count = seen.get(found.title) ?? 0;
    seen.set(found.title, count + 1);
    const fails = (fewer: string[]): boolean =>
      faultOf(property, fewer.join(""), original)?.title === found.title;
    // Shrinking is slow, and a few small examples of a kind are enough.
    const small = count < 8 ? shrink(pieces(text), fails).join("") : text;
    tell({
      kind: "fault",
      fault: faultOf(property, small, original) ?? found,
      text: small,
      original,
    });
    break;
  }
}
