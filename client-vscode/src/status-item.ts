import {
  MarkdownString,
  StatusBarAlignment,
  ThemeColor,
  window,
  workspace,
  type Disposable,
} from "vscode";
import { RESTART_SERVER, SHOW_LOG } from "./commands.js";

/** The server's state in the status bar, shown while a Nectar file is in view. */
export class StatusItem implements Disposable {
  private readonly item = window.createStatusBarItem("status", StatusBarAlignment.Left);
  private readonly listeners = [
    window.onDidChangeVisibleTextEditors(() => this.updateVisibility()),
    // Changing a document's language opens it anew.
    workspace.onDidOpenTextDocument(() => this.updateVisibility()),
  ];

  constructor() {
    this.item.name = "Nectar Server";
    this.item.command = SHOW_LOG;
    this.updateVisibility();
  }

  showStarting(): void {
    this.show("loading~spin", "The Nectar server is starting.");
  }

  showRunning(origin: string, version: string | undefined): void {
    const details = version === undefined ? origin : `${version}, ${origin}`;
    this.show("check", `The Nectar server is running (${details}).`);
  }

  showFailed(reason: string): void {
    this.show("error", reason, new ThemeColor("statusBarItem.errorBackground"));
  }

  dispose(): void {
    for (const disposable of [this.item, ...this.listeners]) disposable.dispose();
  }

  private show(icon: string, description: string, background?: ThemeColor): void {
    const tooltip = new MarkdownString()
      .appendText(description)
      .appendMarkdown(`\n\n[Restart](command:${RESTART_SERVER}) · [Show log](command:${SHOW_LOG})`);
    tooltip.isTrusted = { enabledCommands: [RESTART_SERVER, SHOW_LOG] };
    this.item.text = `$(${icon}) Nectar`;
    this.item.tooltip = tooltip;
    this.item.accessibilityInformation = { label: description, role: "button" };
    this.item.backgroundColor = background;
  }

  private updateVisibility(): void {
    const editors = window.visibleTextEditors;
    if (editors.some(({ document }) => document.languageId === "nectar")) this.item.show();
    else this.item.hide();
  }
}
