import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "../../test/support/client.js";
import { documentOf } from "../../test/support/editor.js";

/** The code of a request that the server refuses on purpose, such as renaming a built-in. */
export const REFUSED = -32803;

/** What the sweeps share: the client, its open texts, a seeded source of chance, the tally. */
export class Sweep {
  passed = 0;
  failed = 0;
  readonly counts = new Map<string, number>();
  private readonly open = new Map<string, TextDocument>();

  constructor(
    readonly client: Client,
    private state: number,
    readonly samples: number,
  ) {}

  /** A whole number from 0 up to, but not including, `limit`. */
  random(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  count(what: string): void {
    this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
  }

  documentAt(uri: string): TextDocument {
    return this.open.get(uri) ?? documentOf(readFileSync(fileURLToPath(uri), "utf8"));
  }

  setText(uri: string, text: string): void {
    if (this.open.has(uri)) this.client.change(uri, text);
    else this.client.open(uri, text);
    this.open.set(uri, documentOf(text));
  }

  closeAll(): void {
    for (const uri of this.open.keys()) this.client.close(uri);
    this.open.clear();
  }

  /** Fails if `run` throws, or if the server logs an error meanwhile. */
  async check(title: string, run: () => Promise<void>): Promise<void> {
    try {
      await run();
      const logged = this.client.all("window/logMessage").find(({ type }) => type === 1);
      if (logged) throw new Error(logged.message);
      this.passed++;
    } catch (error) {
      this.failed++;
      const [logged] = this.client.all("window/logMessage");
      console.log(`FAIL ${title}: ${logged?.message ?? (error as Error).message}`);
    }
    this.client.received.length = 0;
  }
}
