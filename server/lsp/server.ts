import type { FSWatcher } from "chokidar";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import { disk, toPath } from "../disk/disk";
import { LanguageService } from "../features/service";
import { Background } from "./background";
import { SETTINGS_SECTION, type EditorSettings } from "./protocol";
import { answerRequests, CAPABILITIES } from "./requests";
import { Translator } from "./translator";

export function serve(): void {
  const connection = lsp.createConnection(lsp.ProposedFeatures.all, process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const service = new LanguageService(disk);
  const to = new Translator(service.files);
  const editor = {
    settings: (): EditorSettings => settings,
    versionOf: (path: string) => documents.get(to.uri(path))?.version,
  };
  const background = new Background(connection, service, to, editor);
  let settings: EditorSettings = {};
  let folders: string[] = [];
  let watcher: FSWatcher | undefined;

  const changedOnDisk = (path: string, existenceChanged: boolean): void => {
    service.changedOnDisk(path, existenceChanged);
    background.wake();
  };

  /** For clients that cannot watch files for us. */
  async function watchFolders(): Promise<void> {
    if (to.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const { watch } = await import("chokidar");
    void watcher?.close();
    watcher = watch(folders, {
      ignoreInitial: true,
      followSymlinks: false,
      persistent: false,
      ignored: /[\\/](\.git|node_modules|\.hemttout)$|\.(paa|p3d|ogg|wss|wav|rtm|pbo|png|jpg)$/i,
    })
      .on("all", (event, path) => changedOnDisk(toPath(path), event !== "change"))
      .on("error", (error) => connection.console.warn(`Changes outside the editor may go unnoticed: ${String(error)}`));
  }

  function configure(): void {
    service.configure(folders, Array.isArray(settings.includePaths) ? settings.includePaths : []);
    background.republish();
  }

  connection.onInitialize((params) => {
    to.capabilities = params.capabilities ?? {};
    settings = params.initializationOptions ?? {};
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    folders = uris.map((uri) => to.path(uri));
    return { capabilities: CAPABILITIES, serverInfo: { name: "intercept-events", version } };
  });

  connection.onInitialized(() => {
    const { workspace } = to.capabilities;
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch((error: Error) =>
          connection.console.warn(`Changes outside the editor will go unnoticed: ${error.message}`),
        );
    }
    if (workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => to.path(uri));
        folders = [...folders.filter((folder) => !gone.includes(folder)), ...added.map(({ uri }) => to.path(uri))];
        configure();
        void watchFolders();
      });
    }
    configure();
    void watchFolders();
  });

  connection.onDidChangeConfiguration((change) => {
    settings = change.settings?.[SETTINGS_SECTION] ?? settings;
    configure();
  });

  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) changedOnDisk(to.path(uri), type !== lsp.FileChangeType.Changed);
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

  answerRequests({
    connection,
    service,
    to,
    ...editor,
    ready: () => background.ready(),
    nearlyReady: () => background.nearlyReady(),
  });
  documents.listen(connection);
  connection.listen();
}
