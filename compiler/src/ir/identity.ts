/** A short name for a text, the same in each build. Two rounds of FNV-1a make a clash unlikely. */
export function hashOf(text: string): string {
  let [a, b] = [0x811c9dc5, 0x01000193];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b ^ a, 0x85ebca6b) ^ (b >>> 13);
  }
  return ((a >>> 0) * 0x100 + (b >>> 24)).toString(36).padStart(8, "0");
}

/** What is left of `path` after the folders that it shares with `root`. */
export function relativeTo(root: string, path: string): string {
  const [from, to] = [root.split(/[\\/]/).slice(0, -1), path.split(/[\\/]/)];
  const shared = from.findIndex((part, at) => part !== to[at]);
  return to.slice(shared < 0 ? from.length : shared).join("/");
}
