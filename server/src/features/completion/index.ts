import { ruleNameOffer } from "../allow-comments.js";
import type { FeatureContext } from "../context.js";
import { isInComment } from "../cursor.js";
import { attributeCandidates } from "./attributes.js";
import {
  type Cursor,
  cursorAt,
  endingAtOffset,
  endsLine,
  HYPHENATED_NAME_CHARACTER,
  NAME_CHARACTER,
} from "./cursor.js";
import { boundStateCandidates, declaredCandidates } from "./declared.js";
import { expressionCandidates, statementCandidates } from "./expressions.js";
import { importCandidates, moduleFileCandidates } from "./imports.js";
import { type Candidate, type Completion, keyword, type Offer, ranked } from "./item.js";
import { configValueCandidates, itemMemberCandidates } from "./item-members.js";
import { itemCandidates } from "./items.js";
import { memberCandidates, pathCandidates } from "./members.js";
import { patternCandidates } from "./patterns.js";
import { type SyntacticPlace, placeOf } from "./place.js";
import { textAround, textOffer } from "./strings.js";
import { fieldCandidates } from "./struct-fields.js";
import { styleOffer } from "./styles.js";
import { childCandidates, closingTagCandidates, tagCandidates } from "./tags.js";
import { parameterCandidates, typeCandidates } from "./types.js";
import { unparsedCandidates } from "./unparsed.js";

export type { Completion, CompletionKind } from "./item.js";

export const TRIGGER_CHARACTERS: readonly string[] = [".", ":", "<", "/", '"', "{", "@", "("];

/**
 * What can be written at `offset`, the likeliest first. `trigger` is the character whose typing
 * made the editor ask, if one did: most `{`, `<` and `:` call for no list.
 */
export function completionsAt(
  context: FeatureContext,
  offset: number,
  trigger?: string,
): Completion[] {
  const { tree } = context.file;
  const offer =
    isInComment(tree, offset) || trigger === "("
      ? ruleNameOffer(tree, offset)
      : offerAt(cursorAt(context, offset, NAME_CHARACTER), trigger);
  return offer ? ranked(offer, tree.text.slice(offer.span.start, offset)) : [];
}

function offerAt(narrow: Cursor, trigger: string | undefined): Offer | undefined {
  const text = textAround(narrow);
  if (text) return trigger && !'"/:'.includes(trigger) ? undefined : textOffer(narrow, text);

  // A hyphen is part of a name in a style and among attributes, and an operator elsewhere.
  const wide = cursorAt(narrow, narrow.offset, HYPHENATED_NAME_CHARACTER);
  const widePlace = placeOf(wide);
  const guessed = widePlace?.kind === "style" ? undefined : unparsedCandidates(narrow);
  if (guessed) {
    const isAsked = !trigger || ".:<".includes(trigger);
    return isAsked ? { span: endingAtOffset(narrow).word, candidates: guessed } : undefined;
  }

  const takesHyphens = widePlace?.kind === "style" || widePlace?.kind === "attribute";
  const [cursor, place] = takesHyphens ? [wide, widePlace] : [narrow, placeOf(narrow)];

  const isNumber = /^-?\d/.test(cursor.file.tree.text.slice(cursor.word.start, cursor.word.end));
  if (!place || isNumber || (trigger && !answersTo(trigger, cursor, place))) return undefined;
  const offer = offerIn(cursor, place);
  return replacesWord(cursor, place, offer) ? offer : offerIn(endingAtOffset(cursor), place);
}

function offerIn(cursor: Cursor, place: SyntacticPlace): Offer {
  if (place.kind === "style") return styleOffer(cursor, place.list);
  const candidates = candidatesFor(cursor, place).map((each) => besideRest(cursor, each));
  return { span: cursor.word, candidates };
}

/**
 * Letters after the cursor are replaced only when they end a name that fits here, or begin with
 * `_` or `-`. Otherwise they are another word, in front of which something is being typed.
 */
function replacesWord(
  { file, offset, word }: Cursor,
  place: SyntacticPlace,
  offer: Offer,
): boolean {
  if (offset === word.end) return true;
  if (offset === word.start && (place.kind === "expression" || place.kind === "statement")) {
    return false;
  }
  if (offset > word.start && /[_-]/.test(file.tree.text.charAt(offset))) return true;
  const written = file.tree.text.slice(offer.span.start, offer.span.end);
  return offer.candidates.some(({ label }) => label === written);
}

/** A keyword brings its whole form only where that would not collide with what is written. */
function besideRest(cursor: Cursor, candidate: Candidate): Candidate {
  const hasRoom = endsLine(cursor) || /^[;,)\]<]/.test(cursor.rest);
  return candidate.kind === "keyword" && !hasRoom
    ? { ...candidate, snippet: undefined }
    : candidate;
}

/** A list that opens unasked takes the next Enter, so it opens only where a name must follow. */
function answersTo(trigger: string, { before }: Cursor, place: SyntacticPlace): boolean {
  switch (place.kind) {
    case "member":
    case "path":
    case "import":
    case "tag":
    case "closing-tag":
      return true;
    case "attribute":
      return place.prefix !== undefined;
    case "style":
      return place.list.kind === "rule_list" && ".:@".includes(trigger);
    case "declared":
    case "bound-state":
      return trigger === "{";
    case "expression": {
      const holder = before?.parent;
      return (
        trigger === "{" && (holder?.kind === "format_hole" || holder?.parent?.kind === "attribute")
      );
    }
    default:
      return false;
  }
}

function candidatesFor(
  cursor: Cursor,
  place: Exclude<SyntacticPlace, { kind: "style" }>,
): Candidate[] {
  switch (place.kind) {
    case "item":
      return itemCandidates(cursor);
    case "item-member":
      return itemMemberCandidates(cursor, place.list);
    case "config-value":
      return configValueCandidates(cursor, place.entry);
    case "statement":
      return statementCandidates(cursor, place.previous);
    case "expression":
      return expressionCandidates(cursor);
    case "member":
      return memberCandidates(cursor, place.receiver);
    case "path":
      return pathCandidates(cursor, place.path);
    case "import":
      return importCandidates(cursor, place.item);
    case "module-file":
      return moduleFileCandidates(cursor);
    case "type":
      return typeCandidates(cursor);
    case "declared":
      return declaredCandidates(cursor, place.what);
    case "bound-state":
      return boundStateCandidates(cursor, place.target);
    case "parameter":
      return parameterCandidates(cursor, place.list);
    case "pattern":
      return patternCandidates(cursor, place.list);
    case "struct-field":
      return fieldCandidates(cursor, place.list);
    case "child":
      return childCandidates(cursor, place.parent);
    case "tag":
      return tagCandidates(cursor);
    case "closing-tag":
      return closingTagCandidates(cursor);
    case "attribute":
      return attributeCandidates(cursor, place.tag, place.prefix);
    case "words":
      return place.words.map((word) => keyword(word));
  }
}
