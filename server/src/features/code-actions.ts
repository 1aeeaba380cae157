import { basename, dirname, relative } from "node:path";
import { missingIn } from "@nectar/analysis";
import { allowFixes } from "@nectar/linter";
import {
  type Diagnostic,
  enclosing,
  type Fix,
  leafBefore,
  nodeAt,
  type Span,
} from "@nectar/syntax";
import type { FeatureContext, PathEdit } from "./context.js";
import { createDeclaration, createSignal } from "./create-declaration.js";
import { createFunction, createMethod } from "./create-function.js";
import { importablesAt, useLine } from "./importable.js";

export interface QuickFix {
  readonly title: string;
  readonly diagnostic: Diagnostic;
  /** The one that an editor's "auto fix" may apply without a menu. */
  readonly isPreferred: boolean;
  readonly edits: readonly PathEdit[];
  /** An empty file to create, before the edits are made. */
  readonly creates?: string;
}

/** Some fixes search the whole program, and a selection may hold thousands of findings. */
const MOST_DIAGNOSTICS = 20;

/** For those of the file's `diagnostics` that touch the range: mends first, then ways to allow. */
export function quickFixes(
  context: FeatureContext,
  diagnostics: readonly Diagnostic[],
  range: Span,
): QuickFix[] {
  const { path, tree } = context.file;
  const touched = diagnostics
    .filter(({ span }) => span.start <= range.end && range.start <= span.end)
    .slice(0, MOST_DIAGNOSTICS);
  // It is about the whole file, so its fix is offered anywhere, after those for the place itself.
  const unloaded = diagnostics.filter(({ code }) => code === "unloaded-file");
  const mended = [...touched.filter((each) => !unloaded.includes(each)), ...unloaded];
  const offer = (diagnostic: Diagnostic, fix: Fix, isPreferred: boolean): QuickFix => {
    const edits = fix.edits.map((edit) => ({ ...edit, path: edit.path ?? path }));
    return { title: fix.title, diagnostic, isPreferred, edits };
  };
  const mends = mended.flatMap((diagnostic) => [
    ...importFixes(context, diagnostic).map((fix, _, all) =>
      offer(diagnostic, fix, all.length === 1),
    ),
    ...(diagnostic.fixes?.() ?? []).map((fix, index) =>
      offer(diagnostic, fix, index === 0 && (fix.safety === "safe" || !diagnostic.unnecessary)),
    ),
    ...creations(context, diagnostic),
  ]);
  const allowances = touched.flatMap((diagnostic) =>
    allowFixes(tree, diagnostic).map((fix) => offer(diagnostic, fix, false)),
  );
  return withoutRepeats([...mends, ...allowances]);
}

const isAboutName = ({ code }: Diagnostic): boolean =>
  code === "name" || code.startsWith("unknown-");

/** For a name that is not found here, and that a dependency has. */
function importFixes(context: FeatureContext, diagnostic: Diagnostic): Fix[] {
  const { file } = context;
  const name = nodeAt(file.tree.root, diagnostic.span.start);
  const isQualified = /^(?:::|\??\.)$/.test(leafBefore(name)?.text ?? "");
  if (!isAboutName(diagnostic) || name.kind !== "identifier" || isQualified) return [];
  if (file.symbolOf(name) || enclosing(name, "use_item", "mod_item")) return [];
  return importablesAt(context, name.start)
    .filter(({ symbol }) => symbol.name === name.text)
    .map(({ path }) => ({
      title: `Add \`use ${path};\``,
      safety: "unsafe",
      edits: [useLine(file.tree, path)],
    }));
}

function creations(context: FeatureContext, diagnostic: Diagnostic): QuickFix[] {
  const missing = missingIn(diagnostic);
  if (missing?.kind === "module-file") {
    return missing.paths.map((creates, index) => {
      const shown = relative(dirname(context.file.path), creates) || basename(creates);
      const title = `Create \`${shown.replaceAll("\\", "/")}\``;
      return { title, diagnostic, isPreferred: index === 0, edits: [], creates };
    });
  }
  if (missing?.kind === "folder-module") {
    const { title, path, text } = missing;
    const filling = { path, span: { start: 0, end: 0 }, text };
    const others = missing.edits.map((edit) => ({ ...edit, path: edit.path ?? context.file.path }));
    return [{ title, diagnostic, isPreferred: true, edits: [filling, ...others], creates: path }];
  }
  const { span } = diagnostic;
  const created = missing
    ? (createSignal(context, missing, span) ?? createMethod(context, missing, span))
    : isAboutName(diagnostic) &&
      (createFunction(context, span) ?? createDeclaration(context, span));
  return created ? [{ ...created, diagnostic, isPreferred: false }] : [];
}

function withoutRepeats(fixes: readonly QuickFix[]): QuickFix[] {
  const seen = new Set<string>();
  return fixes.filter(({ title, edits }) => {
    const key = JSON.stringify([title, edits.map(({ span, text }) => [span.start, text])]);
    return !seen.has(key) && seen.add(key);
  });
}
