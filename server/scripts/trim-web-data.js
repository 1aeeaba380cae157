// Copies the HTML and CSS vocabulary into a bundle, without the parts that the server never reads.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const UNREAD = new Set(["browsers", "baseline", "baseline_low_date", "baseline_high_date"]);

function trimmed(key, value) {
  if (UNREAD.has(key)) return undefined;
  if (key === "description") return (value.value ?? value).trim().split("\n\n", 1)[0];
  return key === "references" ? value.slice(0, 1).map(({ url }) => ({ url })) : value;
}

export function writeWebData(outdir) {
  for (const name of ["browsers.html-data.json", "browsers.css-data.json"]) {
    const source = new URL(import.meta.resolve(`@vscode/web-custom-data/data/${name}`));
    const data = JSON.parse(readFileSync(source, "utf8"));
    writeFileSync(join(outdir, name), JSON.stringify(data, trimmed));
  }
}
