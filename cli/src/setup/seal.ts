// What we write ends in its own checksum. That tells a later run whether the user has changed it.
import { createHash } from "node:crypto";

const SEAL = "Written by `nectar setup`, which leaves it alone once you change it. Checksum:";
const BLOCK_START = "Nectar support, from here to the checksum.";

export function checksum(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 12);
}

/** `text` ends in a newline, and `comment` starts a comment in its language. */
export function seal(text: string, comment: string): string {
  return `${text}${comment} ${SEAL} ${checksum(text)}\n`;
}

export function isUntouched(text: string, comment: string): boolean {
  const plain = text.replaceAll("\r\n", "\n");
  const end = plain.lastIndexOf(`${comment} ${SEAL}`);
  return end >= 0 && seal(plain.slice(0, end), comment) === plain;
}

export function sealBlock(text: string, comment: string): string {
  return seal(`${comment} ${BLOCK_START}\n${text}`, comment);
}

/** Splits a file of the user's around our block. With no block, all of it is `before`. */
export function splitAtBlock(
  text: string,
  comment: string,
): { before: string; block: string; after: string } {
  const start = text.indexOf(`${comment} ${BLOCK_START}`);
  if (start < 0) return { before: text, block: "", after: "" };
  const sealAt = text.indexOf(`${comment} ${SEAL}`, start);
  const end = (sealAt >= 0 && text.indexOf("\n", sealAt) + 1) || text.length;
  return { before: text.slice(0, start), block: text.slice(start, end), after: text.slice(end) };
}
