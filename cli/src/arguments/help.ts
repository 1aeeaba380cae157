import { VERSION } from "../version.js";
import {
  COMMANDS,
  COMPILER_COMMANDS,
  flagsOf,
  optionsOf,
  TOP_OPTIONS,
  type CommandName,
  type CommandSpec,
  type Option,
} from "./commands.js";

export function help(command: CommandName | undefined): string {
  return `${(command === undefined ? overview() : commandHelp(command)).join("\n\n")}\n`;
}

function overview(): string[] {
  const ours = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary] as const);
  const theirs = [...Object.entries(COMPILER_COMMANDS), ["FILE", "Compile one file"] as const];
  return [
    `nectar ${VERSION}: formatter, linter, checker and language server for Nectar`,
    "Usage: nectar COMMAND [OPTIONS] [PATH...]\n       nectar FILE --emit-tokens | --emit-ast",
    section("Commands:", ours),
    section(
      "This tool does not compile. It hands these over to the Nectar compiler, which is\n" +
        "$NECTAR_COMPILER or else the next `nectar` on PATH:",
      theirs,
    ),
    optionSection(TOP_OPTIONS),
    "Exit codes: 0 success, 1 findings, 2 the command could not do its job.\n" +
      "Run `nectar COMMAND --help` for a command's options.",
  ];
}

function commandHelp(command: CommandName): string[] {
  const spec: CommandSpec = COMMANDS[command];
  const paragraphs = [
    spec.summary,
    `Usage: nectar ${command} [OPTIONS] ${spec.operands ?? ""}`.trimEnd(),
  ];
  if (spec.operands?.includes("PATH")) {
    paragraphs.push("A PATH is a file or a folder. With none, the current folder.");
  }
  if (spec.choices) paragraphs.push(`${spec.operands} is one of ${spec.choices.join(", ")}.`);
  return [...paragraphs, optionSection(optionsOf(spec))];
}

function optionSection(options: readonly Option[]): string {
  const rows = options
    .filter((option) => option.help !== "")
    .map((option) => {
      const flags = (option.short ? "" : "    ") + flagsOf(option).join(", ");
      const choices = option.choices ? `: ${option.choices.join(", ")}` : "";
      return [`${flags} ${option.value ?? ""}`.trimEnd(), option.help + choices] as const;
    });
  return section("Options:", rows);
}

function section(heading: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(11, ...rows.map(([name]) => name.length));
  return [heading, ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)].join("\n");
}
