// An editing session over several files. After any step, every answer must be a fresh start's.
import { resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { LiveDocument } from "@nectar/syntax";
import { answersOf, factsOf, requireSame } from "./answers.js";
import { mutate, pick, pieces, type Random } from "./mutate.js";
import type { Files } from "./projects.js";

export type Step =
  /** `type` opens the file first if it is closed. `write` changes the disk behind the editor. */
  | { readonly kind: "type" | "write"; readonly name: string; readonly text: string }
  | { readonly kind: "close" | "delete" | "ask"; readonly name: string };

const AS_IN_AN_EDITOR = { adoptsUnloadedFiles: true };
const STEPS = 12;
const MOST_KEYS = 6;
const WORDS = "pub mut async must_use self i32 String bool f64 Self crate super".split(" ");
const pathOf = (name: string): string => resolve("/fuzz", name);

/** Gives the texts that a file goes through. `all` is the whole project's text. */
type Edit = (text: string, random: Random, all: string) => string[];

const byLines: Edit = (text, random, all) => {
  const lines = text.split("\n");
  const added = random(2) ? [pick(random, (random(2) ? text : all).split("\n"))] : [];
  return [
    lines.toSpliced(random(lines.length), added.length > 0 ? random(2) : 1, ...added).join("\n"),
  ];
};

const byParagraphs: Edit = (text, random, all) => {
  const parts = text.split("\n\n");
  const added = random(3) ? [pick(random, all.split("\n\n"))] : [];
  return [parts.toSpliced(random(parts.length), random(2), ...added).join("\n\n")];
};

const byWords: Edit = (text, random, all) => {
  const tokens = pieces(text);
  const at = pick(
    random,
    tokens.flatMap((token, i) => (/^\w/.test(token) ? i : [])),
  );
  const word = pick(random, random(3) ? (all.match(/\w+/g) ?? WORDS) : WORDS);
  const fresh = pick(random, [word, word, word, "", '"a"', "1.5", `${word} ${tokens[at] ?? ""}`]);
  return [tokens.toSpliced(at, 1, fresh).join("")];
};

const byKeys: Edit = (text, random, all) => {
  const at = random(text.length + 1);
  const from = random(all.length);
  const rubsOut = random(3) === 0;
  return Array.from({ length: 1 + random(MOST_KEYS) }, (_, key) =>
    rubsOut
      ? text.slice(0, at) + text.slice(at + key + 1)
      : text.slice(0, at) + all.slice(from, from + key + 1) + text.slice(at),
  );
};

const byMutation: Edit = (text, random, all) => [mutate(text, random, [all])];

const EDITS = [byLines, byLines, byParagraphs, byWords, byWords, byWords, byKeys, byMutation];

export function planSession(files: Files, random: Random): Step[] {
  const texts = { ...files };
  const names = Object.keys(files);
  const sources = names.filter((name) => name.endsWith(".nectar"));
  const all = sources.map((name) => files[name]).join("\n");
  const steps: Step[] = sources.map((name) => ({ kind: "ask", name }));
  let name = pick(random, sources);
  for (let count = 0; count < STEPS; count++) {
    if (random(2)) name = pick(random, random(12) ? sources : names);
    const roll = random(20);
    if (roll < 2) {
      steps.push({ kind: roll === 0 ? "delete" : "close", name });
    } else {
      // Going back often keeps the program near one that has no errors, where most is known.
      const undoes = texts[name] !== files[name] && random(2) === 0;
      const edit = undoes ? () => [files[name] ?? ""] : pick(random, EDITS);
      for (const text of edit(texts[name] ?? "", random, all)) {
        texts[name] = text;
        steps.push({ kind: roll < 5 ? "write" : "type", name, text });
        if (random(3)) steps.push({ kind: "ask", name });
      }
    }
    // What is not asked for stays out of date over several edits.
    for (const other of sources) if (random(3) === 0) steps.push({ kind: "ask", name: other });
  }
  return [...steps, ...sources.map((each): Step => ({ kind: "ask", name: each }))];
}

/** Throws at the first answer that differs. */
export function runSession(files: Files, steps: readonly Step[]): void {
  const disk = new MemoryFileSystem();
  for (const [name, text] of Object.entries(files)) disk.files.set(pathOf(name), text);
  const project = new Project(disk, AS_IN_AN_EDITOR);
  const open = new Map<string, LiveDocument>();
  let fresh: Project | undefined;

  const compare = (path: string, isLast: boolean): void => {
    const buffers = Array.from(open, ([each, { tree }]) => [each, tree.text] as const);
    fresh ??= new Project(
      new MemoryFileSystem(Object.fromEntries([...disk.files, ...buffers])),
      AS_IN_AN_EDITOR,
    );
    requireSame(factsOf(project, path), factsOf(fresh, path));
    if (isLast && fresh.analyze(path))
      requireSame(answersOf(project, path), answersOf(fresh, path));
  };

  try {
    for (const step of steps) {
      const path = pathOf(step.name);
      if (step.kind === "ask") {
        compare(path, step === steps.at(-1));
        continue;
      }
      fresh = undefined;
      if (step.kind === "type" && path.endsWith(".nectar")) {
        const document = open.get(path) ?? new LiveDocument(disk.files.get(path) ?? "");
        if (!open.has(path)) {
          project.setOverlay(path, document.tree);
          // An editor shows a file before it is typed in.
          factsOf(project, path);
        }
        open.set(path, document);
        document.update(step.text);
      } else if (step.kind === "close") {
        open.get(path)?.dispose();
        open.delete(path);
        project.clearOverlay(path);
      } else {
        if ("text" in step) disk.files.set(path, step.text);
        else disk.files.delete(path);
        project.invalidate(path);
      }
    }
  } finally {
    for (const document of open.values()) document.dispose();
  }
}

/** The steps for a person to read: of each edit, only the lines that changed. */
export function describeSession(files: Files, steps: readonly Step[]): string {
  const texts = { ...files };
  const lines = steps.flatMap((step) => {
    const title = `${step.kind} ${step.name}`;
    if (!("text" in step)) return title;
    const [before, after] = [(texts[step.name] ?? "").split("\n"), step.text.split("\n")];
    texts[step.name] = step.text;
    while (before.length > 0 && before.at(-1) === after.at(-1)) {
      before.pop();
      after.pop();
    }
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    return [
      `${title}:${same + 1}`,
      ...before.slice(same).map((line) => `- ${line}`),
      ...after.slice(same).map((line) => `+ ${line}`),
    ];
  });
  return lines.join("\n");
}
