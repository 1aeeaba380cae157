import { type FileAnalysis, memoBy, type NectarSymbol, type Reference } from "@nectar/analysis";
import {
  applyEdits,
  contains,
  enclosing,
  nextSibling,
  type Node,
  previousSibling,
  SideTable,
  spanOf,
  type TextEdit,
  type UseItem,
} from "@nectar/syntax";
import type { LintedFile, LintFix, Rule } from "../rule.js";
import { append } from "../support/groups.js";
import {
  hasCommentIn,
  removalKeepingComments,
  startsLine,
  withDirectives,
} from "../support/layout.js";
import { worksByBeingLoaded } from "../support/loading.js";
import { standsAlone } from "../support/names.js";

export const unusedImport: Rule = {
  name: "unused-import",
  severity: "warning",
  isOptIn: false,
  summary: "A name that `use` brings in is not used in the file.",
  details: `It suggests a dependency that is not there. Types, tags, route targets, patterns and
path prefixes all count as uses. So does another file's reaching through this one, as in
\`api::name\`. Globs, \`pub use\` and traits are left alone, and so is a router, theme or animation that
the import loads.`,
  fixing: `removes the name, and the statement once it is empty. Safe. There is no fix while the
program relies on what the statement loads. It is unsafe if another item imported from the same sibling
file uses this one, since the compiler copies only the items that are named.`,
  example: {
    bad: `
use geometry::{area, perimeter};

pub fn tiles(side: i32) -> i32 {
    area(side) / 4
}
`,
    good: `
use geometry::{area};

pub fn tiles(side: i32) -> i32 {
    area(side) / 4
}
`,
  },
  visit: {
    use_item(statement, { analysis, report }) {
      if (statement.token("pub")) return;
      const imports = importsByStatement(analysis).get(statement) ?? [];
      let removesAll: { readonly file: LintedFile; readonly answer: boolean } | undefined;
      const isAllUnused = (file: LintedFile): boolean => {
        if (removesAll?.file !== file) {
          const answer = imports.every(
            ({ symbol }) => safetyOf(symbol, statement, file) === "safe",
          );
          removesAll = { file, answer };
        }
        return removesAll.answer;
      };
      for (const { name, symbol } of imports) {
        report((file) => {
          if (!isUnused(symbol, file)) return undefined;
          return {
            at: name,
            message: `imported name \`${name.text}\` is never used`,
            unnecessary: true,
            fix: () => removeImport(name, safetyOf(symbol, statement, file), isAllUnused(file)),
          };
        });
      }
    },
  },
};

interface Import {
  readonly name: Node;
  readonly symbol: NectarSymbol;
}

const importsByStatement = memoBy((analysis: FileAnalysis) => {
  const imports = new Map<Node | undefined, Import[]>();
  for (const symbol of analysis.imports) {
    const name = symbol.declaration?.name;
    if (name) append(imports, enclosing(name, "use_item"), { name, symbol });
  }
  return imports;
}, new SideTable());

function isUnused(symbol: NectarSymbol, file: LintedFile): boolean {
  const { target } = symbol;
  if (file.mayBeUsedHere(symbol) || target?.kind === "trait") return false;
  if (target && worksByBeingLoaded(target) && !isInModuleTree(target, file)) return false;
  return !isReachedFromOutside(symbol, file);
}

/** Whether `mod` lines load the item, so that no import has to. */
function isInModuleTree({ owner }: NectarSymbol, { analysis }: LintedFile): boolean {
  let module = owner;
  while (module?.declaration?.name) module = module.owner;
  return module?.modulePath === analysis.program.root;
}

/** As `api::one()` reaches the import of `one` in the module `api`. */
function isReachedFromOutside(symbol: NectarSymbol, { project, analysis }: LintedFile): boolean {
  return project
    .referencesTo(symbol)
    .some(({ node }) => node.tree !== analysis.tree && !standsAlone(node));
}

