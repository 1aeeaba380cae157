/** Keeps a file's name or content from breaking a line or steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    if (character === "\t") return character;
    if (character === "\n") return "\\n";
    return `\\u{${character.charCodeAt(0).toString(16)}}`;
  });
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function describeFailure(
  shown: string,
  { line, message }: { readonly line?: number | undefined; readonly message: string },
): string {
  return `${shown}${line === undefined ? "" : `:${line}`}: ${message}`;
}

/** As it must be typed to reach a command as one argument. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
