// Vim and Neovim load these files by themselves, so no configuration of the user's is touched.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Installer } from "./installer.js";
import { configHome, folderFrom, onWindows, serverCommand } from "./places.js";

export function setUpVim(installer: Installer): void {
  const folder = join(vimHome(), "pack/nectar/start/nectar");
  installer.copy("editors/vim", folder);
  writeCommand(installer, folder);

  const [command, ...args] = serverCommand();
  const server = { command, args, filetypes: ["nectar"], rootPatterns: ["Nectar.toml"] };
  installer.say("vim-lsp finds the server by itself. For coc, add this to :CocConfig:");
  installer.say(`  "languageserver": ${JSON.stringify({ nectar: server })}`);
}

export function setUpNeovim(installer: Installer): void {
  const data = folderFrom("XDG_DATA_HOME", onWindows() ? "AppData/Local" : ".local/share");
  const name = (process.env.NVIM_APPNAME || "nvim") + (onWindows() ? "-data" : "");
  // Not a package under pack/, which lazy.nvim would hide.
  const site = join(data, name, "site");
  installer.copy("editors/neovim", site);
  for (const shared of ["ftplugin", "indent", "syntax"]) {
    installer.copy(`editors/vim/${shared}`, join(site, shared));
  }
  writeCommand(installer, site);
  installer.grammar(join(site, "parser/nectar.so"));
  if (!installer.isDryRun) installer.say("Restart Neovim, and check with :checkhealth nectar.");
}

/** Vim looks under XDG_CONFIG_HOME only if its vimrc is there and nowhere before. */
function vimHome(): string {
  const classic = join(homedir(), onWindows() ? "vimfiles" : ".vim");
  const modern = join(configHome(), "vim");
  const hasClassic = [join(homedir(), ".vimrc"), join(classic, "vimrc")].some(existsSync);
  return !hasClassic && existsSync(join(modern, "vimrc")) ? modern : classic;
}

/** A list of strings in JSON is one in Vim script too. */
function writeCommand(installer: Installer, folder: string): void {
  const command = JSON.stringify(serverCommand());
  const script = `let g:nectar_command = get(g:, 'nectar_command', ${command})\n`;
  installer.file(join(folder, "plugin/nectar-command.vim"), script);
}
