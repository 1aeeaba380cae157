import { enclosing, isMissing, type Node, type NodeOf, touches, walk } from "@nectar/syntax";
import { styledClasses, usedClasses } from "../web/classes.js";
import { cssAtRules, cssPseudos } from "../web/css.js";
import { summaryOf } from "../web/data.js";
import { htmlTags } from "../web/html.js";
import { propertyCandidates, valueCandidates } from "./css-values.js";
import { type Cursor, endsLine } from "./cursor.js";
import { type Candidate, escaped, keywords, likelyFirst, type Offer, Tier } from "./item.js";

const RULES = " {\n\t$0\n}";

/** Those that hold rules. Nectar has no `@import` or `@font-face`. */
const AT_RULES = {
  "@media": `@media (\${1:max-width}: \${2:600px})${RULES}`,
  "@keyframes": `@keyframes \${1:name}${RULES}`,
  "@supports": `@supports (\${1:display}: \${2:grid})${RULES}`,
  "@container": `@container (\${1:min-width}: \${2:400px})${RULES}`,
  "@layer": `@layer \${1:name}${RULES}`,
};

const EVERYDAY_PSEUDOS = [":hover", ":focus", ":active", ":disabled", "::before", "::after"];

/** Inside a `style` or `transition` block, but not inside a string. */
export function styleOffer(cursor: Cursor, list: NodeOf<"rule_list" | "declaration_list">): Offer {
  if (list.kind === "rule_list") return selectorOffer(cursor, list);
  return { span: cursor.word, candidates: declarationCandidates(cursor, list) };
}

/** The last word, since a half-typed line above becomes part of the name. */
export function propertyNameOf({ name }: NodeOf<"declaration">): string {
  return name?.children.at(-1)?.text ?? "";
}

function declarationCandidates(cursor: Cursor, list: NodeOf<"declaration_list">): Candidate[] {
  const { before, word, rest, startsLine, file } = cursor;
  if (!before || before.end > word.start) return [];
  const declaration = before.text === ";" ? undefined : enclosing(before, "declaration");
  const colon = declaration?.token(":");
  const isInValue = colon && !isMissing(colon) && colon.end <= word.start;
  const continuesValue =
    !startsLine || before.text === ":" || before.text === "," || before.text === "(";
  if (declaration && isInValue && continuesValue) {
    if (before.kind === "string" || before.text === "#") return [];
    const typed = file.tree.text.slice(colon.end, word.start);
    const values = valueCandidates(list, propertyNameOf(declaration), typed);
    const isWhole = before === colon && (endsLine(cursor) || rest.startsWith(";"));
    if (!isWhole) return values;
    const [quote, end] = [isQuoting(cursor, list) ? '"' : "", rest.startsWith(";") ? "" : ";"];
    const written = (value: string): string => quote + value + quote + end;
    return values.map((each) => ({
      ...each,
      text: written(each.label),
      snippet: each.snippet && written(each.snippet),
    }));
  }
  if (declaration && !startsLine) return [];
  const value = isQuoting(cursor, list) ? '"$1"' : "$1";
  return propertyCandidates(rest.startsWith(":") ? undefined : (name) => `${name}: ${value};$0`);
}

/** The compiler keeps a quoted value intact, so quote unless the block's author does not. */
function isQuoting({ offset }: Cursor, list: Node): boolean {
  const block = enclosing(list, "style_block");
  let balance = 0;
  if (block) {
    walk(block, (node) => {
      if (node.kind !== "declaration") return true;
      const first = touches(node, offset) ? undefined : node.value?.children[0];
      if (first && !isMissing(first)) balance += first.kind === "string" ? 1 : -1;
      return false;
    });
  }
  return balance >= 0;
}

function selectorOffer(cursor: Cursor, list: NodeOf<"rule_list">): Offer {
  const { file, word, before } = cursor;
  const sigil =
    /(?:::?|[.@#])?$/.exec(file.tree.text.slice(Math.max(0, word.start - 2), word.start))?.[0] ??
    "";
  const span = { start: word.start - sigil.length, end: word.end };
  const head = enclosing(before, "prelude", "attribute_selector", "at_keyword");
  const isInHead = head && head.start < span.start && !cursor.startsLine;
  return { span, candidates: isInHead ? [] : selectorCandidates(cursor, list, sigil) };
}

function selectorCandidates(cursor: Cursor, list: NodeOf<"rule_list">, sigil: string): Candidate[] {
  const withBody = (candidate: Candidate): Candidate =>
    endsLine(cursor)
      ? { ...candidate, snippet: candidate.snippet ?? escaped(candidate.label) + RULES }
      : { ...candidate, snippet: undefined };
  if (list.parent?.kind === "at_rule" && list.parent.name?.text.endsWith("keyframes")) {
    return sigil === "" ? keywords({ from: "", to: "" }).map(withBody) : [];
  }
  if (sigil.startsWith(":")) return pseudoCandidates(sigil);
  if (sigil === "@") return atRuleCandidates(cursor).map(withBody);
  if (sigil === "#") return [];
  const styled = new Set(
    styledClasses(list)
      .filter(({ selector }) => !touches(selector, cursor.offset))
      .map(({ name }) => name),
  );
  const classes = [...new Set([...usedClasses(list).map(({ text }) => text), ...styled])]
    .filter((name) => /^[A-Za-z_][\w-]*$/.test(name))
    .map((name): Candidate => {
      const isNew = !styled.has(name);
      const candidate = {
        label: `.${name}`,
        kind: "class",
        tier: isNew ? Tier.near : Tier.usual,
      } as const;
      return isNew ? withBody({ ...candidate, detail: "used, and not styled yet" }) : candidate;
    });
  if (sigil === ".") return classes;
  const tags = [...htmlTags().values()].map((tag): Candidate => ({
    label: tag.name,
    kind: "property",
    documentation: summaryOf(tag),
    tier: Tier.far,
  }));
  return [...classes, ...tags.map(withBody)];
}

function pseudoCandidates(colons: string): Candidate[] {
  return likelyFirst(cssPseudos().values(), EVERYDAY_PSEUDOS)
    .filter(({ name }) => name.startsWith(colons) && /^::?[a-z][a-z-]*(\(\))?$/.test(name))
    .map((pseudo) => ({
      label: pseudo.name,
      kind: "function",
      documentation: summaryOf(pseudo),
      snippet: pseudo.name.endsWith("()") ? `${pseudo.name.slice(0, -1)}$1)` : undefined,
      tier: Tier.usual,
    }));
}

/** The standard ones, and one for each breakpoint that the file declares. */
function atRuleCandidates({ file }: Cursor): Candidate[] {
  const breakpoints = file.tree.root.children
    .flatMap((item) =>
      item.kind === "config_item" && item.keyword?.text.startsWith("breakpoint")
        ? (item.body?.children ?? [])
        : [],
    )
    .flatMap((entry): Candidate[] =>
      entry.kind === "config_entry" && entry.key
        ? [
            {
              label: `@${entry.key.text}`,
              kind: "constant",
              detail: entry.value?.text,
              tier: Tier.near,
            },
          ]
        : [],
    );
  const standard = keywords(AT_RULES).map((each) => {
    const term = cssAtRules().get(each.label);
    return { ...each, documentation: term && summaryOf(term) };
  });
  return [...breakpoints, ...standard];
}
