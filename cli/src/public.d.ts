// The whole public interface of the package. The build ships this file as dist/index.d.ts.

/** Lines and columns start at 1. Columns count UTF-16 units, and the end is exclusive. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

/** One diagnostic, as `--format json` prints it too. */
export interface Finding extends Place {
  readonly severity: "error" | "warning" | "info";
  /** `syntax`, `name`, `type`, `borrow` or `match`, or the name of a rule or warning. */
  readonly code: string;
  readonly message: string;
  /** What to do next. */
  readonly hint?: string;
  readonly related: readonly RelatedPlace[];
}

export interface SourceOptions {
  /**
   * The file that the source stands for, which need not exist. Its `Nectar.toml` and the rest of
   * its program are then read from disk. Without it, the source stands alone and no file is read.
   */
  readonly path?: string;
}

export interface FormatOptions extends SourceOptions {
  /** Wins over `[format] line-width`. The default is 100. */
  readonly lineWidth?: number;
  /** Wins over `[format] markup`. The default is `"expanded"`. */
  readonly markup?: "expanded" | "compact";
}

export interface LintOptions extends SourceOptions {
  /** Apply the safe fixes to the returned text, and report what remains. */
  readonly fix?: boolean;
}

export interface Result {
  /** The source after formatting or fixing. With a syntax error, the source unchanged. */
  readonly text: string;
  readonly findings: readonly Finding[];
}

/** Formats a source. `findings` holds the syntax errors that prevented it, if any. */
export function format(source: string, options?: FormatOptions): Promise<Result>;

/** What `nectar lint` reports for a source: syntax errors and lint rules. */
export function lint(source: string, options?: LintOptions): Promise<Result>;

/** What `nectar check` reports for a source: also names, types, ownership and matches. */
export function check(source: string, options?: SourceOptions): Promise<Result>;
