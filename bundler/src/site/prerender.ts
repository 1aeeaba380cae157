import type { Builder, Files } from "../bundle.js";
import { baseOf } from "../config.js";
import { BuildError } from "../errors.js";
import { withBody, withHead } from "../page.js";
import { loadRenderer } from "../server/renderer.js";

/** The page with an empty `#app`, for the routes that have none of their own. */
export const SHELL = "200.html";

/** Adds a page for each route, made from `index.html`. False if the program has errors. */
export async function prerender(
  builder: Builder,
  files: Files,
  routes: readonly string[],
): Promise<boolean> {
  const compiled = builder.compile({ mode: "server" }, "errors");
  if (!compiled) return false;
  const render = await loadRenderer(builder, compiled);
  const shell = String(files.get("index.html"));
  files.set(SHELL, shell).set("404.html", shell);

  for (const route of routes.length > 0 ? routes : ["/"]) {
    const segments = route.split("/").filter((segment) => segment !== "");
    if (segments.some((segment) => /^\.+$|[\\\0]/.test(segment))) {
      throw new BuildError(`the route \`${route}\` cannot be the name of a file`);
    }
    const url = baseOf(builder.options) + segments.map(encodeURIComponent).join("/");
    const { html, head, script, status } = render(url);
    // Its guard is false until the program runs in a browser.
    if (status !== 200) continue;
    const name = route.endsWith(".html") ? segments : [...segments, "index.html"];
    const kept = head.includes("<title>") ? siteTitleTag(shell) : "";
    files.set(name.join("/"), withBody(withHead(shell, head + kept + script), html));
  }
  return true;
}

/** Keeps the title that a page's own replaces, for the routes that have none. */
function siteTitleTag(shell: string): string {
  const title = /<title\b[^>]*>([^<]+)</i.exec(shell)?.[1];
  if (title === undefined || shell.includes("application-name")) return "";
  return `<meta name="application-name" content="${title.replaceAll('"', "&quot;")}">`;
}
