import { VERSION } from "../version.js";
import {
  COMMANDS,
  COMPILER_COMMANDS,
  flagsOf,
  isShared,
  optionsOf,
  TOP_OPTIONS,
  type CommandName,
  type CommandSpec,
  type Option,
} from "./commands.js";

const WHOSE = `This tool compiles to JavaScript. If there is another Nectar compiler ($NECTAR_COMPILER, or
the next \`nectar\` on PATH), it gets build, test and dev, unless --target js is given or
Nectar.toml has target = "js" under [build].`;

export function help(command: CommandName | undefined): string {
  return `${(command === undefined ? overview() : commandHelp(command)).join("\n\n")}\n`;
}

function overview(): string[] {
  const ours = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary] as const);
  return [
    `nectar ${VERSION}: compiler, test runner, formatter, linter and language server for Nectar`,
    "Usage: nectar COMMAND [OPTIONS] [PATH...]\n       nectar FILE --emit-tokens | --emit-ast",
    section("Commands:", [...ours, ["FILE", "The same as nectar build FILE"]]),
    WHOSE,
    section("Always handed over to that compiler:", Object.entries(COMPILER_COMMANDS)),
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
  if (spec.operands === "[FILE]") {
    paragraphs.push("With no FILE, the program is [build] entry, or else the only root file.");
  }
  if (isShared(command)) paragraphs.push(WHOSE);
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
