import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Installer } from "./installer.js";
import { configHome, folderFrom, onWindows, serverCommand } from "./places.js";

const INIT_LINES = `(when (load (expand-file-name "nectar/nectar-init" user-emacs-directory) t t)
  (add-hook 'nectar-base-mode-hook #'eglot-ensure))
`;

export function setUpEmacs(installer: Installer): void {
  const { folder, initFile } = emacsPlaces();
  installer.copy("editors/emacs", join(folder, "nectar"));
  installer.file(join(folder, "nectar/nectar-init.el"), loader());
  const extension = onWindows() ? "dll" : process.platform === "darwin" ? "dylib" : "so";
  installer.grammar(join(folder, `tree-sitter/libtree-sitter-nectar.${extension}`));
  installer.block(initFile, (theirs) => (theirs.includes("nectar/nectar-init") ? "" : INIT_LINES));
  if (!installer.isDryRun) installer.say("Restart Emacs, and open a .nectar file.");
}

/** In the order in which Emacs looks, so that a new file never hides the user's. */
function emacsPlaces(): { folder: string; initFile: string } {
  const home =
    onWindows() && !process.env.HOME ? folderFrom("APPDATA", "") : process.env.HOME || homedir();
  const [classic, modern] = [join(home, ".emacs.d"), join(configHome(), "emacs")];
  const hasClassic = [classic, join(home, ".emacs")].some(existsSync);
  const folder = !hasClassic && existsSync(modern) ? modern : classic;
  const inHome = folder === classic ? [".emacs.el", ".emacs"].map((name) => join(home, name)) : [];
  return { folder, initFile: inHome.find(existsSync) ?? join(folder, "init.el") };
}

/** A string in JSON is one in Lisp too. */
function loader(): string {
  const command = serverCommand().map((word) => JSON.stringify(word));
  return `;;; nectar-init.el --- Loads the Nectar modes -*- lexical-binding: t; coding: utf-8 -*-
(add-to-list 'load-path (file-name-directory load-file-name))
(defvar nectar-command '(${command.join(" ")}))
(require 'nectar-mode)
(autoload 'nectar-ts-mode "nectar-ts-mode" nil t)
`;
}
