// The shape of a TextMate grammar, and the pieces that ours is written with.

export interface Rule {
  name?: string;
  contentName?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  captures?: Captures;
  beginCaptures?: Captures;
  endCaptures?: Captures;
  patterns?: Rule[];
}

export interface Grammar {
  scopeName: string;
  injectionSelector?: string;
  patterns: Rule[];
  repository: Record<string, Rule>;
}

type Captures = Record<number, Rule>;

/** Writes a pattern without doubling its backslashes. */
export const re = String.raw;

export const NAME = re`[A-Za-z_]\w*`;

/** Any one of some words, given separated by spaces. */
export function oneOf(words: string): string {
  return re`\b(?:${words.trim().split(/\s+/).join("|")})\b`;
}

/** A name that cannot be the rest of an expression, as `in` is in `for page in pages`. */
export const DECLARED_NAME = re`(?!${oneOf("as else for if in let match return while")})${NAME}\b`;

/** Where a member or statement can begin. Consumes the space before it. */
export const MEMBER_START = re`(?:^|(?<=[{};,]))\s*`;

export function include(...names: string[]): Rule[] {
  return names.map((name) => ({ include: `#${name}` }));
}

/** Scopes for a pattern's groups, in order. */
export function groups(...scopes: string[]): Captures {
  return Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.nectar` }]));
}

export function token(match: string, scope: string): Rule {
  return { match, name: `${scope}.nectar` };
}

export function sequence(match: string, ...scopes: string[]): Rule {
  return { match, captures: groups(...scopes) };
}

export function braces(patterns: Rule[]): Rule {
  const captures = groups("punctuation.section.block");
  return { begin: re`(\{)`, end: re`(\})`, captures, patterns };
}
