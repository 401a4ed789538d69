import {
  CodeLens,
  commands,
  debug,
  EventEmitter,
  languages,
  Uri,
  window,
  workspace,
  type CodeLensProvider,
  type DebugSession,
  type Disposable,
  type TextDocument,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { DEBUG_TYPE, RAISE, type RaiseArguments } from "../server/debug/extensions";
import { RAISABLE_REQUEST, SETTINGS_SECTION, type RaisableEntry } from "../server/lsp/protocol";
import { DOCUMENTS } from "./language-client";

const RAISE_COMMAND = "interceptEvents.raise";

/** The link above each handler that runs it in the debug session. */
class Raising implements CodeLensProvider {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changed.event;
  private readonly sessions = new Set<DebugSession>();
  /** What the user last passed to each handler. */
  private readonly edited = new Map<string, string>();

  constructor(private readonly client: LanguageClient) {}

  follow(): Disposable[] {
    return [
      debug.onDidStartDebugSession((session) => {
        if (session.type === DEBUG_TYPE && !session.configuration.noDebug) this.sessions.add(session);
        this.changed.fire();
      }),
      debug.onDidTerminateDebugSession((session) => this.sessions.delete(session) && this.changed.fire()),
      workspace.onDidChangeConfiguration((what) => what.affectsConfiguration(SETTINGS_SECTION) && this.changed.fire()),
    ];
  }

  async provideCodeLenses(document: TextDocument): Promise<CodeLens[]> {
    const when = workspace.getConfiguration(SETTINGS_SECTION).get("codeLens");
    if (when === "off" || (when !== "always" && this.sessions.size === 0)) return [];
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const entries = await this.client.sendRequest<RaisableEntry[]>(RAISABLE_REQUEST, { textDocument }).catch(() => []);
    return entries.map(
      (entry) =>
        new CodeLens(this.client.protocol2CodeConverter.asRange(entry.range), {
          // In a title, $(name) would become an icon.
          title: `Raise ${entry.event.replaceAll("$(", "\\$(")}`,
          tooltip: "Run this handler in the debug session",
          command: RAISE_COMMAND,
          arguments: [entry],
        }),
    );
  }

  async raise({ site, event, passes, args: sample }: RaisableEntry): Promise<void> {
    const active = debug.activeDebugSession;
    const session = active && this.sessions.has(active) ? active : [...this.sessions].at(-1);
    if (!session) return void window.showInformationMessage("Press F5 first: the handler runs in a debug session.");
    const uri = Uri.parse(site.uri);
    const document = workspace.textDocuments.find((one) => one.uri.toString() === uri.toString());
    const key = `${site.uri} ${site.range.start.line} ${event}`;
    const args = await window.showInputBox({
      title: `Raise ${event}`,
      prompt: `SQF for _this: ${passes}.${document?.isDirty ? " The file is saved first." : ""}`,
      value: this.edited.get(key) ?? sample,
      ignoreFocusOut: true,
    });
    if (args === undefined) return;
    this.edited.set(key, args);
    if (document?.isDirty) await document.save();
    const { line, character } = site.range.start;
    const request: RaiseArguments = {
      source: { path: uri.fsPath },
      line: line + 1,
      column: character + 1,
      event,
      args,
    };
    // In a notification, [text](command:name) would become a link.
    const plain = (text: string): string => text.replaceAll("](", "] (");
    await session.customRequest(RAISE, request).then(
      ({ result }: { result: string }) => void window.showInformationMessage(plain(`${event} gave ${result}`)),
      ({ message }: Error) => void window.showErrorMessage(plain(`${event} failed: ${message}`)),
    );
  }
}

export function registerRaising(client: LanguageClient): Disposable[] {
  const raising = new Raising(client);
  return [
    ...raising.follow(),
    languages.registerCodeLensProvider(
      DOCUMENTS.filter(({ scheme }) => scheme === "file"),
      raising,
    ),
    commands.registerCommand(RAISE_COMMAND, (entry: RaisableEntry) => raising.raise(entry)),
  ];
}
