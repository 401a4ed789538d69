import { commands, window, type ExtensionContext } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { EventsView } from "./events-view";
import { createLanguageClient } from "./language-client";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = createLanguageClient(context);
  context.subscriptions.push(window.registerTreeDataProvider("interceptEvents.events", new EventsView(client)));
  await client.start();
  await commands.executeCommand("setContext", "interceptEvents.active", true);
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
