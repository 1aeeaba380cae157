import { basename, dirname, isAbsolute, sep } from "node:path";
import type { Project } from "@nectar/analysis";
import { kindOfFile, statOf } from "@nectar/files";
import type { Diagnostic } from "@nectar/syntax";
import { isManifest } from "./buffers.js";
import type { Scheduler } from "./scheduler.js";

export interface ClosedFilesHost {
  project(): Project;
  /** Whether it is checked with the open files, under this path or another. */
  isOpen(path: string): boolean;
  diagnose(project: Project, path: string): Diagnostic[];
  publish(path: string, diagnostics: readonly Diagnostic[]): void;
  failed(task: string, error: unknown): void;
}

const TYPING_PAUSE_MS = 300;
/** Parsing a file cannot be interrupted, so a larger one waits until it is opened. */
const LARGEST_FILE_BYTES = 512 * 1024;
/** Up to so much source, what is known about every file stays in memory: about 150 MB. */
const MOST_KEPT_BYTES = 2.5 * 1024 * 1024;
/** Past that, files are checked in a project that is thrown away after so much source. */
const BATCH_BYTES = 512 * 1024;

interface Batch {
  readonly project: Project;
  bytes: number;
}

function batchFrom(project: Project): Batch {
  return { project: project.fork({ sharesTrees: false }), bytes: 0 };
}

/** Loads no program but the changed file's. Those who can see the file come first. */
function mayBeReached(project: Project, changed: string, candidates: readonly string[]): string[] {
  if (!isAbsolute(changed)) return [];
  if (kindOfFile(basename(changed)) !== "source") return [...candidates];
  const seeing = new Set(project.filesSeeing(changed));
  const home = project.manifestFor(changed)?.directory ?? dirname(changed);
  const beside = candidates.filter((path) => path.startsWith(home + sep));
  return [...candidates.filter((path) => seeing.has(path)), ...beside];
}

/** Checks the workspace's closed files whenever nothing else is to be done and nobody types. */
export class ClosedFiles {
  private sizes = new Map<string, number>();
  private isTooLargeToKeep = false;
  private readonly pending = new Set<string>();
  /** The files that changed since `pending` was last worked out. */
  private readonly changes = new Set<string>();
  private batch: Batch | undefined;
  private pause: NodeJS.Timeout | undefined;
  private isRunning = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly host: ClosedFilesHost,
  ) {}

  /** The files to check, whether they are open or not. */
  setPaths(paths: readonly string[]): void {
    const before = this.sizes;
    this.sizes = new Map(paths.map((path) => [path, before.get(path) ?? statOf(path)?.size ?? 0]));
    for (const path of before.keys()) {
      if (this.sizes.has(path)) continue;
      this.pending.delete(path);
      if (!this.host.isOpen(path)) this.host.publish(path, []);
    }
    for (const path of paths) if (!before.has(path)) this.pending.add(path);
    const sizes = [...this.sizes.values()].filter((size) => size <= LARGEST_FILE_BYTES);
    this.isTooLargeToKeep = sizes.reduce((sum, size) => sum + size, 0) > MOST_KEPT_BYTES;
    this.resumeSoon();
  }

  /** Where every file would have to be analysed afresh, that waits until the edit is saved. */
  edited(path: string): void {
    if (!this.isTooLargeToKeep) this.changes.add(path);
    this.batch = undefined;
    this.resumeSoon();
  }

  /** A file or folder was saved, closed, written, created or deleted. */
  changed(path: string): void {
    this.changes.add(path);
    this.recheck(path);
  }

  recheck(path: string): void {
    if (this.sizes.has(path)) this.pending.add(path);
    this.batch = undefined;
    this.resumeSoon();
  }

  private resumeSoon(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      void this.run();
    }, TYPING_PAUSE_MS).unref();
  }

  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    do await this.scheduler.turn("background");
    while (this.work());
    this.isRunning = false;
  }

  /** Works for one slice of time, and says whether to come back. */
  private work(): boolean {
    if (this.pause) return false;
    const [changed] = this.changes;
    if (changed !== undefined) {
      this.changes.delete(changed);
      this.guarded(`following a change to ${changed}`, () => this.follow(changed));
      return true;
    }
    for (const path of this.pending) {
      if (this.guarded(`checking ${path}`, () => this.check(path)) !== false)
        this.pending.delete(path);
      if (this.scheduler.isSliceOver()) return true;
    }
    this.batch = undefined;
    return false;
  }

  private follow(changed: string): void {
    const others = [...this.sizes.keys()].filter((path) => !this.pending.has(path));
    const project = this.host.project();
    const reached = this.isTooLargeToKeep
      ? mayBeReached(project, changed, others)
      : project.affectedBy(changed, others);
    for (const path of reached) this.pending.add(path);
  }

  /** False if time ran out. The units checked so far are remembered, so a new call goes on. */
  private check(path: string): boolean {
    if (this.host.isOpen(path)) return true;
    const size = statOf(path)?.size;
    if (size === undefined || size > LARGEST_FILE_BYTES) {
      this.host.publish(path, []);
      return true;
    }
    const project = this.projectToUse();
    const file = isManifest(path) ? undefined : project.analyze(path);
    if (file && !file.checkUntil(() => this.scheduler.isSliceOver())) return false;
    this.host.publish(path, this.host.diagnose(project, path));
    if (this.batch && (this.batch.bytes += size) > BATCH_BYTES) this.batch = batchFrom(project);
    return true;
  }

  private projectToUse(): Project {
    const project = this.host.project();
    if (!this.isTooLargeToKeep) return project;
    return (this.batch ??= batchFrom(project)).project;
  }

  private guarded<T>(task: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.batch = undefined;
      this.host.failed(task, error);
      return undefined;
    }
  }
}
