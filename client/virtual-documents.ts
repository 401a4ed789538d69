import { commands, EventEmitter, Uri, ViewColumn, window, workspace, type Disposable } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { PACKED_SCHEME, PACKED_TEXT_REQUEST, PREPROCESSED_REQUEST } from "../server/lsp/protocol";

const PREPROCESSED = "intercept-preprocessed";

/** Opens the files in PBOs, which VS Code then keeps read-only. */
export function registerPackedFiles(client: LanguageClient): Disposable {
  return workspace.registerTextDocumentContentProvider(PACKED_SCHEME, {
    provideTextDocumentContent: (uri) =>
      client.sendRequest<string>(PACKED_TEXT_REQUEST, { textDocument: { uri: uri.toString() } }),
  });
}

/** Shows a file as the game compiles it, beside the file and up to date with it. */
export function registerPreprocessedView(client: LanguageClient): Disposable[] {
  const changed = new EventEmitter<Uri>();
  const provideTextDocumentContent = async ({ query: uri }: Uri): Promise<string> =>
    (await client.sendRequest<string | null>(PREPROCESSED_REQUEST, { textDocument: { uri } })) ??
    "// This file is neither a script nor a config, nor included by one.";

  async function show(): Promise<void> {
    const source = window.activeTextEditor?.document.uri;
    if (!source || source.scheme === PREPROCESSED) return;
    const path = source.path.replace(/(\.\w+)?$/, (ending) => ` (preprocessed)${ending || ".sqf"}`);
    const view = Uri.from({ scheme: PREPROCESSED, path, query: source.toString() });
    await window.showTextDocument(view, { viewColumn: ViewColumn.Beside, preserveFocus: true });
  }

  return [
    changed,
    workspace.registerTextDocumentContentProvider(PREPROCESSED, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    commands.registerCommand("interceptEvents.showPreprocessed", show),
    // The edit may be in a header, so every view is asked for again.
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document.uri.scheme === PREPROCESSED) return;
      for (const { uri } of workspace.textDocuments) if (uri.scheme === PREPROCESSED) changed.fire(uri);
    }),
  ];
}
