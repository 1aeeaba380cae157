/** The one description of the command line, behind parsing, `--help` and shell completions. */

export interface Option {
  readonly name: string;
  readonly short?: string;
  /** The placeholder of its value. Without one, the option is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** If its value may be left out: which next words are one, and what is meant without. */
  readonly optional?: { readonly takes: RegExp; readonly otherwise: string };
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
export const TEST_FORMATS = ["text", "json", "junit", "github"] as const;
export const SHELLS = ["bash", "zsh", "fish"] as const;

export const COMMON_OPTIONS: readonly Option[] = [
  { name: "quiet", short: "q", help: "Print findings and errors, but no summary or progress" },
  {
    name: "color",
    value: "WHEN",
    choices: COLOR_CHOICES,
    optional: { takes: /^(auto|always|never)$/, otherwise: "always" },
    help: "Colour the output",
  },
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

const PROGRAM_OPTIONS: readonly Option[] = [
  { name: "target", value: "TARGET", choices: ["js"], help: "Compile with this tool, to" },
  { name: "flags", value: "LIST", help: "The names that flag() is true for, separated by commas" },
  ...DEPENDENCY_OPTIONS,
];

const BASE: Option = {
  name: "base",
  value: "URL",
  help: "Where the site is served from, such as /shop/ (default /)",
};

export const COMMANDS = {
  new: {
    summary: "Create a small application in a new folder",
    operands: "NAME",
    options: [],
  },
  dev: {
    summary: "Serve the application, and show each saved change at once",
    operands: "[FILE]",
    options: [
      { name: "src", value: "DIR", help: "The folder that holds the program (default .)" },
      { name: "build-dir", value: "DIR", help: "Where the server keeps its working files" },
      { name: "port", short: "p", value: "PORT", help: "The port to listen on (default 3000)" },
      {
        name: "host",
        value: "ADDRESS",
        optional: { takes: /^(?!-|.*\.nectar$)/, otherwise: "0.0.0.0" },
        help: "Listen here instead of on loopback; alone, on every address",
      },
      BASE,
      ...PROGRAM_OPTIONS,
    ],
  },
  test: {
    summary: "Run the test blocks",
    operands: "[PATH...]",
    options: [
      { name: "filter", value: "TEXT", help: "Run only the tests whose name contains this" },
      { name: "watch", short: "w", help: "Run again whenever a file changes" },
      { name: "verbose", short: "v", help: "Show what passing tests print too" },
      { name: "timeout", value: "SECONDS", help: "Fail a test that takes longer than this" },
      { name: "format", value: "FORMAT", choices: TEST_FORMATS, help: "How to print results" },
      { name: "coverage", help: "Print which lines ran, and write them as lcov" },
      {
        name: "inspect-brk",
        value: "PORT",
        optional: { takes: /^\d+$/, otherwise: "9229" },
        help: "Wait for a debugger on loopback (default port 9229)",
      },
      ...PROGRAM_OPTIONS,
      FORCE_EXCLUDE,
    ],
  },
  build: {
    summary: "Build a static site, or with --ssr a module that renders on a server",
    operands: "[FILE]",
    options: [
      {
        name: "output",
        short: "o",
        value: "DIR",
        help: "The site's folder (default dist), or with --ssr the module's file",
      },
      {
        name: "optimize",
        short: "O",
        value: "LEVEL",
        choices: ["0", "1", "2"],
        help: "Readable, without dead code, or minified (the default)",
      },
      { name: "no-check", help: "Build even if the checker finds errors" },
      BASE,
      { name: "prerender", help: "Write each static route as an HTML page of its own" },
      { name: "hydrate", help: "Make the site adopt HTML that a server rendered" },
      { name: "sw", help: "Add a service worker, so that the site opens offline" },
      { name: "ssr", help: "Write one CommonJS file that renders pages to HTML" },
      { name: "critical-css", help: "With --ssr, inline the first route's styles only" },
      ...PROGRAM_OPTIONS,
    ],
  },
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

/** Those that another compiler has too. `whose.ts` decides who runs them. */
export const SHARED_COMMANDS = ["build", "test", "dev"] as const;
export type SharedCommand = (typeof SHARED_COMMANDS)[number];

/** Those that only another compiler has. */
export const COMPILER_COMMANDS: Readonly<Record<string, string>> = {
  serve: "Run a server built to WebAssembly",
};

export function isCommand(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word);
}

export function isShared(word: string): word is SharedCommand {
  return SHARED_COMMANDS.some((name) => name === word);
}

export function optionsOf(spec: CommandSpec): Option[] {
  return [...spec.options, ...COMMON_OPTIONS];
}

export function flagsOf({ name, short }: Option): string[] {
  return short === undefined ? [`--${name}`] : [`-${short}`, `--${name}`];
}
