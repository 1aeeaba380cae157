import { setTimeout as sleep } from "node:timers/promises";
import { diskFileSystem, Manifests, statOf, walkFolder } from "@nectar/files";
import { parse } from "@nectar/syntax";
import { summarize, type SymbolSummary } from "../features/workspace-symbols.js";
import { stampOf } from "./observed-disk.js";
import type { Scheduler } from "./scheduler.js";

export interface Progress {
  report(done: number, total: number): void;
  end(): void;
}

export interface IndexListener {
  indexing(): Progress;
  failed(task: string, error: unknown): void;
}

interface IndexedFile {
  readonly stamp: string;
  symbols: readonly SymbolSummary[];
}

/** Parsing more bytes than this could be felt while typing, so such a file waits for a search. */
const LARGEST_IN_BACKGROUND = 48 * 1024;
const FEWEST_FILES_WITH_PROGRESS = 20;
const PATIENCE_MS = { scan: 1000, likelyFiles: 2000, otherFiles: 200 };

/** The source files of the workspace folders, and what each declares. It keeps no text or tree. */
export class SymbolIndex {
  private folders: readonly string[] = [];
  private readonly files = new Map<string, IndexedFile>();
  private readonly unread = new Set<string>();
  private needsScan = false;
  /** Settles once the list of files is complete. */
  scanning: Promise<void> | undefined;
  private isReading = false;
  private isFirstReading = true;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: IndexListener,
    private readonly onListed: () => void,
  ) {}

  get paths(): Iterable<string> {
    return this.files.keys();
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  setFolders(folders: readonly string[]): void {
    this.folders = folders;
    this.isFirstReading = true;
    this.rescan();
  }

  changed(path: string): void {
    if (!this.files.has(path) || !diskFileSystem.isFile(path)) {
      this.rescan();
      return;
    }
    this.note(path);
    void this.readInBackground();
  }

  rescan(): void {
    this.needsScan = true;
    this.scanning ??= this.scan();
  }

  /** Waits, though not for long, until the list of files is complete. */
  async listed(): Promise<void> {
    if (this.scanning) await Promise.race([this.scanning, sleep(PATIENCE_MS.scan)]);
  }

  /** Reads ahead of the background, first the files that hold `word`, which is in lower case. */
  async catchUp(word: string, isCancelled: () => boolean): Promise<void> {
    await this.listed();
    const holdsWord = (text: string): boolean => text.toLowerCase().includes(word);
    const passes = [
      { patience: word === "" ? 0 : PATIENCE_MS.likelyFiles, wanted: holdsWord },
      { patience: PATIENCE_MS.otherFiles, wanted: () => true },
    ];
    for (const { patience, wanted } of passes) {
      const deadline = performance.now() + patience;
      for (const path of this.unread) {
        if (performance.now() >= deadline || isCancelled()) break;
        this.read(path, wanted);
        if (this.scheduler.isSliceOver()) await this.scheduler.turn("answer");
      }
    }
  }

  symbolsOf(path: string): readonly SymbolSummary[] {
    return this.files.get(path)?.symbols ?? [];
  }

  private async scan(): Promise<void> {
    try {
      while (this.needsScan) {
        await this.scheduler.turn("indexing");
        this.needsScan = false;
        await this.scanOnce();
      }
      this.onListed();
    } catch (error) {
      this.listener.failed("listing the workspace", error);
    }
    this.scanning = undefined;
    void this.readInBackground();
  }

  private async scanOnce(): Promise<void> {
    const gone = new Set(this.files.keys());
    const manifests = new Manifests();
    for (const folder of this.folders) {
      for await (const found of walkFolder(folder, manifests)) {
        if (found.kind === "source") {
          gone.delete(found.path);
          this.note(found.path);
        }
        if (this.scheduler.isSliceOver()) await this.scheduler.turn("indexing");
      }
    }
    for (const path of gone) {
      this.files.delete(path);
      this.unread.delete(path);
    }
  }

  private note(path: string): void {
    const stamp = stampOf(path);
    if (this.files.get(path)?.stamp === stamp) return;
    this.files.set(path, { stamp, symbols: [] });
    this.unread.add(path);
  }

  private async readInBackground(): Promise<void> {
    if (this.isReading || this.unread.size === 0) return;
    this.isReading = true;
    const total = this.unread.size;
    const isShown = this.isFirstReading || total >= FEWEST_FILES_WITH_PROGRESS;
    const progress = isShown ? this.listener.indexing() : undefined;
    this.isFirstReading = false;
    await this.scheduler.turn("indexing");
    for (const path of this.unread) {
      if ((statOf(path)?.size ?? 0) <= LARGEST_IN_BACKGROUND) this.read(path);
      if (!this.scheduler.isSliceOver()) continue;
      progress?.report(Math.max(0, total - this.unread.size), total);
      await this.scheduler.turn("indexing");
    }
    progress?.end();
    this.isReading = false;
  }

  private read(path: string, wanted: (text: string) => boolean = () => true): void {
    const text = diskFileSystem.readFile(path) ?? "";
    const file = this.files.get(path);
    if (!file || !wanted(text)) return;
    this.unread.delete(path);
    try {
      file.symbols = summarize(parse(text));
    } catch (error) {
      this.listener.failed(`indexing ${path}`, error);
    }
  }
}
