import type { FileAnalysis } from "@nectar/analysis";
import {
  coveringNode,
  firstIndexWhere,
  isCapitalised,
  leafAfter,
  type Node,
  SOFT_KEYWORDS,
  type TextEdit,
} from "@nectar/syntax";
import { meaningDamage, syntaxDamage, type Trial, tryEdits } from "../fix/trial.js";
import { isShorthand, namesBySpelling } from "../support/names.js";
import type { Plan } from "./edits.js";
import { isSpelledIn, lineIn, placeOf } from "./mentions.js";

/** Makes the edits in a copy of the project, and compares how it parses and what its names mean. */
export function whyMeaningChanges(plan: Plan): string | undefined {
  if (isPlainlyHarmless(plan)) return undefined;
  const { newName } = plan;
  const trial = tryEdits(plan.project, plan.edits);
  const unparsed = syntaxDamage(trial);
  const changed = unparsed ? undefined : whyNameChanges(plan, trial);
  const damage = unparsed ?? (changed === undefined ? meaningDamage(trial) : undefined);
  const tree = damage && trial.after.treeOf(damage.path);
  if (!tree) return changed;
  const { message, span } = damage.diagnostic;
  return `\`${newName}\` would cause an error at ${lineIn(damage.path, tree, span)}: ${message}`;
}

/** Spares `--fix` a parse of the file for each of its renames. */
function isPlainlyHarmless({ project, symbol, newName, onlookers, nodes }: Plan): boolean {
  if (symbol.isLocal || symbol.kind === "signal" || symbol.kind === "selector") return false;
  // The words that are special in only one place, such as `role` or `vec`, are all short and plain.
  if (SOFT_KEYWORDS.has(newName) || !/[A-Z_]/.test(newName)) return false;
  if (isSpelledIn(project, onlookers, newName)) return false;
  if (isCapitalised(newName) === isCapitalised(symbol.name) || symbol.signature) {
    return symbol.kind !== "variant" && !(isCapitalised(newName) && symbol.signature);
  }
  return isCapitalised(newName) && ![...nodes].some(mayBeginStructLiteral);
}

function mayBeginStructLiteral(name: Node): boolean {
  const { parent } = name;
  if (parent?.kind === "named_type" || parent?.kind.endsWith("_item")) return false;
  return leafAfter(parent?.kind === "path" ? parent : name)?.text === "{";
}

function whyNameChanges(plan: Plan, trial: Trial): string | undefined {
  const { symbol, newName } = plan;
  const moves = new Map(Array.from(trial.edits, ([path, edits]) => [path, moverFor(edits)]));
  const holderOf = (path: string): string => trial.before.holderOf(path);
  const moved = (path: string, offset: number): number =>
    moves.get(holderOf(path))?.(offset) ?? offset;

  for (const path of plan.onlookers) {
    if (!trial.edits.has(holderOf(path)) && !trial.before.textOf(path)?.includes(newName)) continue;
    const [before, after] = [trial.before.analyze(path), trial.after.analyze(path)];
    if (!before || !after) continue;
    for (const [spelling, names] of namesBySpelling(before.tree)) {
      // The ends take in accessors, such as `get_count`.
      if (!spelling.endsWith(symbol.name) && !spelling.endsWith(newName)) continue;
      for (const name of names) {
        const end = moved(path, name.end);
        const now = coveringNode(after.tree.root, { start: end - 1, end });
        const place = placeOf(path, name);
        if (
          now.kind !== "identifier" ||
          (now.parent?.kind !== name.parent?.kind && !isShorthand(name))
        ) {
          return `with \`${newName}\` the code at ${place} would be parsed differently`;
        }
        const meant = meaningOf(name, before, moved);
        const means = meaningOf(now, after, (_, offset) => offset);
        // A name that was an error may well come to mean the symbol.
        if (meant === means || (meant === undefined && now.parent?.kind !== "field_expression"))
          continue;
        return `\`${now.text}\` at ${place} would come to mean something else`;
      }
    }
  }
  return undefined;
}

/** Where the declaration's name ends, or in pattern shorthand the variable's. */
function meaningOf(
  name: Node,
  analysis: FileAnalysis,
  moved: (path: string, offset: number) => number,
): string | undefined {
  const symbol = analysis.symbolOf(name);
  if (!symbol) return undefined;
  const { path, name: declared } = symbol.declaration ?? {};
  if (path === undefined || !declared) return `${symbol.kind} ${symbol.name}`;
  return `${path} ${String(moved(path, declared.end))}`;
}

/** Follows the end of a name through the edits. */
function moverFor(edits: readonly TextEdit[]): (offset: number) => number {
  let growth = 0;
  const steps = edits
    .toSorted((a, b) => a.span.end - b.span.end)
    .map(({ span, text }) => ({
      end: span.end,
      growth: (growth += text.length - (span.end - span.start)),
    }));
  return (offset) =>
    offset + (steps[firstIndexWhere(steps, ({ end }) => end > offset) - 1]?.growth ?? 0);
}
