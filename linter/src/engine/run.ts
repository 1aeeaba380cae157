import { type FileAnalysis, Memo, memo, memoBy, poll, type Project, watch } from "@nectar/analysis";
import type { Settings } from "@nectar/manifest";
import {
  type Diagnostic,
  holdsUnits,
  type Node,
  type NodeKind,
  SideTable,
  spanOf,
  type SyntaxUnit,
  unitsOf,
  walk,
} from "@nectar/syntax";
import type { Context, DeferredViolation, LintedFile, LintFix, Violation, Rule } from "../rule.js";
import { ALL_RULES } from "../rules/index.js";
import { append } from "../support/groups.js";
import { soundUnitsOf } from "./extents.js";
import { mayBeUsed, type Use, usesAt, watchedNamesOf } from "./uses.js";

export interface Lint extends Diagnostic {
  readonly fixes?: () => readonly LintFix[];
}

interface UnitResult {
  readonly findings: { readonly rule: Rule; readonly finding: DeferredViolation }[];
  readonly uses: Use[];
}

/** Walks the units of one file. It is as long-lived as the file's analysis. */
class Walker {
  private readonly visitors = new Map<NodeKind, ((node: Node) => void)[]>();
  private readonly results = new WeakMap<Node, Memo<UnitResult>>();
  private readonly wordsOf = memoBy(
    (item: Node) => poll(() => item.children.filter(({ children }) => children.length === 0)),
    new WeakMap(),
  );
  private readonly namesToWatch: () => ReadonlySet<string>;
  private watched: ReadonlySet<string>;
  private current: UnitResult = { findings: [], uses: [] };

  constructor(
    private readonly analysis: FileAnalysis,
    settings: Settings,
  ) {
    this.namesToWatch = memo(() => watchedNamesOf(analysis));
    this.watched = this.namesToWatch();
    for (const rule of ALL_RULES) {
      const level = settings.lint.get(rule.name) ?? (rule.isOptIn ? "off" : rule.severity);
      if (level !== "off") this.register(rule);
    }
  }

  resultsOf(units: readonly SyntaxUnit[]): UnitResult[] {
    this.watchNewNames();
    return units.map(({ node }) => {
      let result = this.results.get(node);
      if (!result) this.results.set(node, (result = new Memo(() => this.walk(node))));
      return result.get();
    });
  }

  /** A unit that was walked before a name was declared has not recorded its uses. */
  private watchNewNames(): void {
    const before = this.watched;
    const now = this.namesToWatch();
    this.watched = now;
    const added = now === before ? [] : [...now].filter((name) => !before.has(name));
    if (added.length === 0) return;
    const mention = new RegExp(
      String.raw`(?<!\w)(?:${added.join("|").replace(/[^\w|]/g, ".")})(?!\w)`,
    );
    for (const { node } of unitsOf(this.analysis.tree)) {
      if (mention.test(node.text)) this.results.delete(node);
    }
  }

  private walk(root: Node): UnitResult {
    watch(root);
    // Rules read the keyword, the name and the trait of the item that a member is in.
    const owner = root.parent?.parent;
    if (owner && root.tree.isLive) this.wordsOf(owner);
    const result: UnitResult = (this.current = { findings: [], uses: [] });
    walk(root, (node) => {
      if (node.kind === "identifier") {
        if (this.watched.has(node.text)) result.uses.push(...usesAt(node, this.analysis));
        return false;
      }
      const visitors = this.visitors.get(node.kind);
      if (visitors) for (const visit of visitors) visit(node);
      return !holdsUnits(node) && node.kind !== "style_block";
    });
    return result;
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

// A change to a manifest replaces the analysis, and with it all that is kept here.
const walkers = new SideTable<FileAnalysis, Walker>();

/** The findings of the rules that are on, at their default levels. */
export function runRules(
  project: Project,
  analysis: FileAnalysis,
  takesUnsafeFixes = true,
): Lint[] {
  const { tree, path } = analysis;
  const walker = walkers.get(analysis) ?? new Walker(analysis, project.settingsFor(path));
  walkers.set(analysis, walker);

  const results = walker.resultsOf(soundUnitsOf(tree));
  const uses = new Set<Use>();
  for (const result of results) for (const use of result.uses) uses.add(use);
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

function lintOf({ name, severity }: Rule, { at, fix, ...wording }: Violation): Lint {
  const lint = { code: name, severity, span: spanOf(at), ...wording };
  return fix ? { ...lint, fixes: () => [fix() ?? []].flat() } : lint;
}
