/** The one description of the command line, behind parsing, `--help` and shell completions. */

export interface Option {
  readonly name: string;
  readonly short?: string;
  /** The placeholder of its value. Without one, the option is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Empty for an option that is accepted but not advertised. */
  readonly help: string;
}

export interface CommandSpec {
  readonly summary: string;
  readonly operands?: string;
  /** The words that the operand may be. */
  readonly choices?: readonly string[];
  readonly options: readonly Option[];
}

export const COLOR_CHOICES = ["auto", "always", "never"] as const;
export const REPORT_FORMATS = ["text", "json", "github", "sarif"] as const;
export const SHELLS = ["bash", "zsh", "fish"] as const;

export const COMMON_OPTIONS: readonly Option[] = [
  { name: "quiet", short: "q", help: "Print findings and errors, but no summary or progress" },
  { name: "color", value: "WHEN", choices: COLOR_CHOICES, help: "Colour the output" },
  { name: "no-color", help: "" },
  { name: "help", short: "h", help: "Show this help" },
];

const FORCE_EXCLUDE: Option = {
  name: "force-exclude",
  help: "Apply [files] exclude to files named on the command line too",
};

const FORMAT: Option = {
  name: "format",
  value: "FORMAT",
  choices: REPORT_FORMATS,
  help: "How to print findings",
};

const DEPENDENCY_OPTIONS: readonly Option[] = [
  { name: "dep", value: "NAME=PATH", help: "Read a dependency from this folder (repeatable)" },
  { name: "dep-root", value: "DIR", help: "Look for dependencies under this folder (repeatable)" },
];

export const COMMANDS = {
  fmt: {
    summary: "Format Nectar files in place",
    operands: "[PATH...]",
    options: [
      { name: "check", help: "List the files that would change, and write nothing" },
      { name: "diff", help: "Print the changes as a unified diff, and write nothing" },
      { name: "stdin", help: "Format standard input to standard output" },
      { name: "stdin-filepath", value: "FILE", help: "The file whose settings apply to the input" },
      FORCE_EXCLUDE,
    ],
  },
  lint: {
    summary: "Report suspicious code, and fix what is safe to fix",
    operands: "[PATH...]",
    options: [
      { name: "fix", help: "Apply the safe fixes" },
      { name: "unsafe-fixes", help: "With --fix or --diff, also delete and rename" },
      { name: "diff", help: "Print the fixes as a unified diff, and write nothing" },
      { name: "explain", value: "RULE", help: "Describe a rule, with examples" },
      FORMAT,
      FORCE_EXCLUDE,
    ],
  },
  check: {
    summary: "Check syntax, names, types, ownership, matches, lints and Nectar.toml",
    operands: "[PATH...]",
    options: [
      { name: "watch", short: "w", help: "Check again whenever a file changes" },
      FORMAT,
      ...DEPENDENCY_OPTIONS,
      FORCE_EXCLUDE,
    ],
  },
  lsp: {
    summary: "Run the language server on standard input and output",
    options: [
      ...DEPENDENCY_OPTIONS,
      { name: "stdio", help: "Accepted for editors that pass it" },
      { name: "clientProcessId", value: "PID", help: "Exit when this process ends" },
    ],
  },
  init: {
    summary: "Create a Nectar.toml in the current folder",
    options: [
      { name: "name", value: "NAME", help: "The name of the project, if not the folder's" },
    ],
  },
  add: {
    summary: "Add a dependency to Nectar.toml, or update it",
    operands: "PACKAGE",
    options: [
      { name: "version", value: "REQUIREMENT", help: "Such as ^1.0, ~2.3 or =1.2.3 (default *)" },
      { name: "path", value: "DIR", help: "The folder of a local package" },
      { name: "features", value: "LIST", help: "Features to enable, separated by commas" },
    ],
  },
  install: {
    summary: "Resolve dependencies from folders and the local cache, and write Nectar.lock",
    options: [],
  },
  setup: {
    summary: "Configure an editor for Nectar",
    operands: "EDITOR",
    choices: ["helix", "neovim", "vim", "emacs"],
    options: [{ name: "dry-run", help: "Print what would be written, and write nothing" }],
  },
  completions: {
    summary: "Print a completion script for a shell",
    operands: "SHELL",
    choices: SHELLS,
    options: [],
  },
} as const satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;

/** `nectar FILE --emit-…`, the one form without a command that is not the compiler's. */
export const EMIT: CommandSpec = {
  summary: "Print the tokens or the tree of a file",
  operands: "FILE",
  options: [
    { name: "emit-tokens", help: "Print the tokens of FILE" },
    { name: "emit-ast", help: "Print the syntax tree of FILE" },
  ],
};

export const TOP_OPTIONS: readonly Option[] = [
  { name: "lsp", help: "The same as nectar lsp" },
  ...EMIT.options,
  { name: "version", short: "V", help: "Show the version" },
  { name: "help", short: "h", help: "Show this help" },
];

export const COMPILER_COMMANDS: Readonly<Record<string, string>> = {
  build: "Compile a project to WebAssembly",
  test: "Compile and run test blocks",
  dev: "Start the development server",
};

/** The compiler's options that take a value, which must not be mistaken for a command. */
export const COMPILER_VALUE_FLAGS = [
  ...["-o", "--output", "-O", "--optimize", "--filter"],
  ...["--src", "--build-dir", "-p", "--port"],
];

export function isCommand(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word);
}

export function optionsOf(spec: CommandSpec): Option[] {
  return [...spec.options, ...COMMON_OPTIONS];
}

export function flagsOf({ name, short }: Option): string[] {
  return short === undefined ? [`--${name}`] : [`-${short}`, `--${name}`];
}
