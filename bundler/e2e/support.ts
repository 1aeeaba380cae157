import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { diskFileSystem } from "@nectar/files";
import { chromium, type Browser } from "playwright-core";

let browser: Promise<Browser> | undefined;
const cleanups: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});
after(async () => (await browser)?.close());

/** A page in a profile of its own, from which no request leaves loopback. */
export async function openPage(url: string, options = {}) {
  browser ??= chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const context = await (await browser).newContext(options);
  cleanups.push(() => context.close());
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** Waits for a server to print a match, and stops it after the test. */
export async function started(child: ChildProcess, pattern: RegExp) {
  cleanups.push(() => child.exitCode === null && child.kill() && once(child, "exit"));
  let output = "";
  const match = await new Promise<string>((done, fail) => {
    const listen = (data: Buffer) => {
      const found = pattern.exec((output += String(data)));
      if (found) done(found[0]);
    };
    child.stdout?.on("data", listen);
    child.stderr?.on("data", listen);
    child.on("close", () => fail(new Error(`the server ended: ${output}`)));
  });
  return { match, output: () => output };
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};

/** Serves a folder under `base` as a static host does. */
export async function host(folder: string, base = "/") {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://host");
    const name = pathname.slice(base.length);
    const fallbacks = extname(name) ? [] : [`${name}/index.html`, "200.html", "index.html"];
    const file = [name, ...fallbacks].map((each) => join(folder, each)).find(diskFileSystem.isFile);
    if (!file || !pathname.startsWith(base)) return void response.writeHead(404).end();
    const headers = {
      "content-type": TYPES[extname(file)] ?? "text/plain",
      "cache-control": "no-store",
    };
    response.writeHead(200, headers).end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  cleanups.push(stop);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, stop };
}
