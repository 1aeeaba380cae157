import { basename, isAbsolute, sep } from "node:path";
import { kindOfFile } from "@nectar/files";
import * as lsp from "vscode-languageserver";
import { URI } from "vscode-uri";
import { pathOf } from "./documents.js";
import type { Session } from "./session.js";
import { readSettings } from "./settings.js";

const WATCHED = ["**/*.nectar", "**/[Nn]ectar.toml", "**/Nectar.lock", "**/.gitignore"];

/** A folder that is moved or deleted is reported alone, and only a pattern for everything fits it. */
const FOLDER_WATCHER = { globPattern: "**", kind: lsp.WatchKind.Create | lsp.WatchKind.Delete };

/** Keeps the workspace in step with the client's documents, folders, files and settings. */
export function serveSync(session: Session, params: lsp.InitializeParams): lsp.ServerCapabilities {
  syncDocuments(session);
  syncFiles(session);
  const pullSettings = syncSettings(session, params.initializationOptions);
  changeFolders(session, foldersOf(params), []);
  session.connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const uris = (folders: lsp.WorkspaceFolder[]): string[] => folders.map(({ uri }) => uri);
    changeFolders(session, uris(event.added), uris(event.removed));
  });
  session.connection.onInitialized(() => {
    void watchFiles(session);
    void pullSettings();
    if (!session.client.registersConfiguration) return;
    const { type } = lsp.DidChangeConfigurationNotification;
    void session.ask(() => session.connection.client.register(type, { section: "nectar" }));
  });

  // Watchers for a pattern stay silent when a whole folder is moved or deleted.
  const folders = {
    filters: [{ scheme: "file", pattern: { glob: "**", matches: "folder" as const } }],
  };
  const sources = { scheme: "file", pattern: { glob: "**/*.nectar", matches: "file" as const } };
  const willRename = { filters: [sources, ...folders.filters] };
  return {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename, didRename: willRename, didDelete: folders },
    },
  };
}

function syncDocuments({ connection, documents, workspace }: Session): void {
  connection.onDidOpenTextDocument(({ textDocument }) => {
    const path = pathOf(textDocument.uri);
    if (documents.isOpen(path)) close(path);
    documents.opened(textDocument);
    workspace.setText(path, textDocument.text);
  });
  connection.onDidChangeTextDocument((params) => {
    const text = documents.changed(params);
    if (text !== undefined) workspace.setText(pathOf(params.textDocument.uri), text);
  });
  connection.onDidSaveTextDocument(({ textDocument }) => workspace.saved(pathOf(textDocument.uri)));
  connection.onDidCloseTextDocument(({ textDocument }) => close(pathOf(textDocument.uri)));

  function close(path: string): void {
    documents.close(path);
    workspace.close(path);
  }
}

function syncFiles({ connection, workspace }: Session): void {
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = pathOf(uri);
      if (!isWatched(path) && (isInToolFolder(path) || !workspace.isFolderOfSources(path)))
        continue;
      if (type === lsp.FileChangeType.Deleted) workspace.deletedOnDisk(path);
      else workspace.changedOnDisk(path);
    }
  });
  connection.workspace.onDidDeleteFiles(({ files }) => {
    for (const { uri } of files) workspace.deletedOnDisk(pathOf(uri));
  });
  connection.workspace.onDidRenameFiles(({ files }) => {
    for (const { oldUri, newUri } of files) {
      workspace.deletedOnDisk(pathOf(oldUri));
      workspace.changedOnDisk(pathOf(newUri));
    }
  });
}

function isWatched(path: string): boolean {
  const name = basename(path);
  return kindOfFile(name) !== undefined || name === "Nectar.lock" || name === ".gitignore";
}

function isInToolFolder(path: string): boolean {
  return path.split(sep).some((name) => name === ".git" || name === "node_modules");
}

async function watchFiles(session: Session): Promise<void> {
  const { client, connection, workspace } = session;
  const watchers = [...WATCHED.map((globPattern) => ({ globPattern })), FOLDER_WATCHER];
  const { type } = lsp.DidChangeWatchedFilesNotification;
  const registration =
    client.watchesFiles &&
    (await session.ask(() => connection.client.register(type, { watchers })));
  if (!registration) workspace.pollDisk();
}

/** Returns the function that asks the client for its settings. */
function syncSettings(session: Session, initial: unknown): () => Promise<void> {
  const { client, connection } = session;
  let pushed: unknown;
  const update = (pulled?: unknown): void => {
    const before = JSON.stringify(session.settings);
    session.settings = readSettings(pulled, pushed, initial);
    session.workspace.setChecksClosedFiles(session.settings.checksWorkspace);
    if (JSON.stringify(session.settings) !== before) session.refreshSoon();
  };
  const pull = async (): Promise<void> => {
    if (!client.configuration) return;
    update(await session.ask<unknown>(() => connection.workspace.getConfiguration("nectar")));
  };
  connection.onDidChangeConfiguration((params) => {
    pushed = params.settings;
    if (pushed || !client.configuration) update();
    void pull();
  });
  session.settings = readSettings(initial);
  session.workspace.setChecksClosedFiles(session.settings.checksWorkspace);
  return pull;
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: lsp.InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  return rootUri ? [rootUri] : rootPath ? [URI.file(rootPath).toString()] : [];
}

function changeFolders(session: Session, added: string[], removed: string[]): void {
  const { folders } = session.documents;
  for (const uri of removed) folders.delete(pathOf(uri));
  for (const uri of added) if (isAbsolute(pathOf(uri))) folders.set(pathOf(uri), uri);
  session.workspace.setFolders([...folders.keys()]);
}
