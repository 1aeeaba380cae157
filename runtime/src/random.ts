/** That many secure random bytes, in hexadecimal. */
export function randomBytes(count: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(Math.max(count, 0)));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Of version 4. A browser has `crypto.randomUUID` only over HTTPS. */
export function randomUuid(): string {
  return randomBytes(16).replace(
    /^(.{8})(.{4}).(.{3})(.)(.{3})/,
    (_, a: string, b: string, c: string, variant: string, d: string) =>
      `${a}-${b}-4${c}-${"89ab"[parseInt(variant, 16) % 4]}${d}-`,
  );
}
