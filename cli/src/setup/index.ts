import { COMMANDS } from "../arguments/commands.js";
import { badChoice } from "../arguments/mistakes.js";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { Console } from "../output/console.js";
import { setUpEmacs } from "./emacs.js";
import { setUpHelix } from "./helix.js";
import { Installer } from "./installer.js";
import { setUpNeovim, setUpVim } from "./vim.js";

const { choices } = COMMANDS.setup;

const EDITORS: Record<(typeof choices)[number], (installer: Installer) => void> = {
  helix: setUpHelix,
  neovim: setUpNeovim,
  vim: setUpVim,
  emacs: setUpEmacs,
};

export function setup(args: Arguments): ExitCode {
  const [given] = args.operands;
  if (given === undefined) throw new CommandError(`name an editor: ${choices.join(", ")}`);
  const editor = choices.find((choice) => choice === given);
  if (editor === undefined) throw badChoice("`nectar setup`", given, choices);

  const installer = new Installer(new Console(args), args.has("dry-run"));
  EDITORS[editor](installer);
  return installer.failed ? EXIT.failure : EXIT.success;
}
