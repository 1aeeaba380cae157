import { parseArgs } from "node:util";
import { diskFileSystem } from "@nectar/files";
import { CommandError } from "../errors.js";
import {
  COMMANDS,
  COMMON_OPTIONS,
  COMPILER_COMMANDS,
  EMIT,
  flagsOf,
  isCommand,
  isShared,
  optionsOf,
  TOP_OPTIONS,
  type CommandName,
  type CommandSpec,
  type Option,
  type SharedCommand,
} from "./commands.js";
import { badChoice, unknownCommand, unknownOption } from "./mistakes.js";

export class Arguments {
  constructor(
    readonly operands: readonly string[],
    private readonly options: ReadonlyMap<string, readonly string[]>,
  ) {}

  has(option: string): boolean {
    return this.options.has(option);
  }

  all(option: string): readonly string[] {
    return this.options.get(option) ?? [];
  }

  /** The last value given. */
  get(option: string): string | undefined {
    return this.all(option).at(-1);
  }
}

export type Request =
  | { readonly kind: "version" | "nothing" }
  | { readonly kind: "help"; readonly command: CommandName | undefined }
  | { readonly kind: "compiler"; readonly command: string }
  /** Not parsed yet, since it may turn out to be another compiler's, with that one's flags. */
  | { readonly kind: "shared"; readonly command: SharedCommand; readonly rest: readonly string[] }
  | { readonly kind: "emit"; readonly args: Arguments }
  | {
      readonly kind: "command";
      readonly command: CommandName;
      readonly args: Arguments;
    };

export function parseCommandLine(given: readonly string[]): Request {
  const argv = joinOptionalValues(given, COMMON_OPTIONS);
  const at = indexOfCommand(argv);
  const word = argv[at];
  if (word === undefined) return withoutCommand(argv);
  const rest = argv.toSpliced(at, 1);

  if (word === "help") return helpOn(rest[indexOfCommand(rest)]);
  if (word === "--lsp") return commandRequest("lsp", rest);
  if (isShared(word)) return { kind: "shared", command: word, rest };
  if (isCommand(word)) return commandRequest(word, rest);
  if (Object.hasOwn(COMPILER_COMMANDS, word)) return { kind: "compiler", command: word };
  if (EMIT.options.some(({ name }) => beforeDashes(argv).includes(`--${name}`))) {
    const args = parseArguments("nectar", EMIT, argv);
    return args.has("help") ? helpOn(undefined) : { kind: "emit", args };
  }
  if (word.endsWith(".nectar") || diskFileSystem.isFile(word)) {
    return { kind: "shared", command: "build", rest: argv };
  }
  throw unknownCommand(word);
}

export function commandRequest(command: CommandName, argv: readonly string[]): Request {
  const args = parseArguments(`nectar ${command}`, COMMANDS[command], argv);
  return args.has("help") ? { kind: "help", command } : { kind: "command", command, args };
}

function helpOn(word: string | undefined): Request {
  if (word === undefined || isCommand(word)) return { kind: "help", command: word };
  if (word === "help" || Object.hasOwn(COMPILER_COMMANDS, word)) return helpOn(undefined);
  throw unknownCommand(word);
}

function withoutCommand(argv: string[]): Request {
  const args = parseArguments("nectar", { summary: "", options: TOP_OPTIONS }, argv);
  if (args.has("help")) return helpOn(undefined);
  if (args.has("version")) return { kind: "version" };
  return EMIT.options.some(({ name }) => args.has(name))
    ? { kind: "emit", args }
    : { kind: "nothing" };
}

export function beforeDashes(argv: readonly string[]): readonly string[] {
  return argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
}

function joinOptionalValues(argv: readonly string[], options: readonly Option[]): string[] {
  const joined = [...argv];
  for (const { name, optional } of options) {
    for (let at; optional && (at = beforeDashes(joined).indexOf(`--${name}`)) >= 0;) {
      const next = joined[at + 1];
      const isValue = next !== undefined && optional.takes.test(next);
      joined.splice(at, isValue ? 2 : 1, `--${name}=${isValue ? next : optional.otherwise}`);
    }
  }
  return joined;
}

/** The first word that is neither an option nor an option's value; past the end if there is none. */
function indexOfCommand(argv: readonly string[]): number {
  const valueFlags = Object.values<CommandSpec>(COMMANDS)
    .flatMap(({ options }) => options.filter(({ value, optional }) => value && !optional))
    .flatMap(flagsOf);
  let at = 0;
  for (let word; (word = argv[at])?.startsWith("-") && word !== "--lsp"; at++) {
    if (word === "--") return at + 1;
    // `--version` takes a value only for `add`.
    const isSwitch = word === "--version" && !argv.includes("add", at + 2);
    if (valueFlags.includes(word) && !isSwitch) at++;
  }
  return at;
}

function parseArguments(command: string, spec: CommandSpec, given: readonly string[]): Arguments {
  const known = optionsOf(spec);
  const argv = joinOptionalValues(given, known);
  const config = known.map(({ name, short, value }) => {
    const type = value === undefined ? "boolean" : "string";
    return [name, short === undefined ? { type } : { type, short }] as const;
  });
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({
    args: argv,
    options: Object.fromEntries(config) as Record<string, { type: "boolean" | "string" }>,
    strict: false,
    tokens: true,
  });

  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = known.find(({ name }) => name === token.name);
    if (!option) throw unknownOption(command, token.rawName, argv[token.index] ?? "", known);
    const { value, rawName } = token;
    if (option.value === undefined) {
      if (value !== undefined) throw new CommandError(`\`${rawName}\` takes no value`);
    } else if (value === undefined || (!token.inlineValue && value.startsWith("--"))) {
      throw new CommandError(`\`${rawName}\` needs a value: \`${rawName} ${option.value}\``);
    } else if (option.choices && !option.choices.includes(value)) {
      throw badChoice(`\`${rawName}\``, value, option.choices);
    }
    values.set(option.name, [...(values.get(option.name) ?? []), value ?? ""]);
  }

  const most = spec.operands === undefined ? 0 : spec.operands.includes("...") ? Infinity : 1;
  const extra = positionals[most];
  if (extra !== undefined && !values.has("help")) {
    throw new CommandError(`unexpected argument \`${extra}\`; see \`${command} --help\``);
  }
  return new Arguments(positionals, values);
}
