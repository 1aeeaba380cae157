/** Stands in an address for a part that is only known when the program runs. */
export const HOLE = "\0";

export const pathSegments = (path: string): string[] =>
  path.split("/").filter((segment) => segment !== "");

/** How closely each segment fits, as digits that sort best first. Nothing if one does not fit. */
export function closeness(
  pattern: readonly string[],
  address: readonly string[],
): string | undefined {
  let digits = "";
  for (const [index, wanted] of pattern.entries()) {
    const given = address[index];
    if (wanted.startsWith("*")) return `${digits}3`;
    if (given === undefined) return undefined;
    if (wanted === given) digits += "0";
    else if (wanted.startsWith(":")) digits += "1";
    else if (given.includes(HOLE) && wanted.startsWith(given.split(HOLE, 1)[0] ?? ""))
      digits += "2";
    else return undefined;
  }
  return pattern.length === address.length ? digits : undefined;
}
