// Formats input as it is typed: the result never ends in a separator that was not yet reached.

/** In the mask, `#` or `9` takes a digit, `A` a letter and `*` either. The rest is literal. */
export function pattern(value: string, mask: string): string {
  const waiting = [...value].reverse();
  let [result, literal] = ["", ""];
  for (const slot of mask) {
    const fits = /[#9]/.test(slot) ? /\d/ : slot === "A" ? /\p{L}/u : slot === "*" && /[\d\p{L}]/u;
    if (!fits) {
      literal += slot;
      if (waiting.at(-1) === slot) waiting.pop();
      continue;
    }
    let next = waiting.pop();
    while (next !== undefined && !fits.test(next)) next = waiting.pop();
    if (next === undefined) break;
    result += literal + next;
    literal = "";
  }
  return result;
}

export const phone = (value: string): string => pattern(value, "(###) ###-####");
export const creditCard = (value: string): string => pattern(value, "#### #### #### #### ###");
export const date = (value: string): string => pattern(value, "##/##/####");
export const strip = (value: string): string => value.replace(/[^\d\p{L}]/gu, "");

/** With commas between thousands, and at most two decimals. */
export function currency(value: string): string {
  const [whole = "", cents] = value.replace(/[^\d.]/g, "").split(".");
  const grouped = whole === "" && cents === undefined ? "" : BigInt(whole).toLocaleString("en-US");
  const sign = /^[^\d.]*-/.test(value) ? "-" : "";
  return sign + grouped + (cents === undefined ? "" : `.${cents.slice(0, 2)}`);
}
