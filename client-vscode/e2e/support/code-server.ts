// Runs code-server on the loopback interface, with the packaged extension installed.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CODE_SERVER_ENTRY, CODE_SERVER_NODE } from "./install.js";
import { eventually } from "../../../e2e-support/eventually.js";
import { atExit } from "../../../e2e-support/scratch.js";

/** A quiet editor: nothing that reaches for the network, takes the focus or saves by itself. */
const USER_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export interface CodeServerOptions {
  /** An empty folder for the editor's own files. */
  home: string;
  vsix: string;
  trusted: boolean;
  settings: object;
}

export interface CodeServer {
  url: string;
  /** The folder of installed extensions. */
  extensions: string;
  stop(): Promise<void>;
}

export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  const { home } = options;
  mkdirSync(join(home, "data/User"), { recursive: true });
  const settings = { ...USER_SETTINGS, ...options.settings };
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(settings));

  const extensions = join(home, "extensions");
  const common = [
    CODE_SERVER_ENTRY,
    `--config=${join(home, "config.yaml")}`,
    `--user-data-dir=${join(home, "data")}`,
    `--extensions-dir=${extensions}`,
  ];
  // Nothing of the developer's own set-up reaches the editor.
  const env = { HOME: home, PATH: "/usr/bin:/bin", SHELL: "/bin/sh", EXTENSIONS_GALLERY: "{}" };
  execFileSync(CODE_SERVER_NODE, [...common, "--install-extension", options.vsix], { env });

  const flags = [
    "--auth=none",
    "--bind-addr=127.0.0.1:0",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-proxy",
  ];
  if (options.trusted) flags.push("--disable-workspace-trust");
  // Its own process group, so that the extension host and our server end with it.
  const child = spawn(CODE_SERVER_NODE, [...common, ...flags], { env, detached: true });
  const exited = once(child, "exit");
  const kill = atExit(() => {
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (child.pid !== undefined && isRunning) process.kill(-child.pid, "SIGKILL");
  });

  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const url = await eventually(() => {
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
    if (address === undefined) throw new Error(`code-server did not start:\n${output}`);
    return address;
  });
  return {
    url,
    extensions,
    async stop() {
      kill();
      await exited;
    },
  };
}
