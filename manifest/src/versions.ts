const SUFFIX = String.raw`(?:-[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)?(?:\+[0-9A-Za-z.-]+)?`;
const NUMBER = String.raw`(?:0|[1-9]\d*)`;
const FULL = String.raw`${NUMBER}\.${NUMBER}\.${NUMBER}${SUFFIX}`;
const PARTIAL = String.raw`${NUMBER}(?:\.${NUMBER})?`;
const WILDCARD = String.raw`(?:${PARTIAL}\.)?[*xX](?:\.[*xX])?`;

export function isVersion(text: string): boolean {
  return new RegExp(`^${FULL}$`).test(text);
}

/**
 * A requirement in Cargo's syntax as a range in npm's, or nothing if it is malformed. The two differ
 * in the commas and in a bare version, which Cargo reads as `^`.
 */
export function rangeOfRequirement(requirement: string): string | undefined {
  const comparator = new RegExp(
    String.raw`^([\^~=]|[<>]=?)?\s*(?:(${FULL}|${PARTIAL})|(${WILDCARD}))$`,
  );
  const range: string[] = [];
  for (const part of requirement.split(",")) {
    const match = comparator.exec(part.trim());
    if (!match) return undefined;
    const [, operator, version, wildcard = ""] = match;
    range.push(version === undefined ? (operator ?? "") + wildcard : (operator ?? "^") + version);
  }
  return range.join(" ");
}

export function describeBadRequirement(requirement: string): string {
  return `\`${requirement}\` is not a version requirement; write one such as \`^1.2\`, \`~1.2\`, \`=1.2.3\` or \`*\``;
}

/** A package's name is also a folder's name in the cache, so it holds no dot or slash. */
export function isPackageName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*$/u.test(name);
}

export function describeBadPackageName(name: string): string {
  return `\`${name}\` is not a package name; use letters, digits, \`-\` and \`_\``;
}
