// Drives VS Code in Chromium as a user does: by the keyboard, reading what is on the screen.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { startCodeServer, type CodeServer, type CodeServerOptions } from "./code-server.js";
import { eventually, PATIENCE_MILLISECONDS } from "../../../e2e-support/eventually.js";
import { CHROMIUM } from "./install.js";

/** How long to wait for the effect of a key before pressing it again. */
const KEY_PATIENCE_MILLISECONDS = 10_000;

const CODE = ".editor-group-container.active .editor-instance .monaco-editor";

export class Editor {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly browser: Browser,
    private readonly server: CodeServer,
  ) {}

  static async launch(folder: string, options: CodeServerOptions): Promise<Editor> {
    const server = await startCodeServer(options);
    const browser = await chromium.launch({
      executablePath: CHROMIUM,
      args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 } });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
    return new Editor(page, folder, browser, server);
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.server.stop();
  }

  /** The `nectar.js` inside the installed extension. */
  bundledCommand(): string {
    const { extensions } = this.server;
    const installed = readdirSync(extensions).find((name) => name.includes("nectar-vscode"));
    assert.ok(installed, "the extension is not installed");
    return join(extensions, installed, "dist/server/nectar.js");
  }

  writeFile(name: string, text: string): void {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  readFile(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Opens a file, with the cursor just after the first `cursorAfter` in its saved text. */
  async open(name: string, cursorAfter = ""): Promise<void> {
    const text = this.readFile(name);
    assert.ok(text.includes(cursorAfter), `${name} has no ${cursorAfter}`);
    const lines = text.slice(0, text.indexOf(cursorAfter) + cursorAfter.length).split("\n");
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    const basename = name.slice(name.lastIndexOf("/") + 1);
    await eventually(async () => {
      await this.pick(`${join(this.folder, name)}:${line}:${column}`, basename);
      await this.soonShows(`${CODE}.focused[data-uri$="/${basename}"]`);
      await this.soonShows('[id="status.editor.selection"]', `Ln ${line}, Col ${column}`);
    });
  }

  /** Runs a command from the palette. */
  async run(title: string): Promise<void> {
    await eventually(() => this.pick(`>${title}`, title));
  }

  /**
   * Saves all until the check passes. A closed file that an edit changes gets its tab a moment
   * later, and only tabs are saved; after an edit of several files VS Code saves them itself.
   */
  async savesUntil(check: () => void): Promise<void> {
    await eventually(async () => {
      await this.run("File: Save All Files");
      check();
    });
  }

  /** The command returns before the file has been read again. */
  async revert(): Promise<void> {
    await this.run("File: Revert File");
    await this.hides(".tab.active.dirty");
  }

  /** Presses a key until something shows, since a feature may not be ready the first time. */
  async pressUntil(key: string, selector: string, text: string): Promise<void> {
    await eventually(async () => {
      await this.press("Escape", ...key.split(" "));
      await this.soonShows(selector, text);
    });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text, { delay: 30 });
  }

  async shows(selector: string, text?: string | RegExp): Promise<void> {
    await this.visible(selector, text).first().waitFor();
  }

  async hides(selector: string, text?: string | RegExp): Promise<void> {
    await this.visible(selector, text).first().waitFor({ state: "detached" });
  }

  /**
   * Opens a file and types until it shows this. VS Code skips its indentation rules on a line that
   * it has not tokenized yet, so on a busy machine an attempt can fail, and is then undone.
   */
  async typesTo(
    name: string,
    cursorAfter: string,
    expected: string,
    typing: () => Promise<void>,
  ): Promise<void> {
    await eventually(async () => {
      await this.open(name, cursorAfter);
      try {
        await typing();
        await this.showsCode(expected, KEY_PATIENCE_MILLISECONDS);
      } catch (error) {
        await this.revert();
        throw error;
      }
    });
  }

  async showsCode(expected: string, milliseconds = PATIENCE_MILLISECONDS): Promise<void> {
    await eventually(async () => {
      const code = await this.code();
      assert.ok(code.includes(expected), `expected\n${expected}\nin\n${code}`);
    }, milliseconds);
  }

  /** The lines on the screen. */
  async code(): Promise<string> {
    const lines = await this.page
      .locator(`${CODE} .view-lines > .view-line`)
      .evaluateAll((rows) => rows.map((row) => ({ top: row.offsetTop, text: row.textContent })));
    return lines
      .sort((a, b) => a.top - b.top)
      .map(({ text }) => text.replaceAll("\u00a0", " "))
      .join("\n");
  }

  /** The colour of the first token on the screen that holds this word. */
  colourOf(word: string): Promise<string> {
    const tokens = this.visible(`${CODE} .view-line span span`, new RegExp(`\\b${word}\\b`));
    return tokens.first().evaluate((token) => getComputedStyle(token).color);
  }

  /** Waits for the status item, whose label says how the server is. */
  async showsStatus(label: string): Promise<void> {
    await this.shows(`.statusbar-item [aria-label*=${JSON.stringify(label)}]`);
  }

  visible(selector: string, hasText?: string | RegExp): Locator {
    return this.page.locator(selector).filter({ visible: true, hasText });
  }

  async soonShows(selector: string, text?: string | RegExp): Promise<void> {
    await this.visible(selector, text).first().waitFor({ timeout: KEY_PATIENCE_MILLISECONDS });
  }

  private async pick(query: string, label: string): Promise<void> {
    const timeout = KEY_PATIENCE_MILLISECONDS;
    await this.press("Escape", "F1");
    await this.page.locator(".quick-input-box input").fill(query, { timeout });
    await this.soonShows(".quick-input-list .monaco-list-row.focused", label);
    await this.press("Enter");
  }
}
