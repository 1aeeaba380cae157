import { isAbsolute, relative, sep } from "node:path";
import { getHeapStatistics } from "node:v8";
import { Project } from "@nectar/analysis";
import type { DependencyOptions } from "@nectar/manifest";
import { diskFileSystem } from "@nectar/files";
import type { Diagnostic } from "@nectar/syntax";
import type { FeatureContext } from "../features/context.js";
import {
  type FoundSymbol,
  readQuery,
  summarize,
  workspaceSymbols,
} from "../features/workspace-symbols.js";
import { Buffers, isManifest } from "./buffers.js";
import { CheckQueue } from "./check-queue.js";
import { ClosedFiles } from "./closed-files.js";
import { Diagnoser } from "./diagnose.js";
import { ObservedDisk } from "./observed-disk.js";
import type { Scheduler } from "./scheduler.js";
import { type IndexListener, SymbolIndex } from "./symbol-index.js";

export interface WorkspaceListener extends IndexListener {
  /** Also with none, for a file that no longer has any or is no longer checked. */
  diagnosed(path: string, diagnostics: readonly Diagnostic[]): void;
  /** What the editor shows in files other than the edited one may be out of date. */
  outdated(): void;
}

const POLL_MS = 1500;
const SCAN_MS = 0.5;
const MOST_HEAP_BYTES = 200 * 1024 * 1024;

