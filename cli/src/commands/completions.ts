import {
  COMMANDS,
  COMPILER_COMMANDS,
  flagsOf,
  optionsOf,
  SHELLS,
  TOP_OPTIONS,
  type CommandSpec,
  type Option,
} from "../arguments/commands.js";
import { badChoice } from "../arguments/mistakes.js";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { stdout } from "../output/streams.js";

export function completions({ operands: [name] }: Arguments): ExitCode {
  if (name === undefined) throw new CommandError(`name a shell: ${SHELLS.join(", ")}`);
  const shell = SHELLS.find((known) => known === name);
  if (!shell) throw badChoice("`nectar completions`", name, SHELLS);
  stdout.write({ bash, zsh, fish }[shell]());
  return EXIT.success;
}

interface Completable extends CommandSpec {
  readonly name: string;
  readonly takesPaths: boolean;
}

function commands(): Completable[] {
  const ours = Object.entries<CommandSpec>(COMMANDS).map(([name, spec]) => ({
    ...spec,
    name,
    options: optionsOf(spec).filter(({ help }) => help !== ""),
    takesPaths: /PATH|FILE/.test(spec.operands ?? ""),
  }));
  const compilers = Object.entries(COMPILER_COMMANDS).map(([name, summary]) => ({
    name,
    summary,
    options: [],
    takesPaths: true,
  }));
  return [...ours, ...compilers];
}

const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
const takesPath = ({ value }: Option): boolean => value === "DIR" || value === "FILE";
const words = (options: readonly Option[]): string => options.flatMap(flagsOf).join(" ");

function bash(): string {
  const all = commands();
  const names = all.map(({ name }) => name);
  const values = all.flatMap(({ name, options }) =>
    options
      .filter(({ value, optional, choices }) => value !== undefined && (!optional || choices))
      .map((option) => {
        const action = takesPath(option) ? "paths=1" : `words="${option.choices?.join(" ") ?? ""}"`;
        return `    ${flagsOf(option)
          .map((flag) => `"${name} ${flag}"`)
          .join("|")}) ${action} ;;`;
      }),
  );
  const operands = all.map(({ name, options, choices, takesPaths }) => {
    const action = takesPaths ? "paths=1" : `words="${choices?.join(" ") ?? ""}"`;
    return `    "${name} "*) flags="${words(options)}" ${action} ;;`;
  });
  return `_nectar() {
  local current=\${COMP_WORDS[COMP_CWORD]} command= flags= words= paths= word
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $word in ${names.join("|")}) command=$word; break ;; esac
  done
  case "$command \${COMP_WORDS[COMP_CWORD-1]}" in
${[...values, ...operands].join("\n")}
    *) flags="${words(TOP_OPTIONS)}" words="${names.join(" ")}" ;;
  esac
  if [[ $current == -* ]]; then words=$flags paths=; fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
  if [[ $paths ]]; then
    while IFS= read -r word; do
      if [[ -d $word || $word == *.nectar ]]; then COMPREPLY+=("$word"); fi
    done < <(compgen -f -- "$current")
    compopt -o filenames 2>/dev/null
  fi
  return 0
}
complete -F _nectar nectar
`;
}

function zsh(): string {
  const escaped = (text: string): string => text.replace(/[[\]:]/g, "\\$&");
  const specs = (options: readonly Option[]): string[] =>
    options.flatMap((option) => {
      const action = option.choices
        ? `(${option.choices.join(" ")})`
        : takesPath(option)
          ? "_files"
          : " ";
      const value = option.value === undefined ? "" : `:${option.value}:${action}`;
      return flagsOf(option).map((flag) => quoted(`*${flag}[${escaped(option.help)}]${value}`));
    });
  const cases = commands().map(({ name, options, choices, takesPaths }) => {
    const operand = takesPaths
      ? '*:file:_files -g "*.nectar"'
      : `1:value:(${choices?.join(" ") ?? ""})`;
    return `    ${name}) _arguments ${[...specs(options), quoted(operand)].join(" \\\n      ")} ;;`;
  });
  const listed = commands().map(({ name, summary }) => quoted(`${name}:${summary}`));
  return `#compdef nectar
_nectar() {
  local context state state_descr line
  local -A opt_args
  local -a subcommands=(
    ${listed.join("\n    ")}
  )
  _arguments ${specs(TOP_OPTIONS).join(" \\\n    ")} '1: :->command' '*:: :->arguments' && return
  if [[ $state == command ]]; then
    _describe command subcommands
    return
  fi
  case $words[1] in
${cases.join("\n")}
  esac
}
if [[ $funcstack[1] == _nectar ]]; then _nectar "$@"; else compdef _nectar nectar; fi
`;
}

function fish(): string {
  const rule = (condition: string, rest: string): string =>
    `complete -c nectar -n ${quoted(condition)} ${rest}`;
  const optionRules = (condition: string, options: readonly Option[]): string[] =>
    options.map((option) => {
      const short = option.short ? ` -s ${option.short}` : "";
      const choices = option.choices ? ` -a ${quoted(option.choices.join(" "))}` : "";
      const value =
        option.value === undefined ? "" : takesPath(option) ? " -r -F" : ` -x${choices}`;
      return rule(condition, `-l ${option.name}${short}${value} -d ${quoted(option.help)}`);
    });
  const rules = commands().flatMap(({ name, summary, options, choices, takesPaths }) => {
    const inside = `__fish_seen_subcommand_from ${name}`;
    return [
      rule("__fish_use_subcommand", `-a ${name} -d ${quoted(summary)}`),
      ...optionRules(inside, options),
      ...(takesPaths ? [rule(inside, "-F")] : []),
      ...(choices ? [rule(inside, `-a ${quoted(choices.join(" "))}`)] : []),
    ];
  });
  const top = optionRules("__fish_use_subcommand", TOP_OPTIONS);
  return `${["complete -c nectar -f", ...top, ...rules].join("\n")}\n`;
}
