import emojiRegex from "emoji-regex";
import { eastAsianWidth } from "get-east-asian-width";
import { isNarrowEmojiCharacter } from "narrow-emojis";

const PLAIN = /^[ -\x7f]*$/;

let emoji: RegExp | undefined;

/** In terminal columns, as prettier counts them. */
export function widthOf(text: string): number {
  return PLAIN.test(text) ? text.length : widthOfAny(text);
}

function widthOfAny(text: string): number {
  let width = 0;
  const rest = text.replace((emoji ??= emojiRegex()), (found) => {
    width += isNarrowEmojiCharacter(found) ? 1 : 2;
    return "";
  });
  const visible = rest.replace(/[\p{Cc}\p{Mn}\p{Me}]/gu, "");
  const others = visible.replace(/[ -~]+/g, "");
  for (const character of others) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width + visible.length - others.length;
}
