import * as lsp from "vscode-languageserver/node";
import { COLOURS, SHADES } from "../features/colours";
import { APPLY_FIX, HANDLERS_CHANGED } from "./protocol";

const OWN_LANGUAGES = [{ language: "sqf" }, { language: "arma-config" }];

/** The protocol allows some options only towards a client that has declared that it knows them. */
export function capabilitiesFor({ textDocument, experimental }: lsp.ClientCapabilities): lsp.ServerCapabilities {
  const takesActions = textDocument?.codeAction?.codeActionLiteralSupport;
  return {
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    completionProvider: { triggerCharacters: ['"', "'", "[", "_", "(", "\\"], resolveProvider: true },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ["[", ","] },
    inlayHintProvider: true,
    codeActionProvider: takesActions ? { codeActionKinds: [lsp.CodeActionKind.QuickFix] } : true,
    executeCommandProvider: takesActions ? undefined : { commands: [APPLY_FIX] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    // VS Code asks only one provider, so this one must not take the place of TypeScript's or C++'s.
    callHierarchyProvider: experimental?.[HANDLERS_CHANGED] ? { documentSelector: OWN_LANGUAGES } : true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: { tokenTypes: [...COLOURS], tokenModifiers: [...SHADES] }, full: true },
    codeLensProvider: {},
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
