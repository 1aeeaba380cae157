import { join } from "node:path";
import { diskFileSystem } from "@nectar/files";
import type { Application } from "./locate.js";
import { ENTRY_URL } from "./plugin/modules.js";

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const APP = /(<(\w+)\b[^>]*\sid=["']?app(?=["'\s>])[^>]*>)/i;

/** The application's `index.html`, or a plain one, with the script that starts the program. */
export function pageOf({ root, name, publicFolder }: Application): string {
  const own = diskFileSystem.readFile(join(root, "index.html"));
  // A page that loads `core.js` was written for the reference compiler's output.
  const isUsable = own !== undefined && APP.test(own) && !/\bcore\.js\b/.test(own);
  const icon = ["favicon.svg", "favicon.ico", "favicon.png"].find((file) =>
    diskFileSystem.isFile(join(publicFolder, file)),
  );
  const page = isUsable ? own : plainPage(name, icon ? `/${icon}` : "data:,");
  return withHead(page, `<script type="module" src="${ENTRY_URL}"></script>`);
}

function plainPage(title: string, icon: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="${icon}">
  </head>
  <body>
    <div id="app"></div>
  </body>
</html>
`;
}

/** Adds to the end of the head. A title takes the place of the page's own. */
export function withHead(page: string, tags: string): string {
  if (tags === "") return page;
  const rest = /<title[\s>]/.test(tags) ? page.replace(/<title[\s>].*?<\/title>\s*/is, "") : page;
  const end = [/<\/head>/i, /<body[\s>]/i, APP]
    .map((mark) => rest.search(mark))
    .find((at) => at >= 0);
  return `${rest.slice(0, end)}  ${tags}\n  ${rest.slice(end)}`;
}

/** Fills `#app`, in place of any plain text that it held. */
export function withBody(page: string, html: string): string {
  return page.replace(new RegExp(`${APP.source}[^<]*`, "i"), (_, open: string) => open + html);
}
