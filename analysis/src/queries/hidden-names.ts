import type { Node, Span, SyntaxTree } from "@nectar/syntax";
import type { NectarSymbol } from "../model/symbols.js";
import { isStatement } from "../names/nodes.js";
import type { LoadedProgram } from "../names/program.js";
import { remembered } from "../sources/sources.js";

/** Tells which names may be declared in code that did not parse as its author meant. */
export class HiddenNames {
  private readonly wordsByTree = new Map<SyntaxTree, ReadonlySet<string>>();
  private readonly answers = new Map<string, boolean>();

  constructor(private readonly program: LoadedProgram) {}

  has(name: string, owner: NectarSymbol | undefined): boolean {
    const ownersFile = owner?.modulePath ?? owner?.declaration?.path;
    // An accessor is hidden if its signal is.
    const stem =
      owner?.kind === "store" ? name.replace(/^(atomic_)?(get|set|cas|selector)_/, "") : name;
    return [...new Set([name, stem])].some(
      (word) =>
        (ownersFile !== undefined && this.isHiddenIn(ownersFile, word)) ||
        remembered(this.answers, word, () =>
          this.program.paths.some((path) => this.isHiddenIn(path, word)),
        ),
    );
  }

  private isHiddenIn(path: string, word: string): boolean {
    const source = this.program.host.sources.get(path);
    const tree = source?.hints.mayMention(word) ? source.tree : undefined;
    return (
      tree !== undefined && remembered(this.wordsByTree, tree, () => doubtfulWords(tree)).has(word)
    );
  }
}

function doubtfulWords(tree: SyntaxTree): Set<string> {
  const spans: Span[] = [...tree.skipped, ...tree.root.children.filter(isStatement)];
  if (tree.hasErrors) addBrokenParts(tree.root, spans);
  return new Set(spans.flatMap(({ start, end }) => tree.text.slice(start, end).split(/\W+/)));
}

/** Goes down through items to the members and headers that hold an error. */
function addBrokenParts(container: Node, spans: Span[]): void {
  for (const node of container.children) {
    // A misspelt keyword turns a member into settings, of which only the first has the error.
    if (node.kind === "config_entry" && !node.value) spans.push(node);
    if (!node.tree.hasErrorIn(node)) continue;
    const body = "body" in node ? node.body : undefined;
    if (body?.kind !== "member_list" && body?.kind !== "item_list") {
      spans.push(node);
      continue;
    }
    const header = { start: node.start, end: body.start };
    if (node.tree.hasErrorIn(header)) spans.push(header);
    addBrokenParts(body, spans);
  }
}
