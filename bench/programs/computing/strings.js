export function run() {
  let text = "";
  for (let n = 0; n < 40000; n++)
    text += `Item${n % 997} costs ${(n * 7) % 113} in Aisle${n % 13}\n`;
  const counts = new Map();
  for (const line of text.split("\n")) {
    for (const word of line.toLowerCase().split(" ")) {
      if (word.startsWith("item") || word.includes("sle"))
        counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  let spaces = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === " ") spaces++;
  return counts.size + spaces;
}
