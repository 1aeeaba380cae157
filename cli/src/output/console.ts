import type { Arguments } from "../arguments/parse.js";
import { stderr, type Stream } from "./streams.js";
import { printable } from "./wording.js";

const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** What a command prints, under `--quiet` and `--color`, kept clear of the progress line. */
export class Console {
  private readonly quiet: boolean;
  private readonly color: string;
  private nextProgressAt = Date.now() + PROGRESS_AFTER_MS;
  private progressShown = false;

  constructor(args: Arguments) {
    this.quiet = args.has("quiet");
    this.color = args.has("no-color") ? "never" : (args.get("color") ?? "auto");
  }

  usesColor(stream: Stream): boolean {
    if (this.color !== "auto") return this.color === "always";
    return !process.env.NO_COLOR && process.env.TERM !== "dumb" && stream.isTerminal;
  }

  write(stream: Stream, data: string | Buffer): void {
    this.clearProgress();
    stream.write(data);
  }

  /** A line that `--quiet` drops. */
  note(line: string, stream = stderr): void {
    if (!this.quiet) this.write(stream, `${printable(line)}\n`);
  }

  error(message: string): void {
    this.write(stderr, `nectar: ${printable(message)}\n`);
  }

  progress(activity: string, done: number, total: number): void {
    if (this.quiet || Date.now() < this.nextProgressAt) return;
    this.nextProgressAt = Date.now() + PROGRESS_EVERY_MS;
    if (!stderr.isTerminal || process.env.TERM === "dumb") return;
    stderr.write(`${ERASE_LINE}${activity} ${done}/${total} files`);
    this.progressShown = true;
  }

  clearProgress(): void {
    if (this.progressShown) stderr.write(ERASE_LINE);
    this.progressShown = false;
  }
}
