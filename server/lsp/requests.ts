import * as lsp from "vscode-languageserver/node";
import { commands } from "../../runtime/catalog/commands";
import { documentCommand } from "../features/commands";
import type { LanguageService } from "../features/service";
import { HANDLERS_REQUEST, SHOW_REGISTRATIONS, type EditorSettings, type HandlerEntry } from "./protocol";
import type { Translator } from "./translator";

export const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', "'", "[", "_"], resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["[", ","] },
  inlayHintProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeLensProvider: {},
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const MOST_SYMBOLS = 1000;

export interface RequestContext {
  readonly connection: lsp.Connection;
  readonly service: LanguageService;
  readonly to: Translator;
  settings(): EditorSettings;
  /** Resolves at once, or after the little that a small workspace still needs to be read whole. */
  nearlyReady(): Promise<void>;
  /** Resolves when every finding is up to date. */
  ready(): Promise<void>;
}

export function answerRequests({ connection, service, to, settings, nearlyReady, ready }: RequestContext): void {
  const after =
    <P, R>(wait: () => Promise<void>, answer: (params: P) => R) =>
    async (params: P): Promise<R> => {
      await wait();
      return answer(params);
    };
  const soon = <P, R>(answer: (params: P) => R): ((params: P) => Promise<R>) => after(nearlyReady, answer);

  connection.onCompletion(
    soon((params: lsp.CompletionParams) => {
      const trigger = params.context?.triggerCharacter;
      const { items, narrowed } = service.complete(...to.cursor(params), trigger !== undefined && trigger !== "_");
      return { isIncomplete: narrowed, items: items.map((item, index) => to.completion(item, index)) };
    }),
  );

  connection.onCompletionResolve((item) => {
    const command = item.kind === lsp.CompletionItemKind.Keyword && commands.get(item.label.toLowerCase());
    return command ? { ...item, documentation: to.markdown(documentCommand(command)) } : item;
  });

  connection.onHover(
    soon((params: lsp.HoverParams) => {
      const found = service.hover(...to.cursor(params));
      return found ? { contents: to.markdown(found.markdown), range: to.range(found.location) } : null;
    }),
  );

  connection.onSignatureHelp(
    soon((params: lsp.SignatureHelpParams) => {
      const help = service.signatureHelp(...to.cursor(params));
      const signatures = help?.signatures.map(({ label, params: ranges, documentation }) => ({
        label,
        documentation: documentation === undefined ? undefined : to.markdown(documentation),
        parameters: ranges.map((range) => ({ label: range })),
      }));
      return signatures ? { signatures, activeSignature: 0, activeParameter: help!.activeParam } : null;
    }),
  );

  connection.languages.inlayHint.on(
    soon(({ textDocument, range }: lsp.InlayHintParams) => {
      const path = to.path(textDocument.uri);
      const lines = to.lines(path);
      return (settings().inlayHints === false ? [] : service.inlayHints(path))
        .filter(({ offset }) => lines.offset(range.start) <= offset && offset <= lines.offset(range.end))
        .map(({ offset, label, type }) => ({
          position: lines.position(offset),
          label,
          tooltip: type,
          kind: lsp.InlayHintKind.Parameter,
          paddingLeft: true,
        }));
    }),
  );

  connection.onCodeAction(
    after(ready, ({ textDocument, range }: lsp.CodeActionParams) => {
      const path = to.path(textDocument.uri);
      const [start, end] = [to.lines(path).offset(range.start), to.lines(path).offset(range.end)];
      const findings = service
        .findingsIn(path)
        .filter(({ location }) => location.start <= end && start <= location.end);
      return findings.flatMap((finding) =>
        service.quickFixes(finding).map(({ title, edits, safe }) => ({
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [to.diagnostic(finding)],
          isPreferred: safe,
          edit: to.workspaceEdit(edits),
        })),
      );
    }),
  );

  connection.onDefinition(
    soon((params: lsp.DefinitionParams) => service.definitions(...to.cursor(params)).map((one) => to.location(one))),
  );

  connection.onReferences(
    after(ready, (params: lsp.ReferenceParams) =>
      service.references(...to.cursor(params), params.context?.includeDeclaration).map((one) => to.location(one)),
    ),
  );

  connection.onDocumentSymbol(
    soon(({ textDocument }: lsp.DocumentSymbolParams) =>
      service.documentSymbols(to.path(textDocument.uri)).map((one) => to.symbol(one)),
    ),
  );

  connection.onWorkspaceSymbol(
    soon(({ query }: lsp.WorkspaceSymbolParams) =>
      service
        .workspaceSymbols(query)
        .slice(0, MOST_SYMBOLS)
        .map((one) => to.symbol(one)),
    ),
  );

  connection.onCodeLens(
    after(ready, ({ textDocument: { uri } }: lsp.CodeLensParams) =>
      service.codeLenses(to.path(uri)).map(({ location, title, registrations }) => {
        const range = to.range(location);
        return {
          range,
          command: {
            title,
            command: SHOW_REGISTRATIONS,
            arguments: [uri, range.start, registrations.map((one) => to.location(one))],
          },
        };
      }),
    ),
  );

  connection.onRequest(
    HANDLERS_REQUEST,
    after(ready, (): HandlerEntry[] =>
      service.handlers().map(({ name, family, detail, location }) => ({
        event: name,
        family,
        registrar: detail,
        location: to.location(location),
      })),
    ),
  );
}
