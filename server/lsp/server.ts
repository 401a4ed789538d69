import { setFlagsFromString } from "node:v8";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import { disk } from "../disk/disk";
import { findInstalled } from "../disk/installed";
import { LanguageService } from "../features/service";
import { Background } from "./background";
import { capabilitiesFor } from "./capabilities";
import { connect } from "./lifecycle";
import { SETTINGS_SECTION, type EditorSettings } from "./protocol";
import { answerRequests } from "./requests";
import { storedWorkspaces } from "./stored-workspaces";
import { Traffic } from "./traffic";
import { Translator } from "./translator";
import { Watcher } from "./watcher";

export function serve(): void {
  // Left to itself, V8 lets garbage grow to three times what is live.
  setFlagsFromString("--heap-growing-percent=25");
  const traffic = new Traffic();
  const connection = connect(process.stdin, process.stdout, traffic);
  const documents = new lsp.TextDocuments(TextDocument);
  const service = new LanguageService(disk, storedWorkspaces());
  const to = new Translator(service.files);
  const editor = {
    settings: (): EditorSettings => settings,
    versionOf: (path: string) => documents.get(to.uri(path))?.version,
  };
  const background = new Background(connection, service, to, {
    ...editor,
    lull: () => traffic.lull(),
    settled: () => watcher.follow(),
  });
  let settings: EditorSettings = {};
  let folders: string[] = [];

  const changedOnDisk = (path: string, existenceChanged: boolean): void => {
    service.changedOnDisk(path, existenceChanged);
    background.wake();
  };
  const clientWatches = (): boolean => Boolean(to.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration);
  const watcher = new Watcher(connection, service, clientWatches, changedOnDisk);

  service.files.archives.onNote = (note) => connection.console.info(note);

  function configure(): void {
    const installed = findInstalled(typeof settings.gamePath === "string" ? settings.gamePath : undefined);
    for (const note of installed.notes) connection.console.info(note);
    service.configure(folders, Array.isArray(settings.includePaths) ? settings.includePaths : [], installed.folders);
    background.republish();
  }

  connection.onInitialize((params) => {
    to.capabilities = params.capabilities ?? {};
    settings = params.initializationOptions ?? {};
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    folders = uris.map((uri) => to.path(uri));
    return { capabilities: capabilitiesFor(to.capabilities), serverInfo: { name: "intercept-events", version } };
  });

  connection.onInitialized(() => {
    if (to.capabilities.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => to.path(uri));
        folders = [...folders.filter((folder) => !gone.includes(folder)), ...added.map(({ uri }) => to.path(uri))];
        configure();
        void watcher.watch(folders);
      });
    }
    configure();
    void watcher.watch(folders);
  });

  connection.onDidChangeConfiguration((change) => {
    settings = change.settings?.[SETTINGS_SECTION] ?? settings;
    configure();
  });

  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) changedOnDisk(to.path(uri), type !== lsp.FileChangeType.Changed);
  });

  // A file that came with a whole new folder was not reported.
  documents.onDidOpen(({ document: { uri } }) => {
    if (uri.startsWith("file:") && !service.files.exists(to.path(uri))) changedOnDisk(to.path(uri), true);
  });

  documents.onDidChangeContent(({ document }) => {
    const path = to.path(document.uri);
    service.edit(path, document.getText(), document.languageId.toLowerCase() === "sqf");
    background.wake([path]);
  });

  documents.onDidSave(({ document }) => changedOnDisk(to.path(document.uri), false));

  documents.onDidClose(({ document }) => {
    const path = to.path(document.uri);
    service.close(path);
    background.wake([path]);
  });

  connection.onShutdown(() => background.store());

  answerRequests({ connection, service, to, background, ...editor });
  documents.listen(connection);
  connection.listen();
}
