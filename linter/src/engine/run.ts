import type { FileAnalysis, Project } from "@nectar/analysis";
import type { Settings } from "@nectar/manifest";
import {
  type Diagnostic,
  type Node,
  NodeCache,
  type NodeKind,
  spanOf,
  type SyntaxUnit,
  walk,
} from "@nectar/syntax";
import type { Context, Finding, LintedFile, LintFix, Report, Rule } from "../rule.js";
import { ALL_RULES } from "../rules/index.js";
import { append } from "../support/groups.js";
import { soundUnitsOf } from "./extents.js";
import { mayBeUsed, type Use, usesAt, watchedNamesOf } from "./uses.js";

export interface Lint extends Diagnostic {
  readonly fixes?: () => readonly LintFix[];
}

interface UnitResult {
  readonly findings: { readonly rule: Rule; readonly finding: Finding }[];
  readonly uses: Use[];
}

/** Walks the units of one file. It is as long-lived as the file's analysis. */
class Walker {
  private readonly visitors = new Map<NodeKind, ((node: Node) => void)[]>();
  private readonly results = new NodeCache<UnitResult>();
  private readonly watched: ReadonlySet<string>;
  private current: UnitResult = { findings: [], uses: [] };

  constructor(
    private readonly analysis: FileAnalysis,
    settings: Settings,
  ) {
    this.watched = watchedNamesOf(analysis);
    for (const rule of ALL_RULES) {
      const level = settings.lint.get(rule.name) ?? (rule.isOptIn ? "off" : rule.severity);
      if (level !== "off") this.register(rule);
    }
  }

  resultOf({ node: root, members }: SyntaxUnit): UnitResult {
    return this.results.get(root, undefined, () => {
      const result: UnitResult = (this.current = { findings: [], uses: [] });
      walk(root, (node) => {
        if (node.kind === "identifier") {
          if (this.watched.has(node.text)) result.uses.push(...usesAt(node, this.analysis));
          return false;
        }
        const visitors = this.visitors.get(node.kind);
        if (visitors) for (const visit of visitors) visit(node);
        return node !== members && node.kind !== "style_block";
      });
      return result;
    });
  }

  private register(rule: Rule): void {
    const context: Context = {
      analysis: this.analysis,
      report: (finding) => this.current.findings.push({ rule, finding }),
    };
    // Each visitor is filed under the kind that its key names, and so gets only such nodes.
    const entries = Object.entries(rule.visit) as [NodeKind, (node: Node, c: Context) => void][];
    for (const [kind, visit] of entries) {
      append(this.visitors, kind, (node) => visit(node, context));
    }
  }
}

// A change to any outline or manifest replaces the analysis, and with it all that is kept here.
const walkers = new WeakMap<FileAnalysis, Walker>();

/** The findings of the rules that are on, at their default levels. */
export function runRules(
  project: Project,
  analysis: FileAnalysis,
  takesUnsafeFixes = true,
): Lint[] {
  const { tree, path } = analysis;
  const walker = walkers.get(analysis) ?? new Walker(analysis, project.settingsFor(path));
  walkers.set(analysis, walker);

  const results = soundUnitsOf(tree).map((unit) => walker.resultOf(unit));
  const uses = new Set(results.flatMap((result) => result.uses));
  const file: LintedFile = {
    project,
    analysis,
    takesUnsafeFixes,
    mayBeUsedHere: (each) => mayBeUsed(each, uses),
  };

  const lints: Lint[] = [];
  for (const { findings } of results) {
    for (const { rule, finding } of findings) {
      const report = finding(file);
      if (report) lints.push(lintOf(rule, report));
    }
  }
  return lints;
}

function lintOf({ name, severity }: Rule, { at, fix, ...wording }: Report): Lint {
  const lint = { code: name, severity, span: spanOf(at), ...wording };
  return fix ? { ...lint, fixes: () => [fix() ?? []].flat() } : lint;
}
