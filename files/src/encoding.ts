import type { Diagnostic } from "@nectar/syntax";
import { FileError } from "./errors.js";

export interface Encoding {
  readonly charset: "utf-8" | "utf-16le" | "utf-16be";
  /** Whether the file starts with a byte-order mark. */
  readonly mark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

export const UTF8: Encoding = { charset: "utf-8", mark: false };

const MARK = "\uFEFF";
const REPLACEMENT = "\uFFFD";

/** Throws a `FileError` for bytes that `encode` could not give back. `path` is for that error. */
export function decode(path: string, bytes: Buffer): DecodedText {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") {
    throw new FileError(path, "this file is UTF-32; save it as UTF-8", 1);
  }
  const decoded = decodeLeniently(bytes);
  const { charset } = decoded.encoding;
  if (charset === "utf-8") {
    if (decoded.text.includes(REPLACEMENT)) requireUtf8(path, bytes, decoded);
  } else {
    const damage = bytes.length % 2 === 1 ? decoded.text.length : decoded.text.search(/\p{Cs}/u);
    if (damage >= 0) {
      const message = "not valid UTF-16; the file was probably cut short or edited as bytes";
      throw new FileError(path, message, lineAt(decoded.text, damage));
    }
  }
  return decoded;
}

/** Bytes that mean nothing become U+FFFD, so this text is for reading and never for writing back. */
export function decodeLeniently(bytes: Buffer): DecodedText {
  const charset = charsetOf(bytes);
  const ordered =
    charset === "utf-16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16() : bytes;
  const text = ordered.toString(charset === "utf-8" ? "utf8" : "utf16le");
  const mark = text.startsWith(MARK);
  return { text: mark ? text.slice(1) : text, encoding: { charset, mark } };
}

export function encode(text: string, { charset, mark }: Encoding): Buffer {
  const bytes = Buffer.from(mark ? MARK + text : text, charset === "utf-8" ? "utf8" : "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}

function charsetOf(bytes: Buffer): Encoding["charset"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero byte beside each ASCII character, the first included.
  const sample = bytes.subarray(0, 512);
  if (sample.length < 2 || (sample[0] === 0) === (sample[1] === 0)) return "utf-8";
  const side = sample[0] === 0 ? 0 : 1;
  const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zeros < sample.length / 16) return "utf-8";
  return side === 0 ? "utf-16be" : "utf-16le";
}

/** The text may hold U+FFFD because the file does, so the bytes decide. */
function requireUtf8(path: string, bytes: Buffer, { text, encoding }: DecodedText): void {
  const again = encode(text, encoding);
  if (again.equals(bytes)) return;
  let offset = bytes.findIndex((byte, index) => byte !== again[index]);
  // A broken sequence may begin with the same bytes as U+FFFD.
  if (offset < 0) offset = bytes.length;
  while (offset > 0 && again[offset] !== 0xef) offset--;

  const before = bytes.toString("utf8", 0, offset);
  const byte = bytes.toString("hex", offset, offset + 1).toUpperCase();
  const message = `not valid UTF-8 (byte 0x${byte}); ${likelyCause(bytes, offset)}`;
  throw new FileError(path, message, lineAt(before, before.length));
}

function likelyCause(bytes: Buffer, offset: number): string {
  if (bytes.includes(0)) return "this looks like a binary file";
  const [lead = 0, ...rest] = bytes.subarray(offset, offset + 4);
  if (lead >= 0xc2 && offset + 3 >= bytes.length && rest.every((byte) => byte >> 6 === 0b10)) {
    return "the file ends in the middle of a character, so it was probably cut short";
  }
  return "it was probably saved in a legacy code page such as Windows-1252; save it as UTF-8";
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

const ENCODING_CODE = "encoding";

/** The warning for an encoding that we read and the compiler does not. */
export function encodingWarning({ charset, mark }: Encoding): Diagnostic | undefined {
  if (charset === "utf-8" && !mark) return undefined;
  const found = charset === "utf-8" ? "starts with a byte-order mark" : "is saved as UTF-16";
  return {
    code: ENCODING_CODE,
    severity: "warning",
    span: { start: 0, end: 0 },
    message: `this file ${found}; the compiler reads only UTF-8 without a mark`,
    hint: "save the file as UTF-8 without a byte-order mark (BOM)",
  };
}
