import { isBody, type Node, NodeCache, type Span, type SyntaxTree, walk } from "@nectar/syntax";

export interface Fold {
  readonly span: Span;
  readonly kind?: "comment" | "imports" | "region";
  /** The span ends at a closing bracket or tag, whose line should stay in sight. */
  readonly keepsLastLine: boolean;
}

const OPENERS = ["{", "(", "["];
const foldableByBody = new NodeCache<Node[]>();

/** In no order. Each spans more than one line. */
export function folds(tree: SyntaxTree): Fold[] {
  return [...foldableIn(tree.root).map(foldOf), ...commentFolds(tree), ...importFolds(tree)];
}

function foldableIn(root: Node): Node[] {
  const { lines } = root.tree;
  const found: Node[] = [];
  walk(root, (node) => {
    if (lines.lineAt(node.start) === lines.lineAt(node.end)) return false;
    if (node !== root && isBody(node)) {
      for (const inner of foldableByBody.get(node, 0, () => foldableIn(node))) found.push(inner);
      return false;
    }
    const [first] = node.children;
    const isBracketed = first?.kind === "token" && OPENERS.includes(first.text);
    const isText = node.kind === "string" || node.kind === "format_string";
    if (isBracketed || isText || node.kind === "element") found.push(node);
    return true;
  });
  return found;
}

function foldOf(node: Node): Fold {
  const [first] = node.children;
  const start = node.kind === "element" ? (node.open?.name?.end ?? node.start) : first?.end;
  const last = node.children.at(-1);
  const closer = last?.kind === "self_closing_tag" ? last.token("/") : last;
  const span = { start: start ?? node.start, end: closer?.start ?? node.end };
  return { span, keepsLastLine: closer !== undefined };
}

function commentFolds(tree: SyntaxTree): Fold[] {
  const { text, lines } = tree;
  const ownLine = tree.comments.filter(
    ({ start }) => text.slice(lines.lineSpan(lines.lineAt(start)).start, start).trim() === "",
  );
  const regions: Fold[] = [];
  const open: Span[] = [];
  const plain = ownLine.filter((comment) => {
    const [, marker] =
      /^\/\/\s*#?(region|endregion)\b/.exec(text.slice(comment.start, comment.end)) ?? [];
    if (marker === "region") open.push(comment);
    const begun = marker === "endregion" ? open.pop() : undefined;
    if (begun) {
      regions.push({
        span: { start: begun.end, end: comment.end },
        kind: "region",
        keepsLastLine: false,
      });
    }
    return marker === undefined;
  });
  return [...regions, ...runsOf(tree, plain, "comment")];
}

function importFolds(tree: SyntaxTree): Fold[] {
  const imports = tree.root.children.filter(
    (item) => item.kind === "use_item" || (item.kind === "mod_item" && !item.body),
  );
  return runsOf(tree, imports, "imports");
}

/** Joins spans on neighbouring lines. */
function runsOf({ lines }: SyntaxTree, spans: readonly Span[], kind: Fold["kind"]): Fold[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of spans) {
    const run = runs.at(-1);
    if (run && lines.lineAt(start) <= lines.lineAt(run.end) + 1) run.end = end;
    else runs.push({ start, end });
  }
  return runs
    .filter(({ start, end }) => lines.lineAt(start) < lines.lineAt(end))
    .map((span) => ({ span, kind, keepsLastLine: false }));
}
