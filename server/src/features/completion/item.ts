import type { Span, TextEdit } from "@nectar/syntax";

export type CompletionKind =
  | "class"
  | "color"
  | "constant"
  | "enum"
  | "enumMember"
  | "event"
  | "field"
  | "function"
  | "interface"
  | "keyword"
  | "method"
  | "module"
  | "property"
  | "reference"
  | "snippet"
  | "struct"
  | "typeParameter"
  | "value"
  | "variable";

export interface Completion {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly detail?: string;
  /** Plain text, in which backticks mark code. */
  readonly documentation?: string;
  /** What is replaced. It lies on one line and holds the cursor. */
  readonly span: Span;
  /** One line, for a client that takes no snippets. */
  readonly text: string;
  /** In the protocol's snippet syntax, indented with tabs. */
  readonly snippet?: string;
  /** Text before `span` that the snippet takes in. Such an item is only for clients with snippets. */
  readonly removes?: Span;
  /** The `use` line that the name needs. */
  readonly imports?: TextEdit;
  /** What typing is matched against, if not the label. */
  readonly filterText?: string;
  /** The place in the list, from 0. */
  readonly rank: number;
  /** The snippet leaves the cursor where there is more to complete. */
  readonly suggestsMore?: boolean;
}

/** How likely a candidate is, whatever has been typed of it. Ties keep their order. */
export const Tier = { exact: 0, expected: 1, near: 2, usual: 3, far: 4, rare: 5 } as const;
export type Tier = (typeof Tier)[keyof typeof Tier];
const TIERS = Tier.rare + 1;

export interface Candidate extends Omit<Completion, "span" | "text" | "rank"> {
  /** The label, if absent. */
  readonly text?: string;
  readonly tier: Tier;
}

/** The candidates for one place, and the text that they replace. */
export interface Offer {
  readonly span: Span;
  readonly candidates: readonly Candidate[];
}

/** Those that begin as typed come first. The rest stay, for the client's fuzzy matching. */
export function ranked({ span, candidates }: Offer, typed: string): Completion[] {
  const prefix = typed.toLowerCase();
  // Few enough orders that a list for each beats sorting a thousand candidates.
  const byOrder = Array.from({ length: 2 * TIERS }, (): Candidate[] => []);
  for (const candidate of candidates) {
    const name = candidate.filterText ?? candidate.label;
    const begins = name.slice(0, prefix.length).toLowerCase() === prefix;
    byOrder[candidate.tier + (begins ? 0 : TIERS)]?.push(candidate);
  }
  const seen = new Map<CompletionKind, Set<string>>();
  const isNew = ({ kind, label }: Candidate): boolean => {
    const labels = seen.get(kind) ?? new Set<string>();
    seen.set(kind, labels);
    return labels.size < labels.add(label).size;
  };
  return ([] as Candidate[])
    .concat(...byOrder)
    .filter(isNew)
    .map((candidate, rank) => ({
      label: candidate.label,
      kind: candidate.kind,
      detail: candidate.detail,
      documentation: candidate.documentation,
      span,
      text: candidate.text ?? candidate.label,
      snippet: candidate.snippet,
      removes: candidate.removes,
      imports: candidate.imports,
      filterText: candidate.filterText,
      rank,
      suggestsMore: candidate.suggestsMore,
    }));
}

export function keyword(label: string, snippet?: string, tier: Tier = Tier.usual): Candidate {
  return { label, kind: "keyword", snippet, tier };
}

/** A keyword for each entry of a table of snippets. An empty snippet means the word alone. */
export function keywords(snippets: Readonly<Record<string, string>>, tier?: Tier): Candidate[] {
  return Object.entries(snippets).map(([word, snippet]) =>
    keyword(word, snippet || undefined, tier),
  );
}

/** The braces of a snippet, with the cursor between them. */
export const BODY = "{\n\t$0\n}";

/** Makes text stand for itself in a snippet. */
export function escaped(text: string): string {
  return text.replace(/[$}\\]/g, "\\$&");
}

export function placeholder(index: number, text: string): string {
  return `\${${index}:${escaped(text)}}`;
}

/** Earlier names in `likely` first, and the others after them as they were. */
export function likelyFirst<T extends { readonly name: string }>(
  all: Iterable<T>,
  likely: readonly string[],
): T[] {
  const place = ({ name }: T): number =>
    likely.includes(name) ? likely.indexOf(name) : likely.length;
  return [...all].sort((a, b) => place(a) - place(b));
}
