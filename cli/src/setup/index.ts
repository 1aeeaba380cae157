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

const VS_CODE_ADVICE = "install the Nectar extension in VS Code, which carries its own server";

/** Other names for these editors, and the editors that install an extension themselves. */
const ADVICE = new Map([
  ["nvim", "did you mean `nectar setup neovim`?"],
  ["hx", "did you mean `nectar setup helix`?"],
  ["code", VS_CODE_ADVICE],
  ["vscode", VS_CODE_ADVICE],
  ["zed", "install the Nectar extension in Zed"],
]);

export function setup(args: Arguments): ExitCode {
  const [given] = args.operands;
  if (given === undefined) throw new CommandError(`name an editor: ${choices.join(", ")}`);
  const advice = ADVICE.get(given);
  if (advice) throw new CommandError(`there is no \`nectar setup ${given}\`; ${advice}`);
  const editor = choices.find((choice) => choice === given);
  if (editor === undefined) throw badChoice("`nectar setup`", given, choices);

  const installer = new Installer(new Console(args), args.has("dry-run"));
  EDITORS[editor](installer);
  return installer.failed ? EXIT.failure : EXIT.success;
}
