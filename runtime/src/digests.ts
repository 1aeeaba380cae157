// Hashes of UTF-8 text, in hexadecimal. The browser's own would make every caller wait.
import { hkdf as deriveKey } from "@noble/hashes/hkdf";
import { hmac as authenticate } from "@noble/hashes/hmac";
import * as legacy from "@noble/hashes/legacy";
import * as sha2 from "@noble/hashes/sha2";
import { bytesToHex as hex } from "@noble/hashes/utils";

export const sha1 = (text: string): string => hex(legacy.sha1(text));
export const sha256 = (text: string): string => hex(sha2.sha256(text));
export const sha384 = (text: string): string => hex(sha2.sha384(text));
export const sha512 = (text: string): string => hex(sha2.sha512(text));

export function hmac(key: string, text: string): string {
  return hex(authenticate(sha2.sha256, key, text));
}

export function hmacSha512(key: string, text: string): string {
  return hex(authenticate(sha2.sha512, key, text));
}

/** With SHA-256. The length is in bytes. */
export function hkdf(secret: string, salt: string, info: string, length: number): string {
  return hex(deriveKey(sha2.sha256, secret, salt, info, length));
}

/** As OAuth's code challenge is written. */
export function base64UrlSha256(text: string): string {
  const encoded = btoa(String.fromCharCode(...sha2.sha256(text)));
  return encoded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
