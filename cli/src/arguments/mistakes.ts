import { nearestName } from "@nectar/syntax";
import { CommandError } from "../errors.js";
import { COMMANDS, COMPILER_COMMANDS, type CommandSpec, type Option } from "./commands.js";

/** What people type because another tool calls it that. */
const OTHER_TOOLS_WORDS = new Map([
  ["format", "fmt"],
  ["fix", "lint --fix"],
  ["clippy", "lint"],
  ["create", "new"],
  ["compile", "build"],
  ["start", "dev"],
  ["run", "dev"],
  ["version", "--version"],
  ["watch", "check --watch"],
]);

function nearest(word: string, names: readonly string[]): string | undefined {
  const begun = word.length >= 3 ? names.find((name) => name.startsWith(word)) : undefined;
  return nearestName(word, names) ?? begun;
}

export function unknownCommand(word: string): CommandError {
  const names = [...Object.keys(COMMANDS), ...Object.keys(COMPILER_COMMANDS), "help"];
  const foreign = nearestName(word, OTHER_TOOLS_WORDS.keys()) ?? "";
  const meant =
    OTHER_TOOLS_WORDS.get(word) ?? nearest(word, names) ?? OTHER_TOOLS_WORDS.get(foreign);
  const advice = meant ? `did you mean \`${meant}\`?` : "see `nectar --help`";
  return new CommandError(`unknown command \`${word}\`; ${advice}`);
}

/** `written` is the whole argument, which for `-check` is more than the flag `-c`. */
export function unknownOption(
  command: string,
  flag: string,
  written: string,
  known: readonly Option[],
): CommandError {
  const shown = flag.startsWith("--") ? flag : written;
  const word = shown.replace(/^-+/, "");
  const names = known.map(({ name }) => name);
  const owners = Object.entries<CommandSpec>(COMMANDS)
    .filter(([, { options }]) => options.some(({ name }) => name === word))
    .map(([owner]) => `\`nectar ${owner}\``);
  const meant = names.includes(word) ? word : nearest(word, names);

  let advice = `see \`${command} --help\``;
  if (word === "version" || word === "v") advice = "did you mean `nectar --version`?";
  else if (word === "emit-wasm") advice = "the target `js` has no WebAssembly";
  else if (shown.endsWith(".nectar")) advice = "put `--` before a path that starts with `-`";
  else if (owners.length > 0 && meant !== word) advice = `it belongs to ${owners.join(" and ")}`;
  else if (meant) advice = `did you mean \`--${meant}\`?`;
  return new CommandError(`unknown option \`${shown}\`; ${advice}`);
}

export function badChoice(
  subject: string,
  value: string,
  choices: readonly string[],
): CommandError {
  const meant = nearest(value, choices);
  const advice = meant ? `; did you mean \`${meant}\`?` : "";
  return new CommandError(
    `${subject} takes one of ${choices.join(", ")}, not \`${value}\`${advice}`,
  );
}
