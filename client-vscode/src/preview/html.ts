import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The preview's page, whole, from the built files in `folder`. The program runs in a sandboxed
 * frame, which inherits the content policy and cannot reach the form or the editor's API.
 */
export function pageHtml(folder: string): string {
  const nonce = randomUUID();
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const script = (name: string): string => `<script nonce="${nonce}">${read(name)}</script>`;
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
  const frame = `<!doctype html><html><head>${script("frame.js")}</head><body><div id="app"></div></body></html>`;
  const quoted = frame.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <style>${read("page.css")}</style>
  </head>
  <body>
    <template><iframe title="Component" sandbox="allow-scripts allow-forms" srcdoc="${quoted}"></iframe></template>
    <main></main>
    <div id="notice" role="status"></div>
    <details open hidden><summary>Props</summary><form></form></details>
    <footer>
      <span id="hint"></span>
      <button id="reset" title="Forget the edits to the props">Reset props</button>
      <button id="restart" title="Start again with fresh state">Restart</button>
    </footer>
    ${script("page.js")}
  </body>
</html>`;
}