/** Of removing the import. Nothing if it must stay. */
function safetyOf(
  symbol: NectarSymbol,
  statement: UseItem,
  file: LintedFile,
): LintFix["safety"] | undefined {
  if (!isUnused(symbol, file) || servesInnerModules(symbol, file)) return undefined;
  const sibling = siblingLoadedBy(statement, file.analysis);
  if (sibling === undefined) return "safe";
  if (isUsedByBareName(sibling, file)) return undefined;
  return isNeededByOtherImport(symbol, file) ? "unsafe" : "safe";
}

/** A module sees the imports of those around it. That matters unless the name works without. */
function servesInnerModules(symbol: NectarSymbol, { project, analysis }: LintedFile): boolean {
  const { target } = symbol;
  const home = target?.declaration?.path;
  const { paths } = analysis.program;
  const others = project.referencesTo(symbol).filter(({ node }) => node.tree !== analysis.tree);
  if (others.some(({ path }) => !paths.includes(path))) return true;
  if (target?.name === symbol.name && home !== undefined && paths.includes(home)) return false;
  return others.length > 0;
}

/** The file that the statement loads although no `mod` line names it. */
function siblingLoadedBy(statement: UseItem, analysis: FileAnalysis): string | undefined {
  const first = statement.path?.children[0];
  const module = first && analysis.symbolOf(first);
  return module?.declaration?.name ? undefined : module?.modulePath;
}

function isUsedByBareName(sibling: string, { project }: LintedFile): boolean {
  const isBare = ({ path, node, via, role }: Reference): boolean =>
    path !== sibling && role !== "import" && via?.declaration?.path !== path && standsAlone(node);
  const items = project.analyze(sibling)?.items ?? [];
  return items.some((item) => project.referencesTo(item).some(isBare));
}

function isNeededByOtherImport(symbol: NectarSymbol, { project, analysis }: LintedFile): boolean {
  const { target } = symbol;
  const home = target?.declaration && project.analyze(target.declaration.path);
  if (!home) return false;
  const uses = home.referencesTo(target);
  return analysis.imports.some((other) => {
    const item = other.target === target ? undefined : other.target?.declaration?.node;
    return item?.tree === home.tree && uses.some(({ node }) => contains(item, node));
  });
}

function removeImport(
  name: Node,
  safety: LintFix["safety"] | undefined,
  isAllUnused: boolean,
): LintFix | undefined {
  const { tree } = name;
  const statement = enclosing(name, "use_item");
  const entry = enclosing(name, "use_name");
  if (!safety || !statement) return undefined;
  const title = `Remove the import of \`${name.text}\``;
  const whole = removalKeepingComments(tree, withDirectives(statement));
  if (!entry || entry.parent?.children.filter(({ kind }) => kind === "use_name").length === 1) {
    return { title, safety, edits: [whole] };
  }
  if (!isAllUnused) return { title, safety, edits: [removeEntry(entry)] };
  if (!hasCommentIn(tree, statement)) {
    return { title: "Remove the unused imports", safety, edits: [whole] };
  }
  // A comment may allow some of the names. As edits of the whole statement, these fixes are made
  // one at a time, so that the last can take the statement with it.
  const { span, text } = removeEntry(entry);
  const within = { start: span.start - statement.start, end: span.end - statement.start };
  const rest = applyEdits(statement.text, [{ span: within, text }]);
  return { title, safety, edits: [{ span: spanOf(statement), text: rest }] };
}

/** Takes one of several names out of a group, with a comma. */
function removeEntry(entry: Node): TextEdit {
  const { tree } = entry;
  const [before, after] = [previousSibling(entry), nextSibling(entry)];
  if (after?.text === ",") return removalKeepingComments(tree, withDirectives(entry, after));
  const withComma = spanOf(before ?? entry, entry);
  return startsLine(tree.text, entry) || hasCommentIn(tree, withComma)
    ? removalKeepingComments(tree, withDirectives(entry))
    : { span: withComma, text: "" };
}