/** The editor's buffers over the disk. A path is a file's, or any other key for unsaved text. */
export class Workspace {
  /** Rises with every change to a text, in a buffer or on disk. */
  revision = 0;
  private readonly buffers = new Buffers();
  private readonly index: SymbolIndex;
  private readonly queue: CheckQueue;
  private readonly closed: ClosedFiles;
  private readonly diagnoser: Diagnoser;
  private checksClosedFiles = true;
  private folders: readonly string[] = [];
  private disk = new ObservedDisk([]);
  private survey = this.disk.survey();
  private current: Project;
  private poll: NodeJS.Timeout | undefined;
  private isSurveying = false;
  /** The manifests of open files, which are checked though they may not be open themselves. */
  private manifests = new Set<string>();
  /** Still open, but deleted or renamed on disk, and not edited since. */
  private readonly deleted = new Set<string>();
  private readonly outlines = new Map<string, number | undefined>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: WorkspaceListener,
    readonly dependencies?: DependencyOptions,
  ) {
    this.current = this.newProject();
    this.diagnoser = new Diagnoser(dependencies);
    this.index = new SymbolIndex(scheduler, listener, () => this.listClosedFiles());
    this.closed = new ClosedFiles(scheduler, {
      project: () => this.project,
      isOpen: (path) => this.buffers.has(this.project.holderOf(path)) || this.manifests.has(path),
      diagnose: (project, path) => this.diagnoser.diagnose(project, path),
      publish: (path, found) => listener.diagnosed(path, found),
      failed: (task, error) => this.recover(task, error),
    });
    this.queue = new CheckQueue(scheduler, {
      check: (path) => this.guarded(`checking ${path}`, () => this.check(path)),
      affectedBy: (changes) =>
        this.guarded("following a change", () => this.affectedBy(changes)) ?? this.buffers.paths,
    });
  }

  get project(): Project {
    this.buffers.flushInto(this.current);
    return this.current;
  }

  /** The open files and those in the workspace folders. */
  get sourcePaths(): string[] {
    const open = this.buffers.paths.filter((path) => !isManifest(path));
    return this.eachOnce([...open, ...this.index.paths]);
  }

  /** The open texts, by path. */
  get overlays(): Map<string, string> {
    return new Map(this.buffers.paths.map((path) => [path, this.project.textOf(path) ?? ""]));
  }

  /** Gives way to other work between files. */
  async *eachSource(): AsyncGenerator<string> {
    await this.index.scanning;
    for (const path of this.sourcePaths) {
      if (this.scheduler.isSliceOver()) await this.scheduler.turn("indexing");
      yield path;
    }
  }

  /** Nothing for a manifest, or for a file that is neither open nor readable. */
  contextOf(path: string): FeatureContext | undefined {
    const { project } = this;
    const file = isManifest(path) ? undefined : project.analyze(path);
    return file && { project, file, isOwn: (other) => this.holds(other) };
  }

  /** Known before the files are listed. Installed packages lie in hidden folders, and do not count. */
  private holds(path: string): boolean {
    const isHidden = (name: string): boolean => name.startsWith(".") || name === "node_modules";
    return (
      this.index.has(path) ||
      this.folders.some((folder) => {
        const inner = relative(folder, path);
        return !isAbsolute(inner) && !inner.split(sep).some(isHidden);
      })
    );
  }

  diagnosticsOf(path: string): Diagnostic[] {
    return this.diagnoser.diagnose(this.project, path);
  }

  async findSymbols(query: string, isCancelled: () => boolean): Promise<FoundSymbol[]> {
    if (this.poll) this.index.rescan();
    await this.index.catchUp(readQuery(query).name, isCancelled);
    const files = this.sourcePaths.map((path) => {
      const tree = this.buffers.has(path) ? this.project.treeOf(path) : undefined;
      return [path, tree ? summarize(tree) : this.index.symbolsOf(path)] as const;
    });
    return workspaceSymbols(files, query);
  }

  setFolders(folders: readonly string[]): void {
    this.folders = folders;
    this.disk.lookAround(folders);
    this.index.setFolders(folders);
  }

  setChecksClosedFiles(isOn: boolean): void {
    if (isOn === this.checksClosedFiles) return;
    this.checksClosedFiles = isOn;
    this.listClosedFiles();
  }

  /** Opens a buffer, or replaces its text. */
  setText(path: string, text: string): void {
    if (!this.buffers.has(path)) void this.surveyDisk();
    this.buffers.set(path, text);
    this.deleted.delete(path);
    this.revision++;
    this.queue.edit(path);
    this.closed.edited(path);
  }

  close(path: string): void {
    if (!this.buffers.has(path)) return;
    this.buffers.close(path);
    this.current.clearOverlay(path);
    this.queue.drop(path);
    this.deleted.delete(path);
    this.outlines.delete(path);
    this.listener.diagnosed(path, []);
    this.changedOnDisk(path);
    if (this.buffers.paths.length === 0) this.renewProject();
    else this.trimMemory();
  }

  saved(path: string): void {
    this.changedOnDisk(path);
    void this.surveyDisk();
  }

  /** A file or folder was written, created or deleted. */
  changedOnDisk(path: string): void {
    if (!this.buffers.has(path)) this.revision++;
    if (!this.index.has(path) && !this.buffers.has(path)) this.disk.lookAround();
    this.current.invalidate(path);
    this.diagnoser.forget(path);
    if (isAbsolute(path)) this.index.changed(path);
    if (this.buffers.has(path) && diskFileSystem.isFile(path)) {
      this.deleted.delete(path);
      this.queue.edit(path);
    }
    this.queue.change(path);
    this.closed.changed(path);
  }

  /** As the editor reports it. A buffer may outlive its file, but its diagnostics should not. */
  deletedOnDisk(path: string): void {
    this.changedOnDisk(path);
    for (const open of this.buffers.paths) {
      if ((open !== path && !open.startsWith(path + sep)) || diskFileSystem.isFile(open)) continue;
      this.deleted.add(open);
      this.listener.diagnosed(open, []);
    }
  }

  /** Whether a path that is no source was, or now is, a folder that may hold some. */
  isFolderOfSources(path: string): boolean {
    if (diskFileSystem.isDirectory(path)) return true;
    return (
      this.disk.hasSeen(path) || [...this.index.paths].some((file) => file.startsWith(path + sep))
    );
  }

  /** For an editor that watches no files. */
  pollDisk(): void {
    this.poll ??= setInterval(() => void this.surveyDisk(), POLL_MS).unref();
  }

  /**
   * Looks for changes on disk, going on from where the last look stopped. The default time covers a
   * small project whole. Says whether it came to the end.
   */
  scanDisk(milliseconds = SCAN_MS): boolean {
    const deadline = performance.now() + milliseconds;
    do {
      const { done, value } = this.survey.next();
      if (done) {
        this.survey = this.disk.survey();
        return true;
      }
      for (const path of value) this.changedOnDisk(path);
    } while (performance.now() < deadline);
    return false;
  }

  /** Before edits are made for closed files, whose offsets must suit the disk as it is now. */
  syncWithDisk(): void {
    this.disk.lookAround();
    this.survey = this.disk.survey();
    this.scanDisk(Infinity);
  }

  /** A search may have parsed many closed files, and the project keeps every tree. */
  trimMemory(): void {
    if (getHeapStatistics().used_heap_size > MOST_HEAP_BYTES) this.renewProject();
  }

  /** Drops all that was worked out. After a failure, some of it may be half done. */
  renewProject(): void {
    this.disk = new ObservedDisk(this.folders);
    this.survey = this.disk.survey();
    this.current = this.newProject();
    this.buffers.resendAll();
  }

  private newProject(): Project {
    return new Project(this.disk, { dependencies: this.dependencies, adoptsUnloadedFiles: true });
  }

  private listClosedFiles(): void {
    const sources = this.checksClosedFiles ? [...this.index.paths] : [];
    const manifests = new Set(
      sources.flatMap((path) => this.current.manifestFor(path)?.path ?? []),
    );
    this.closed.setPaths(this.eachOnce([...sources, ...manifests]));
  }

  private async surveyDisk(): Promise<void> {
    if (this.isSurveying) return;
    this.isSurveying = true;
    this.survey = this.disk.survey();
    do await this.scheduler.turn("indexing");
    while (!this.scanDisk());
    this.isSurveying = false;
  }

  private check(path: string): void {
    if (this.deleted.has(path) || !(this.buffers.has(path) || this.manifests.has(path))) return;
    this.scanDisk();
    this.listener.diagnosed(path, this.diagnosticsOf(path));
  }

  private affectedBy(changes: readonly string[]): string[] {
    const { project } = this;
    const open = this.buffers.paths;
    const others = (changed: string): string[] => open.filter((path) => path !== changed);
    const affected = new Set<string>();
    for (const changed of changes) {
      const candidates = others(changed).filter((path) => !affected.has(path) && !isManifest(path));
      for (const path of project.affectedBy(changed, candidates)) affected.add(path);
    }
    if (changes.filter((path) => this.reshaped(path)).length === 0) return [...affected];
    if (affected.size > 0) this.listener.outdated();
    return [...affected, ...this.reviewManifests()];
  }

  /** Whether more has changed in a file than the inside of its bodies, since the last call. */
  private reshaped(path: string): boolean {
    if (!this.buffers.has(path) || isManifest(path)) return true;
    const before = this.outlines.get(path);
    this.outlines.set(path, this.project.treeOf(path)?.outlineRevision);
    return before !== this.outlines.get(path);
  }

  private reviewManifests(): Set<string> {
    const before = this.manifests;
    const open = this.buffers.paths;
    const governing = open.flatMap((path) => this.project.manifestFor(path)?.path ?? []);
    this.manifests = new Set(this.eachOnce([...open.filter(isManifest), ...governing]));
    for (const path of before) {
      if (this.manifests.has(path)) continue;
      this.listener.diagnosed(path, []);
      this.closed.recheck(path);
    }
    return this.manifests;
  }

  /** Each real file under the first of its paths. */
  private eachOnce(paths: readonly string[]): string[] {
    const seen = new Set<string>();
    return paths.filter((path) => {
      const identity = this.current.identityOf(path);
      return !seen.has(identity) && seen.add(identity);
    });
  }

  private guarded<T>(task: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.recover(task, error);
      return undefined;
    }
  }

  private recover(task: string, error: unknown): void {
    this.listener.failed(task, error);
    this.renewProject();
  }
}
